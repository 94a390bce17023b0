package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Review;
import org.tfp.problem.Statistics;
import org.tfp.problem.Status;
import org.tfp.problem.TeamSizes;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

/** Ranges and lists of sizes, shared values, locks, requests and starts, against brute force. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class AdditionsTest {
    @Property(seed = "81")
    void sizesAlone(@ForAll Random random) {
        Instance plain = plain(random);
        check(
                random,
                plain.withSizes(RandomInstances.sizes(random, plain.people().size())));
    }

    @Property(seed = "82", tries = 25)
    void eachRequestAlone(@ForAll Random random) {
        Instance plain = plain(random);
        for (int kind = 0; kind < RandomInstances.REQUEST_KINDS; kind++) {
            check(random, plain.withRequests(List.of(RandomInstances.request(random, plain, kind))));
        }
    }

    @Property(seed = "83", tries = 250)
    void allTogether(@ForAll Random random) {
        check(random, RandomInstances.withAdditions(random, 10, random.nextBoolean() ? 4 : 100));
    }

    @Property(seed = "84", tries = 120)
    void theFrontierIsThatOfTheFewestBreaches(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 10, 25);
        Agreement.assertWholeFrontier(Tfp.frontier(instance, Options.defaults()), new BruteForce(instance));
    }

    @Property(seed = "85")
    void searchIsHonestAndFindsALegalFormation(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 9, 9);
        BruteForce truth = new BruteForce(instance);
        AtomicInteger polls = new AtomicInteger();
        Result result = Tfp.solve(
                instance,
                Options.defaults()
                        .withAlpha(RandomInstances.alpha(random))
                        .withAlgorithm(Algorithm.SEARCH)
                        .withThreads(1)
                        .withCancellation(() -> polls.incrementAndGet() > 200));

        Agreement.assertHonest(result, truth);
        assertThat(result.best().isPresent()).isEqualTo(truth.optimum(1).isPresent());
    }

    @Property(seed = "86")
    void anyTeamsAreReviewedAndOnlyLegalOnesEvaluated(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 9, 9);
        BruteForce truth = new BruteForce(instance);
        Formation formation = RandomInstances.formation(
                random, instance.people(), Math.max(1, instance.teamCount() - random.nextInt(2)));
        Review review = Tfp.review(instance, formation, Options.defaults());

        assertThat(review.violations().isEmpty()).isEqualTo(truth.isLegal(formation.teams()));
        assertThat(review.evaluation().totalUtility())
                .isEqualByComparingTo(truth.measure(formation.teams()).total());
        assertThat(review.evaluation().maxUplift())
                .isEqualByComparingTo(truth.measure(formation.teams()).uplift());
        if (review.violations().isEmpty()) {
            Agreement.assertScored(Tfp.evaluate(instance, formation, Options.defaults()), 0.5, truth);
        } else {
            assertThatThrownBy(() -> Tfp.evaluate(instance, formation, Options.defaults()))
                    .isInstanceOf(InvalidProblemException.class)
                    .hasMessageContaining(review.violations().get(0).text());
        }
    }

    @Example
    void aLegalStartIsNeverBeatenByAWorseAnswerEvenWithNoTime() {
        Instance instance = new Generator(PreferenceModel.G1, 24, 4, 25).instance(1);
        Evaluation best = Tfp.solve(instance).best().orElseThrow();
        for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.SEARCH, Algorithm.BC, Algorithm.BCP_PAPER)) {
            Result result = Tfp.solve(
                    instance,
                    Options.defaults()
                            .withAlgorithm(algorithm)
                            .withStart(best.formation())
                            .withTimeLimit(Duration.ZERO));

            assertThat(result.best().orElseThrow().objective()).isEqualTo(best.objective());
            assertThat(result.notes()).isEmpty();
        }
    }

    @Example
    void aStartThatIsNotLegalIsPassedOverWithANote() {
        Instance instance = new Generator(PreferenceModel.G1, 8, 4, 25).instance(1);
        Formation tooFew = new Formation(List.of(instance.people().subList(0, 4)));
        Result result = Tfp.solve(instance, Options.defaults().withStart(tooFew));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.notes()).singleElement().asString().contains("not used", "no team has");
    }

    @Example
    void whatAnAlgorithmCannotHonourIsRefusedByName() {
        Instance plain = new Generator(PreferenceModel.G1, 8, 4, 25).instance(1);
        Request request = RandomInstances.request(new Random(1), plain, 0);
        Instance asking = plain.withRequests(List.of(request));
        for (Algorithm algorithm : EnumSet.complementOf(EnumSet.of(Algorithm.AUTO, Algorithm.BCP, Algorithm.SEARCH))) {
            assertThatThrownBy(() -> Tfp.solve(asking, Options.defaults().withAlgorithm(algorithm)))
                    .hasMessageContainingAll(algorithm.id(), request.describe());
        }
        assertThatThrownBy(() -> Tfp.exportModel(
                        asking, Options.defaults(), Formulation.SL, ModelFormat.LP, new StringBuilder()))
                .hasMessageContainingAll("model SL", request.describe());
        assertThatThrownBy(() -> Tfp.solve(
                        plain.withSizes(TeamSizes.between(2, 4)),
                        Options.defaults().withAlgorithm(Algorithm.DRAFT)))
                .hasMessageContainingAll("draft", "team sizes");
    }

    @Property(seed = "87", tries = 45)
    void thePapersAlgorithmsTakeSizesSharedValuesAndLocks(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 6, 5).withRequests(List.of());
        Options options = Options.defaults()
                .withAlpha(RandomInstances.alpha(random))
                .withAlgorithm(List.of(Algorithm.BC, Algorithm.EXP, Algorithm.BCP_PAPER)
                        .get(random.nextInt(3)))
                .withBackend(random.nextBoolean() ? "highs" : "scip");

        Agreement.assertProven(Tfp.solve(instance, options), new BruteForce(instance));
    }

    @Example
    void listenersSeeTheBestTeamsAndResultsCountTheWork() {
        List<Evaluation> seen = new ArrayList<>();
        Options options =
                Options.defaults().withAlgorithm(Algorithm.BCP).withThreads(1).withIncumbents(seen::add);
        Instance instance = new Generator(PreferenceModel.G1, 24, 4, 25).instance(1);
        Result onBackend = Tfp.solve(instance, options.withNodeLp(NodeLp.BACKEND));
        assertThat(seen).last().isEqualTo(onBackend.best().orElseThrow());
        Statistics builtIn =
                Tfp.solve(instance, options.withNodeLp(NodeLp.BUILTIN)).statistics();

        assertThat(onBackend.gap()).contains(BigDecimal.ZERO);
        assertThat(List.of(builtIn.nodes(), builtIn.columns(), builtIn.cuts())).allMatch(count -> count > 0);
        assertThat(onBackend.statistics().backendLps()).isGreaterThan(2 * builtIn.backendLps());
    }

    private static Instance plain(Random random) {
        return RandomInstances.withoutRules(random, 6 + random.nextInt(5), 2 + random.nextInt(3), 9);
    }

    private static void check(Random random, Instance instance) {
        Options options = Options.defaults()
                .withAlpha(RandomInstances.alpha(random))
                .withAlgorithm(random.nextBoolean() ? Algorithm.AUTO : Algorithm.BCP)
                .withBackend(random.nextBoolean() ? "highs" : "scip")
                .withThreads(1 + random.nextInt(2));
        Result result = Tfp.solve(instance, options);

        Agreement.assertProven(result, new BruteForce(instance));
        assertThat(result.notes()).noneMatch(note -> note.contains("backend"));
    }
}
