package org.tfp.internal.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.ParetoFront;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Workers;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backends;
import org.tfp.problem.Instance;
import org.tfp.problem.Status;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.LonePacer;
import org.tfp.testing.RandomInstances;

/** With no local search beside it, which at these sizes would hide wrong pruning by finding the optimum. */
@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
class SemidefiniteTreeTest {

    @Property(seed = "44")
    void provesTheOptimumUnderAnySizesRulesAndRequests(@ForAll Random random) {
        checkOptimum(RandomInstances.withAdditions(random, 7, 25), RandomInstances.alpha(random), random);
    }

    @Property(seed = "45", tries = 30)
    void provesTheBestTotalOfLargerTeams(@ForAll Random random) {
        int most = random.nextBoolean() ? 25 : 50_000_000;
        checkOptimum(
                RandomInstances.withoutRules(random, 9 + random.nextInt(4), 4 + random.nextInt(3), most), 1, random);
    }

    @Property(seed = "46")
    void keepsAValidBoundWhereverItIsStopped(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 9, 25);
        AtomicInteger pollsLeft = new AtomicInteger(random.nextInt(1000));
        Run run = run(instance, RandomInstances.alpha(random), () -> pollsLeft.decrementAndGet() < 0);
        new SemidefiniteTree(run, new BestObjective(run)).work(new LonePacer(), false);
        run.incumbent().settleUplift();
        Agreement.assertHonest(Agreement.resultOf(run), new BruteForce(instance));
    }

    @Property(seed = "47", tries = 25)
    void findsTheWholeFrontier(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 7, 25);
        Run run = run(instance, 0.5, () -> false);
        ParetoFront front = new ParetoFront(run);
        search(run, front, random);
        assertThat(front.points())
                .allMatch(front::isProven)
                .map(point -> new BruteForce.Outcome(
                        run.scaled().scores().totalInUserUnits(point.total()),
                        run.scaled().scores().gainInUserUnits(point.uplift().found())))
                .isEqualTo(new BruteForce(instance).frontier());
    }

    /** A bound that was valid but weak would need a vast tree here. */
    @Example
    void provesThreeClassesInFewNodes() {
        Run run = run(new Generator(PreferenceModel.WISHES, 59, 20, 5).instance(1), 1, () -> false);
        new SemidefiniteTree(run, new BestObjective(run)).work(new LonePacer(), false);
        assertThat(run.incumbent().status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.counters().nodes.sum()).isLessThan(200);
    }

    @Example
    void givesWayAfterTheRootWhereTeamsCanBePriced() {
        Run run = run(new Generator(PreferenceModel.G3, 50, 10, 25).instance(1), 1, () -> false);
        BigDecimal trivial = run.incumbent().bound();
        new SemidefiniteTree(run, new BestObjective(run)).work(new LonePacer());
        assertThat(run.counters().nodes.sum()).isOne();
        assertThat(run.isOver()).isFalse();
        assertThat(run.incumbent().bound()).isLessThan(trivial);
    }

    private static void checkOptimum(Instance instance, double alpha, Random random) {
        Run run = run(instance, alpha, () -> false);
        search(run, new BestObjective(run), random);
        Agreement.assertProven(Agreement.resultOf(run), new BruteForce(instance));
    }

    /** On one thread or two, with warm starts or without. */
    private static void search(Run run, Goal goal, Random random) {
        SemidefiniteTree tree = new SemidefiniteTree(run, goal, random.nextInt(4) == 0 ? 0 : Long.MAX_VALUE);
        Workers.runAll(run, Collections.nCopies(1 + random.nextInt(2), () -> tree.work(new LonePacer(), false)));
    }

    private static Run run(Instance instance, double alpha, BooleanSupplier cancelled) {
        return Run.start(
                new ScaledInstance(instance),
                alpha,
                Backends.named("highs"),
                new Deadline(Duration.ofMinutes(2), cancelled),
                new Run.Settings(1, 1, 0));
    }
}
