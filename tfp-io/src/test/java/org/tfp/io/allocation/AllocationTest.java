package org.tfp.io.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tfp.io.allocation.Allocation.Demand;
import org.tfp.io.allocation.Obstacle.Kind;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.Request;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

class AllocationTest {
    private static final Places PLACES = Places.of(List.of(
                    Place.of("Kiln", 1, 2),
                    Place.of("Chess", 1, 1),
                    Place.of("Drama", 3, 4),
                    Place.of("Loom", 1, 3).withRequired(true),
                    Place.of("Rowing", 2, 4)))
            .withRankings(Map.of(
                    "A", List.of(List.of("Kiln")),
                    "B", List.of(List.of("Chess"), List.of("Kiln")),
                    "C", List.of(List.of("Chess")),
                    "E", List.of(List.of("Kiln", "Chess"), List.of("Drama"))));
    private static final Instance SEVEN =
            Instance.of(List.of("A", "B", "C", "D", "E", "F", "G"), Scores.of(new int[7][7]), TeamSizes.any(), PLACES);
    private static final Formation TEAMS = new Formation(
            List.of(List.of("A", "B"), List.of("C"), List.of("D"), List.of("E", "F", "G")),
            List.of("Kiln", "Chess", "Loom", "Rowing"));

    @Test
    void ranksDemandAndOutsidersFollowFromTheLists() {
        Allocation allocation = Allocation.of(SEVEN, TEAMS);

        assertThat(allocation.rankOf("B")).hasValue(2);
        assertThat(allocation.rankOf("E")).isEmpty();
        assertThat(allocation.notRunning()).containsExactly("Drama");
        assertThat(allocation.mostWanted())
                .startsWith(
                        new Demand("Chess", 3, 3, 1, 1, 1),
                        new Demand("Kiln", 2, 3, 2, 2, 1),
                        new Demand("Drama", 0, 1, 4, 0, 0));
        assertThat(allocation.outsiders())
                .map(Allocation.Outsider::sentence)
                .containsExactly("E is at Rowing: Kiln and Chess are full; Drama does not run (it needs 3 people).");
    }

    @Test
    void aChoiceBelowTheWorstIsOutsideTheListAndKeepsItsRank() {
        Allocation allocation = Allocation.of(SEVEN.withPlaces(PLACES.withWorstChoice(1)), TEAMS);

        assertThat(allocation.outsiders().get(0).sentence()).isEqualTo("B is at Kiln: Chess is full.");
        assertThat(allocation.rankOf("B")).hasValue(2);
        assertThat(allocation.demand().get(0).listings()).isEqualTo(2);
    }

    @Test
    void aRuleOnPlacesIsNamedBeforeTheSeatsAreCounted() {
        PlaceRule.Limit.Group tutor = new PlaceRule.Limit.Group("Dr Roy", List.of("Kiln", "Drama"), 1);
        Allocation allocation = Allocation.of(
                SEVEN.withRules(List.of(new PlaceRule.Bar("E", "Kiln"), new PlaceRule.Limit("tutor", List.of(tutor)))),
                TEAMS);

        assertThat(allocation.outsiders().get(0).obstacles())
                .containsExactly(
                        new Obstacle("Kiln", Kind.BARRED, "Kiln is ruled out by the rule that E is not at Kiln"),
                        new Obstacle("Chess", Kind.FULL, "Chess is full"),
                        new Obstacle(
                                "Drama",
                                Kind.LIMITED,
                                "Drama does not run, and tutor Dr Roy is at the limit of 1 team"));
    }

    @Test
    void aFreeSeatIsExplainedByWhatTakingItWouldBreak() {
        assertThat(whyNot(SEVEN, "E", "Loom")).isEqualTo("Loom has 2 free seats");
        assertThat(whyNot(SEVEN, "D", "Rowing")).endsWith("would leave Loom, which must run, with no team");
        assertThat(whyNot(SEVEN.withSizes(TeamSizes.between(1, 4, 4)), "C", "Loom"))
                .endsWith("would break the team sizes");
        assertThat(whyNot(SEVEN.withRules(List.of(new TeamRule.Together(List.of("E", "F")))), "E", "Loom"))
                .endsWith("would break the rule that E and F are together");
        assertThat(whyNot(SEVEN.withRequests(List.of(new Request.Avoid(Map.of("D", List.of("E"))))), "E", "Loom"))
                .endsWith("would miss the request that nobody is with someone they asked to avoid");
        Formation pairRows = new Formation(
                List.of(List.of("A", "B"), List.of("C"), List.of("D", "G"), List.of("E", "F")), TEAMS.places());
        assertThat(Allocation.of(SEVEN, pairRows).whyNot("E", "Loom"))
                .isEqualTo(new Obstacle(
                        "Loom",
                        Kind.HELD_BACK,
                        "Loom has 1 free seat, but moving there alone would leave too few at Rowing"));
    }

    @Test
    void anUnknownNameIsRefused() {
        assertThatThrownBy(() -> whyNot(SEVEN, "E", "Forge"))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("Forge");
        assertThatThrownBy(() -> whyNot(SEVEN, "Zed", "Kiln")).hasMessageContaining("Zed");
    }

    private static String whyNot(Instance instance, String person, String place) {
        return Allocation.of(instance, TEAMS).whyNot(person, place).text();
    }
}
