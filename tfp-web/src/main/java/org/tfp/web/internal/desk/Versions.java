package org.tfp.web.internal.desk;

import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;

/** Teams that are kept under a name. */
public final class Versions {
    private static final Duration FOR_SCORING = Duration.ofMillis(300);

    private Versions() {}

    /** Keeps the present teams. A name that is taken is refused, because undo would not bring its teams back. */
    public static void keep(Workbench bench, String name) {
        bench.change(now -> {
            if (name.isBlank() || now.work().teams().isEmpty()) {
                throw new Refused("A version needs a name and some teams.");
            }
            if (now.saved().versions().stream().anyMatch(kept -> kept.name().equalsIgnoreCase(name))) {
                throw new Refused("There is a version called " + name + " already. Give this one another name.");
            }
            return now.saved().withVersion(name);
        });
    }

    public static void delete(Workbench bench, String name) {
        bench.change(now -> now.saved().withoutVersion(name));
    }

    public static void restore(Workbench bench, String name) {
        bench.change(now -> now.saved().then(showing(now, name), "going back to " + name));
    }

    /** Its figures for the class as it is today. The empty name stands for the present teams. */
    public static Scored scored(Snapshot now, String name) {
        return name.isEmpty()
                ? now.scored().orElseThrow(() -> new Refused("There are no teams yet."))
                : Scored.of(now.reading(), showing(now, name), FOR_SCORING, () -> false);
    }

    private static Work showing(Snapshot now, String name) {
        SavedWork.Version version = now.saved().versions().stream()
                .filter(kept -> kept.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refused("There is no version called " + name + "."));
        Work work = Fitting.fitted(
                now.work().withTeams(version.teams()).respelt(now.reading().required()), now.reading());
        if (work.teams().isEmpty()) {
            throw new Refused("Nobody in " + name + " is still in the class.");
        }
        Set<String> placed = Fitting.placed(work);
        return work.withLocked(work.locked().stream().filter(placed::contains).collect(Collectors.toSet()));
    }
}
