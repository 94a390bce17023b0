package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.Statistics;

/**
 * What a run gave, in the units of the multiplied scores.
 *
 * @param message why it was refused or failed
 * @param seconds spent solving
 * @param bound a proven upper bound on the objective
 * @param details null for a peer where there are no requests, for a run that failed, and in the earliest records
 */
public record RunOutcome(
        Ending status,
        @Nullable String message,
        double seconds,
        @Nullable Double firstAnswerSeconds,
        @Nullable Long peakHeapMb,
        @Nullable BigDecimal bound,
        @Nullable Best best,
        @Nullable Details details) {
    public RunOutcome {
        requireNonNull(status, "status");
    }

    public static RunOutcome without(Ending status, String message, double seconds) {
        return new RunOutcome(status, message, seconds, null, null, null, null, null);
    }

    /** As in {@link org.tfp.problem.Result}. A peer reports only its bound on breaches. */
    public record Details(
            @Nullable BigDecimal gap,
            int breachesBound,
            @Nullable Statistics statistics,
            List<String> notes) {}

    /**
     * The best formation found.
     *
     * @param metrics the paper's, by name; only those that were computed exactly
     * @param breaches their number; null in the earliest records
     * @param teamPlaces in the order of the teams; left out where there are no places
     */
    public record Best(
            BigDecimal objective,
            BigDecimal totalUtility,
            BigDecimal maxUplift,
            BigDecimal maxUpliftBound,
            Map<String, Double> metrics,
            List<List<String>> teams,
            @Nullable Integer breaches,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<String> teamPlaces) {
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
