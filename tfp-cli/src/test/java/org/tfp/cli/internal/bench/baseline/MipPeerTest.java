package org.tfp.cli.internal.bench.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.cli.bench.Peer;
import org.tfp.generator.PlacedJob;
import org.tfp.generator.Seeds;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Scores;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/** The MIP and the engine share no code, so each checks the other. */
class MipPeerTest {
    private static final Options OPTIONS = Options.defaults().withAlpha(1).withThreads(1);
    private static final List<String> PEOPLE = List.of("A", "B", "C", "D", "E", "F", "G", "H");
    private static final List<String> PLACES = List.of("Kiln", "Loom", "Mill", "Oven");

    @Test
    void itAgreesWithTheEngineUnderEveryRuleThatItTakes() {
        int infeasible = 0;
        int breached = 0;
        for (int seed = 1; seed <= 120; seed++) {
            Instance instance = random(Seeds.random(seed));
            Result engine = Tfp.solve(instance, OPTIONS);
            Peer.Answer answer = solve(instance);

            assertThat(answer.proven()).as("seed %d", seed).isTrue();
            assertThat(answer.formation().isPresent()).as("seed %d", seed).isEqualTo(engine.status() == Status.OPTIMAL);
            if (answer.formation().isEmpty()) {
                infeasible++;
                continue;
            }
            Evaluation best = engine.best().orElseThrow();
            Evaluation found = Tfp.evaluate(instance, answer.formation().orElseThrow(), OPTIONS);
            assertThat(List.of(found.breaches().size(), answer.breachesBound()))
                    .as("seed %d", seed)
                    .containsOnly(best.breaches().size());
            assertThat(List.of(found.totalUtility(), answer.bound().orElseThrow()))
                    .as("seed %d", seed)
                    .allMatch(total -> total.compareTo(best.totalUtility()) == 0);
            breached += best.breaches().isEmpty() ? 0 : 1;
        }
        assertThat(infeasible).isBetween(1, 60);
        assertThat(breached).isGreaterThan(10);
    }

    @Test
    void itDeclinesWhatItWouldIgnore() {
        Instance plain = PlacedJob.PROJECTS_60.instance(1, 1);

        assertThatThrownBy(() -> solve(PlacedJob.PROJECTS_60_FRIENDS.instance(1, 1)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("scores for teammates");
        assertThatThrownBy(() -> solve(plain.withRules(List.of(new TeamRule.Apart(List.of("p1", "p2"))))))
                .hasMessageContaining("p1 and p2 are apart");
        assertThatThrownBy(() -> solve(plain.withRequests(List.of(new Request.Avoid(Map.of("p1", List.of("p2")))))))
                .hasMessageContaining("requests");
        assertThatThrownBy(() -> solve(plain.withPlaces(Places.NONE))).hasMessageContaining("without places");
    }

    private static Peer.Answer solve(Instance instance) {
        return new MipPeer().solve(instance, OPTIONS, () -> {});
    }

    private static Instance random(Random random) {
        Places places = Places.of(PLACES.stream()
                        .map(name -> new Place(
                                name,
                                1 + random.nextInt(2),
                                2 + random.nextInt(3),
                                1 + random.nextInt(2),
                                random.nextInt(6) == 0))
                        .toList())
                .withWorstChoice(1 + random.nextInt(3))
                .withWeight(new BigDecimal(random.nextBoolean() ? "1" : "0.5"));
        Map<String, Map<String, BigDecimal>> ratings = new LinkedHashMap<>();
        for (String person : PEOPLE) {
            ratings.put(person, new LinkedHashMap<>());
            for (int choice = random.nextInt(4); choice > 0; choice--) {
                ratings.get(person).put(any(PLACES, random), BigDecimal.valueOf(random.nextInt(7) - 1));
            }
        }
        List<TeamRule> rules = Stream.<TeamRule>of(
                        new TeamRule.Together(List.of("B", "C")),
                        new TeamRule.TogetherBy("group", Map.of("x", List.of("A", "B"), "y", List.of("D", "E"))),
                        new PlaceRule.Pin(any(PEOPLE, random), any(PLACES, random)),
                        new PlaceRule.Bar(any(PEOPLE, random), any(PLACES, random)),
                        new PlaceRule.Match("site", Map.of("H", List.of("north")), Map.of("Kiln", List.of("south"))),
                        new PlaceRule.Limit("tutor", List.of(new PlaceRule.Limit.Group("t", PLACES.subList(0, 2), 1))))
                .filter(rule -> random.nextInt(3) == 0)
                .toList();
        TeamSizes sizes = random.nextInt(4) == 0 ? TeamSizes.atMost(2) : TeamSizes.any();
        return Instance.of(PEOPLE, Scores.of(new int[8][8]), sizes, places.withRatings(ratings))
                .withRules(rules);
    }

    private static String any(List<String> names, Random random) {
        return names.get(random.nextInt(names.size()));
    }
}
