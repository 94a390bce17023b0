package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.io.Survey;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

class RosterAndRulesTest extends InputFixture {
    private static final String ROSTER = "Name,Gender,Skill level\nDi,f,4\nAnn,F,1\nBo,M,\"2,5\"\nCy,,\n";

    private String roster() {
        return file("roster.csv", ROSTER);
    }

    private List<TeamRule> rules(String... flags) {
        List<String> all = new ArrayList<>(List.of(flags));
        all.addAll(List.of("--roster", roster()));
        return load(MATRIX, all.toArray(String[]::new)).instance().rules();
    }

    @Test
    void theRosterDecidesWhoIsInTheClass() {
        String roster = file("roster.csv", "Ann\nBo\nDi\nEve\n");

        assertThat(read(MATRIX, "--roster", roster)).isEqualTo("Ann 0 5 2 0 | Bo 4 0 1 0 | Di 3 3 0 0 | Eve 0 0 0 0");
        assertThat(notes()).contains("not on the roster: 'Cy'", "1 non-respondent", "'Eve'");
        assertThat(read("name,choice1,choice2\nann,Cy,Eve\nCy,Ann,Bo\n", "--roster", roster))
                .isEqualTo("Ann 0 0 0 1 | Bo 0 0 0 0 | Di 0 0 0 0 | Eve 0 0 0 0");
    }

    @Test
    void aMisspeltRespondentHasNotLeft() {
        assertThat(refusal(MATRIX, "--roster", file("r.csv", "name\nAnne\nBo\nCy\nDi\n")))
                .contains("'Ann' matches nobody", "'Anne'");
        assertThat(refusal(MATRIX, "--roster", file("r.csv", "name\nX1\nX2\n"))).contains("nobody here is named");
        assertThat(refusal(MATRIX, "--roster", file("r.csv", "Ann,F\nBo,M\nCy,M\nDi,F\n")))
                .contains("line 1", "header");
        assertThat(refusal(MATRIX, "--roster", file("r.csv", ROSTER + "Bo,F,1\n")))
                .contains("duplicate name 'Bo'");
    }

    @Test
    void courseSystemRostersAreRead() {
        String wishes = "Name,Wishes\nann lee,Bo Li\n";
        String canvas =
                "Student,ID,SIS Login ID\n    Points Possible,,\n\"Lee, Ann\",7,alee\n\"Li, Bo\",8,bli\n\"Student, Test\",9,x\n";
        Survey input = load(wishes, "--roster", file("canvas.csv", canvas));
        assertThat(scores(input.instance())).isEqualTo("Ann Lee 0 1 | Bo Li 0 0");
        assertThat(input.attribute("Bo Li", "sis_login_id")).contains("bli");

        String moodle = "First name,Last name,Email address\nAnn,Lee,a@x.org\nBo,Li,b@x.org\n";
        assertThat(read(wishes, "--roster", file("moodle.csv", moodle))).isEqualTo("Ann Lee 0 1 | Bo Li 0 0");
    }

    @Test
    void namesakesAreToldApartByAnotherColumn() {
        String roster = file("r.csv", "Name,Email\nAnn,a1@x\nAnn,a2@x\nBo,b@x\n");
        assertThat(read("Name,Wishes\nBo,a2@x\n", "--roster", roster))
                .isEqualTo("Bo 0 0 1 | Ann (a1@x) 0 0 0 | Ann (a2@x) 0 0 0");
        assertThat(refusal("Name,Wishes\nBo,Ann\n", "--roster", roster)).contains("'Ann' matches several people");
    }

    @Test
    void flagsAndARulesFileGiveTheSameRules() {
        List<TeamRule> expected = List.of(
                new TeamRule.Quota("gender=F", List.of("Ann", "Di"), 1, 2),
                new TeamRule.Spread("gender", Map.of("F", List.of("Ann", "Di"), "M", List.of("Bo"))),
                new TeamRule.NeverAlone("gender=m", List.of("Bo")),
                new TeamRule.Balance(
                        "skill",
                        Map.of("Ann", BigDecimal.ONE, "Bo", new BigDecimal("2.5"), "Di", new BigDecimal("4")),
                        new BigDecimal("0.5")),
                new TeamRule.Together(List.of("Ann", "Bo")),
                new TeamRule.Apart(List.of("Ann", "Cy", "Di")));

        assertThat(rules(
                        "--require",
                        "gender=F:1..2",
                        "--spread",
                        "gender",
                        "--never-alone",
                        "gender=m",
                        "--balance",
                        "skill:0.5",
                        "--together",
                        "ann,BO",
                        "--apart",
                        "Ann, Cy and Di"))
                .isEqualTo(expected);
        assertThat(notes()).contains("'gender' is blank for 1 person", "using the column 'Skill level'");
        assertThat(rules("--rules", file("rules.txt", """
                # Autumn
                require gender = F : 1..2
                --spread=gender

                Never alone: gender=m  # asked for
                balance skill:0.5
                --together "Ann,Bo"
                apart Ann; Cy; Di
                """))).isEqualTo(expected);
    }

    @Test
    void overlappingPairsAreAllKept() {
        assertThat(rules("--apart", "Ann,Bo", "--apart", "Ann,Cy", "--apart", "Bo,Di"))
                .map(TeamRule::describe)
                .containsExactly("Ann and Bo are apart", "Ann and Cy are apart", "Bo and Di are apart");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1.., 1, 5000", "..1, 0, 1", "0-2, 0, 2"})
    void aRangeMayBeOpenOrASingleNumber(String range, int quota, int cap) {
        assertThat(rules("--require", "Gender=M:" + range))
                .containsExactly(new TeamRule.Quota("Gender=M", List.of("Bo"), quota, cap));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--require | gender=F | MIN..MAX", "--require | gender=F:2..1 | above its cap",
                        "--require | gender=F:-1..2 | MIN..MAX",
                "--require | gender:1..2 | COLUMN=VALUE", "--never-alone | gender=W | use one of 'F', 'M'",
                        "--spread | major | no column 'major'",
                "--balance | skill:x| TOLERANCE", "--balance | skill:-1 | 0 or more",
                        "--balance | gender:1 | 'Ann' has 'F'",
                "--together | Ann | two or more", "--together | Ann,ann | twice",
                        "--apart | Bo,Anm | did you mean 'Ann'?"
            })
    void aBadRuleNamesItsFlagAndTheCure(String flag, String text, String cure) {
        assertThat(refusal(() -> rules(flag, text))).contains(flag, text, cure);
    }

    @Test
    void aBadRulesFileNamesItsLine() {
        assertThat(refusal(() -> rules("--rules", file("rules.txt", "spread gender\n\nsprad skill\n"))))
                .contains("rules.txt, line 3", "'spread'");
        assertThat(refusal(MATRIX, "--spread", "gender")).contains("--roster");
    }

    @Test
    void anAttributeMayBeEqualForAll() {
        String roster = file("r.csv", "id,sex\nAnn,M\nBo,M\nCy,M\nDi,M\n");
        Instance instance = load(MATRIX, "--roster", roster, "--spread", "sex", "--never-alone", "sex=F")
                .instance();

        assertThat(instance.rules()).hasSize(2).allMatch(rule -> rule.clause(instance)
                .allows(new int[] {0, 1}));
        assertThat(notes()).contains("everyone has 'M'");
    }

    @Test
    void rulesCanUseASurveysOwnColumn() {
        assertThat(load("Name,Role,Wishes\nAnn,lead,Bo\nBo,,Ann\n", "--require", "role=lead:1")
                        .instance()
                        .rules())
                .containsExactly(new TeamRule.Quota("role=lead", List.of("Ann"), 1, 1));
    }

    @Test
    void theRosterAndRulesAreInputFiles() {
        String rules = file("rules.txt", "spread gender");
        assertThat(load(MATRIX, "--roster", roster(), "--rules", rules).files())
                .containsExactlyInAnyOrder(Path.of(roster()), table(MATRIX), Path.of(rules));
    }
}
