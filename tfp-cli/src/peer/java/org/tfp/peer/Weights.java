package org.tfp.peer;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tfp.internal.scaled.ScaledInstance;

/** The one whole number that CP-SAT maximises. A breach outweighs any difference in total utility and uplift. */
final class Weights {
    private static final int MOST_ALPHA_DECIMALS = 6;

    // CP-SAT reports its bound as a double.
    private static final double LARGEST_EXACT = 0x1p53;

    final long total;
    final long uplift;
    final long breach;

    private final ScaledInstance scaled;
    private final BigDecimal alpha;
    private final long lowest;
    private final long highest;

    Weights(ScaledInstance scaled, double givenAlpha) {
        this.scaled = scaled;
        alpha = BigDecimal.valueOf(givenAlpha).stripTrailingZeros();
        if (alpha.scale() > MOST_ALPHA_DECIMALS) {
            throw Support.refusal("an alpha of up to " + MOST_ALPHA_DECIMALS + " decimals");
        }
        total = alpha.unscaledValue().longValueExact();
        uplift = BigDecimal.ONE.movePointRight(alpha.scale()).longValueExact() - total;
        long[] best = IntStream.range(0, scaled.people())
                .mapToLong(scaled.completions()::bestUtility)
                .toArray();
        highest = total * LongStream.of(best).sum();
        lowest = -uplift * LongStream.of(best).max().orElse(0) * scaled.teamSize();
        breach = highest - lowest + 1;
        if ((double) breach * scaled.clauses().requests().size() * scaled.mostTeams() > LARGEST_EXACT) {
            throw Support.refusal("requests only where the scores and alpha have few digits");
        }
    }

    long value(long totalUtility, long maxUplift, int breaches) {
        return total * totalUtility - uplift * maxUplift - breach * breaches;
    }

    /** What a bound on the value says of the breaches. */
    int fewestBreaches(long bound) {
        return bound >= lowest ? 0 : (int) -Math.floorDiv(bound - lowest, breach);
    }

    /** What it says of the objective with at most so many breaches, in the units of the scores. */
    BigDecimal objectiveBound(long bound, int breaches) {
        return scaled.scores()
                .gainInUserUnits(Math.min(highest, bound + breach * breaches))
                .movePointLeft(alpha.scale())
                .add(alpha.multiply(scaled.scores().totalInUserUnits(0)));
    }
}
