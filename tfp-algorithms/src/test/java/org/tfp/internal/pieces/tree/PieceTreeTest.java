package org.tfp.internal.pieces.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Network;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

/** One tree with no dive and often no cuts, so that the best total is found by branching or not at all. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class PieceTreeTest {
    private static final int ALL = 1_000_000;

    @Property(seed = "1")
    void boundsTheTotalExactlyWithinAnyLimits(@ForAll Random random) {
        Trial trial = trial(random, RandomInstances.sparse(random, RandomInstances.withAdditions(random, 8, 1)));
        check(random, trial, random.nextBoolean(), ALL, ALL)
                .expect(Event.NODE, 80)
                .expect(Event.UNPACKED_LEAF, 5);
    }

    @Property(seed = "2")
    void branchesItsWayToTheBestOfManyFractionalPieces(@ForAll Random random) {
        Instance instance = RandomInstances.withoutRules(random, 8 + random.nextInt(2), 2 + random.nextInt(2), 9);
        Trial trial = check(random, trial(random, instance), random.nextBoolean(), ALL, ALL);
        Trial.expect("branched", trial.run.counters().of(Event.NODE) > 2, 20);
    }

    /** A dive leaves the master at some node's duals, by which the root's columns must not be listed. */
    @Property(seed = "9")
    void provesFromTheRootAfterADiveThatWasCutShort(@ForAll Random random) {
        Trial trial = Trial.of(
                RandomInstances.withoutRules(random, 8, 2, 9), 0.5, "highs", tuning -> tuning.cutRoundsAtRoot = 0);
        long best = highestTotal(trial);
        use(trial, true, 0, UNLIMITED, best, tree -> {
            tree.boundRoot(() -> {});
            tree.dive(1 + random.nextInt(2), 0);
            Trial.expect("cut short", !tree.isDone(), 4);
            tree.prove(ALL, ALL);
            assertThat(tree.bound()).isEqualTo(best);
        });
    }

    @Property(seed = "3", tries = 120)
    void branchesOnTwinCirclesTogether(@ForAll Random random) {
        int circle = 3 + random.nextInt(2);
        int people = circle == 3 ? 9 : 8;
        int[][] pattern = Stream.generate(() -> random.ints(circle, 1, 6).toArray())
                .limit(circle)
                .toArray(int[][]::new);
        int[][] scores = new int[people][people];
        for (int rater = 0; rater < people; rater++) {
            for (int rated = rater - rater % circle; rated < rater - rater % circle + circle; rated++) {
                scores[rater][rated] = pattern[rater % circle][rated % circle];
            }
        }
        Instance instance = Instance.ofTeamSize(
                        IntStream.range(0, people)
                                .mapToObj(index -> "p" + index)
                                .toList(),
                        scores,
                        circle - 1)
                .withEmptySeat(EmptySeat.ZERO);
        Trial trial = Trial.of(instance, 0.5, "highs", tuning -> tuning.cutRoundsAtRoot = 0);
        check(random, trial, false, ALL, ALL).expect(Event.ORBITAL_BRANCH, 30);
    }

    @Property(seed = "4")
    void aTruncatedListOrTreeProvesNothingFalse(@ForAll Random random) {
        Instance instance = RandomInstances.withoutRules(random, 8 + random.nextInt(2), 2 + random.nextInt(2), 9);
        boolean fewColumns = random.nextBoolean();
        check(
                        random,
                        trial(random, instance),
                        random.nextBoolean(),
                        fewColumns ? 2 + random.nextInt(8) : ALL,
                        fewColumns ? ALL : random.nextInt(4))
                .expect(Event.TRUNCATED_LIST, 40);
    }

    @Property(seed = "6", tries = 120)
    void countsTheTeamsOfEachPartThatARuleSplitsOff(@ForAll Random random) {
        Trial trial = trial(random, RandomInstances.inParts(random));
        check(random, trial, random.nextBoolean(), ALL, ALL);
        Trial.expect("several parts", trial.run.scaled().presolve().parts.size() > 1, 40);
    }

    @Property(seed = "5")
    void neverOverstatesTheBreaches(@ForAll Random random) {
        Trial trial = trial(random, RandomInstances.sparse(random, RandomInstances.withAdditions(random, 8, 1)));
        Assume.that(!trial.all().isEmpty());
        int fewest = trial.truth().fewestBreaches();
        use(trial, random.nextBoolean(), fewest + random.nextInt(3), UNLIMITED, 0, tree -> {
            int least = tree.leastBreaches();
            assertThat(least).isBetween(0, fewest);
            Trial.expect("met the fewest", least == fewest && fewest > 0, 30);
        });
    }

    @Property(seed = "7", tries = 100)
    void takesNoCutFromATreeWithALowerLimitOnTheUplift(@ForAll Random random) {
        Trial trial = Trial.of(RandomInstances.withoutRules(random, 8, 2, 9), 0.5);
        WarmStart[] start = {WarmStart.of(new ColumnPool())};
        use(trial, target(trial, false, 0, 0, 0, work -> false), start[0], tree -> {
            tree.boundRoot(() -> {});
            start[0] = tree.warmStart();
        });
        use(trial, target(trial, false, 0, UNLIMITED, 0, work -> false), start[0], tree -> {
            tree.boundRoot(() -> {});
            tree.dive(random.nextInt(4), 0);
            tree.prove(ALL, ALL);
            assertThat(tree.bound()).isGreaterThanOrEqualTo(highestTotal(trial));
        });
        Trial.expect("had cuts", !start[0].cuts().isEmpty(), 10);
    }

    /** Large enough for a stop to come while it prices, so a formation that it has found stands in for the best. */
    @Property(seed = "8", tries = 3)
    void keepsItsBoundWhereverItIsStopped(@ForAll Random random) {
        Trial trial = Trial.of(new Generator(PreferenceModel.G3, 18, 6, 25).instance(random.nextInt(1000)), 0.5);
        Target unhurried = target(trial, false, 0, UNLIMITED, 0, work -> false);
        use(trial, unhurried, WarmStart.of(new ColumnPool()), tree -> {
            tree.boundRoot(() -> {});
            tree.dive(20, 0);
        });
        assertThat(unhurried.bestTotal()).isPositive();
        for (int polls = 0; polls < 20; polls++) {
            int[] left = {polls};
            Target target = target(trial, false, 0, UNLIMITED, 0, work -> left[0]-- <= 0);
            use(trial, target, WarmStart.of(new ColumnPool()), tree -> {
                tree.boundRoot(() -> {});
                assertThat(tree.bound()).isGreaterThanOrEqualTo(unhurried.bestTotal());
            });
        }
    }

    private static long highestTotal(Trial trial) {
        return trial.all().stream().mapToLong(Solution::total).max().orElseThrow();
    }

    private static Trial trial(Random random, Instance instance) {
        return Trial.of(instance, 0.5, "highs", tuning -> {
            tuning.cutRoundsAtRoot = random.nextBoolean() ? 0 : 30;
            tuning.backendFromRows = random.nextInt(4) == 0 ? 0 : ALL;
        });
    }

    private static Trial check(Random random, Trial trial, boolean glued, int mostColumns, int mostNodes) {
        List<Solution> all = trial.all();
        Assume.that(!all.isEmpty());
        int breaches = Math.max(0, trial.truth().fewestBreaches() + random.nextInt(3) - 1);
        long leastUplift = all.stream()
                .mapToLong(formation -> formation.uplift().found())
                .min()
                .orElseThrow();
        long limit = random.nextBoolean() ? UNLIMITED : Math.max(0, leastUplift + random.nextInt(4) - 1);
        long best = all.stream()
                .filter(formation ->
                        formation.breaches() <= breaches && formation.uplift().found() <= limit)
                .mapToLong(Solution::total)
                .max()
                .orElse(-1);
        // Seeking just the best total leaves pruning no room for error.
        long sought = random.nextBoolean() ? 0 : Math.max(0, best);
        use(trial, glued, breaches, limit, sought, tree -> {
            tree.boundRoot(() -> assertThat(tree.bound()).isGreaterThanOrEqualTo(best));
            assertThat(tree.bound()).isGreaterThanOrEqualTo(best);
            tree.prove(mostColumns, mostNodes);
            assertThat(tree.bound()).isGreaterThanOrEqualTo(best);
            if (tree.isDone() || (mostColumns == ALL && mostNodes == ALL && !tree.failsToPack())) {
                assertThat(tree.bound()).isEqualTo(best);
            }
        });
        return trial;
    }

    private static void use(
            Trial trial, boolean glued, int breaches, long mostUplift, long leastTotal, Consumer<PieceTree> action) {
        Target target = target(trial, glued, breaches, mostUplift, leastTotal, work -> false);
        use(trial, target, WarmStart.of(new ColumnPool()), action);
    }

    private static void use(Trial trial, Target target, WarmStart start, Consumer<PieceTree> action) {
        PieceTree.use(trial.run, target, start, action);
        trial.assertSolversWorked();
    }

    private static Target target(
            Trial trial, boolean glued, int breaches, long mostUplift, long leastTotal, LongPredicate stop) {
        Run run = trial.run;
        PieceModel model = new PieceModel(
                run.scaled(), Network.of(run.scaled(), Long.MAX_VALUE).orElseThrow());
        // The judge is another run's, which a proof cannot end.
        Judge judge = new Judge(Trial.of(run.scaled().instance(), 0.5).run, work -> false);
        return new Target(
                Scope.everyone(glued ? model.glued() : model), breaches, mostUplift, () -> leastTotal, judge, stop);
    }
}
