package org.tfp.io.internal.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;

/**
 * Everything a command found, ready to be written in any form.
 *
 * @param result its algorithm and backend are empty where none ran
 * @param assessment of the result's formation, if there is one
 * @param conflict present when the status is infeasible
 */
public record Findings(
        Instance instance,
        Result result,
        Optional<Assessment> assessment,
        Optional<Conflict> conflict,
        Origin origin,
        boolean interrupted) {
    /** Where the teams came from. */
    public sealed interface Origin {}

    /** From an algorithm, perhaps with a run at alpha 1 for comparison. */
    public record Solved(Optional<Result> ignoringStability) implements Origin {}

    /** From the user. */
    public record Given() implements Origin {}

    /** From the frontier: the point numbered {@code chosen}, from 1, which is the user's or else the best at alpha. */
    public record Traced(List<Frontier.Point> points, int chosen, boolean chosenByUser) implements Origin {}

    /** The objective that these teams reach even if their uplift is as large as its bound. */
    public static BigDecimal sureObjective(Evaluation evaluation, double alpha) {
        BigDecimal weight = BigDecimal.valueOf(alpha);
        return weight.multiply(evaluation.totalUtility())
                .subtract(BigDecimal.ONE.subtract(weight).multiply(evaluation.maxUpliftBound()));
    }
}
