package org.tfp.internal.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The objective as solvers see it: {@code totalWeight * total - upliftWeight * uplift}, with the smallest whole weights
 * that rank all outcomes as alpha does. Outcomes that differ then differ by at least 1, far above any tolerance.
 */
final class IntegerObjective {
    /** A team's utility is the big M of its UP row. Past this, a variable that is nearly 0 can hide uplift. */
    private static final long MOST_TRUSTED_TEAM_UTILITY = 100_000;

    private static final long LARGEST_WEIGHT = 100_000;

    private final Objective objective;
    private final long mostTotal;
    private final long mostUplift;
    private final long totalWeight;
    private final long upliftWeight;
    private final boolean trusted;

    IntegerObjective(ScaledInstance scaled, Objective objective) {
        this.objective = objective;
        long[] best = IntStream.range(0, scaled.people())
                .mapToLong(scaled.completions()::bestUtility)
                .sorted()
                .toArray();
        mostTotal = Arrays.stream(best).sum();
        mostUplift = Arrays.stream(best)
                .skip(Math.max(0, best.length - scaled.teamSize()))
                .sum();
        // Down the Stern-Brocot tree, until the ratio is alpha's or no two outcomes could tie at it.
        long[] below = {0, 1};
        long[] above = {1, 0};
        long[] weights = objective.alpha() == 0 ? below : objective.alpha() == 1 ? above : new long[] {1, 1};
        while (!ranksAlike(weights) && Math.max(weights[0], weights[1]) < LARGEST_WEIGHT) {
            if (objective.isBetter(weights[1], weights[0], 0, 0)) {
                below = weights;
            } else {
                above = weights;
            }
            weights = new long[] {below[0] + above[0], below[1] + above[1]};
        }
        totalWeight = weights[0];
        upliftWeight = weights[1];
        trusted = ranksAlike(weights) && mostUplift <= MOST_TRUSTED_TEAM_UTILITY;
    }

    double totalWeight() {
        return (double) totalWeight;
    }

    double upliftWeight() {
        return (double) upliftWeight;
    }

    /** Whether the numbers are small enough for a solver's bounds to count as proof. */
    boolean isTrusted() {
        return trusted;
    }

    double value(long total, long uplift) {
        return totalWeight() * (double) total - upliftWeight() * (double) uplift;
    }

    /** What no formation can beat. */
    double ceiling() {
        return value(mostTotal, 0);
    }

    /** The largest value that a formation can have under a solver's bound, allowing for its tolerances. */
    double mostWithin(double bound) {
        return Math.floor(bound + 0.01 + 1e-8 * value(mostTotal, -mostUplift));
    }

    /** A bound on the value, as a bound on the objective. Any difference between the two ratios is allowed for. */
    double unscaled(double bound) {
        double alpha = objective.alpha();
        double least = Double.POSITIVE_INFINITY;
        if (totalWeight > 0) {
            double factor = alpha / totalWeight();
            least = factor * bound + Math.max(0, factor * upliftWeight() - (1 - alpha)) * (double) mostUplift;
        }
        if (upliftWeight > 0) {
            double factor = (1 - alpha) / upliftWeight();
            least = Math.min(least, factor * bound + Math.max(0, alpha - factor * totalWeight()) * (double) mostTotal);
        }
        return least;
    }

    private boolean ranksAlike(long[] weights) {
        boolean ties =
                !objective.isBetter(weights[1], weights[0], 0, 0) && !objective.isBetter(0, 0, weights[1], weights[0]);
        return ties || weights[0] > mostUplift || weights[1] > mostTotal;
    }
}
