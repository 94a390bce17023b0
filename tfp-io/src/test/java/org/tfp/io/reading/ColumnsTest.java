package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

class ColumnsTest extends InputFixture {
    private static final String SURVEY =
            "Timestamp,Name,Sex,Friends,Rivals,Comments\nt,Ann,F,Bo,Cy,\nt,Bo,M,Ann,,please not with Di again\nt,Cy,M,Di,,\nt,Di,F,Cy,,\n";

    @Test
    void everyColumnIsReportedAndNoMentionOfAClassmateIsDroppedUnseen() {
        assertThat(roles(load(SURVEY).columns())).isEqualTo("unused respondent attribute wishes avoid unused");
        assertThat(notes()).contains("attribute 'Sex'", "'Comments', mentions classmates");
    }

    @Test
    void aRoleCanBeGiven() {
        Survey survey = load(
                table(SURVEY),
                ReadOptions.defaults()
                        .withColumn("4", Role.AVOID)
                        .withColumn("Rivals", Role.WISHES)
                        .withColumn("Sex", Role.UNUSED));

        assertThat(roles(survey.columns())).isEqualTo("unused respondent unused avoid wishes unused");
        assertThat(lists(survey.wishes())).isEqualTo("Ann: Cy");
        assertThat(survey.attributeColumns()).doesNotContain("Sex");
        assertThat(notes()).contains("seems to ask whom to avoid");
        assertThat(refusal(SURVEY, "--column", "Age=avoid")).contains("no header contains 'Age'");
        assertThat(refusal(SURVEY, "--column", "Sex=scores")).contains("use respondent or wishes");
    }

    @Test
    void aNameInTwoColumnsIsJoined() {
        assertThat(load(faulty("first-last-question")).wishes())
                .hasSize(8)
                .containsEntry("Ann Lee", List.of("Bo Marsh"));
        for (String header : List.of(
                "Please enter your given name,Your family name", "Vorname,Name", "Prénom,Nom", "Nombre,Apellidos")) {
            assertThat(read(header + ",Friends\nAnn,Lee,Bo Li\nBo,Li,\n")).isEqualTo("Ann Lee 0 1 | Bo Li 0 0");
        }
    }

    @Test
    void wishesForOutsidersAreNamedAndCanBeIgnored() {
        InputException refusal = refused(() -> load(faulty("wishes-outside-section")));
        assertThat(refusal.problem()).contains("under 'Prefs'", "'Ivy'");
        assertThat(refusal.unknownNames()).hasSize(8);
        assertThat(roles(refusal.columns())).isEqualTo("respondent attribute wishes");

        Survey survey = cured(faulty("wishes-outside-section"), "--ignore-unknown");
        assertThat(lists(survey.wishes())).isEqualTo("Ann: Bo | Cy: Di | Flo: Gus | Hal: Ann");
        assertThat(survey.namesGiven()).isEqualTo(16);
        assertThat(survey.namesIgnored()).isEqualTo(12);
        assertThat(refusal("Pupil,Buddies\nAnn,Xia\nBo,Yan\n")).contains("under 'Buddies'");
    }

    @Test
    void twoRankingsAreNotMadeOne() {
        assertThat(lists(cured(faulty("three-questions-two-choices"), "--question Kind")
                        .wishes()))
                .startsWith("Ann: Bo, Cy | Cy: Di");
        assertThat(
                        refusal(
                                "Name,Room pick 1,Room pick 2,Lab pick 1,Lab pick 2\nAnn,Bo,Cy,Cy,Bo\nBo,Ann,,Cy,\nCy,,,Ann,\n"))
                .contains("several questions", "--question Room pick", "--question Lab pick");
    }

    @Test
    void topicsAreNotPeople() {
        Path own = Path.of(file("own.csv", "Pupil,Preference 1,Preference 2\nAnn,1,2\nBo,2,1\nCy,1,2\nDi,2,1\n"));
        for (Path file : List.of(faulty("project-choices"), faulty("project-numbers-with-ids"), own)) {
            Instance instance = load(file, "--team-size", "4").instance();
            assertThat(instance.scores().areAllZero()).isTrue();
            assertThat(instance.places().lowestRank()).isEqualTo(2);
        }
        assertThat(refusal("Student/Project,1,2,3\n1,5,,3\n2,4,4,\n3,,2,2\n")).contains("ranks or ratings of places");
    }

    @Test
    void aBareListOfNamesIsAClass() {
        assertThat(load(faulty("names")).instance().people()).hasSize(8);
        assertThat(load("Zoë Adams\nBen Ito\nAda Okafor\n").instance().people())
                .containsExactly("Zoë Adams", "Ben Ito", "Ada Okafor");
        assertThat(notes()).contains("rules and requests alone");
        assertThat(refusal("pairing\n2\nann\nbo cy\nbo\nann\n")).contains("no column rates");
        assertThat(
                        refusal(
                                "a title\nAnn\nlikes Bo more than she likes Cy or Di\nBo\nlikes Cy more than he likes Ann or Di\n"))
                .contains("no column rates");
    }

    @Test
    void aTableWithoutScoresNeedsARuleOrTheShape() {
        Survey survey = load(faulty("attributes-only"), "--spread", "Gender", "--balance", "GPA:0.3");
        assertThat(survey.hasScores()).isFalse();
        assertThat(survey.instance().rules()).hasSize(2);
        assertThat(refusal(() -> load(faulty("attributes-only")))).contains("3 'GPA': numbers", "--shape none");
        assertThat(load("Who,Java,Design,Writing\nAnn,1,2,3\nBo,3,2,2\nCy,1,1,1\nDi,2,3,3\n", "--balance", "Java:1")
                        .instance()
                        .people())
                .hasSize(4);
        assertThat(load(
                                "Élève,Lundi,Mardi\nAnn,oui,non\nBo,non,oui\nCy,oui,oui\nDi,non,non\nEd,oui,non\n",
                                "--spread",
                                "Lundi")
                        .instance()
                        .people())
                .hasSize(5);
        assertThat(load("Ann,de\nBo,fr\nCy,de\nDi,fr\n", "--spread", "2")
                        .instance()
                        .people())
                .hasSize(4);
    }

    @Test
    void rowsOfSignUpsAreKeptTogether() {
        Survey survey = cured(faulty("one-row-per-team"), "--shape groups", "--team-size", "4");
        assertThat(survey.instance().people()).hasSize(8);
        assertThat(survey.instance().rules())
                .map(TeamRule::describe)
                .containsExactly("Ann, Bo and Cy are together", "Di and Ed are together", "Gus and Hal are together");

        for (String text : List.of(
                "Team name,Members\nOwls,\"Ann Lee, Bo Li\"\nFoxes,Cy Wu\n",
                "Group 1,Ann Lee,Bo Li\nGroup 2,Cy Wu\n",
                "Your name,Teammate 1,Teammate 2\nAnn Lee,Bo Li,\nCy Wu,,\n")) {
            assertThat(cured(table(text), "--shape groups").instance().rules())
                    .map(TeamRule::describe)
                    .containsExactly("Ann Lee and Bo Li are together");
        }
        assertThat(load("Members\n\"Lee, Ann; Li, Bo\"\n\"Wu, Cy\"\n", "--shape", "groups")
                        .instance()
                        .people())
                .hasSize(3);
    }
}
