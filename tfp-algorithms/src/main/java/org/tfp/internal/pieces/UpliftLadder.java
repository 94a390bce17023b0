package org.tfp.internal.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tfp.internal.pieces.tree.WarmStart;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;

/**
 * The uplifts at which a formation with the best one's breaches could still improve, as intervals that each have a bound
 * on the total. Maximising the total within an interval's top bounds every interval below it too. Wide intervals are
 * halved, the most promising first, so the bound on the objective falls from the start. Not thread-safe.
 */
final class UpliftLadder {
    // An interval is narrow when the total to beat rises less than this within it, in spreads of the scores.
    private static final double NARROW = 0.25;

    /** One interval, and how its search stands. */
    static final class Rung {
        long bottom;
        long top;
        long bound;

        /** How often it has been searched without being closed. */
        int attempts;

        boolean taken;
        boolean topWasBounded;
        WarmStart start;

        Rung(long bottom, long top, long bound, WarmStart start) {
            this.bottom = bottom;
            this.top = top;
            this.bound = bound;
            this.start = start;
        }
    }

    final int breaches;

    private final Run run;
    private final Goal goal;

    /** By rising uplift. */
    private final List<Rung> rungs = new ArrayList<>();

    UpliftLadder(Run run, Goal goal, int breaches, long bound, WarmStart start) {
        this.run = run;
        this.goal = goal;
        this.breaches = breaches;
        rungs.add(new Rung(0, Objective.UNLIMITED, bound, start));
    }

    boolean isEmpty() {
        trim();
        return rungs.isEmpty();
    }

    /** The most promising of the free intervals that have had the fewest attempts. */
    Optional<Rung> next() {
        trim();
        while (true) {
            Optional<Rung> next = rungs.stream()
                    .filter(rung -> !rung.taken)
                    .reduce((best, rung) -> comesFirst(rung, best) ? rung : best);
            if (next.isEmpty() || !next.get().topWasBounded || !isWide(next.get())) {
                return next;
            }
            Rung upper = next.get();
            long middle = upper.bottom + (upper.top - upper.bottom) / 2;
            rungs.add(rungs.indexOf(upper), new Rung(upper.bottom, middle, upper.bound, upper.start));
            upper.bottom = middle + 1;
        }
    }

    /** Records that no formation with at most this uplift has a higher total. */
    void tighten(long uplift, long total) {
        rungs.stream().filter(rung -> rung.top <= uplift).forEach(rung -> rung.bound = Math.min(rung.bound, total));
        if (uplift == Objective.UNLIMITED) {
            goal.tightenBound(total, 0);
        }
    }

    /** Reports the bound that the open intervals leave. Only for when no formation can have fewer breaches. */
    void publishBound() {
        if (!isEmpty()) {
            goal.tightenBound(rungs.stream().mapToLong(rung -> rung.bound).max().orElseThrow(), rungs.get(0).bottom);
            Rung best = rungs.stream()
                    .reduce((one, other) ->
                            run.objective().isBetter(other.bound, other.bottom, one.bound, one.bottom) ? other : one)
                    .orElseThrow();
            run.incumbent().tightenBound(best.bound, best.bottom);
        }
    }

    private void trim() {
        for (Rung rung : rungs) {
            // The first search has no limit on the uplift, and so needs no cuts.
            if (rung.topWasBounded || rung.top < Objective.UNLIMITED) {
                rung.top = Math.min(rung.top, goal.mostUplift(breaches, rung.bound));
            }
        }
        rungs.removeIf(
                rung -> rung.bound < 0 || Math.min(rung.top, goal.mostUplift(breaches, rung.bound)) < rung.bottom);
    }

    private boolean comesFirst(Rung one, Rung other) {
        int attempts = attempts(one) - attempts(other);
        return attempts != 0 ? attempts < 0 : goal.prefers(one.bound, one.bottom, other.bound, other.bottom);
    }

    /** A wide interval's lower half has had none. */
    private int attempts(Rung rung) {
        return isWide(rung) ? 0 : rung.attempts;
    }

    private boolean isWide(Rung rung) {
        return rung.top < Objective.UNLIMITED
                && (double) (goal.leastTotal(breaches, rung.top) - Math.max(0, goal.leastTotal(breaches, rung.bottom)))
                        > NARROW * run.scaled().scoreSpread();
    }
}
