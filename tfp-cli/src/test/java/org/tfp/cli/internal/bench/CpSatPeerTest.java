package org.tfp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.cli.bench.Peer;
import org.tfp.generator.Generator;
import org.tfp.generator.PlacedJob;
import org.tfp.generator.PreferenceModel;
import org.tfp.generator.Seeds;
import org.tfp.generator.WholeJob;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

@EnabledIfSystemProperty(named = "tfp.peer", matches = "true", disabledReason = "the peer is built only with -Ppeer")
class CpSatPeerTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.5, 0.99, 1})
    void provesTheOptimumOfTheTreeWithRulesAndEmptySeats(double alpha) {
        for (PreferenceModel model : PreferenceModel.values()) {
            Generator generator = new Generator(model, 9 + model.ordinal(), 4, 25);
            assertAgrees(generator.instance(1), alpha);
            assertAgrees(generator.instanceWithCharacteristics(1), alpha);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void provesThatRulesCannotBeMet(double alpha) {
        Instance instance = new Generator(PreferenceModel.G3, 6, 3, 25)
                .instance(1)
                .withRules(List.of(new TeamRule.Apart(List.of("p1", "p2", "p3"))));
        assertThat(solve(instance, Options.defaults().withAlpha(alpha)))
                .returns(true, Peer.Answer::proven)
                .returns(Optional.empty(), Peer.Answer::formation);
    }

    /** The first is modelled by pieces. The others, with rules and with a dislike, are modelled by edges. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void provesTheOptimumOfTheTreeOnSparseScores(double alpha) {
        assertAgrees(new Generator(PreferenceModel.WISHES, 22, 4, 3).instance(1).withEmptySeat(EmptySeat.ZERO), alpha);
        Instance halves = new Generator(PreferenceModel.WISHES, 21, 11, 9).instanceWithCharacteristics(1);
        assertAgrees(halves.withRules(List.of(halves.rules().get(0), new TeamRule.Apart(List.of("p1", "p2")))), alpha);
        int[][] units = new int[21][21];
        for (int rater = 0; rater < units.length; rater++) {
            for (int rated = 0; rated < units.length; rated++) {
                units[rater][rated] =
                        rated == (rater + 5) % 21 ? -4 : halves.scores().units(rater, rated);
            }
        }
        assertAgrees(Instance.ofTeamSize(halves.people(), units, 11), alpha);
    }

    /** At alpha 1 these are modelled by listed teams, at 0 by edges, and between by one after the other. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void provesTheFewestBreachesAndTheOptimumUnderAnySizesRulesAndRequests(double alpha) {
        Options options = Options.defaults().withAlpha(alpha).withThreads(2);
        int infeasible = 0;
        int breached = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = mixed(seed);
            Result exact = Tfp.solve(instance, options);
            if (exact.status() == Status.INFEASIBLE) {
                infeasible++;
                assertThat(solve(instance, options))
                        .as("seed %d", seed)
                        .returns(true, Peer.Answer::proven)
                        .returns(Optional.empty(), Peer.Answer::formation);
            } else {
                breached += Math.min(1, exact.breachesBound());
                assertAgrees(instance, alpha);
            }
        }
        assertThat(infeasible).isBetween(1, 15);
        assertThat(breached).isGreaterThan(10);
    }

    /** Large enough for the rounds of neighbourhood search. However far they get, the claims must hold. */
    @Test
    void aWholeJobGetsLegalTeamsAndTrueBounds() {
        Instance instance = WholeJob.CAPSTONE_60.instance(1, 1);
        Options options = Options.defaults().withThreads(2).withTimeLimit(Duration.ofSeconds(3));
        Evaluation rival = Tfp.solve(instance, options).best().orElseThrow();

        Peer.Answer answer = solve(instance, options);

        Evaluation found = Tfp.evaluate(instance, answer.formation().orElseThrow(), options);
        for (Evaluation teams : List.of(rival, found)) {
            assertThat(answer.breachesBound())
                    .isLessThanOrEqualTo(teams.breaches().size());
            if (teams.breaches().size() <= found.breaches().size()) {
                assertThat(answer.bound().orElseThrow()).isGreaterThanOrEqualTo(teams.objective());
            }
        }
    }

    @Test
    void gluesPiecesIntoTeamsOfARangeOrAListOfSizes() {
        Instance network =
                new Generator(PreferenceModel.WISHES, 20, 4, 3).instance(2).withEmptySeat(EmptySeat.ZERO);
        assertAgrees(network.withSizes(TeamSizes.between(3, 5)), 0.5);
        assertAgrees(network.withSizes(TeamSizes.exactly(List.of(5, 5, 4, 2, 2, 2))), 0.5);
    }

    @Test
    void refusesADenseClassThatIsTooLarge() {
        assertThatThrownBy(() -> solve(new Generator(PreferenceModel.G3, 121, 4, 25).instance(1), Options.defaults()))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("120 people");
    }

    @Test
    void refusesPlaces() {
        assertThatThrownBy(() -> solve(PlacedJob.PROJECTS_60.instance(1, 1), Options.defaults()))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("cpsat takes no places");
    }

    /** Nine people, with each kind of size, and some of each kind of rule and request. */
    private static Instance mixed(int seed) {
        Random random = Seeds.random(seed);
        Instance scored =
                new Generator(seed % 2 == 0 ? PreferenceModel.G3 : PreferenceModel.WISHES, 9, 3, 5).instance(seed);
        List<String> people = scored.people();
        Map<String, List<String>> times = new TreeMap<>();
        Map<String, List<String>> wishes = new TreeMap<>();
        Map<String, BigDecimal> skills = new TreeMap<>();
        for (String person : people) {
            times.put(person, some(List.of("a", "b", "c", "d", "e"), 3, random));
            wishes.put(person, some(people, 2, random));
            skills.put(person, BigDecimal.valueOf(random.nextInt(5)));
        }
        List<TeamRule> kinds = some(
                List.of(
                        new TeamRule.Common("time", times, 1 + random.nextInt(2)),
                        new TeamRule.Balance("skill", skills, new BigDecimal("0.7")),
                        new TeamRule.NeverAlone("remote", some(people, 4, random)),
                        new TeamRule.Quota("lead", some(people, 3, random), 1, 2),
                        new TeamRule.Spread("sex", Map.of("F", some(people, 4, random))),
                        new TeamRule.Lock(Map.of("A", List.of("p1", "p2"), "B", List.of("p3")))),
                4,
                random);
        List<TeamSizes> sizes = List.of(
                TeamSizes.between(2, 4),
                TeamSizes.between(1, 5, 3),
                TeamSizes.exactly(List.of(4, 3, 2)),
                TeamSizes.exactly(List.of(5, 2, 2)),
                TeamSizes.atMost(5));
        return scored.withSizes(sizes.get(seed % sizes.size()))
                .withEmptySeat(random.nextBoolean() ? EmptySeat.ZERO : EmptySeat.AVERAGE)
                .withRules(kinds.subList(0, random.nextInt(3)))
                .withRequests(some(
                        List.of(
                                new Request.WishesEach(1 + random.nextInt(2), wishes),
                                new Request.Avoid(Map.of("p4", some(people, 3, random))),
                                new Request.Prefer(kinds.get(2)),
                                new Request.Prefer(kinds.get(3))),
                        random.nextInt(5),
                        random));
    }

    private static <T> List<T> some(List<T> all, int count, Random random) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private static void assertAgrees(Instance instance, double alpha) {
        Options options = Options.defaults().withAlpha(alpha).withThreads(2);
        Peer.Answer answer = solve(instance, options);
        Result exact = Tfp.solve(instance, options);
        Evaluation optimum = exact.best().orElseThrow();
        Evaluation found = Tfp.evaluate(instance, answer.formation().orElseThrow(), options);
        assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.proven()).isTrue();
        assertThat(found.breaches()).hasSameSizeAs(optimum.breaches()).hasSize(answer.breachesBound());
        assertThat(found.objective()).isEqualByComparingTo(optimum.objective());
        assertThat(answer.bound().orElseThrow()).isEqualByComparingTo(optimum.objective());
    }

    private static Peer.Answer solve(Instance instance, Options options) {
        return Peers.named("cpsat").orElseThrow().solve(instance, options, () -> {});
    }
}
