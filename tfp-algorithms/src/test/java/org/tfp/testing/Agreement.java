package org.tfp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Run;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Result;
import org.tfp.problem.Status;

/** Compares results with brute force. */
public final class Agreement {
    private Agreement() {}

    /** The result is proven, and right. */
    public static void assertProven(Result result, BruteForce truth) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertHonest(result, truth);
    }

    /** Whatever the result claims is true, though it may have been cut short. */
    public static void assertHonest(Result result, BruteForce truth) {
        Optional<BigDecimal> optimum = truth.optimum(result.alpha());
        if (optimum.isEmpty()) {
            assertThat(result.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
            return;
        }
        assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
        result.bound().ifPresent(bound -> assertThat(bound).isGreaterThanOrEqualTo(optimum.get()));
        result.best().ifPresent(best -> assertScored(best, result.alpha(), truth));
        assertThat(result.breachesBound()).isLessThanOrEqualTo(truth.fewestBreaches());
        if (result.status() == Status.OPTIMAL) {
            // A proof reports its own objective as the bound, so Trial checks the bounds that led up to it.
            assertThat(result.best().orElseThrow().breaches())
                    .hasSize(truth.fewestBreaches())
                    .hasSize(result.breachesBound());
            assertThat(result.best().orElseThrow().objective()).isEqualByComparingTo(optimum.get());
        }
    }

    /** The formation is legal and its figures are exact. */
    public static void assertScored(Evaluation evaluation, double alpha, BruteForce truth) {
        BruteForce.Outcome outcome = truth.score(evaluation.teams());
        assertThat(evaluation.breaches()).hasSize(truth.breaches(evaluation.teams()));
        assertThat(evaluation.totalUtility()).isEqualByComparingTo(outcome.total());
        assertThat(evaluation.maxUplift()).isEqualByComparingTo(outcome.uplift());
        assertThat(evaluation.maxUpliftBound()).isEqualByComparingTo(outcome.uplift());
        assertThat(evaluation.objective()).isEqualByComparingTo(outcome.objective(alpha));
    }

    /** The frontier is proven, and right. */
    public static void assertWholeFrontier(Frontier frontier, BruteForce truth) {
        assertThat(frontier.status()).isEqualTo(truth.frontier().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        assertThat(frontier.points())
                .allMatch(Frontier.Point::proven)
                .allSatisfy(point -> assertScored(point.evaluation(), 0.5, truth))
                .allSatisfy(point -> assertThat(point.evaluation().breaches()).hasSize(truth.fewestBreaches()))
                .map(point -> truth.score(point.evaluation().teams()))
                .isEqualTo(truth.frontier());
    }

    /** What a run that was driven by hand would report. */
    public static Result resultOf(Run run) {
        Incumbent incumbent = run.incumbent();
        return new Result(
                incumbent.status(),
                Optional.ofNullable(incumbent.best())
                        .map(best -> new Evaluator(run.scaled()).evaluate(best, run.objective())),
                Optional.of(incumbent.bound()),
                run.objective().alpha(),
                "bcp",
                "any",
                0,
                incumbent.breachesBound(),
                run.statistics(),
                List.of(),
                incumbent.movesBound());
    }
}
