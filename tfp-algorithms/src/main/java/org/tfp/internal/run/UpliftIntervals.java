package org.tfp.internal.run;

import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Splits a search by uplift, lowest first, as the epsilon-constraint method does. Within an interval, the top sets the
 * strength of the cuts and the bottom sets the total to beat, so a narrow one is far easier than its share of a wide
 * one.
 */
public final class UpliftIntervals {
    private static final double WIDTH_PER_LARGEST_UPLIFT = 0.0125;
    private static final double WIDTH_PER_FLOOR = 0.25;

    // The total to beat may rise by this many widths within an interval.
    private static final double RISE = 2;

    private final Goal goal;
    private final long largestUplift;

    public UpliftIntervals(ScaledInstance scaled, Goal goal) {
        this.goal = goal;
        largestUplift = (long) scaled.teamSize()
                * IntStream.range(0, scaled.people())
                        .map(scaled.completions()::bestUtility)
                        .max()
                        .orElse(0);
    }

    /** The top of the interval that begins at {@code floor}, given a bound on the total; below it if none is left. */
    public long top(int breaches, long floor, long bound) {
        long ceiling = bound < 0 ? -1 : goal.mostUplift(breaches, bound);
        if (floor > ceiling) {
            return -1;
        }
        if (!goal.upliftMatters() || floor > largestUplift) {
            return Objective.UNLIMITED;
        }
        if (floor == 0) {
            return 0;
        }
        long width =
                (long) Math.max(WIDTH_PER_LARGEST_UPLIFT * (double) largestUplift, WIDTH_PER_FLOOR * (double) floor);
        // Totals far below the bound prune nothing, so a rise among those does not count.
        long harmless = bound - bound / 16;
        long highestTarget = Math.max(harmless, goal.leastTotal(breaches, floor)) + (long) (RISE * (double) width);
        return Math.max(floor, Math.min(Math.min(ceiling, floor + width), goal.mostUplift(breaches, highestTarget)));
    }
}
