package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Earlier teams, workbooks and code pages, from the file to the output. */
class TeamFilesAndFormatsTest extends CommandTestBase {
    private static Path given(String name) {
        return Path.of(
                "../tfp-io/src/test/resources/org/tfp/io/reading/files", name.contains(".") ? name : name + ".csv");
    }

    @ParameterizedTest
    @CsvSource({
        "six, history-pairs-same, history-pairs, 3",
        "nine, history-rows-same, history-rows, 9",
        "six, history-pairs-same, history-matrix, 3",
        "nine, history-spring, history-two-team-columns, 9",
        "nine, history-rows, history-long, 9"
    })
    void everyRepeatIsABreach(String people, String teams, String history, int breaches) {
        Cli run = succeed("evaluate", given(people), "--format json", given(teams), "--new-teammates", given(history));

        assertThat(run.json().get("breaches")).hasSize(breaches);
    }

    @Test
    void rowsAreLockedAsTeams() {
        JsonNode result = succeed(
                        "solve", given("nine"), "--team-size 3 --format json", "--lock", given("history-rows"))
                .json();

        assertThat(teams(result))
                .containsExactly(
                        List.of("Ada", "Bram", "Cleo"),
                        List.of("Dov", "Esme", "Finn"),
                        List.of("Gita", "Hugo", "Iris"));
        assertThat(strings(result.get("teamLabels"))).containsExactly("1", "2", "3");
    }

    @Test
    void aThirdRoundRepeatsNeitherOfTheFirstTwo() {
        Cli run = succeed(
                "solve", given("nine"), "--team-size 3 --format json", "--new-teammates", given("history-long"));

        assertThat(run.err()).contains("2 rounds, 18 pairs");
        assertThat(teams(run.json())).hasSize(3).allSatisfy(team -> {
            List<Integer> places =
                    team.stream().map(name -> name.charAt(0) - 'A').toList();
            assertThat(places.stream().map(place -> place / 3)).doesNotHaveDuplicates();
            assertThat(places.stream().map(place -> place % 3)).doesNotHaveDuplicates();
        });
    }

    @Test
    void evaluateSaysWhichOfSeveralColumnsItRead() {
        assertThat(succeed("evaluate", given("nine"), "--team-size 3", given("history-two-team-columns"))
                        .err())
                .contains("3 teams, 9 people", "not used: 'Team (spring)'");
    }

    @Test
    void idsAndTimesComeOutAsTheSheetShowsThem() {
        Path canvas = folder.resolve("out.csv");
        Cli run = succeed(
                "solve",
                given("formatted-cells.xlsx"),
                "--team-size 2 --common Slot",
                "--canvas",
                canvas,
                "--login-column",
                "SIS User ID");

        assertThat(run.out()).contains("Slot: 10:00", "Slot: 14:00");
        assertThat(contentOf(canvas.toFile())).contains("\n0012345,");
    }

    @ParameterizedTest
    @CsvSource({
        "shared-formula.xlsx, Cy Ray, Di Fox",
        "baltic, Jānis Bērziņš, Līga Kalniņa",
        "turkish, Ayşe Yılmaz, Çağla Doğan",
        "turkish, Oğuz Kılıç, Işıl Öztürk"
    })
    void friendsArePairedUnderTheirOwnNames(String file, String one, String other) {
        assertThat(solvedTeams(given(file), "--team-size 2"))
                .anySatisfy(team -> assertThat(team).containsExactlyInAnyOrder(one, other));
    }

    @Test
    void aFormulaAfterASemicolonStaysText() {
        assertThat(succeed("solve", given("formula-after-semicolon"), "--team-size 2 --common Major --format csv")
                        .out())
                .contains("Ann;'=1+1;");
    }
}
