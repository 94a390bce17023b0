package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.problem.TeamRule;

/** Names that become rules, and pairs that say what kind they are. */
class MustsAndMarksTest extends InputFixture {

    private static final TeamRule ANN_WITH_BO = new TeamRule.Together(List.of("Ann", "Bo"));

    private static String under(String header) {
        return "Name,\"" + header + "\"\nAnn,Bo\nBo,Ann\nCy,\nDi,\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Has to be with",
                "Who do you need to sit next to?",
                "Required partner",
                "Must stay together with (siblings)",
                "Muss zusammen mit",
                "Doit être avec",
                "Must-have",
                "Always with",
                "Partner (must)"
            })
    void aHeaderThatSaysMustMakesARule(String header) {
        Survey survey = load(under(header));

        assertThat(survey.instance().rules()).containsExactly(ANN_WITH_BO);
        assertThat(survey.hasScores()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Preferred partner (required)",
                "Who would you like to work with? They must be in your lab",
                "Who do you want to work with (must be with their consent)"
            })
    void aMustAboutTheAnswerIsStillAWish(String header) {
        assertThat(read(under(header))).startsWith("Ann 0 1 0 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Must not be with", "Must be kept apart from", "Who must you never sit with?"})
    void aMustNotIsAnAvoidList(String header) {
        Survey survey = load(under(header));

        assertThat(avoided(survey)).isEqualTo("Ann: Bo | Bo: Ann");
        assertThat(survey.instance().rules()).isEmpty();
    }

    @Test
    void anyColumnCanBeMadeAMust() {
        assertThat(load(under("Carer"), "--must-question", "carer").instance().rules())
                .containsExactly(ANN_WITH_BO);
        assertThat(load(under("Carer"), "--column", "2=must").instance().rules())
                .containsExactly(ANN_WITH_BO);
        assertThat(load(under("Carer"), "--rules", file("rules.txt", "must-question Carer"))
                        .instance()
                        .rules())
                .containsExactly(ANN_WITH_BO);
        assertThat(load(MATRIX, "--roster", file("roster.csv", under("Carer")), "--must-question", "Carer")
                        .instance()
                        .rules())
                .containsExactly(ANN_WITH_BO);
    }

    @Test
    void aMustIsReadBesideAGridAndInARoster() {
        assertThat(load("id,Ann,Bo,Cy,Must be with\nAnn,,5,1,Bo\nBo,4,,4,\nCy,3,2,,\n")
                        .instance()
                        .rules())
                .containsExactly(ANN_WITH_BO);
        assertThat(load(MATRIX, "--roster", file("roster.csv", under("Must be with")))
                        .instance()
                        .rules())
                .containsExactly(ANN_WITH_BO);
    }

    @Test
    void whatSomeoneNeedsToWorkWithMayBeNoPerson() {
        assertThat(read("Name,Which tools do you need to work with?,Friend\nAnn,saw,Bo\nBo,glue,\n"))
                .isEqualTo("Ann 0 1 | Bo 0 0");
    }

    @Test
    void aMisspeltMustIsNotLost() {
        assertThat(refusal("Name,Must be with,Friend\nAnn,Boo,Cy\nBo,,Ann\nCy,,Bo\n"))
                .contains("'Boo' matches nobody");
    }

    @Test
    void strictAvoidListsAreRules() {
        List<TeamRule> apart =
                List.of(new TeamRule.Apart(List.of("Ann", "Bo")), new TeamRule.Apart(List.of("Cy", "Di")));
        String json =
                "{\"people\": [\"Ann\", \"Bo\", \"Cy\", \"Di\"], \"strictAvoid\": true, \"requests\": [{\"type\": \"avoid\", \"avoided\": {\"Bo\": [\"Ann\"], \"Cy\": [\"Di\"]}}]}";

        assertThat(List.of(
                        load(under("Avoid"), "--strict-avoid", "--avoid", "Di:Cy"),
                        load(under("Avoid"), "--rules", file("rules.txt", "avoid Di: Cy\n--strict-avoid\n")),
                        load(json)))
                .allSatisfy(survey -> {
                    assertThat(survey.instance().rules()).isEqualTo(apart);
                    assertThat(survey.instance().requests()).isEmpty();
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,relation,score\nAnn,Bo,likes,1\nCy,Di,conflict,4\nBo,Cy,likes,1\n",
                "Student A,Student B,Type,Reason\nAnn,Bo,together,twins\nCy,Di,keep apart,a row\nBo,Cy,together,\n",
                "who,whom,status,weight\nAnn,Bo,good,1\nCy,Di,bad,3\nBo,Cy,good,1\n",
                "from,to,sign,weight\nAnn,Bo,+,1\nCy,Di,-,3\nBo,Cy,+,1\n",
                "from,to,weight,avoid?\nAnn,Bo,1,\nCy,Di,2,x\nBo,Cy,1,no\n",
                "no,one,other,kind\n1,Ann,Bo,prefer\n2,Cy,Di,separate\n3,Bo,Cy,prefer\n",
                "Name,Partner,Request\nAnn,Bo,\nCy,Di,do not pair\nBo,Cy,\nDi,,\n"
            })
    void aPairMarkedToBeApartIsNoWish(String table) {
        Survey survey = load(table);

        assertThat(avoided(survey)).isEqualTo("Cy: Di");
        assertThat(scores(survey.instance())).isEqualTo("Ann 0 1 0 0 | Bo 0 0 1 0 | Cy 0 0 0 0 | Di 0 0 0 0");
    }

    @Test
    void markedPairsNeedNoHeader() {
        Survey survey = load("Cy,Di,avoid,0\nAnn,Bo,friend,2\nBo,Ann,friend,1\nEd,Ann,friend,1\n");

        assertThat(avoided(survey)).isEqualTo("Cy: Di");
        assertThat(lists(survey.wishes())).isEqualTo("Ann: Bo | Bo: Ann | Ed: Ann");
    }

    @Test
    void aPairMarkedMustIsARule() {
        assertThat(load("a,b,type,weight\nAnn,Bo,must,1\nAnn,Cy,friend,2\nCy,Di,friend,2\n")
                        .instance()
                        .rules())
                .containsExactly(ANN_WITH_BO);
    }

    @Test
    void anUnknownMarkIsAQuestion() {
        Path table = table("from,to,tie,weight\nAnn,Bo,cousin,3\nCy,Di,enemy,1\n");

        assertThat(refusal(() -> load(table))).contains("what is meant by 'cousin'");
        assertThat(avoided(cured(table, "--avoid-question"))).isEqualTo("Cy: Di");
    }

    @Test
    void anAnswerThatOnlySoundsNegativeMarksNoPair() {
        assertThat(read("Name,Friend,Kit\nAnn,Bo,home\nBo,Ann,away\n")).isEqualTo("Ann 0 1 | Bo 1 0");
    }

    @Test
    void pairsWithARemarkKeepEveryRow() {
        assertThat(read("x,y,weight,why\nAnn,Bo,3,lab\nAnn,Cy,5,bus\nBo,Cy,4,gym\n"))
                .isEqualTo("Ann 0 3 5 | Bo 0 0 4 | Cy 0 0 0");
    }

    @Test
    void aRefusalOffersPairs() {
        Path table = table("x,y,since,where\nAnn,Bo,3,lab\nAnn,Cy,5,bus\nBo,Cy,4,gym\nCy,Ann,4,gym\n");

        assertThat(scores(cured(table, "--shape pairs").instance())).startsWith("Ann 0 3 5");
    }
}
