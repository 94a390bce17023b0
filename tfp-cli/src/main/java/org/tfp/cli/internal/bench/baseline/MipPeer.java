package org.tfp.cli.internal.bench.baseline;

import java.math.BigDecimal;
import java.util.Optional;
import org.tfp.Options;
import org.tfp.cli.bench.Peer;
import org.tfp.mip.Backends;
import org.tfp.mip.Limits;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Sense;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.TeamRule;

/** One MIP on HiGHS for places with no scores for teammates, as {@code tfp bench --algorithm mip}. */
public final class MipPeer implements Peer {
    private static final String BACKEND = "highs";

    @Override
    public String name() {
        return "mip";
    }

    @Override
    public String version() {
        return BACKEND + " " + Backends.named(BACKEND).version();
    }

    @Override
    public boolean takesEveryInstance() {
        return true;
    }

    @Override
    public boolean takesPlaces() {
        return true;
    }

    @Override
    public Answer solve(Instance instance, Options options, Runnable onFormation) {
        long start = System.nanoTime();
        check(instance);
        try (Model model = Model.open(Backends.named(BACKEND), Sense.MAXIMIZE)) {
            AllocationMip mip = new AllocationMip(instance, model);
            MipSolution solution = model.solveMip(Limits.none()
                    .withTimeLimit(options.timeLimit().minusNanos(System.nanoTime() - start))
                    .withThreads(options.threads())
                    .withSeed(options.seed()));
            boolean proven = !solution.status().isCutShort();
            if (!solution.hasSolution()) {
                return new Answer(Optional.empty(), proven, Optional.empty());
            }
            onFormation.run();
            AllocationMip.Bounds bounds = mip.bounds(solution);
            // Nobody gains by breaking away, so the objective is alpha times the total.
            return new Answer(
                    Optional.of(mip.formation(solution)),
                    proven,
                    Optional.of(BigDecimal.valueOf(options.alpha()).multiply(bounds.total())),
                    bounds.breaches());
        }
    }

    static InvalidProblemException refusal(String what) {
        return new InvalidProblemException("mip does not take " + what + "; use --algorithm auto");
    }

    private static void check(Instance instance) {
        if (instance.places().isEmpty()) {
            throw refusal("teams without places");
        }
        if (!instance.scores().areAllZero()) {
            throw refusal("scores for teammates");
        }
        if (!instance.requests().isEmpty() || !instance.allowedSizes().listed().isEmpty()) {
            throw refusal("requests or a list of sizes");
        }
        for (TeamRule rule : instance.rules()) {
            if (!(rule instanceof PlaceRule
                    || rule instanceof TeamRule.Together
                    || rule instanceof TeamRule.TogetherBy)) {
                throw refusal("the rule that " + rule.describe());
            }
        }
    }
}
