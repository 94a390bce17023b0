package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Surveys that are easy to misread, from the file to the teams. */
class SurveyCasesTest extends CommandTestBase {

    private static Path survey(String name) {
        return Path.of("src/test/resources/survey-cases", name.contains(".") ? name : name + ".csv");
    }

    /** As "Ada Bram | Cleo Dov", sorted. */
    private static String solved(String name, String flags, Object... more) {
        return solvedTeams(survey(name), flags, more).stream()
                .map(team -> String.join(" ", team.stream().sorted().toList()))
                .sorted()
                .collect(Collectors.joining(" | "));
    }

    @Test
    void emailAndNameColumnsBesideACanvasRoster() {
        assertThat(solved("forms-with-email", "--team-size 2", "--roster", survey("forms-with-email-roster")))
                .isEqualTo(
                        "Arthur Jones Olivia Singh | Erin Clarke Priya Green | Esme Ali Lucas Thompson | Phoebe Edwards Priya Thompson");
    }

    @Test
    void aCheckboxCountsForEachOfItsValues() {
        assertThat(solvedTeams(survey("skills-checkboxes"), "--team-size 3 --require Skills=python:1.."))
                .hasSize(2)
                .allSatisfy(team -> assertThat(team).containsAnyOf("Ada", "Cleo", "Esme"));
        assertRefused(
                tfp("evaluate", survey("skills-spread"), "--spread Speaks", survey("skills-spread-teams")),
                "Speaks is spread evenly");
    }

    @Test
    void busyTimesAreNotShared() {
        Cli refused = tfp("solve", survey("busy-times"), "--team-size 2", "--common", "When are you");

        assertRefused(refused, "cannot meet", "busy-times.csv --team-size 2 --busy \"When are you\"\n");
        assertThat(solved("busy-times", "--team-size 2", "--busy", "When are you"))
                .isEqualTo("Ada Cleo | Bram Dov");
        assertThat(succeed("solve", survey("busy-times"), "--team-size 2", "--busy", "When are you")
                        .out())
                .contains("Tue pm", "Mon pm");
    }

    @Test
    void aMustIsARule() {
        assertThat(solved("must-be-with", "--team-size 3")).contains("Ada Bram");
    }

    @ParameterizedTest
    @CsvSource({"pairs-extra-columns, 2", "pairs-extra-refused, 3"})
    void aPairMarkedAvoidIsKeptApart(String name, int size) {
        assertThat(solvedTeams(survey(name), "--team-size " + size))
                .hasSize(2)
                .noneMatch(team -> team.containsAll(List.of("Cleo", "Dov")));
    }

    @Test
    void aHeadingGetsNoSeat() {
        assertThat(solved("heading-as-person", "--team-size 2").split("[ |]+"))
                .containsExactlyInAnyOrder("Ada", "Bram", "Cleo", "Dov");
    }

    @Test
    void thoseAbsentAreLeftOut() {
        assertThat(solved("absent", "--team-size 2 --only Present=yes")).isEqualTo("Ada Esme | Cleo Dov");
        assertThat(solved("absent", "--team-size 2 --without Bram,Finn")).isEqualTo("Ada Esme | Cleo Dov");
    }

    @Test
    void householdsStayWhole() {
        assertThat(solved("households", "--team-size 4 --together-by Household"))
                .contains("Ada Bram", "Cleo Dov", "Finn Gita");
    }

    @Test
    void aBalanceWithNoToleranceIsTheClosest() {
        Map<String, Integer> rating =
                Map.of("Ada", 48, "Bram", 46, "Cleo", 30, "Dov", 28, "Esme", 27, "Finn", 25, "Gita", 8, "Hugo", 5);

        assertThat(solvedTeams(survey("ratings"), "--team-count 2 --balance Rating"))
                .map(team -> team.stream().mapToInt(rating::get).sum())
                .containsExactlyInAnyOrder(108, 109);
        assertThat(succeed("solve", survey("ratings"), "--team-count 2 --balance Rating")
                        .out())
                .contains("within 0.13");
    }

    @Test
    void timeZonesAreNear() {
        assertThat(solved("time-zones", "--team-size 2 --require Role=mentor:1", "--within", "UTC offset:3"))
                .isEqualTo("Ada Dov | Bram Esme | Cleo Finn");
    }

    @Test
    void anAddressLineIsAClassList() {
        assertThat(strings(succeed("read", survey("address-line.txt"), "--team-size 2")
                        .json()
                        .path("people")))
                .hasSize(8)
                .contains("Olivia Singh", "Phoebe Edwards");
    }

    @Test
    void otherJsonIsToldTheLayoutsThatWork() {
        assertRefused(
                tfp("solve", survey("people-list.json"), "--team-size 2"), "a row for each person", "\"utilities\"");
    }

    @Test
    void aRowForEachDayIsSaid() {
        assertRefused(tfp("solve", survey("topics-row-per-day"), "--team-size 2"), "several rows a person", "'day'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            must-be-with        | --team-size;3;--wishes-each;1
            absent              | --team-size;2;--only;Present=yes
            households          | --team-size;3..4;--together-by;Household
            ratings             | --team-count;2;--balance;Rating
            time-zones          | --team-sizes;2,2,2;--prefer;within UTC offset:1.5
            busy-times          | --team-size;2;--busy;When are you
            pairs-extra-refused | --team-size;3;--strict-avoid;--empty-seat;zero
            """)
    void solvingWhatWasReadGivesTheSameAnswer(String name, String flags) {
        Object[] given = flags.split(";");
        Path instance = folder.resolve("instance.json");
        succeed("read", survey(name), "--output " + instance, given);

        ObjectNode direct = (ObjectNode) succeed("solve", survey(name), "--threads 1 --format json", given)
                .json();
        ObjectNode again = (ObjectNode)
                succeed("solve", instance, "--threads 1 --format json").json();

        List<String> timed = List.of("seconds", "statistics");
        assertThat(again.without(timed).toString())
                .isEqualTo(direct.without(timed).toString());
    }

    @Test
    void readKeepsTheStartAndNeverOverwritesItsInput() {
        Path start = file("start.csv", "person,team", "A,1", "D,1", "B,2", "C,2");
        Path survey = fourPeople();

        assertThat(succeed("read", survey, "--team-size 2", "--start", start)
                        .json()
                        .path("start"))
                .hasToString("[[\"A\",\"D\"],[\"B\",\"C\"]]");
        assertRefused(tfp("read", survey, "--team-size 2", "--output", survey), "four.csv");
    }
}
