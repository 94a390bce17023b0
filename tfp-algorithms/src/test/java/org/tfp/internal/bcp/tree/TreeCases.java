package org.tfp.internal.bcp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tfp.internal.learning.StableSearch;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Tuning;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
abstract class TreeCases {
    private static final Consumer<Tuning> NEVER_LISTED = listing(0, 0);
    private static final Consumer<Tuning> ALWAYS_LISTED = listing(1_000_000, 1e9);

    private final String backend;
    private final int backendFromRows;

    TreeCases(String backend, boolean nodesOnBackend) {
        this.backend = backend;
        backendFromRows = nodesOnBackend ? 0 : Integer.MAX_VALUE;
    }

    @Tag("branching")
    @Property(seed = "1")
    void provesTheOptimumWithoutEnumeratingColumns(@ForAll Random random) {
        prove(random, instance(random), NEVER_LISTED, 1)
                .expect(Event.PRICED_BRANCH, 30)
                .expect(Event.BLOCKED_AGAIN, 15);
    }

    @Property(seed = "2")
    void provesTheOptimumFromEnumeratedColumns(@ForAll Random random) {
        prove(random, manyTeams(random), ALWAYS_LISTED, 1)
                .expect(Event.UTILITY_BRANCH, 10)
                .expect(Event.CUT, 20);
    }

    @Property(seed = "11", tries = 40)
    void provesTheOptimumWhenTeamsMustShareTheBreaches(@ForAll Random random) {
        Instance plain = RandomInstances.withoutRules(random, 10 + random.nextInt(3), 3, 25);
        List<String> people = plain.people();
        Map<String, List<String>> avoided = new TreeMap<>();
        for (String person : people) {
            avoided.put(
                    person,
                    people.stream()
                            .filter(other -> !other.equals(person) && random.nextInt(5) < 2)
                            .toList());
        }
        Trial trial = prove(random, plain.withRequests(List.of(new Request.Avoid(avoided))), tuning -> {}, 1);
        Trial.expect(
                "breaches and a relaxation",
                trial.run.incumbent().breaches() > 0 && trial.run.counters().of(Event.CUT) > 0,
                5);
    }

    @Property(seed = "3")
    void provesTheOptimumWithLittleMemoryOnThreeThreads(@ForAll Random random) {
        prove(random, instance(random), listing(60, 1e9).andThen(tuning -> tuning.mostTeamsOnPath = 80), 3)
                .expect(Event.PRICED_BRANCH, 20);
    }

    @Property(seed = "7")
    void provesTheOptimumWhenIntervalsAreBegunAgain(@ForAll Random random) {
        prove(random, instance(random), ALWAYS_LISTED.andThen(tuning -> tuning.tightSlack = 2 * random.nextDouble()), 2)
                .expect(Event.ROOT_RESTART, 10);
    }

    @Tag("branching")
    @Property(seed = "10", tries = 200)
    void findsAnOptimumThatIsBarelyBetter(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 8, random.nextBoolean() ? 3 : 25);
        Trial trial = trial(
                        instance, RandomInstances.alpha(random), random.nextBoolean() ? ALWAYS_LISTED : NEVER_LISTED)
                .startFromRunnerUp();
        trial.work(1, new TeamProver(trial.run))
                .assertProven()
                .expect(Event.NODE, 100)
                .expect(Event.BLOCKED_AGAIN, 5);
    }

    @Property(seed = "8")
    void provesTheOptimumBesideClauseLearning(@ForAll Random random) {
        Instance instance = RandomInstances.inThrees(random, 11, 25).withRequests(List.of());
        Trial trial =
                trial(instance, random.nextBoolean() ? 0.01 : 0.3, NEVER_LISTED).startFromAny();
        Assume.that(trial.run.incumbent().best() != null);
        trial.work(1 + random.nextInt(3), new StableSearch(trial.run, Optional.empty()), new TeamProver(trial.run))
                .assertProven()
                .expect(Event.LEARNED_LIMIT, 15);
    }

    @Property(seed = "4")
    void keepsAValidBoundWhereverItIsStopped(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 8, 25);
        double alpha = RandomInstances.alpha(random);
        Consumer<Tuning> listing = random.nextBoolean() ? ALWAYS_LISTED : NEVER_LISTED;
        Trial whole = trial(instance, alpha, listing);
        int polls = whole.work(1, new TeamProver(whole.run)).polls();
        Trial trial = trial(instance, alpha, listing).stopAfterPolls(random.nextInt(polls));
        trial.work(1, new TeamProver(trial.run)).assertHonest();
        Trial.expect(
                "stopped in the tree",
                trial.run.counters().of(Event.NODE) > 0 && trial.result().status() == Status.FEASIBLE,
                20);
    }

    @Property(seed = "5")
    void findsTheWholeFrontier(@ForAll Random random) {
        Trial trial = Trial.ofFrontier(
                instance(random), 0.5, backend, on(random.nextBoolean() ? ALWAYS_LISTED : NEVER_LISTED));
        trial.work(1, new TeamProver(trial.run)).assertWholeFrontier();
        Trial.expect("several points", trial.run.goal().points().size() > 1, 10);
    }

    /** Past the reach of brute force, the ways of searching share little code and must agree. */
    @Property(seed = "6", tries = 10)
    void enumeratedAndPricedSearchesAgreeOnLargerClasses(@ForAll Random random) {
        Instance instance = RandomInstances.withoutRules(random, 15 + random.nextInt(4), 3 + random.nextInt(2), 25);
        double alpha = RandomInstances.alpha(random);
        List<Result> results = Stream.of(NEVER_LISTED, ALWAYS_LISTED)
                .map(listing -> trial(instance, alpha, listing))
                .map(trial -> trial.work(1, new TeamProver(trial.run)).result())
                .toList();
        assertThat(results)
                .allMatch(result -> result.status() == Status.OPTIMAL)
                .map(Result::bound)
                .containsOnly(results.get(0).bound());
    }

    private Trial prove(Random random, Instance instance, Consumer<Tuning> tune, int threads) {
        Trial trial = trial(instance, RandomInstances.alpha(random), tune);
        return trial.work(threads, new TeamProver(trial.run)).assertProven();
    }

    private Trial trial(Instance instance, double alpha, Consumer<Tuning> tune) {
        return Trial.of(instance, alpha, backend, on(tune));
    }

    private Consumer<Tuning> on(Consumer<Tuning> tune) {
        return tune.andThen(tuning -> tuning.backendFromRows = backendFromRows);
    }

    private static Consumer<Tuning> listing(int mostTeams, double eagerness) {
        return tuning -> {
            tuning.mostListedTeams = mostTeams;
            tuning.columnsPerAnswer = eagerness;
            tuning.tightSlack = eagerness;
        };
    }

    private static Instance instance(Random random) {
        int mostScore = new int[] {3, 25, 1_000_000}[random.nextInt(3)];
        return random.nextBoolean()
                ? RandomInstances.any(random, 12, mostScore)
                : RandomInstances.withAdditions(random, 10, mostScore);
    }

    /** With fewer than four teams, a node is not worth a relaxation. */
    private static Instance manyTeams(Random random) {
        return Stream.generate(() -> instance(random))
                .filter(instance -> instance.allowedSizes().mostTeams() >= 4 && instance.teamSize() > 1)
                .findFirst()
                .orElseThrow();
    }
}
