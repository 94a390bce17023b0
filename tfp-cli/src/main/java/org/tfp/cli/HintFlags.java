package org.tfp.cli;

import org.tfp.Algorithm;
import org.tfp.io.Hint;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamSizes;

/** Words each hint as the flags that follow it. */
final class HintFlags {
    private HintFlags() {}

    /** {@code given} is whether the teams were only scored, as by {@code evaluate}. */
    static String word(Hint hint, Instance instance, Algorithm algorithm, boolean given) {
        // Only these take every request and every range of sizes.
        boolean general = algorithm == Algorithm.AUTO || algorithm == Algorithm.BCP || algorithm == Algorithm.SEARCH;
        String also = general || given ? "" : " --algorithm auto";
        return hint.reason() + " "
                + switch (hint.kind()) {
                    case WISHES_EACH ->
                        (given ? "Solve with" : "Add") + " --wishes-each 1" + also
                                + " to give everyone a wish wherever that is possible.";
                    case SIZE_RANGE -> {
                        TeamSizes.Range sizes = hint.sizes().orElseThrow();
                        yield "Use --team-size " + sizes.min() + ".." + sizes.max() + also
                                + (instance.sizes() instanceof TeamSizes.AtMost ? "." : " as the only flag for sizes.");
                    }
                    case MORE_TIME ->
                        "To allow it, raise --time-limit" + (instance.rules().isEmpty() ? "." : "; or relax a rule.");
                    case MORE_TIME_FOR_METRICS ->
                        given
                                ? "Raise --time-limit."
                                : "Save the teams and run 'tfp evaluate' on them, which gives the metrics its whole --time-limit.";
                    case MORE_MOVES -> "Leave out --max-moves to get the fewest.";
                    case OTHER_POINT -> "Choose another with --point.";
                };
    }
}
