package org.tfp.internal.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.tfp.NodeLp;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.bcp.tree.Tree;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.pieces.lp.EntropicAscent;
import org.tfp.internal.pieces.lp.PiecePricer;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.CoalitionExchange;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.ParetoFront;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.run.Workers;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.ScaledScores;
import org.tfp.mip.Backends;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.LonePacer;
import org.tfp.testing.RandomInstances;

/** The pieces with no other search beside them, which at these sizes would hide wrong pruning by finding the optimum. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class PieceSolverTest {
    @Property(seed = "101")
    void provesTheOptimumWithoutRules(@ForAll Random random) {
        Instance plain = RandomInstances.withoutRules(random, 8 + random.nextInt(5), 2 + random.nextInt(4), 1);
        checkOptimum(random, RandomInstances.sparse(random, plain));
    }

    @Property(seed = "102", tries = 300)
    void provesTheOptimumUnderAnySizesRulesAndRequests(@ForAll Random random) {
        checkOptimum(random, instance(random));
    }

    @Property(seed = "103", tries = 100)
    void findsTheWholeFrontier(@ForAll Random random) {
        Instance instance = instance(random);
        Run run = run(random, instance, 0.5, () -> false);
        ParetoFront front = new ParetoFront(run);
        solve(run, front, 1);

        ScaledScores units = run.scaled().scores();
        assertThat(front.points())
                .allMatch(front::isProven)
                .map(point -> new BruteForce.Outcome(
                        units.totalInUserUnits(point.total()),
                        units.gainInUserUnits(point.uplift().found())))
                .isEqualTo(new BruteForce(instance).frontier());
    }

    @Property(seed = "104")
    void keepsAValidBoundWhereverItIsStopped(@ForAll Random random) {
        Instance instance = instance(random);
        AtomicInteger pollsLeft = new AtomicInteger(300 + random.nextInt(400));
        Run run = run(random, instance, RandomInstances.alpha(random), () -> pollsLeft.decrementAndGet() < 0);
        solve(run, new BestObjective(run), 1);

        Agreement.assertHonest(Agreement.resultOf(run), new BruteForce(instance));
    }

    /** Past the reach of brute force, the tree over whole teams shares little code and must agree. */
    @Property(seed = "105", tries = 20)
    void agreesWithTheTreeOverWholeTeams(@ForAll Random random) {
        Instance instance = new Generator(PreferenceModel.WISHES, 16 + random.nextInt(5), 3 + random.nextInt(2), 5)
                .instance(random.nextInt());
        Options options = Options.defaults().withAlpha(RandomInstances.alpha(random));
        Run run = run(random, instance, options.alpha(), () -> false);
        solve(run, new BestObjective(run), 2);
        Result overTeams = Tfp.solve(instance, options.withNodeLp(NodeLp.BUILTIN));

        assertThat(run.incumbent().status()).isEqualTo(Status.OPTIMAL).isEqualTo(overTeams.status());
        assertThat(run.incumbent().objective()).isEqualTo(overTeams.bound());
    }

    @Example
    void regionsImproveARandomFormationToNearTheOptimum() {
        Instance instance = new Generator(PreferenceModel.WISHES, 120, 4, 5).instance(1);
        BigDecimal optimum =
                Tfp.solve(instance, Options.defaults().withAlpha(1)).bound().orElseThrow();
        Run run = run(new Random(1), instance, 1, () -> false);
        Goal goal = new BestObjective(run);
        run.offer(RandomInstances.legalTeams(run.scaled()).orElseThrow());
        PieceModel model = new PieceModel(run.scaled(), run.scaled().network().orElseThrow());
        EntropicAscent ascent =
                new EntropicAscent(Scope.everyone(model), 0, new PiecePricer(model, work -> false), 1, work -> false);
        ascent.coolTo(0.1);
        RegionSearch regions = new RegionSearch(run, goal, model, ascent.pool, 1);
        IntStream.range(0, 30).forEach(step -> regions.step());

        assertThat(Agreement.resultOf(run).best().orElseThrow().objective())
                .isBetween(optimum.multiply(new BigDecimal("0.97")), optimum);
        assertThat(BigDecimal.valueOf(ascent.priceExactly())).isGreaterThanOrEqualTo(optimum);
    }

    private static void checkOptimum(Random random, Instance instance) {
        Run run = run(random, instance, RandomInstances.alpha(random), () -> false);
        solve(run, new BestObjective(run), 1 + random.nextInt(2));
        Agreement.assertProven(Agreement.resultOf(run), new BruteForce(instance));
    }

    private static Instance instance(Random random) {
        return RandomInstances.sparse(random, RandomInstances.withAdditions(random, 8, 1));
    }

    private static Run run(Random random, Instance instance, double alpha, BooleanSupplier cancelled) {
        Deadline deadline = new Deadline(Duration.ofMinutes(1), cancelled);
        return Run.start(
                new ScaledInstance(instance),
                alpha,
                Backends.named(random.nextBoolean() ? "highs" : "scip"),
                deadline,
                new Run.Settings(1, 1, 0));
    }

    private static void solve(Run run, Goal goal, int threads) {
        ScaledInstance scaled = run.scaled();
        Optional<int[][]> any = RandomInstances.legalTeams(scaled);
        if (any.isEmpty()) {
            goal.finishProof();
            return;
        }
        goal.offer(new Solution(
                scaled, any.get(), new Separation(scaled, () -> false).maxUplift(scaled.utilities(any.get()))));
        PieceSolver solver = PieceSolver.of(
                        run, goal, Network.of(scaled, Long.MAX_VALUE).orElseThrow())
                .orElseThrow();
        Workers.runAll(run, Collections.nCopies(threads, () -> solver.work(new LonePacer(), 1)));
        // Where pieces do not glue as hoped the proof is left to the other tree, which has to stay the exception.
        boolean handedOn = !run.isOver();
        Statistics.label("handed on").collect(handedOn).coverage(coverage -> coverage.check(false)
                .percentage(share -> share > 65));
        if (handedOn) {
            new Tree(run, goal, new CoalitionExchange()).work(new LonePacer());
        }
        assertThat(run.backend().failure()).isEmpty();
    }
}
