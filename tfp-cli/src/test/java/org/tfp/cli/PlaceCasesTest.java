package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Allocations from files as people write them, each kind in two wordings. A slash ends a line. */
class PlaceCasesTest extends CommandTestBase {
    private static Path survey(String name) {
        return Path.of("src/test/resources/survey-cases", name.contains(".") ? name : name + ".csv");
    }

    private Path typed(String name, String lines) {
        return file(name, lines.split("/", -1));
    }

    private static JsonNode solved(Path survey, String flags, Object... more) {
        JsonNode result = succeed("solve", survey, (flags + " --format json").strip(), more)
                .json();
        assertThat(result.path("status").asText()).isEqualTo("optimal");
        return result;
    }

    /** The sum of everyone's rank, where all are at a place that they listed. */
    private static int ranks(JsonNode result) {
        List<Integer> met =
                result.path("choicesMet").valueStream().map(JsonNode::asInt).toList();
        assertThat(met.stream().mapToInt(count -> count).sum())
                .isEqualTo(teams(result).stream().mapToInt(List::size).sum());
        return IntStream.range(0, met.size())
                .map(rank -> (rank + 1) * met.get(rank))
                .sum();
    }

    /** As "Chess 2, Drama 5", sorted. */
    private static String sizes(JsonNode result) {
        List<String> places = strings(result.path("teamPlaces"));
        return IntStream.range(0, places.size())
                .mapToObj(
                        team -> places.get(team) + " " + teams(result).get(team).size())
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @Test
    void ranksCount() {
        assertThat(ranks(solved(survey("topics-ranked"), "--team-size 2"))).isEqualTo(7);
        // Three want Judo first, so one of them gets Choir.
        assertThat(ranks(solved(
                        typed(
                                "a.csv",
                                "Pupil;Pref. 1;Pref. 2/Ann;Judo;Choir/Bo;Judo;Choir/Cy;Judo;Choir/Di;Choir;Judo"),
                        "--team-size 2")))
                .isEqualTo(5);
    }

    @Test
    void aPlaceHostsOneTeam() {
        assertThat(ranks(solved(survey("topics-one-team-each"), "--team-size 2")))
                .isEqualTo(10);
        assertThat(sizes(solved(
                        typed("a.csv", "Name,Topic A,Topic B/Ann,Bees,Tides/Bo,Bees,Tides/Cy,Bees,Maps/Di,Bees,Tides"),
                        "--team-size 2")))
                .isEqualTo("Bees 2, Tides 2");
    }

    @Test
    void seatsHoldAndAPlaceMayNotRun() {
        JsonNode result = solved(survey("topics-capacities"), "", "--places", survey("topics-capacities-places"));

        assertThat(sizes(result)).isEqualTo("Chess 2, Drama 5");
        assertThat(ranks(result)).isEqualTo(9);
        assertThat(sizes(solved(
                        typed("a.csv", "Student,Rank the workshops/Ann,Clay;Ink/Bo,Clay;Ink/Cy,Wood;Ink/Di,Ink;Clay"),
                        "",
                        "--places",
                        typed("b.csv", "Workshop,At least,Seats/Clay,1,1/Ink,2,4/Wood,2,4"))))
                .isEqualTo("Clay 1, Ink 3");
    }

    @Test
    void aGridOfRanksGivesEveryoneTheirFirstChoice() {
        assertThat(ranks(solved(survey("topics-rank-grid"), "--team-size 2"))).isEqualTo(6);
        assertThat(ranks(solved(
                        typed(
                                "a.csv",
                                "Name,Put the rooms in order - Oak,Put the rooms in order - Elm/Ann,1,2/Bo,2,1/Cy,2,1/Di,1,2"),
                        "--team-size 2")))
                .isEqualTo(4);
    }

    @Test
    void spacesMaySeparateChoices() {
        assertThat(ranks(solved(survey("topics-spaces.txt"), "--team-size 2"))).isEqualTo(6);
        assertThat(ranks(solved(typed("a.txt", "Ann Oak Elm/Bo Elm Oak/Cy Elm Oak/Di Oak Elm"), "--team-size 2")))
                .isEqualTo(4);
    }

    @Test
    void oneDayOfSeveralCanBeAllocated() {
        Path weeks = typed(
                "a.csv",
                "Name,Week,Club choice/Ann,1,Judo/Ann,2,Art/Bo,1,Art/Bo,2,Art/Cy,1,Art/Cy,2,Judo/Di,1,Judo/Di,2,Judo");

        assertRefused(
                tfp("solve", survey("topics-row-per-day"), "--team-size 2"), "several rows a person", "--only day=mon");
        assertThat(sizes(solved(survey("topics-row-per-day"), "--team-size 2 --only day=mon")))
                .isEqualTo("Judo 2, Tennis 2");
        assertRefused(tfp("solve", weeks, "--team-size 2"), "several rows a person", "--only Week=2");
        assertThat(ranks(solved(weeks, "--team-size 2 --only Week=2"))).isEqualTo(4);
    }

    @Test
    void roomsMayHaveASpareBed() {
        Path nine = typed("nine.csv", "Name/Ada/Bram/Cleo/Dov/Esme/Finn/Gita/Hugo/Iris");

        for (String rooms : List.of("Room,Beds/A,5/B,3/C,2", "A,5/B,3/C,2")) {
            assertThat(sizes(solved(nine, "", "--places", typed("rooms.csv", rooms))))
                    .isIn("A 4, B 3, C 2", "A 5, B 2, C 2", "A 5, B 3, C 1");
        }
    }

    @Test
    void everySavedFormOfTheTeamsIsReadBackAtItsPlaces() {
        Path survey = survey("topics-one-team-each");
        Path places = typed("places.csv", "Place,Max,Teams/Kiln,2,2/Radio,2,/Hive,2,/Loom,2,");
        JsonNode best = solved(survey, "", "--places", places);

        for (String format : List.of("json", "csv")) {
            Path teams = file(
                    "teams." + format,
                    succeed("solve", survey, "--format " + format, "--places", places)
                            .out());
            JsonNode scored = succeed("evaluate", survey, "--format json", teams, "--places", places)
                    .json();

            assertThat(ranks(scored)).isEqualTo(ranks(best));
            assertThat(sizes(solved(
                            survey, "", "--places", places, "--lock", teams, "--start", teams, "--against", teams)))
                    .isEqualTo(sizes(scored));
        }
        Path instance = file(
                "class.json",
                succeed("read", survey, "--place-weight 2", "--places", places).out());
        assertThat(solved(instance, "").path("placeUtility").asInt())
                .isEqualTo(2 * best.path("placeUtility").asInt());
    }

    @Test
    void widerSizesAreOfferedOnlyWhereThePlacesAllowThem() {
        Path survey = survey("topics-ranked");
        Path places = typed("places.csv", "Place,Max/Kiln,3/Radio,3/Hive,3");

        assertThat(tfp("solve", survey, "--team-size 2 --together Ada,Bram,Cleo", "--places", places)
                        .err())
                .contains("--team-size 2..3");
        Cli hopeless = tfp("solve", survey, "--together Ada,Bram,Cleo,Dov", "--places", places);
        assertThat(hopeless.status()).isEqualTo(3);
        assertThat(hopeless.err()).doesNotContain("--team-size");
    }
}
