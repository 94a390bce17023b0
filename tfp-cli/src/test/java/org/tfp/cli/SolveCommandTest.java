package org.tfp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.cli.internal.console.Session;

class SolveCommandTest extends CommandTestBase {
    @Test
    void jsonHasEveryPromisedField() {
        JsonNode result =
                succeed("solve", fourPeople(), "--team-size 2 --format json").json();

        assertThat(result.get("formatVersion").intValue()).isEqualTo(1);
        assertThat(result.get("status").textValue()).isEqualTo("optimal");
        assertThat(teams(result)).containsExactly(List.of("A", "C"), List.of("B", "D"));
        assertThat(List.of("objective", "totalUtility", "maxUplift", "maxUpliftBound", "bound", "alpha"))
                .map(field -> result.get(field).doubleValue())
                .containsExactly(14.0, 32.0, 4.0, 4.0, 14.0, 0.5);
        assertThat(strings(result.get("breakAway"))).containsExactly("A", "B");
        assertThat(result.get("algorithm").textValue()).isEqualTo("auto");
        assertThat(result.get("backend").textValue()).isEqualTo("highs");
        assertThat(result.get("seconds").isNumber()).isTrue();
        // A and B get 8 of a possible 10; C and D get their best.
        assertThat(result.at("/metrics/efficiency").doubleValue()).isEqualTo(0.9);
    }

    @Test
    void csvListsEachPerson() {
        Cli run = succeed("solve", fourPeople(), "--team-size 2 --alpha 0 --format csv");

        assertThat(run.out()).isEqualTo("person,team,utility\nA,1,10\nB,1,10\nC,2,0\nD,2,0\n");
        assertThat(run.err()).contains("Proven best");
    }

    @Test
    void textGivesTheTeamsTheProofAndTheBreakAway() {
        assertThat(succeed("solve", fourPeople(), "--team-size 2").out())
                .contains("4 people in 2 teams of 2", "Proven best at alpha 0.5", "Team 1: A (8), C (8)")
                .contains("A (+2) and B (+2) would gain 4", "Nothing: no teams have a higher total", "Efficiency");
    }

    @ParameterizedTest
    @CsvSource({"bcp,highs", "bcp,scip", "bcp-paper,highs", "bc,scip", "exp,highs", "search,highs"})
    void runsTheAlgorithmAndBackendAskedFor(String algorithm, String backend) {
        // The search proves nothing, so it would use all the time that it is given.
        String flags = "--team-size 2 --time-limit " + (algorithm.equals("search") ? 0 : 20)
                + " --format json --algorithm " + algorithm + " --backend " + backend;
        JsonNode result = succeed("solve", fourPeople(), flags).json();

        assertThat(result.get("objective").intValue()).isEqualTo(14);
        assertThat(result.get("algorithm").textValue()).isEqualTo(algorithm);
        assertThat(result.get("backend").textValue()).isEqualTo(backend);
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft", "opop"})
    void mechanismsHaveNoBoundAndTakeNoRules(String algorithm) {
        String flags = "--team-size 2 --format json --algorithm " + algorithm;
        JsonNode result = succeed("solve", fourPeople(), flags).json();

        assertThat(result.get("status").textValue()).isEqualTo("feasible");
        assertThat(result.get("bound").isNull()).isTrue();
        assertRefused(tfp("solve", fourPeople(), flags + " --apart A,B"), "rule");
    }

    @Test
    void oneThreadRepeatsExactly() {
        String flags = "--team-size 3 --threads 1 --seed 7 --format csv";

        assertThat(succeed("solve", randomClass(15), flags)).isEqualTo(succeed("solve", randomClass(15), flags));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--alpha 1.5 | from 0 to 1",
                "--alpha NaN | not a number",
                "--time-limit -1 | --time-limit",
                "--time-limit 1d | not a number",
                "--threads 0 | 1 or more",
                "--algorithm best | bcp-paper",
                "--format xml | JSON",
                "--alhpa 1 | Did you mean",
                "--export-only | --export-model",
                "--export-model model.txt | .mps"
            })
    void refusesBadFlags(String flags, String cure) {
        assertRefused(tfp("solve", fourPeople(), "--team-size 2 " + flags), cure);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,A,B,C/A,,1,2/B,1,,2,7,7/C,2,2, | 3",
                "id,A,B,C/A,,1,2/B,1,,lots/C,2,2, | lots",
                "id,Al,Al,C/Al,,1,2/Al,1,,2/C,2,2, | Al",
                "{\"people\": [\"A\", | line"
            })
    void refusesMalformedFilesNamingThePlace(String lines, String place) {
        assertRefused(tfp("solve", file("bad.txt", lines.split("/")), "--team-size 2"), "bad.txt", place);
    }

    @Test
    void refusesAMissingFile() {
        assertRefused(tfp("solve", folder.resolve("absent.csv"), "--team-size 2"), "absent.csv");
    }

    @Test
    void unknownBackendExitsFour() {
        Cli run = tfp("solve", fourPeople(), "--team-size 2 --backend cplex");

        assertThat(run.status()).isEqualTo(4);
        assertThat(run.err()).contains("cplex", "highs");
    }

    @Test
    void infeasibleRulesExitThreeWithValidJsonAndOnlyTheRulesToBlame() {
        Path handout = folder.resolve("teams.txt");
        String rules = "--together P1,P2 --apart P3,P4 --apart P1,P2";
        Cli run = tfp("solve", randomClass(6), "--team-size 3 --format json " + rules, "--handout", handout);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("status").textValue()).isEqualTo("infeasible");
        assertThat(teams(run.json())).isEmpty();
        assertThat(run.json().get("objective").isNull()).isTrue();
        assertThat(strings(run.json().at("/conflict/rules")))
                .containsExactlyInAnyOrder("P1 and P2 are together", "P1 and P2 are apart");
        assertThat(run.err()).contains("P1 and P2 are apart", "Did not write");
        assertThat(handout).doesNotExist();
    }

    @Test
    void neitherTeamsNorAProofExitsFive() {
        // Halving four columns of large numbers at once is far beyond a moment's search, and so is disproving it.
        Random random = new Random(1);
        String[] rows = new String[60];
        Arrays.setAll(
                rows,
                person -> random.ints(4, 0, 100_000).mapToObj(Integer::toString).collect(joining(",")));
        String rules = "--balance a:0.05 --balance b:0.05 --balance c:0.05 --balance d:0.05";
        String flags = "--team-count 2 --time-limit 0 --format json " + rules;
        Cli run = tfp("solve", randomClass(rows.length), flags, "--roster", roster("a,b,c,d", rows));

        assertThat(run.status()).as(run.err()).isEqualTo(5);
        assertThat(run.json().get("status").textValue()).isEqualTo("unknown");
        assertThat(run.err()).contains("raise --time-limit");
    }

    @Test
    void numbersIgnoreTheDefaultLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            Path report = folder.resolve("report.html");
            Cli run = succeed("solve", fourPeople(), "--team-size 2 --alpha 0.33", "--report", report);

            assertThat(run.out()).contains("Objective 7.88 = 0.33 x total 32").isASCII();
            assertThat(Files.readString(report)).isASCII();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void progressShowsOnlyOnATerminal() {
        String[] args = Cli.strings("solve", randomClass(150), "--team-size", 5, "--time-limit", 1);
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        Main.run(new Session(OutputStream.nullOutputStream(), terminal, true, Duration.ZERO), args);

        assertThat(terminal.toString(UTF_8)).containsPattern("\r\\d+ s  best .* bound ");
        assertThat(tfp("solve", randomClass(150), "--team-size 5 --time-limit 0")
                        .err())
                .doesNotContain("\r", "bound");
    }

    @Test
    void aLimitThatIsAlreadySpentStillGivesTeamsAndAnHonestStatus() {
        assertThat(succeed("solve", randomClass(150), "--team-size 5 --time-limit 0")
                        .out())
                .contains("Team 30:", "Not proven best: better teams may exist", "The objective is at most");
    }

    @ParameterizedTest
    @CsvSource({"model.lp,sl,Maximize", "model.MPS,exp,COLUMNS"})
    void exportsTheModelAndSolvesUnlessToldNotTo(String name, String model, String keyword) {
        Path file = folder.resolve(name);
        String flags = "--team-size 2 --model " + model;

        assertThat(succeed("solve", fourPeople(), flags + " --export-only", "--export-model", file)
                        .out())
                .isEmpty();
        assertThat(file).content().containsIgnoringCase(keyword);
        assertThat(succeed("solve", fourPeople(), flags, "--export-model", file).out())
                .contains("Proven best");
    }

    @Test
    void theExampleFilesSolveTogether() {
        Object[] roster = {"--roster", EXAMPLES.resolve("roster.csv"), "--rules", EXAMPLES.resolve("rules.txt")};

        assertThat(succeed("solve", EXAMPLES.resolve("class.csv"), "--team-size 4", roster)
                        .out())
                .contains("24 people in 6 teams of 4", "Proven best", "major is spread evenly");
        assertThat(solvedTeams(EXAMPLES.resolve("wishes.csv"), "--team-size 4")).hasSize(6);
    }
}
