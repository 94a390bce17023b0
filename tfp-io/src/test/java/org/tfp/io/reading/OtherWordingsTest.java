package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.problem.TeamRule;

/** The usual faults, with other words, languages and orders of columns. */
class OtherWordingsTest extends InputFixture {
    private static final String PAIRED = "Name,Friends\nAna Gil,Blas Rey\nBlas Rey,Ana Gil\n";

    @Test
    void theRespondentIsFoundByContentWhereTheFirstColumnWillNotDo() {
        Survey survey = load("Nee,Ja,Ja,kenteken\n14,12,13,11\n,11,,12\n11,14,,13\n,13,12,14\n");
        assertThat(roles(survey.columns())).isEqualTo("avoid wishes wishes respondent");

        Survey marks = load("Schnitt;Sex;Sprössling\n2,5;w;Ana\n1,5;m;Bob\n3,0;w;Lia\n2,0;m;Rui\n", "--spread", "Sex");
        assertThat(marks.instance().people()).containsExactly("Ana", "Bob", "Lia", "Rui");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "First,Last",
                "¿Cuál es tu nombre?,¿Cuáles son tus apellidos?",
                "Nome,Apelido",
                "Etunimi,Sukunimi"
            })
    void halvesOfANameAreJoined(String header) {
        Survey survey = load(
                header + ",Who would you like to work with?\nAna,Gil,Blas Rey\nBlas,Rey,Ana Gil\nCiro,Sol,Ana Gil\n");

        assertThat(survey.instance().people()).containsExactly("Ana Gil", "Blas Rey", "Ciro Sol");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kinderen", "Class 7B", "Liste de la classe", "Our lot:"})
    void aHeadingOverABareListIsNobody(String heading) {
        assertThat(load(heading + "\nDaan\nEva\nFem\nGijs\n").instance().people())
                .containsExactly("Daan", "Eva", "Fem", "Gijs");
    }

    @Test
    void surnamesFirstWithoutQuotesAreOfferedAsWholeNames() {
        Path file = table("Dupont, Léa\nMartin, Max\nRoy, Zoé\nPetit, Tom\n");

        assertThat(cured(file, "--separator tab").instance().people())
                .hasSize(4)
                .anyMatch(name -> name.contains("Léa") && name.contains("Dupont"));
    }

    @Test
    void pairsAreFoundUnderOtherHeadersAndOrders() {
        Path reasons = table("Pupil,Other pupil,Reason\nAna,Blas,a row at lunch\nCiro,Dora,parents asked\n");
        assertThat(avoided(cured(reasons, "--avoid-question"))).isEqualTo("Ana: Blas | Ciro: Dora");

        Path words = table(
                "Feeling,Who,Of whom\nadores,Ana,Bia\nloathes,Ana,Rui\nadores,Bia,Ana\ntolerates,Bia,Rui\nloathes,Rui,Ana\n");
        assertThat(scores(cured(words, "--scale").instance())).isEqualTo("Ana 0 3 -3 | Bia 3 0 0 | Rui -3 0 0");
    }

    @Test
    void aCaptainIsAMemberOfTheGroup() {
        Path file = table("Team name,Captain,Other members\nOwls,Léa,Max\nFoxes,Zoé,Tom\n");

        assertThat(cured(file, "--shape groups").instance().people()).containsExactly("Léa", "Max", "Tom", "Zoé");
    }

    @ParameterizedTest
    @CsvSource({"A, C, F, 'F,C,A'", "B, TB, AB, 'AB,B,TB'"})
    void marksOfAUsualLadderAreOfferedInOrder(String one, String two, String three, String scale) {
        assertThat(refusal(
                        "id,Ann,Bo,Cy\nAnn,,%s,%s\nBo,%s,,%s\nCy,%s,%s,\n".formatted(one, two, three, one, two, three)))
                .contains("--scale " + scale);
    }

    @Test
    void aColumnForEachTimeOrTopicGivesItsHeaderAsTheValue() {
        Path ticks = table("Name,Mon,Tue\nAnn,oui,non\nBo,non,oui\nCy,oui,oui\nDi,oui,\n");
        assertThat(refusal(() -> load(ticks))).contains("--prefer common Mon+Tue");
        assertThat(shared(load(ticks, "--common", "Mon+Tue"))).isEqualTo("Ann: Mon | Bo: Tue | Cy: Mon, Tue | Di: Mon");

        Path ranks = table("Student/Event,1,2,3,4\n1,,4,2,\n2,3,,,4\n3,4,2,,\n4,,,3,\n");
        assertThat(refusal(() -> load(ranks))).contains("--place-scores rating").doesNotContain("common");
        assertThat(shared(load(ranks, "--shape", "none", "--common", "1+2+3+4")))
                .isEqualTo("1: 2, 3 | 2: 1, 4 | 3: 1, 2 | 4: 3");
    }

    @Test
    void aTableOfAttributesIsOfferedARuleThatSuitsIt() {
        assertThat(refusal("Name,House\nAnn,Oak\nBo,Elm\nCy,Oak\nDi,Elm\n")).contains("--spread House");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Date de soumission | 14/01/2025 10:00 | 13/01/2025 11:00
        Sent at | Feb 1, 2025 9:00 AM | Jan 13, 2025 10:00 PM
        Completed | Tuesday, 14 January 2025, 1:05 PM | Tuesday, 14 January 2025, 9:00 AM
        Abgabe | 2. März 2025 08:00 | 28. Februar 2025 09:00
        """)
    void theLaterAnswerCountsThoughItComesFirst(String header, String later, String earlier) {
        Survey survey = load("Name;%s;Friends\nAnn;%s;Bo\nAnn;%s;Cy\nBo;%s;\nCy;%s;\n"
                .formatted(header, later, earlier, earlier, earlier));

        assertThat(lists(survey.wishes())).isEqualTo("Ann: Bo");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Student;ID;SIS Login ID\nGil, Ana;1;ana\nRey, Blas;2;blas\nTestkursteilnehmer;9;3f786850e387550fdab836ed7e6dc881de23001b\n",
                "Nachname,Vorname,E-Mail-Adresse,Aufsatz\nDatum,,,1.9.\nPunkte,,,100\nGil,Ana,a@example.org,8\nRey,Blas,b@example.org,9\n",
                "Nome,Apelido,Endereço de e-mail,Grupos\nAna,Gil,a@example.org,\nBlas,Rey,b@example.org,\n"
            })
    void aCourseExportInAnotherLanguageListsJustTheClass(String roster) {
        assertThat(load(PAIRED, "--roster", file("roster.csv", roster))
                        .instance()
                        .people())
                .containsExactly("Ana Gil", "Blas Rey");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        lists-escaped.xlsx; Mia: Noah, Ole | Noah: Mia, Pia | Ole: Pia | Pia: Ole
        lists-isodate.xlsx; Mia: Noah, Ole | Noah: Mia | Ole: Pia | Pia: Ole
        lists-strict.xlsx; Mia: Noah, Ole | Noah: Mia | Ole: Pia | Pia: Ole
        """)
    void listsAreReadFromEachDialectOfWorkbook(String name, String wishes) {
        assertThat(lists(load(faulty(name)).wishes())).isEqualTo(wishes);
    }

    @Test
    void onlyANearNameIsSuggested() {
        assertThat(refusal("Name,Friends\nAnnika,Bo\nBo,Ivy\nCy,Anneke\n"))
                .contains("'Ivy' matches nobody\n", "'Anneke' matches nobody (the nearest is 'Annika')");
    }

    private static String shared(Survey survey) {
        List<TeamRule> rules = survey.instance().rules();
        return lists(((TeamRule.Common) rules.get(0)).values());
    }
}
