package org.tfp.internal.run;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The formation with the least uplift among those that lose to the best only by their total. At low alphas such a one is
 * far harder to find than to improve, so searches go on from it. Thread-safe.
 */
public final class Contender {
    private static final Comparator<Solution> STABLEST_FIRST = Comparator.<Solution>comparingLong(
                    formation -> formation.uplift().bound())
            .thenComparingLong(formation -> -formation.total());

    private final Incumbent incumbent;
    private final Goal goal;
    private final Agenda agenda;
    private @Nullable Solution kept;

    Contender(Incumbent incumbent, Goal goal, Agenda agenda) {
        this.incumbent = incumbent;
        this.goal = goal;
        this.agenda = agenda;
    }

    /** Absent once no total could make it win. */
    public synchronized Optional<Solution> get() {
        return Optional.ofNullable(kept).filter(this::couldWin);
    }

    /** Returns whether it takes the place of the last. */
    synchronized boolean offer(Solution candidate) {
        boolean isBetter = couldWin(candidate)
                && get().filter(last -> STABLEST_FIRST.compare(last, candidate) <= 0)
                        .isEmpty();
        if (isBetter) {
            kept = candidate;
        }
        return isBetter;
    }

    private boolean couldWin(Solution candidate) {
        Solution best = incumbent.best();
        long uplift = candidate.uplift().bound();
        return best != null
                && candidate.change().moves() <= best.change().moves()
                && candidate.breaches() == best.breaches()
                && uplift < best.uplift().found()
                && agenda.mostTotal(uplift) >= goal.leastTotal(best.breaches(), uplift);
    }
}
