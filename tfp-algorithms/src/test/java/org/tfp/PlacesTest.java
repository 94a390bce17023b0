package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.engine.Engine;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.pieces.PieceProver;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.places.FlowProver;
import org.tfp.internal.run.Event;
import org.tfp.problem.Breach;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.Result;
import org.tfp.problem.Scores;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;
import org.tfp.testing.PlaceTruth;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.RandomPlaces;
import org.tfp.testing.Trial;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class PlacesTest {
    @Property(seed = "1", tries = 250)
    void allocatesBestUnderEachPlaceRuleAlone(@ForAll Random random) {
        check(
                random,
                RandomPlaces.withRule(
                        random, RandomPlaces.allocation(random), random.nextInt(RandomPlaces.RULE_KINDS + 1)));
    }

    @Property(seed = "2", tries = 250)
    void provesTheOptimumWithTeammatesRulesAndRequests(@ForAll Random random) {
        Result result = check(random, RandomPlaces.mixed(random));
        Trial.expect(
                "uplift",
                result.best().filter(best -> best.maxUplift().signum() > 0).isPresent(),
                20);
    }

    /** With no search beside it, and from the second best, so that pruning too much shows. */
    @Property(seed = "3", tries = 300)
    void theTreeProvesItAlone(@ForAll Random random) {
        Instance instance = random.nextInt(4) == 0 ? RandomPlaces.allocation(random) : RandomPlaces.mixed(random);
        PlaceTruth truth = new PlaceTruth(instance);
        Assume.that(!truth.all.isEmpty());
        double alpha = RandomInstances.alpha(random);
        BigDecimal optimum = truth.optimum(alpha);
        Trial trial =
                Trial.of(instance, alpha, "highs", tuning -> tuning.cutRoundsAtRoot = random.nextBoolean() ? 0 : 30);
        PlaceTruth.Seating start = truth.best()
                .filter(seating -> seating.objective(alpha).compareTo(optimum) < 0 && random.nextInt(4) > 0)
                .max(Comparator.comparing(seating -> seating.objective(alpha)))
                .orElse(truth.all.get(0));
        trial.run.offer(new Evaluator(trial.run.scaled()).seat(start.formation()));
        PieceModel model = new PieceModel(trial.run.scaled(), trial.run.scaled().anyNetwork());
        if (random.nextBoolean()) {
            trial.work(1, new PieceProver(trial.run, model));
        }
        Trial.expect("proven by pieces", trial.run.isOver(), 30);
        assertOptimal(trial.work(1, new PieceProver(trial.run, model.glued())).result(), truth);
        Trial.expect("branched", trial.run.counters().of(Event.NODE) > 3, 20);
        trial.expect(Event.CUT, 10);
    }

    @Property(seed = "4", tries = 60)
    void theFlowAloneProvesAnAllocationWithSeatsAndBars(@ForAll Random random) {
        Instance any = RandomPlaces.allocation(random);
        Places places = Places.of(any.places().all().stream()
                        .map(place -> Place.of(place.name(), 1, Math.min(3, place.max()))
                                .withTeams(place.teams()))
                        .toList())
                .withRankings(any.places().rankings());
        Assume.that(places.all().stream()
                        .mapToInt(place -> place.max() * place.teams())
                        .sum()
                >= any.people().size());
        Instance instance = RandomPlaces.withRule(
                random, Instance.of(any.people(), any.scores(), TeamSizes.any(), places), random.nextInt(3));
        Trial trial = Trial.of(instance, 0.5);

        assertOptimal(trial.work(1, new FlowProver(trial.run)).result(), new PlaceTruth(instance));
    }

    @Property(seed = "5", tries = 50)
    void theSearchAloneFindsLegalTeamsAndMostlyTheBest(@ForAll Random random) {
        Instance instance = RandomPlaces.mixed(random);
        PlaceTruth truth = new PlaceTruth(instance);
        Assume.that(!truth.all.isEmpty());
        Trial trial = Trial.of(instance, 1).stopAfterPolls(120);
        Engine.solve(trial.run, Engine.Mix.SEARCH);
        Optional<Evaluation> best = trial.result().best();

        best.ifPresent(truth::assertScored);
        Trial.expect(
                "the best",
                best.filter(found -> found.breaches().size() == truth.fewestBreaches()
                                && found.objective().compareTo(truth.optimum(1)) == 0)
                        .isPresent(),
                18);
    }

    @Property(seed = "6", tries = 80)
    void findsTheWholeFrontier(@ForAll Random random) {
        Instance instance = RandomPlaces.mixed(random);
        PlaceTruth truth = new PlaceTruth(instance);
        Assume.that(!truth.all.isEmpty());
        List<Evaluation> points = Tfp.frontier(instance, Options.defaults()).points().stream()
                .filter(Frontier.Point::proven)
                .map(Frontier.Point::evaluation)
                .toList();

        assertThat(points)
                .allSatisfy(truth::assertScored)
                .allMatch(point -> point.breaches().size() == truth.fewestBreaches());
        assertThat(truth.best()).allMatch(seating -> points.stream()
                .anyMatch(point -> point.totalUtility().compareTo(seating.total()) >= 0
                        && point.maxUplift().compareTo(seating.uplift()) <= 0));
        Trial.expect("several points", points.size() > 1, 5);
    }

    @Property(seed = "7")
    void reviewsAnyTeamsAtAnyPlaces(@ForAll Random random) {
        Instance instance = RandomPlaces.mixed(random);
        PlaceTruth truth = new PlaceTruth(instance);
        Assume.that(!truth.all.isEmpty());
        Formation legal = truth.all.get(random.nextInt(truth.all.size())).formation();
        List<String> places = new ArrayList<>(legal.places());
        places.set(
                0,
                instance.places()
                        .all()
                        .get(random.nextInt(instance.places().all().size()))
                        .name());
        Formation moved = new Formation(legal.teams(), places);
        boolean isLegal = truth.all.stream()
                .anyMatch(seating -> PlaceTruth.asSet(seating.formation()).equals(PlaceTruth.asSet(moved)));

        truth.assertScored(Tfp.evaluate(instance, legal, Options.defaults()));
        assertThat(Tfp.review(instance, moved, Options.defaults()).violations().isEmpty())
                .isEqualTo(isLegal);
        Trial.expect("illegal", !isLegal, 20);
    }

    @Property(seed = "8", tries = 150)
    void findsASmallestConflict(@ForAll Random random) {
        Instance instance =
                RandomPlaces.withRule(random, RandomPlaces.mixed(random), random.nextInt(RandomPlaces.RULE_KINDS));
        Conflict conflict = Tfp.conflictingRules(instance, Options.defaults());
        boolean conflicts = new PlaceTruth(instance).all.isEmpty();

        assertThat(conflict.finding()).isEqualTo(conflicts ? Conflict.Finding.SMALLEST : Conflict.Finding.NONE);
        assertThat(conflicts && !new PlaceTruth(instance.withRules(conflict.rules())).all.isEmpty())
                .isFalse();
        for (int left = 0; left < conflict.rules().size(); left++) {
            List<TeamRule> fewer = new ArrayList<>(conflict.rules());
            fewer.remove(left);
            assertThat(new PlaceTruth(instance.withRules(fewer)).all).isNotEmpty();
        }
        Trial.expect("a place rule conflicts", conflict.rules().stream().anyMatch(PlaceRule.class::isInstance), 15);
    }

    @Example
    void countsTheChoicesMetAndNamesThoseOutsideTheirLists() {
        Evaluation best = Tfp.solve(clubs()).best().orElseThrow();

        assertThat(best.teamPlaces()).containsExactly("Chess", "Drama");
        assertThat(best.teams()).containsExactly(List.of("Ann"), List.of("Bo", "Cy"));
        assertThat(best.choicesMet()).containsExactly(1, 1);
        assertThat(best.placeUtility()).isEqualByComparingTo("3");
        assertThat(best.breaches()).map(Breach::text).containsExactly("Cy is at Drama, which they did not list");
    }

    @Example
    void whatCannotTakePlacesRefusesByName() {
        for (Algorithm algorithm :
                List.of(Algorithm.BCP_PAPER, Algorithm.BC, Algorithm.EXP, Algorithm.DRAFT, Algorithm.OPOP)) {
            assertThatThrownBy(() -> Tfp.solve(clubs(), Options.defaults().withAlgorithm(algorithm)))
                    .hasMessageStartingWith(algorithm.id() + " cannot take places");
        }
        assertThatThrownBy(() -> Tfp.exportModel(
                        clubs(), Options.defaults(), Formulation.SL, ModelFormat.LP, new StringBuilder()))
                .hasMessageContaining("cannot take places");
        assertThatThrownBy(() -> Tfp.evaluate(clubs(), new Formation(List.of(clubs().people())), Options.defaults()))
                .hasMessageContaining("give each team's place");
        assertThatThrownBy(() -> clubs().withPlaces(Places.of(List.of(Place.of("Chess", 1, 2)))))
                .hasMessageContaining("3 people, but the places have 2 seats");
    }

    private static Instance clubs() {
        List<List<String>> chess = List.of(List.of("Chess"));
        Places places = Places.of(List.of(Place.of("Chess", 1, 1), Place.of("Drama", 2, 5)))
                .withRankings(Map.of("Ann", chess, "Bo", List.of(List.of("Chess"), List.of("Drama")), "Cy", chess));
        return Instance.of(List.of("Ann", "Bo", "Cy"), Scores.of(new int[3][3]), TeamSizes.any(), places)
                .withRules(List.of(new PlaceRule.Pin("Ann", "Chess")));
    }

    private static Result check(Random random, Instance instance) {
        Options options = Options.defaults()
                .withAlpha(RandomInstances.alpha(random))
                .withAlgorithm(random.nextBoolean() ? Algorithm.AUTO : Algorithm.BCP)
                .withNodeLp(random.nextInt(4) == 0 ? NodeLp.BACKEND : NodeLp.AUTO)
                .withThreads(1 + random.nextInt(2))
                .withTimeLimit(Duration.ofSeconds(20));
        Result result = Tfp.solve(instance, options);
        assertOptimal(result, new PlaceTruth(instance));
        Trial.expect("infeasible", result.status() == Status.INFEASIBLE, 10);
        Trial.expect("breaches", result.breachesBound() > 0, 20);
        return result;
    }

    private static void assertOptimal(Result result, PlaceTruth truth) {
        assertThat(result.status()).isEqualTo(truth.all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        result.best().ifPresent(best -> {
            truth.assertScored(best);
            assertThat(best.breaches()).hasSize(truth.fewestBreaches());
            assertThat(best.objective()).isEqualByComparingTo(truth.optimum(result.alpha()));
        });
    }
}
