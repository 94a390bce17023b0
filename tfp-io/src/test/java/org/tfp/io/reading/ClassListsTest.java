package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;

/** Who is in the class, in lists that are not plain tables. */
class ClassListsTest extends InputFixture {

    @ParameterizedTest
    @ValueSource(strings = {"Volunteers", "Employee name", "Spieler"})
    void aKnownHeadingIsNoPerson(String heading) {
        assertThat(load(heading + "\nBo\nAnn\nCy\n").instance().people()).containsExactly("Bo", "Ann", "Cy");
    }

    @Test
    void aFirstLineThatMayBeAHeadingIsPointedOut() {
        String list = "Oarsman\nAnn\nBo\nCy\n";

        assertThat(load(list).instance().people()).hasSize(4);
        assertThat(notes()).contains("'Oarsman' is counted as a person; if it is a heading --name-column Oarsman");
        assertThat(load(list, "--name-column", "Oarsman").instance().people()).containsExactly("Ann", "Bo", "Cy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "To: \"Lee, Ann\" <ann@example.org>, Bo Chen <bo@example.org>,\n  Cy Diaz <cy@example.org>\n",
                "Lee, Ann <ann@example.org>; 'Bo Chen' <bo@example.org>; Cy Diaz<mailto:cy@example.org>;",
                "Ann Lee <ann@example.org>\r\nBo Chen <bo@example.org>\r\nCy Diaz <cy@example.org>\r\n"
            })
    void anAddressLineGivesNamesAndAddresses(String text) {
        Survey survey = load(text);

        assertThat(survey.instance().people()).containsExactly("Ann Lee", "Bo Chen", "Cy Diaz");
        assertThat(survey.attribute("Cy Diaz", "email")).contains("cy@example.org");
    }

    @Test
    void aFaultInAnAddressLineIsNamed() {
        assertThat(refusal("Ann <ann@example.org>; Bo <bo@example.org>; Cy <cy>"))
                .contains("'Cy <cy>' is not a name and an address");
    }

    @Test
    void anAddressLineServesAsARoster() {
        String roster = file("roster.txt", "Ann Lee <ann@example.org>; bo@example.org; Cy Diaz <cy@example.org>");

        assertThat(read("Email,Friend\nann@example.org,Cy Diaz\n", "--roster", roster))
                .isEqualTo("Ann Lee 0 0 1 | bo@example.org 0 0 0 | Cy Diaz 0 0 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"Ann\": [\"Bo\"], \"Bo\": []}", "{\"people\": [{\"name\": \"Ann\"}]}", "[\"Ann\", \"Bo\"]"})
    void otherJsonIsToldTheLayoutsThatWork(String json) {
        assertThat(refusal(json)).contains("Two layouts work");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Username,Full name", "Email,Student"})
    void theRespondentsOwnNamesAreNoListBesideARoster(String headers) {
        String roster = file("roster.csv", "First name,Last name,ID\nAnn,Lee,71\nBo,Chen,72\n");

        assertThat(read(
                        headers + ",Preferred partner\nal@example.org,Ann Lee,Bo Chen\nbc@example.org,Bo Chen,\n",
                        "--roster",
                        roster))
                .isEqualTo("Ann Lee 0 1 | Bo Chen 0 0");
    }

    @Test
    void namesakesAreToldApartByAnyColumnOfAddresses() {
        String table =
                "First.Name,Surname,Firm,Firm.Contact\nAnn,Lee,Acme,ann@acme.example\nAnn,Lee,Bolt,al@bolt.example\nBo,Chen,Acme,bo@acme.example\nCy,Diaz,Bolt,\nDi,Poe,Acme,\n";

        assertThat(load(table, "--spread", "Firm").instance().people())
                .hasSize(5)
                .contains("Ann Lee (al@bolt.example)");
    }

    @Test
    void namesAreJoinedByAndInOtherLanguages() {
        assertThat(read("Name,Friends\nAnn,Bo og Cy\nBo,Ann\nCy,Ann és Bo\n"))
                .isEqualTo("Ann 0 1 1 | Bo 1 0 0 | Cy 1 1 0");
    }

    @Test
    void numbersThatLookLikeIdsCanBeCalledAnAttribute() {
        Path table = table("id,gender,working_hour_list\n1,M,2;3;4\n2,F,3;4\n3,M,1;4\n4,F,1;2\n");

        assertThat(cured(table, "=attribute", "--spread", "gender").hasScores()).isFalse();
    }
}
