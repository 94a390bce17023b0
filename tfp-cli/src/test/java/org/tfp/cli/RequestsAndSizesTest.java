package org.tfp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the outputs say of sizes, shared values, locks and requests. */
class RequestsAndSizesTest extends CommandTestBase {
    private static final String[] TRIANGLE = {"Name,Friends", "Ann,Bo", "Bo,Ann", "Cy,Ann", "Di,"};

    @Test
    void breachesAreListedEverywhereAndProvenFewest() {
        Path survey = file("w.csv", TRIANGLE);
        Path report = folder.resolve("report.html");
        String flags = "--team-size 2 --wishes-each 1";
        JsonNode json = succeed("solve", survey, flags + " --format json", "--report", report)
                .json();

        assertThat(json.get("breaches")).singleElement().satisfies(breach -> {
            assertThat(strings(breach.get("people"))).containsExactly("Cy");
            assertThat(breach.get("text").textValue()).isEqualTo("Cy gets none of their wishes");
        });
        assertThat(json.get("breachesBound").intValue()).isEqualTo(1);
        assertThat(List.of(
                        read(report),
                        succeed("solve", survey, flags).out(),
                        succeed("frontier", survey, flags).out(),
                        succeed("solve", survey, flags + " --format csv").err()))
                .allSatisfy(text -> assertThat(text)
                        .contains("Cy gets none of their wishes", "1 breach of the requests, proven the fewest")
                        .doesNotContain("--wishes-each"));
        assertThat(succeed("frontier", survey, flags + " --format json").json().at("/points/0/breaches"))
                .hasSize(1);
    }

    @Test
    void evaluateListsBreachesAndClaimsNothingOfThem() {
        Path teams = file("teams.csv", "person,team", "Ann,1", "Di,1", "Bo,2", "Cy,2");

        assertThat(succeed("evaluate", file("w.csv", TRIANGLE), "--wishes-each 1", teams)
                        .out())
                .contains("with 3 breaches of the requests", "- Bo gets none")
                .doesNotContain("fewest");
    }

    @Test
    void eachTeamNamesWhatItShares() {
        Path survey = CASES.resolve("availability.csv");
        Path report = folder.resolve("report.html");
        Cli text = succeed("solve", survey, "--team-size 4", "--common", "Free on", "--report", report);
        JsonNode json = succeed("solve", survey, "--team-size 4 --format json", "--common", "Free on")
                .json();

        assertThat(text.out())
                .containsPattern("Ann, Cy, Ed, Gus\n.*Monday.*10:00\n.*Bo, Di, Flo, Hal\n.*Tuesday.*14:00\n");
        assertThat(report).content().containsPattern("Monday.*10:00");
        assertThat(json.at("/shared/1/Free on/0").asText()).contains("Tuesday", "14:00");
    }

    @Test
    void aPreferredSharedValueSaysWhereItFails() {
        Path roster = roster("speaks", "\"Urdu, Welsh\"", "Welsh", "Czech", "Thai");

        assertThat(succeed("solve", randomClass(4), "--team-size 2", "--roster", roster, "--prefer", "common speaks")
                        .out())
                .contains("    speaks: Welsh\n", "    speaks: nothing in common\n", "1 breach");
    }

    @Test
    void lockedTeamsKeepTheirLabelsInEveryOutput() {
        Path lock = file("lock.csv", "person,team", "P5,Otters", "P6,Otters", "P3,1");
        Path roster = roster("login_id", "a", "b", "c", "d", "e", "f");
        String flags = "--team-size 2 --together P1,P2 --moodle-course C --lock " + lock + " --roster " + roster;
        Map<String, String> expected = Map.of(
                "--output=out.txt", "Otters: P5 .*\n  Team 1: P3 .*\n  Team 2: P1",
                "--report=out.html", "(?s)<th>Otters<.*P5.*<th>Team 1<.*P3.*<th>Team 2<.*P1",
                "--handout=out.txt", "Otters\n  P5\n  P6\n\nTeam 1\n  P3\n  P4\n\nTeam 2\n  P1",
                "--handout=out.csv", "P6,Otters\nP3,1\nP4,1\nP1,2",
                "--handout=out.html", "(?s)Otters.*P5.*Team 1.*P3.*Team 2.*P1",
                "--canvas=out.csv", "f,Otters\nc,Team 1\nd,Team 1\na,Team 2",
                "--moodle=out.csv", "f,C,Otters\nc,C,Team 1\nd,C,Team 1\na,C,Team 2");

        for (String command : List.of("solve", "frontier")) {
            expected.forEach((output, pattern) -> {
                Path file = folder.resolve(output.split("=")[1]);
                succeed(command, randomClass(6), flags, output.split("=")[0], file);
                assertThat(file).as("%s %s", command, output).content().containsPattern(pattern);
            });
            JsonNode json =
                    succeed(command, randomClass(6), flags + " --format json").json();
            assertThat(strings(json.get("teamLabels"))).containsExactly("Otters", "1", "2");
            assertThat(teams(json)).map(team -> team.get(0)).containsExactly("P5", "P3", "P1");
        }
        assertThat(succeed("solve", randomClass(6), flags + " --format csv").out())
                .contains("P5,Otters,", "P3,1,", "P1,2,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "six.csv   | --team-sizes 4,2 | 6 people in 2 teams of 2 to 4",
                "seven.csv | --team-size 2..3 | 7 people in 3 teams of 2 or 3",
                "eight.csv | --team-size 3..5 | 8 people in 2 teams of "
            })
    void teamsOfAnySizeAreSolvedSavedScoredAndDrawn(String name, String sizes, String headline) {
        Path survey = CASES.resolve(name);
        Path saved = folder.resolve("saved.json");
        Path report = folder.resolve("report.html");
        JsonNode solved = succeed("solve", survey, sizes + " --format json").json();
        file("saved.json", solved.toString());

        assertThat(succeed("evaluate", survey, sizes + " --format json", saved)
                        .json()
                        .get("objective"))
                .isEqualTo(solved.get("objective"));
        assertThat(succeed("frontier", survey, sizes, "--report", report).out()).startsWith(headline);
        assertThat(report).content().contains(headline, "Scores in team order").doesNotContain("NaN");
    }

    @Test
    void withoutScoresNothingIsSaidOfSatisfaction() {
        Path report = folder.resolve("report.html");
        Cli attributes = succeed(
                "solve",
                CASES.resolve("attributes-only.csv"),
                "--team-size 4 --spread Gender --balance GPA:0.3",
                "--report",
                report);
        Cli names = succeed("frontier", file("names.txt", "Uma", "Vik", "Wen", "Zoë"), "--team-size 2");

        assertThat(List.of(attributes.out(), read(report), names.out())).allSatisfy(text -> assertThat(text)
                .contains("There are no scores", "Team 2")
                .doesNotContainPattern("(?i)satisf|uplift|objective|break-away|efficiency|alpha"));
        assertThat(attributes.out()).contains("Gender is spread evenly");
    }

    @Test
    void discardingMostAnswersIsSaidBesideTheVerdict() {
        Path mostlyGone = file("w.csv", "Name,Friends", "Ann,Bo; Xan; Yul", "Bo,Zed", "Cy,Xan; Zed; Di", "Di,Yul");
        Path oneSlip = file("slip.csv", "Name,Friends", "Ann,Bo; Xan", "Bo,Ann", "Cy,Di", "Di,Cy");
        String flags = "--team-size 2 --ignore-unknown";

        for (Path survey : List.of(CASES.resolve("wishes-outside-section.csv"), mostlyGone)) {
            assertThat(succeed("solve", survey, flags).out()).containsPattern("Proven best.*\nWarning: ");
            assertThat(succeed("solve", survey, flags + " --format json")
                            .json()
                            .at("/notes/0")
                            .asText())
                    .startsWith("Warning: ");
        }
        assertThat(succeed("solve", oneSlip, flags).out()).doesNotContain("Warning");
    }

    @Test
    void aStartIsNeverBeatenByTheAnswerAndIsNoOutput() {
        Path scores = randomClass(60);
        Path start = folder.resolve("start.json");
        JsonNode first = succeed("solve", scores, "--team-size 5 --alpha 1 --time-limit 1.5 --format json")
                .json();
        file("start.json", first.toString());
        String flags = "--team-size 5 --alpha 1 --time-limit 0 --seed 9 --algorithm bcp --format json";

        assertThat(succeed("solve", scores, flags, "--start", start)
                        .json()
                        .get("objective")
                        .decimalValue())
                .isGreaterThanOrEqualTo(first.get("objective").decimalValue());
        assertRefused(tfp("solve", scores, flags, "--start", start, "--output", start), "is the input");
    }

    @Test
    void aStartThatBreaksARuleIsReportedBesideTheVerdict() {
        Path start = file("start.csv", "person,team", "A,1", "B,1", "C,2", "D,2");

        assertThat(succeed("solve", fourPeople(), "--team-size 2 --apart A,B", "--start", start)
                        .out())
                .containsPattern("Proven best.*\nNote: .*start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "backend", "builtin"})
    void everyNodeLpProvesTheSameAndReportsItsWork(String nodeLp) {
        String flags = "--team-size 4 --algorithm bcp --threads 1 --format json";
        JsonNode result = succeed("solve", randomClass(16), flags + " --node-lp " + nodeLp)
                .json();

        assertThat(result.get("objective"))
                .isEqualTo(succeed("solve", randomClass(16), flags).json().get("objective"));
        assertThat(result.get("gap").decimalValue()).isZero();
        assertThat(result.get("statistics").fieldNames())
                .toIterable()
                .containsExactly("nodes", "columns", "cuts", "backendLps", "backendMips");
        assertThat(result.at("/statistics/columns").longValue()).isPositive();
        assertThat(result.at("/statistics/backendLps").longValue())
                .isGreaterThanOrEqualTo(nodeLp.equals("backend") ? 1 : 0);
    }

    private static String read(Path file) {
        return contentOf(file.toFile(), UTF_8);
    }
}
