package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MakeUpAndSwapsTest extends CommandTestBase {
    private Path people;
    private Path roster;
    private Path teams;

    /** Only P1 has a wish, for P4. */
    @BeforeEach
    void writeClass() {
        people = matrix(numbered(6), (rater, rated) -> rater == 0 && rated == 3 ? 5 : 1);
        roster = roster(
                "sex,age,free,home", "F,20,Mon,a", "F,21,Tue,", "F,40,Mon,", "M,30,Mon,", "M,30,Mon,", "M,45,Mon,a");
        teams = file("teams.csv", "person,team", "P1,Oak", "P2,Oak", "P3,Oak", "P4,Elm", "P5,Elm", "P6,Elm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spread sex            | (F 3, M 0; allowed 1 or 2)
            --require sex=M:1..2    | (0 of 3; allowed 1 or 2)
            --never-alone age=40    | (1 of 3; allowed 0, or 2 or more)
            --balance age:3.5       | (mean 27; allowed 27.5 to 34.5)
            --within age:15         | (20 to 40, 20 apart; allowed 15 apart)
            --common free           | (0 in common; allowed 1 or more)
            --together-by home      | (a 1 of 2)
            --together P1,P4,P5     | (it has P1 without P4 and P5)
            --apart P1,P2,P6        | (it has P1 and P2)
            """)
    void aBrokenRuleGivesTheTeamsLabelAndItsNumbers(String rule, String numbers) {
        Cli run = tfp("evaluate", people, rule, teams, "--roster", roster);

        assertRefused(run, "Oak breaks the rule that", numbers);
        assertThat(run.err()).doesNotContain("P3");
    }

    @Test
    void theReportAndTheJsonShowMakeUpAndTheHandoutDoesNot() {
        Path report = folder.resolve("report.html");
        Path handout = folder.resolve("teams.html");
        JsonNode json = succeed(
                        "evaluate",
                        people,
                        "--within age:20 --format json",
                        teams,
                        "--roster",
                        roster,
                        "--prefer",
                        "balance age:1",
                        "--report",
                        report,
                        "--handout",
                        handout)
                .json();

        assertThat(json.at("/makeUp/0/1"))
                .hasToString(
                        "{\"name\":\"age\",\"text\":\"mean 27; preferred 30 to 32\",\"kept\":false,\"figures\":{\"mean\":27}}");
        assertThat(strings(json.at("/breaches/0/people"))).containsExactly("P1", "P2", "P3");
        assertThat(strings(json.at("/breaches/0/involved"))).containsExactly("P1", "P2");
        assertThat(report)
                .content()
                .contains("3 people; allowed 3", "age: 30 to 45, 15 apart", "Oak misses the request");
        assertThat(handout).content().doesNotContain("apart", "mean 27");
    }

    @Test
    void aTeamOfOneHasOnePerson() {
        Path uneven = file("uneven.csv", "person,team", "P1,1", "P2,2", "P3,2", "P4,2", "P5,2", "P6,2");

        assertRefused(tfp("evaluate", people, "--team-size 3", uneven), "Team 1 has 1 person;", "1 more fault");
    }

    @Test
    void swapsSayWhatIsBrokenAndWhatMendsIt() {
        String flags = "--spread sex --person p1 --best 2";

        assertThat(succeed("swaps", people, flags, teams, "--roster", roster).out())
                .contains("Elm breaks the rule", "Swap with P5 in Elm: mends 2 broken rules, total satisfaction +4.")
                .doesNotContain("with P4");
        assertThat(succeed("swaps", people, flags + " --format csv", teams, "--roster", roster)
                        .out())
                .endsWith("\nP5,Elm,-2,true,0,4\nP6,Elm,-2,true,0,4\n");
        JsonNode json = succeed("swaps", people, "--team-size 2..4 --person P4 --format json", teams)
                .json();
        assertThat(json.get("violations")).isEmpty();
        assertThat(json.get("swaps").findValues("partner")).hasSize(4).anyMatch(JsonNode::isNull);
    }

    @Test
    void swapsRefuseAnUnknownNameAndNoneToList() {
        assertRefused(tfp("swaps", people, "--person P", teams), "'P' is not a name in", "P1, P2");
        assertRefused(tfp("swaps", people, "--person P1 --best 0", teams), "use 1 or more");
    }
}
