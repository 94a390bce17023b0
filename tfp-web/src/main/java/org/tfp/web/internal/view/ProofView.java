package org.tfp.web.internal.view;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Outcome;
import org.tfp.problem.Result;
import org.tfp.problem.Status;

/**
 * What is proven about some teams, or about there being none.
 *
 * @param gap absent when no run vouches for the teams
 * @param fewestBreaches whether no teams keep more of the requests
 * @param notes the warnings about the input, and the notes on the run
 */
record ProofView(
        String title,
        String text,
        String status,
        @Nullable BigDecimal gap,
        @Nullable BigDecimal bound,
        boolean fewestBreaches,
        @Nullable String whyNoTeams,
        List<String> notes) {
    static ProofView of(Outcome outcome) {
        return of(outcome, outcome);
    }

    /** Of teams that a run is still improving. */
    static ProofView soFar(Outcome outcome, Optional<BigDecimal> bound) {
        Result result = outcome.result();
        Result running = new Result(Status.FEASIBLE, result.best(), bound, result.alpha(), "", "", 0);
        return of(outcome, Outcome.of(outcome.instance(), running));
    }

    private static ProofView of(Outcome outcome, Outcome run) {
        Result result = run.result();
        Outcome.Claim claim = run.claim();
        int breaches = result.best().map(best -> best.breaches().size()).orElse(0);
        return new ProofView(
                claim.title(),
                claim.text(),
                result.status().name().toLowerCase(Locale.ROOT),
                // A running search reports its bound and its teams a moment apart.
                result.gap().filter(gap -> gap.signum() >= 0).orElse(null),
                result.bound().orElse(null),
                result.status() == Status.OPTIMAL || breaches <= result.breachesBound(),
                outcome.whyNoTeams().orElse(null),
                outcome.notes());
    }
}
