package org.tfp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.PlaceTable;
import org.tfp.problem.Breach;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Metrics;
import org.tfp.problem.Place;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Statistics;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** What is said of runs that were cut short, which real runs cannot be made to repeat. */
class OutcomeTest {
    private static final Instance PAIR = Instance.ofTeamSize(List.of("A", "B"), new int[][] {{0, 50}, {50, 0}}, 2);
    private static final Instance ASKED = PAIR.withRequests(List.of(new Request.Avoid(Map.of("A", List.of("B")))));
    private static final Formation TOGETHER = new Formation(List.of(List.of("A", "B")));

    @Test
    void anInexactUpliftIsSaidAndCountsInTheGapAtItsBound() {
        // The objective is sure to be 0.5 * 100 - 0.5 * 20 = 40, which is 20 below the bound of 60.
        Outcome outcome = Outcome.of(PAIR, result(Status.FEASIBLE, 100, 20, 0, 0));

        assertThat(text(outcome))
                .contains("at most 20 (34%) below", "not exact", "at least 0 and at most 20", "there may be one")
                .doesNotContain("No group");
        assertThat(Output.json().render(outcome)).contains("\"gap\": 20,");
    }

    @Test
    void aMetricThatRanOutOfTimeSaysSo() {
        OptionalDouble none = OptionalDouble.empty();
        Outcome outcome = Outcome.of(PAIR, result(Status.OPTIMAL, 100, 0, 0, 0))
                .withMetrics(new Metrics(OptionalDouble.of(1), none, none, none, none));

        assertThat(text(outcome)).containsPattern("Efficiency +100%").containsPattern("Team inequity +out of time");
        assertThat(Output.report("x").render(outcome)).contains("<td>Team inequity</td><td>out of time</td>");
        assertThat(Hints.of(outcome, any -> true)).map(Hint::kind).containsExactly(Hint.Kind.MORE_TIME_FOR_METRICS);
    }

    @Test
    void anUnprovenComparisonClaimsOnlyWhatItFound() {
        Outcome ours = Outcome.of(ASKED, result(Status.OPTIMAL, 100, 0, 0, 0));

        assertThat(text(ours.withComparison(result(Status.FEASIBLE, 103, 0, 0, 0))))
                .contains("At least 3 of total satisfaction");
        assertThat(text(ours.withComparison(result(Status.FEASIBLE, 100, 0, 0, 0))))
                .contains("Not known", "ran out of time");
        assertThat(text(ours.withComparison(result(Status.FEASIBLE, 103, 0, 1, 0))))
                .contains("Not known");
        assertThat(text(ours.withComparison(result(Status.OPTIMAL, 100, 0, 0, 0))))
                .contains("no teams have a higher total and as few breaches");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OPTIMAL  | 0 | 0 | no other teams with no breach have a higher | Every request is kept
            OPTIMAL  | 2 | 2 | teams with at most 2 breaches have a higher | proven the fewest possible
            FEASIBLE | 2 | 2 | Not proven best: better teams may exist.    | proven the fewest possible
            FEASIBLE | 2 | 1 | other teams may keep more of the requests   | not proven the fewest: the fewest is at least 1
            FEASIBLE | 1 | 0 | Not proven best                             | not proven the fewest: there may be teams with none
            """)
    void theObjectiveIsComparedOnlyWithTeamsOfAsFewBreaches(
            Status status, int breaches, int fewest, String objective, String requests) {
        List<String> verdict =
                Outcome.of(ASKED, result(status, 100, 0, breaches, fewest)).verdict();

        assertThat(verdict).hasSize(2);
        assertThat(verdict.get(0)).contains(objective);
        assertThat(verdict.get(1)).contains(requests);
    }

    @Test
    void aBackendsFailureStandsBesideTheVerdictAndTheTeamsAreKept() {
        Result found = result(Status.FEASIBLE, 100, 0, 0, 0);
        Outcome outcome = Outcome.of(
                PAIR,
                new Result(
                        found.status(),
                        found.best(),
                        found.bound(),
                        0.5,
                        "auto",
                        "highs",
                        1,
                        0,
                        new Statistics(1, 2, 3, 4, 5),
                        List.of("the backend failed")));

        assertThat(List.of(Output.text(), Output.json(), Output.report("x")))
                .allSatisfy(form -> assertThat(form.render(outcome)).contains("Note: the backend failed.", "B"));
        assertThat(Output.json().render(outcome))
                .containsIgnoringWhitespaces(
                        "\"nodes\": 1, \"columns\": 2, \"cuts\": 3, \"backendLps\": 4, \"backendMips\": 5");
    }

    @Test
    void wishesAreThoseOfTheRequestWhereThereIsOne() {
        Instance wished = PAIR.withRequests(List.of(new Request.WishesEach(1, Map.of("A", List.of("B")))));

        assertThat(Outcome.of(wished, result(Status.OPTIMAL, 100, 0, 0, 0)).wishes())
                .containsExactly(
                        Map.entry("A", new Outcome.WishCount(1, 1)), Map.entry("B", new Outcome.WishCount(0, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"class.csv", "wishes.csv"})
    void theWishesCountedAreThoseThatARequestWouldKeep(String name) {
        Survey survey = Surveys.read(
                Path.of("../examples", name), ReadOptions.defaults().withTeamSize(24));
        BigDecimal zero = BigDecimal.ZERO;
        Evaluation all = new Evaluation(
                new Formation(List.of(survey.instance().people())), Map.of(), zero, zero, zero, zero, Map.of());

        assertThat(Outcome.ofGiven(survey.instance(), all, 1, 0)
                        .withSurvey(survey)
                        .wishes())
                .hasSize(24)
                .allSatisfy((person, count) -> assertThat(count.made())
                        .isEqualTo(
                                survey.wishes().getOrDefault(person, List.of()).size()));
    }

    @Test
    void aListOfTeamsIsRefusedWhenThereAreNone() {
        Outcome outcome = Outcome.of(
                PAIR.withRules(List.of(new TeamRule.Apart(List.of("A", "B")))),
                new Result(Status.INFEASIBLE, Optional.empty(), Optional.empty(), 0.5, "auto", "highs", 1));

        assertThat(text(outcome)).contains("No teams are possible", "A and B are apart");
        assertThatThrownBy(() -> Output.handoutCsv().render(outcome))
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("A and B are apart");
    }

    @Test
    void noTwoTeamsGetOneName() {
        List<String> people = List.of("A", "B", "C", "D");
        Instance locked = Instance.ofTeamSize(people, new int[4][4], 1)
                .withRules(List.of(
                        new TeamRule.Lock(Map.of("Team 1", List.of("C"))),
                        new TeamRule.Lock(Map.of("1", List.of("B"), "3", List.of("A")))));
        BigDecimal zero = BigDecimal.ZERO;
        Formation alone = new Formation(people.stream().map(List::of).toList());

        assertThat(Outcome.ofGiven(locked, new Evaluation(alone, Map.of(), zero, zero, zero, zero, Map.of()), 1, 0)
                        .teams())
                .map(team -> team.name() + " " + team.members())
                .containsExactly("Team 1 [C]", "Team 2 [B]", "Team 3 [A]", "Team 4 [D]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            116 | 0 | Better teams may exist, but these are within 3.4% of the best.
            70  | 0 | Better teams may exist.
            116 | 1 | Other teams may keep more of the requests.
            """)
    void onlyANarrowGapIsWorthAPercentage(int total, int breaches, String text) {
        assertThat(Outcome.of(ASKED, result(Status.FEASIBLE, total, 0, breaches, 0))
                        .claim())
                .isEqualTo(new Outcome.Claim("The best found", text, false));
    }

    @Test
    void aLargeBreakAwayGoesByItsSize() {
        Map<String, BigDecimal> gains = new LinkedHashMap<>();
        IntStream.range(0, 25)
                .forEach(member -> gains.put("P" + member, BigDecimal.valueOf(member < 21 ? 0 : member - 20)));
        BigDecimal ten = BigDecimal.TEN;

        assertThat(Outcome.ofGiven(PAIR, new Evaluation(TOGETHER, Map.of(), ten, ten, ten, ten, gains), 1, 0)
                        .breakAway())
                .startsWith("A group of 25 people would gain 10")
                .contains("P24 (+4), P23 (+3) and P22 (+2) would gain the most")
                .doesNotContain("P21");
    }

    @Test
    void aPlacesFileReadsBackAndIsGuarded() {
        PlaceTable table = new PlaceTable(
                List.of(Place.of("Kiln", 2, 4).withTeams(2).withRequired(true), Place.of("Loom")),
                Map.of("wing", List.of("A", "B")),
                List.of("Mill"));
        InputFile file = InputFile.of("places.csv", Output.placesCsv(table).getBytes(StandardCharsets.UTF_8));

        assertThat(Surveys.readPlaces(file, ReadOptions.defaults())).isEqualTo(table);
        assertThat(Output.placesCsv(
                        new PlaceTable(List.of(Place.of("=Kiln")), Map.of("@wing", List.of("+1")), List.of())))
                .contains("'=Kiln", "'@wing", "'+1");
    }

    private static String text(Outcome outcome) {
        return Output.text().render(outcome);
    }

    private static Result result(Status status, int total, int upliftBound, int breaches, int fewest) {
        BigDecimal half = BigDecimal.valueOf(total / 2.0);
        Evaluation evaluation = new Evaluation(
                TOGETHER,
                Map.of("A", half, "B", half),
                half,
                BigDecimal.valueOf(total),
                BigDecimal.ZERO,
                BigDecimal.valueOf(upliftBound),
                Map.of(),
                Collections.nCopies(breaches, new Breach(List.of("A", "B"), "A asked to avoid B")));
        return new Result(
                status,
                Optional.of(evaluation),
                Optional.of(BigDecimal.valueOf(60)),
                0.5,
                "auto",
                "highs",
                1,
                fewest,
                Statistics.NONE,
                List.of());
    }
}
