package org.tfp.io.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Result;
import org.tfp.problem.Status;

/** The verdict at a glance, in words that need no knowledge of objectives or bounds. */
public final class Gist {
    // A wider gap says more about the bound than about the teams.
    private static final BigDecimal WIDEST_GAP_WORTH_SAYING = BigDecimal.TEN;

    private Gist() {}

    public static String title(Findings findings) {
        Status status = findings.result().status();
        if (findings.result().best().isEmpty()) {
            return status == Status.INFEASIBLE ? "No teams are possible" : "No teams were found";
        }
        return findings.changes().map(RevisionWords::title).orElseGet(() -> {
            if (findings.origin() instanceof Findings.Given) {
                return "Your teams";
            }
            return status == Status.OPTIMAL ? "Proven best" : "The best found";
        });
    }

    public static String text(Findings findings) {
        Result result = findings.result();
        if (result.best().isEmpty()) {
            return Text.sentence(Verdict.whyNoTeams(findings));
        }
        Evaluation best = result.best().orElseThrow();
        if (findings.origin() instanceof Findings.Given) {
            return "No better ones were looked for.";
        }
        if (findings.origin() instanceof Findings.Traced) {
            return Verdict.of(findings).get(0);
        }
        if (findings.instance().revision().isPresent()) {
            return RevisionWords.claim(findings, best);
        }
        return result.status() == Status.OPTIMAL
                ? "No better teams exist for what you asked."
                : Text.sentence(doubt(findings, best));
    }

    /** What is not ruled out, as a clause. */
    static String doubt(Findings findings, Evaluation best) {
        Result result = findings.result();
        if (best.breaches().size() > result.breachesBound()) {
            return Asked.of(findings).fewer();
        }
        return result.gap()
                .flatMap(gap -> percent(gap, result.bound().orElseThrow()))
                .filter(share -> share.compareTo(WIDEST_GAP_WORTH_SAYING) <= 0)
                .map(share -> "better teams may exist, but these are within " + Text.number(share) + "% of the best")
                .orElse("better teams may exist");
    }

    /** The gap as a share of the bound, rounded up; absent where that means nothing. */
    static Optional<BigDecimal> percent(BigDecimal gap, BigDecimal bound) {
        return bound.compareTo(gap) > 0 && gap.signum() > 0
                ? Optional.of(gap.movePointRight(2).divide(bound, new MathContext(2, RoundingMode.UP)))
                : Optional.empty();
    }
}
