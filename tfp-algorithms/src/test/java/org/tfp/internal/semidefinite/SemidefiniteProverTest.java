package org.tfp.internal.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Tuning;
import org.tfp.problem.Instance;
import org.tfp.problem.Status;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
class SemidefiniteProverTest {
    @Property(seed = "44")
    void provesTheOptimumUnderAnySizesRulesAndRequests(@ForAll Random random) {
        Trial trial = Trial.of(
                RandomInstances.withAdditions(random, 7, 25),
                RandomInstances.alpha(random),
                "highs",
                warmOrCold(random));
        search(random.nextBoolean() ? trial : trial.startFromRunnerUp(), 1 + random.nextInt(2))
                .assertProven()
                .expect(Event.PAIR_BRANCH, 40);
    }

    @Property(seed = "48", tries = 150)
    void boundsTheUpliftOfSparseScoresByTheFriendsThatANodeParts(@ForAll Random random) {
        Instance instance = RandomInstances.sparse(
                random,
                random.nextBoolean()
                        ? RandomInstances.withAdditions(random, 8, 1)
                        : RandomInstances.withoutRules(random, 8 + random.nextInt(2), 3 + random.nextInt(2), 1));
        Trial trial = random.nextInt(5) == 0
                ? Trial.ofFrontier(instance, 0.5, "highs", tuning -> {})
                : Trial.of(instance, RandomInstances.alpha(random)).startFromRunnerUp();
        search(trial.stopAfterPolls(500 + random.nextInt(2000)), 1).assertHonest();
        Trial.expect("proven", trial.result().status() == Status.OPTIMAL, 30);
        trial.expect(Event.ANSWERING_BRANCH, 15);
    }

    @Property(seed = "45", tries = 30)
    void provesTheBestTotalOfLargerTeams(@ForAll Random random) {
        int most = random.nextBoolean() ? 25 : 50_000_000;
        Instance instance = RandomInstances.withoutRules(random, 9 + random.nextInt(4), 4 + random.nextInt(3), most);
        search(Trial.of(instance, 1, "highs", warmOrCold(random)), 1 + random.nextInt(2))
                .assertProven();
    }

    @Property(seed = "46")
    void keepsAValidBoundWhereverItIsStopped(@ForAll Random random) {
        Trial trial = Trial.of(RandomInstances.withAdditions(random, 8, 25), RandomInstances.alpha(random));
        search(trial.stopAfterPolls(random.nextInt(3000)), 1).assertHonest();
        Trial.expect(
                "stopped in the tree",
                trial.run.counters().of(Event.PAIR_BRANCH) > 0 && trial.result().status() != Status.OPTIMAL,
                15);
    }

    @Property(seed = "47", tries = 25)
    void findsTheWholeFrontier(@ForAll Random random) {
        search(
                        Trial.ofFrontier(
                                RandomInstances.withAdditions(random, 7, 25), 0.5, "highs", warmOrCold(random)),
                        1 + random.nextInt(2))
                .assertWholeFrontier();
    }

    /** A bound that was valid but weak would need a vast tree here, and one that was too low would end below the search's best. */
    @Example
    void provesThreeClassesInFewNodes() {
        Trial trial = search(Trial.of(new Generator(PreferenceModel.WISHES, 59, 20, 5).instance(1), 1), 1);
        assertThat(trial.result().status()).isEqualTo(Status.OPTIMAL);
        assertThat(trial.result().bound().orElseThrow()).isEqualByComparingTo("467");
        assertThat(trial.run.counters().of(Event.NODE)).isLessThan(200);
    }

    @Example
    void givesWayAfterTheRootWhereTeamsCanBePriced() {
        Trial trial = Trial.of(new Generator(PreferenceModel.G3, 50, 10, 25).instance(1), 1);
        BigDecimal trivial = trial.run.incumbent().bound();
        trial.work(1, new SemidefiniteProver(trial.run));
        assertThat(trial.run.counters().of(Event.NODE)).isOne();
        assertThat(trial.run.isOver()).isFalse();
        assertThat(trial.run.incumbent().bound()).isLessThan(trivial);
    }

    private static Consumer<Tuning> warmOrCold(Random random) {
        return tuning -> tuning.warmStartBytes = random.nextInt(4) == 0 ? 0 : Integer.MAX_VALUE;
    }

    private static Trial search(Trial trial, int threads) {
        SemidefiniteProver prover = new SemidefiniteProver(trial.run);
        return trial.work(threads, turn -> prover.work(turn, false));
    }
}
