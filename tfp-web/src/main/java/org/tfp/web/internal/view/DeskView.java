package org.tfp.web.internal.view;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.web.internal.desk.Desk;
import org.tfp.web.internal.desk.Workbench;

/**
 * All that the page shows.
 *
 * @param order rises with each view, so that the page can drop one that arrives late
 */
public record DeskView(long order, @Nullable WorkView work, int mostFileBytes) {
    private static final AtomicLong VIEWS = new AtomicLong();

    /** The classes on this computer. */
    public record Shelf(String folder, List<Shelved> classes) {}

    record Shelved(String id, @Nullable String survey, int teams, long savedAt) {}

    public static DeskView of(Desk desk, long knownSerial, Function<Work, String> arguments) {
        long order;
        Optional<Workbench.Standing> standing;
        synchronized (desk) {
            order = VIEWS.incrementAndGet();
            standing = desk.bench().map(Workbench::standing);
        }
        return new DeskView(
                order,
                standing.map(open -> WorkView.of(open, knownSerial, arguments)).orElse(null),
                Desk.MOST_FILE_BYTES);
    }

    public static Shelf shelf(Desk desk) throws IOException {
        return new Shelf(
                desk.folder().path().toString(),
                desk.folder().entries().stream()
                        .map(entry -> {
                            Optional<Work> work = entry.work();
                            return new Shelved(
                                    entry.id(),
                                    work.map(read -> read.survey().name()).orElse(null),
                                    work.map(read -> read.teams().size()).orElse(0),
                                    entry.savedAtMillis());
                        })
                        .toList());
    }

    /** Whom each person wished for, all by their places in the class. */
    public static List<int[]> wishes(Survey survey) {
        Map<String, List<String>> wishes = survey.wishes();
        return survey.instance().people().stream()
                .map(person -> wishes.getOrDefault(person, List.of()).stream()
                        .mapToInt(other -> survey.instance().indexOf(other).orElseThrow())
                        .toArray())
                .toList();
    }
}
