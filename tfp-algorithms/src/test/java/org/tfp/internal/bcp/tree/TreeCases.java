package org.tfp.internal.bcp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.CoalitionExchange;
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

/** The tree with no local search beside it, which at these sizes would hide wrong pruning by finding the optimum. */
@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
abstract class TreeCases {
    private final String backend;
    private final int backendFromRows;

    TreeCases(String backend, boolean nodesOnBackend) {
        this.backend = backend;
        backendFromRows = nodesOnBackend ? 0 : Integer.MAX_VALUE;
    }

    private static final long NEVER = Long.MAX_VALUE;
    private static final EnumerationLimits NEVER_ENUMERATED = new EnumerationLimits(0, 0, 0, 0, NEVER, NEVER);
    private static final EnumerationLimits ALWAYS_ENUMERATED =
            new EnumerationLimits(1_000_000, Long.MAX_VALUE, 1e9, 1e9, NEVER, NEVER);
    private static final EnumerationLimits NEAR_COLUMNS =
            new EnumerationLimits(1_000_000, Long.MAX_VALUE, 0, 0, 0, NEVER);
    private static final EnumerationLimits ENUMERATED_LATE = new EnumerationLimits(60, 80, 1e9, 1e9, NEVER, NEVER);

    @Property(seed = "1")
    void provesTheOptimumWithoutEnumeratingColumns(@ForAll Random random) {
        checkOptimum(random, NEVER_ENUMERATED, 1);
    }

    @Property(seed = "2")
    void provesTheOptimumFromEnumeratedColumns(@ForAll Random random) {
        checkOptimum(random, ALWAYS_ENUMERATED, 1);
    }

    @Property(seed = "3")
    void provesTheOptimumWithLittleMemoryOnThreeThreads(@ForAll Random random) {
        checkOptimum(random, ENUMERATED_LATE, 3);
    }

    @Property(seed = "7")
    void provesTheOptimumWhenIntervalsAreBegunAgain(@ForAll Random random) {
        checkOptimum(
                random,
                new EnumerationLimits(1_000_000, Long.MAX_VALUE, 1e9, 2 * random.nextDouble(), NEVER, NEVER),
                2);
    }

    @Property(seed = "9")
    void provesTheOptimumFromNearColumns(@ForAll Random random) {
        checkOptimum(random, NEAR_COLUMNS, 1);
    }

    @Property(seed = "8")
    void provesTheOptimumBesideClauseLearning(@ForAll Random random) {
        Instance instance = RandomInstances.inThrees(random, 11, 25);
        Run run = run(instance, random.nextBoolean() ? 0.01 : 0.3, () -> false);
        search(run, new BestObjective(run), new EnumerationLimits(0, 0, 0, 0.01, NEVER, 0), 1 + random.nextInt(3));
        Agreement.assertProven(Agreement.resultOf(run), new BruteForce(instance));
    }

    @Property(seed = "4")
    void keepsAValidBoundWhereverItIsStopped(@ForAll Random random) {
        Instance instance = instance(random);
        AtomicInteger pollsLeft = new AtomicInteger(random.nextInt(60));
        Run run = run(instance, RandomInstances.alpha(random), () -> pollsLeft.decrementAndGet() < 0);
        search(run, new BestObjective(run), random.nextBoolean() ? ALWAYS_ENUMERATED : NEVER_ENUMERATED, 1);
        Agreement.assertHonest(Agreement.resultOf(run), new BruteForce(instance));
    }

    @Property(seed = "5")
    void findsTheWholeFrontier(@ForAll Random random) {
        Instance instance = instance(random);
        Run run = run(instance, 0.5, () -> false);
        ParetoFront front = new ParetoFront(run);
        search(run, front, random.nextBoolean() ? ALWAYS_ENUMERATED : NEVER_ENUMERATED, 1);
        assertThat(front.points())
                .allMatch(front::isProven)
                .map(point -> new BruteForce.Outcome(
                        run.scaled().scores().totalInUserUnits(point.total()),
                        run.scaled().scores().gainInUserUnits(point.uplift().found())))
                .isEqualTo(new BruteForce(instance).frontier());
    }

    /** Past the reach of brute force, the ways of searching share little code and must agree. */
    @Property(seed = "6", tries = 10)
    void enumeratedAndPricedSearchesAgreeOnLargerClasses(@ForAll Random random) {
        Instance instance = RandomInstances.withoutRules(random, 15 + random.nextInt(4), 3 + random.nextInt(2), 25);
        double alpha = RandomInstances.alpha(random);
        List<BigDecimal> optima = List.of(NEVER_ENUMERATED, ALWAYS_ENUMERATED, NEAR_COLUMNS).stream()
                .map(limits -> {
                    Run run = run(instance, alpha, () -> false);
                    search(run, new BestObjective(run), limits, 1);
                    assertThat(run.incumbent().status()).isEqualTo(Status.OPTIMAL);
                    return run.incumbent().objective().orElseThrow();
                })
                .toList();
        assertThat(optima).allSatisfy(optimum -> assertThat(optimum).isEqualByComparingTo(optima.get(0)));
    }

    private void checkOptimum(Random random, EnumerationLimits limits, int threads) {
        Instance instance = instance(random);
        Run run = run(instance, RandomInstances.alpha(random), () -> false);
        search(run, new BestObjective(run), limits, threads);
        Agreement.assertProven(Agreement.resultOf(run), new BruteForce(instance));
    }

    private static Instance instance(Random random) {
        int mostScore = new int[] {3, 25, 1_000_000}[random.nextInt(3)];
        return random.nextBoolean()
                ? RandomInstances.any(random, 12, mostScore)
                : RandomInstances.withAdditions(random, 10, mostScore);
    }

    private Run run(Instance instance, double alpha, BooleanSupplier cancelled) {
        Deadline deadline = new Deadline(Duration.ofMinutes(1), cancelled);
        return Run.start(
                new ScaledInstance(instance),
                alpha,
                Backends.named(backend),
                deadline,
                new Run.Settings(1, 1, backendFromRows));
    }

    private static void search(Run run, Goal goal, EnumerationLimits limits, int threads) {
        Tree tree = new Tree(run, goal, new CoalitionExchange(), limits);
        Workers.runAll(run, Collections.nCopies(threads, () -> tree.work(new LonePacer())));
        run.incumbent().settleUplift();
        // After a failure the built-in simplex would take over, and hide it.
        assertThat(run.backend().failure()).isEmpty();
    }
}
