package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

/** Leaving people out, and tables with several rows a person. */
class TakingPartTest extends InputFixture {

    private static final String CHOICES =
            "Name,Here,Choice 1,Choice 2\nAnn,y,Bo,Cy\nBo,no,Ann,Zed\nCy,Yes,Di,Ann\nDi,yes,Cy,\n";

    @Test
    void choicesMoveUpAsIfTheAbsentHadNeverBeenThere() {
        assertThat(read(CHOICES, "--only", "here=yes")).isEqualTo("Ann 0 2 0 | Cy 1 0 2 | Di 0 2 0");
        assertThat(notes()).contains("left out 1 person as asked, and dropped any wishes for them: 'Bo'");
        assertThat(read(CHOICES, "--without", "bo")).isEqualTo("Ann 0 2 0 | Cy 1 0 2 | Di 0 2 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Ann,Bo,Cy,Here\nAnn,,5,1,1\nBo,4,,4,0\nCy,3,2,,1\n",
                "from,to,score,Here\nAnn,Bo,5,1\nAnn,Cy,1,1\nBo,Ann,4,0\nCy,Ann,3,1\n"
            })
    void inEveryShapeOfScores(String table) {
        assertThat(read(table, "--only", "Here=1", "--scores", "rating")).isEqualTo("Ann 0 1 | Cy 3 0");
    }

    @Test
    void inAJsonInstance() {
        String json = "{\"people\": [\"Ann\", \"Bo\", \"Cy\"], \"utilities\": [[0,5,1],[4,0,4],[3,2,0]]";

        assertThat(read(json + "}", "--without", "Bo")).isEqualTo("Ann 0 1 | Cy 3 0");
        assertThat(read(json + ", \"without\": [\"Bo\"]}")).isEqualTo("Ann 0 1 | Cy 3 0");
    }

    @Test
    void inSignUpGroups() {
        Instance instance = load(
                        "Member 1,Member 2,Paid\nAnn,Bo,yes\nCy,Di,no\nEd,Flo,yes\n",
                        "--shape",
                        "groups",
                        "--only",
                        "Paid=yes",
                        "--without",
                        "Ed")
                .instance();

        assertThat(instance.people()).containsExactly("Ann", "Bo", "Flo");
        assertThat(instance.rules()).containsExactly(new TeamRule.Together(List.of("Ann", "Bo")));
    }

    @Test
    void valuesOfOneColumnAreAlternativesAndColumnsMustAllHold() {
        String roster = file(
                "roster.csv", "name,lab,days,avoid\nAnn,A,mon;tue,\nBo,B,tue,Di\nCy,C,tue,\nDi,A,tue,Bo\nEd,B,mon,\n");

        Survey survey = load(MATRIX, "--roster", roster, "--only", "lab=A", "--only", "lab=B", "--only", "days=tue");

        assertThat(scores(survey.instance())).isEqualTo("Ann 0 5 2 | Bo 4 0 1 | Di 3 3 0");
        assertThat(survey.attribute("Di", "lab")).contains("A");
        assertThat(avoided(survey)).isEqualTo("Bo: Di | Di: Bo");
    }

    @Test
    void aPlainClassListNeedsNoRule() {
        assertThat(load("Name,Coming\nAnn,yes\nBo,no\nCy,yes\n", "--only", "Coming=yes")
                        .instance()
                        .people())
                .containsExactly("Ann", "Cy");
    }

    @Test
    void theLatestAnswerSaysWhetherSomeoneComes() {
        String table =
                "Timestamp,Name,Coming,Friend\n2026-01-02 9:00,Ann,no,Bo\n2026-01-01 9:00,Ann,yes,Bo\n2026-01-01 9:00,Bo,yes,Cy\n2026-01-01 9:00,Cy,yes,Ann\n";

        assertThat(read(table, "--only", "Coming=yes")).isEqualTo("Bo 0 1 | Cy 0 0");
    }

    @Test
    void someoneWhoLeftWithoutAnsweringCanBeLeftOut() {
        assertThat(read("Name,Friend\nAnn,Zed\nBo,Ann\n", "--without", "Zed")).isEqualTo("Ann 0 0 | Bo 1 0");
    }

    @Test
    void aRuleLapsesForThoseLeftOut() {
        String rules = file("rules.txt", "apart Ann, Bo\ntogether Bo, Cy, Di\navoid Ann: Bo\nwithout Bo\n");

        Instance instance = load(MATRIX, "--rules", rules).instance();

        assertThat(instance.rules()).containsExactly(new TeamRule.Together(List.of("Cy", "Di")));
        assertThat(instance.requests()).isEmpty();
        assertThat(notes()).contains("line 1: this does not apply to 'Bo'");
    }

    @Test
    void slipsAreRefused() {
        assertThat(refusal(CHOICES, "--only", "Hare=yes"))
                .contains("--only Hare=yes", "there is no column 'Hare'", "'Here'");
        assertThat(refusal(CHOICES, "--only", "Here=maybe")).contains("nobody has 'maybe'", "'no'");
        assertThat(refusal(CHOICES, "--only", "Here")).contains("COLUMN=VALUE");
        assertThat(refusal(CHOICES, "--without", "Anne")).contains("did you mean 'Ann'");
        assertThat(refusal(MATRIX, "--without", "Ann,Bo,Cy,Di")).contains("nobody is left");
    }

    @Test
    void aRowForEachWeekIsAQuestion() {
        Path table =
                table("Pupil,Week,Friend\nAnn,odd,Bo\nAnn,even,Cy\nBo,odd,Cy\nBo,even,Ann\nCy,odd,Ann\nCy,even,Bo\n");

        assertThat(refusal(() -> load(table))).contains("several rows a person, one for each 'Week'");
        assertThat(scores(cured(table, "Week=odd").instance())).isEqualTo("Ann 0 1 0 | Bo 0 0 1 | Cy 1 0 0");
        assertThat(scores(cured(table, "Week=unused").instance())).isEqualTo("Ann 0 1 1 | Bo 1 0 1 | Cy 1 1 0");
    }

    @Test
    void aClassListWithARowForEachDay() {
        String table = "Name,Day,Room\nAnn,mon,a\nAnn,tue,b\nBo,mon,c\nBo,tue,d\nCy,tue,e\n";

        assertThat(load(table, "--only", "Day=mon").instance().people()).containsExactly("Ann", "Bo");
    }

    @Test
    void rowsThatEachAddANameAreJoined() {
        assertThat(read("Name,Sex,Friend\nAnn,f,Bo\nAnn,f,Cy\nBo,m,Ann\nBo,m,Cy\nCy,f,Bo\n"))
                .isEqualTo("Ann 0 1 1 | Bo 1 0 1 | Cy 0 1 0");
    }
}
