package org.tfp.io.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;
import org.tfp.problem.Status;

/** What is said of runs that were cut short, which real runs cannot be made to repeat. */
class NarrativeTest {
    private static final Instance PAIR = Instance.ofTeamSize(List.of("A", "B"), new int[][] {{0, 50}, {50, 0}}, 2);
    private static final Formation TOGETHER = new Formation(List.of(List.of("A", "B")));

    @Test
    void anInexactUpliftIsSaidAndCountsInTheGapAtItsBound() {
        // The objective is sure to be 0.5 * 100 - 0.5 * 20 = 40, which is 20 below the bound of 60.
        String text = ResultText.of(outcome(result(Status.FEASIBLE, 100, 20), Optional.empty()));

        assertThat(text)
                .contains("at most 20 (34%) below", "not exact", "at least 0 and at most 20", "there may be one")
                .contains("out of time")
                .doesNotContain("No group");
    }

    @Test
    void anUnprovenComparisonClaimsOnlyWhatItFound() {
        Result ours = result(Status.OPTIMAL, 100, 0);

        assertThat(ResultText.of(outcome(ours, Optional.of(result(Status.FEASIBLE, 103, 0)))))
                .contains("At least 3 of total satisfaction");
        assertThat(ResultText.of(outcome(ours, Optional.of(result(Status.FEASIBLE, 100, 0)))))
                .doesNotContain("stability cost");
    }

    private static Result result(Status status, int total, int upliftBound) {
        BigDecimal half = BigDecimal.valueOf(total / 2.0);
        Evaluation evaluation = new Evaluation(
                TOGETHER,
                Map.of("A", half, "B", half),
                half,
                BigDecimal.valueOf(total),
                BigDecimal.ZERO,
                BigDecimal.valueOf(upliftBound),
                Map.of());
        return new Result(
                status, Optional.of(evaluation), Optional.of(BigDecimal.valueOf(60)), 0.5, "auto", "highs", 1);
    }

    private static Findings outcome(Result result, Optional<Result> rival) {
        OptionalDouble none = OptionalDouble.empty();
        Metrics metrics = new Metrics(none, none, none, none, none);
        return new Findings(
                PAIR,
                result,
                result.best().map(best -> new Assessment(best, new Wishes(PAIR, TOGETHER, false), metrics)),
                Optional.empty(),
                new Findings.Solved(rival),
                false);
    }
}
