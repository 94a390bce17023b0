package org.tfp.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes "a team's mean is within a tolerance of the class's" in whole numbers. */
final class MeanTallies {
    // Keeps a whole team's sum exact in a double, which is what solvers receive.
    private static final BigDecimal MAX_WEIGHT = BigDecimal.valueOf((1L << 53) / Instance.MAX_PEOPLE);
    private static final int MAX_DIGITS = 30;

    private MeanTallies() {}

    /** One tally for each side. */
    static List<Tally> of(Map<Integer, BigDecimal> values, BigDecimal tolerance) {
        return List.of(side(values, tolerance, 1), side(values, tolerance, -1));
    }

    /** The sum of {@code sign * (value - mean) - tolerance} is at most 0. */
    private static Tally side(Map<Integer, BigDecimal> values, BigDecimal tolerance, int sign) {
        int decimals = decimals(tolerance);
        BigDecimal total = BigDecimal.ZERO;
        for (BigDecimal value : values.values()) {
            decimals = Math.max(decimals, decimals(value));
            total = total.add(value);
        }
        BigDecimal count = BigDecimal.valueOf(values.size());
        SortedMap<Integer, Long> weights = new TreeMap<>();
        for (Map.Entry<Integer, BigDecimal> entry : values.entrySet()) {
            BigDecimal excess = entry.getValue().multiply(count).subtract(total);
            BigDecimal weight = (sign > 0 ? excess : excess.negate())
                    .subtract(tolerance.multiply(count))
                    .movePointRight(decimals);
            if (weight.abs().compareTo(MAX_WEIGHT) > 0) {
                throw tooManyDigits();
            }
            weights.put(entry.getKey(), weight.longValueExact());
        }
        return new Tally(weights, -Tally.UNLIMITED, 0, false);
    }

    private static int decimals(BigDecimal value) {
        int scale = value.stripTrailingZeros().scale();
        if (Math.abs((long) scale) > MAX_DIGITS) {
            throw tooManyDigits();
        }
        return Math.max(0, scale);
    }

    private static InvalidProblemException tooManyDigits() {
        return new InvalidProblemException(
                "the values to balance, or their tolerance, have too many digits; round them to about 8 digits");
    }
}
