package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;

class TeamsTest extends InputFixture {
    private static String people(int count) {
        return "name,choice1\n"
                + IntStream.range(0, count).mapToObj(i -> "p" + i + ",p0\n").collect(Collectors.joining());
    }

    private List<List<String>> teams(String text) {
        return load(MATRIX)
                .readTeams(InputFile.of(Path.of(file("teams.csv", text))))
                .teams();
    }

    @Test
    void twoPeopleAtSizeTwoAreOneTeam() {
        assertThat(load("id,A,B\nA,,1\nB,1,\n").instance().teamCount()).isEqualTo(1);
    }

    @Test
    void unevenCountsGetANote() {
        assertThat(load(people(27), "--team-count", "8").instance().teamSize()).isEqualTo(4);
        assertThat(notes()).contains("3 teams of 4 and 5 teams of 3");
        assertThat(load(people(3), "--team-size", "4").instance().teamCount()).isEqualTo(1);
        assertThat(notes()).contains("1 team of 3");
    }

    @Test
    void sizeAndCountMustAgree() {
        assertThat(load(people(12), "--team-size", "4", "--team-count", "3")
                        .instance()
                        .teamCount())
                .isEqualTo(3);
        assertThat(refusal(people(12), "--team-size", "4", "--team-count", "4"))
                .contains("--team-size 4 --team-count 4", "disagree");
        assertThat(refusal(people(3), "--team-count", "4")).contains("use 1 to 3");
        assertThat(refusal(people(3), "--team-size", "0")).contains("1 or more");
        assertThat(refusal(() -> Surveys.read(table(MATRIX), options()))).contains("--team-size");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "person,team,utility\nAnn,1,5\nBo,1,4\nCy,2,5\nDi,2,5\n",
                "Teams for May\nGroup;Student\nRed;ann\nBlue;cy\nred;BO\nBlue;Di\n",
                "Ann,1\nBo,1\nCy,2\nDi,2\n",
                "{\"formatVersion\":1,\"status\":\"optimal\",\"teams\":[[\"Ann\",\"Bo\"],[\"Cy\",\"Di\"]],\"bound\":null}",
                "[[\"Ann\",\"Bo\"],[\"Cy\",\"Di\"]]"
            })
    void teamsAreReadFromResultsAndTables(String text) {
        assertThat(teams(text)).containsExactly(List.of("Ann", "Bo"), List.of("Cy", "Di"));
    }

    @Test
    void aFormulaGuardIsNotPartOfTheName() {
        Survey input = load("id,=1+1,'t Hooft\n=1+1,,3\n't Hooft,3,\n");
        Path teams = Path.of(file("teams.csv", "person,team\n'=1+1,1\n't Hooft,1\n"));
        assertThat(input.readTeams(InputFile.of(teams)).teams()).containsExactly(List.of("=1+1", "'t Hooft"));
    }

    @Test
    void everyoneMustBeInExactlyOneTeam() {
        String three = "person,team\nAnn,1\nBo,1\nCy,2\n";
        assertThat(refusal(() -> teams(three))).contains("no team has 'Di'");
        assertThat(refusal(() -> teams(three + "Di,\n"))).contains("line 5", "no team");
        assertThat(refusal(() -> teams(three + "bo,2\n"))).contains("line 5", "'Bo' is listed twice");
        assertThat(refusal(() -> teams(three + "Dii,2\n"))).contains("line 5", "'Di'");
        assertThat(refusal(() -> teams("{\"teams\":[]}"))).contains("no teams");
    }

    @Test
    void theTeamsGiveTheCountOnlyWhenNothingElseDoes() {
        Path file = Path.of(file("m.csv", MATRIX));
        Path teams = Path.of(file("teams.csv", "person,team\nAnn,1\nBo,1\nCy,2\nDi,3\n"));

        assertThat(Surveys.read(file, options().withSizesFrom(InputFile.of(teams)))
                        .instance()
                        .teamCount())
                .isEqualTo(3);
        assertThat(Surveys.read(file, options("--team-size", "2").withSizesFrom(InputFile.of(teams)))
                        .instance()
                        .teamCount())
                .isEqualTo(2);
    }
}
