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
import org.tfp.web.internal.desk.ClassReading;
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

    record Shelved(String id, @Nullable String survey, String title, int teams, boolean published, long savedAt) {
        static Shelved of(String id, Optional<Work> work, long savedAt) {
            return new Shelved(
                    id,
                    work.map(read -> read.survey().name()).orElse(null),
                    work.map(Work::title).orElse(""),
                    work.map(read -> read.teams().size()).orElse(0),
                    work.filter(read -> !read.published().isEmpty()).isPresent(),
                    savedAt);
        }
    }

    public static DeskView of(Optional<Workbench> bench, long knownSerial, Function<Work, String> arguments) {
        long order;
        Optional<Workbench.Standing> standing;
        synchronized (DeskView.class) {
            order = VIEWS.incrementAndGet();
            standing = bench.map(Workbench::standing);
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
                        .map(entry -> Shelved.of(entry.id(), entry.work(), entry.savedAtMillis()))
                        .toList());
    }

    /** Whom each person wished for, all by their places in the class. */
    public static List<int[]> wishes(ClassReading reading) {
        Survey survey = reading.required();
        Map<String, List<String>> wishes = reading.wishes();
        return survey.instance().people().stream()
                .map(person -> wishes.getOrDefault(person, List.of()).stream()
                        .mapToInt(other -> survey.instance().indexOf(other).orElseThrow())
                        .toArray())
                .toList();
    }
}
