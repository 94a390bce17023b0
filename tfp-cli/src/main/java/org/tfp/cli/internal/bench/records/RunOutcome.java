package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave, in the units of the multiplied scores.
 *
 * @param message why it was refused or failed
 * @param seconds spent solving
 * @param bound a proven upper bound on the objective
 */
public record RunOutcome(
        Ending status,
        @Nullable String message,
        double seconds,
        @Nullable Double firstAnswerSeconds,
        @Nullable Long peakHeapMb,
        @Nullable BigDecimal bound,
        @Nullable Best best) {
    public RunOutcome {
        requireNonNull(status, "status");
    }

    public static RunOutcome without(Ending status, String message, double seconds) {
        return new RunOutcome(status, message, seconds, null, null, null, null);
    }

    /**
     * The best formation found.
     *
     * @param metrics the paper's, by name; only those that were computed exactly
     */
    public record Best(
            BigDecimal objective,
            BigDecimal totalUtility,
            BigDecimal maxUplift,
            BigDecimal maxUpliftBound,
            Map<String, Double> metrics,
            List<List<String>> teams) {
        public Best {
            requireNonNull(objective, "objective");
            requireNonNull(totalUtility, "totalUtility");
            requireNonNull(maxUplift, "maxUplift");
            requireNonNull(maxUpliftBound, "maxUpliftBound");
            requireNonNull(metrics, "metrics");
            requireNonNull(teams, "teams");
        }
    }
}
