package org.tfp.internal.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.bcp.tree.TeamProver;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.pricing.PieceAscent;
import org.tfp.internal.run.Event;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.testing.Agreement;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class PieceProverTest {
    @Property(seed = "101")
    void piecesProveTheOptimumWithoutRules(@ForAll Random random) {
        Instance plain = RandomInstances.withoutRules(random, 8 + random.nextInt(5), 2 + random.nextInt(4), 1);
        solve(trial(random, RandomInstances.sparse(random, plain)).startFromAny(), 1 + random.nextInt(2))
                .assertProven()
                .expect(Event.CUT, 20);
    }

    @Property(seed = "102", tries = 300)
    void piecesAndThenGluedTeamsProveTheOptimumUnderAnySizesRulesAndRequests(@ForAll Random random) {
        Trial trial = trial(random, instance(random));
        solve(random.nextBoolean() ? trial.startFromAny() : trial.startFromRunnerUp(), 1 + random.nextInt(2))
                .assertProven()
                .expect(Event.UNPACKED_LEAF, 20);
    }

    @Property(seed = "106", tries = 300)
    void gluedTeamsProveTheOptimumAlone(@ForAll Random random) {
        Trial trial = trial(random, instance(random)).startFromAny();
        Assume.that(trial.run.incumbent().best() != null);
        trial.work(1, prover(trial, true)).assertProven().expect(Event.NODE, 60);
        assertThat(trial.run.counters().of(Event.UNPACKED_LEAF)).isZero();
    }

    @Property(seed = "103", tries = 100)
    void findsTheWholeFrontier(@ForAll Random random) {
        Trial trial = solve(
                        Trial.ofFrontier(instance(random), 0.5, "highs", tuning -> {})
                                .startFromAny(),
                        1)
                .assertWholeFrontier();
        Trial.expect("several points", trial.run.goal().points().size() > 1, 5);
    }

    @Property(seed = "104")
    void keepsAValidBoundWhereverItIsStopped(@ForAll Random random) {
        Instance instance = instance(random);
        double alpha = RandomInstances.alpha(random);
        boolean glued = random.nextBoolean();
        Trial whole = Trial.of(instance, alpha).startFromAny();
        Assume.that(whole.run.incumbent().best() != null && !whole.run.isOver());
        int polls = whole.work(1, prover(whole, glued)).polls();
        // The ascent polls most, and the tree comes last.
        Trial trial =
                Trial.of(instance, alpha).startFromAny().stopAfterPolls(polls - random.nextInt(Math.min(polls, 60)));
        trial.work(1, prover(trial, glued)).assertHonest();
        Trial.expect(
                "stopped in the tree",
                trial.run.counters().of(Event.NODE) > 0 && trial.result().status() == Status.FEASIBLE,
                15);
    }

    /** Past the reach of brute force, the tree over whole teams shares little code and must agree. */
    @Property(seed = "105", tries = 20)
    void agreesWithTheTreeOverWholeTeams(@ForAll Random random) {
        Instance instance = new Generator(PreferenceModel.WISHES, 16 + random.nextInt(5), 3 + random.nextInt(2), 5)
                .instance(random.nextInt());
        double alpha = RandomInstances.alpha(random);
        Trial overPieces = Trial.of(instance, alpha).startFromAny();
        Trial overTeams = Trial.of(instance, alpha);
        Result result =
                overPieces.work(2, prover(overPieces, random.nextBoolean())).result();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound())
                .isEqualTo(overTeams
                        .work(1, new TeamProver(overTeams.run))
                        .result()
                        .bound());
    }

    @Example
    void regionsImproveARandomFormationToNearTheOptimum() {
        Instance instance = new Generator(PreferenceModel.WISHES, 120, 4, 5).instance(1);
        BigDecimal optimum =
                Tfp.solve(instance, Options.defaults().withAlpha(1)).bound().orElseThrow();
        Trial trial = Trial.of(instance, 1).startFromAny();
        PieceModel model =
                new PieceModel(trial.run.scaled(), trial.run.scaled().network().orElseThrow());
        PieceAscent ascent = new PieceAscent(Scope.everyone(model), 0, work -> false);
        ascent.coolTo(0.1, new SplittableRandom(1));
        trial.work(1, turn -> {
            RegionSearch regions = new RegionSearch(trial.run, turn, List.of(model), ascent.favoured(3000), 1);
            IntStream.range(0, 30).forEach(step -> regions.step());
        });
        assertThat(trial.result().best().orElseThrow().objective())
                .isBetween(optimum.multiply(new BigDecimal("0.97")), optimum);
        assertThat(BigDecimal.valueOf(ascent.priceExactly())).isGreaterThanOrEqualTo(optimum);
    }

    private static Instance instance(Random random) {
        return RandomInstances.sparse(random, RandomInstances.withAdditions(random, 8, 1));
    }

    private static Trial trial(Random random, Instance instance) {
        return Trial.of(instance, RandomInstances.alpha(random), random.nextBoolean() ? "highs" : "scip", tuning -> {
            tuning.backendFromRows = random.nextBoolean() ? 0 : Integer.MAX_VALUE;
            tuning.leastSizeToRound = instance.people().size() % 2 == 0 ? 0 : Integer.MAX_VALUE;
        });
    }

    private static PieceProver prover(Trial trial, boolean glued) {
        ScaledInstance scaled = trial.run.scaled();
        PieceModel model =
                new PieceModel(scaled, Network.of(scaled, Long.MAX_VALUE).orElseThrow());
        return new PieceProver(trial.run, glued ? model.glued() : model);
    }

    /** Where pieces do not pack as hoped the proof is left to glued teams, which has to stay the exception. */
    private static Trial solve(Trial trial, int threads) {
        Assume.that(trial.run.incumbent().best() != null);
        Agreement.assertHonest(trial.work(threads, prover(trial, false)).result(), trial.truth());
        Trial.expect("proven by pieces", trial.run.isOver(), 50);
        return trial.run.isOver() ? trial : trial.work(threads, prover(trial, true));
    }
}
