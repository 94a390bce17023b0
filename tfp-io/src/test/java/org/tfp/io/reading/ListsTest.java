package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTest extends InputFixture {
    @Test
    void shortBlankAndOneSidedListsGiveANote() {
        assertThat(read("name,choice1,choice2\nAnn,Bo,Cy\nBo,Ann\nCy\nDi,Di,Ann\n"))
                .isEqualTo("Ann 0 2 1 0 | Bo 2 0 0 0 | Cy 0 0 0 0 | Di 2 0 0 0");
        assertThat(notes()).contains("1 non-respondent", "'Cy'", "nobody lists 'Di'");
    }

    @Test
    void allListsMayBeBlank() {
        assertThat(read("name,choice1,choice2\nAnn,,\nBo,,\n")).isEqualTo("Ann 0 0 | Bo 0 0");
        assertThat(notes()).contains("2 non-respondents", "all of them blank").doesNotContain("worth");
        assertThat(read("Timestamp,Your name,Who do you want to work with?\nt,Ann,\nt,Bo,none\n"))
                .isEqualTo("Ann 0 0 | Bo 0 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1. %s 2. %s", "1) %s, 2) %s", "1.%s\n2.%s", "%s > %s"})
    void aCellMayShowItsOwnOrder(String list) {
        String cell = '"' + list + "\"\n";
        String text = ("Name,Friends\nAnn," + cell + "Bo," + cell + "Cy,Di\nDi,\n").formatted("Bo", "Cy", "Di", "Ann");
        assertThat(read(text)).isEqualTo("Ann 0 2 1 0 | Bo 1 0 0 2 | Cy 0 0 0 2 | Di 0 0 0 0");
        assertThat(read(text, "--shape", "wishes")).isEqualTo("Ann 0 1 1 0 | Bo 1 0 0 1 | Cy 0 0 0 1 | Di 0 0 0 0");
    }

    @Test
    void typedListsMayFollowAColon() {
        assertThat(read("Ann: Bo, Cy\nBo: Ann\n\nCy: Di and Ann\nDi:\n"))
                .isEqualTo("Ann 0 1 1 0 | Bo 1 0 0 0 | Cy 1 0 0 1 | Di 0 0 0 0");
    }

    @Test
    void listsInOneCellNeedNoHeader() {
        assertThat(read("Ann;Bo\nBo;Ann, Cy\nCy;Ann, Bo\n")).isEqualTo("Ann 0 1 0 | Bo 1 0 1 | Cy 1 1 0");
    }

    @Test
    void scoresBesideNamesAreNotDroppedSilently() {
        load("Name,Partner 1,Score 1,Partner 2,Score 2\nAnn,Bo,1,Cy,5\nBo,Ann,4,Di,2\nCy,Di,3,Ann,3\nDi,Cy,5,Bo,1\n");
        assertThat(notes()).contains("not counted: 'Score 1', 'Score 2'");
    }

    @Test
    void numbersCanBeNames() {
        assertThat(read("id,choice1,choice2\n10,1,2\n1,2,10\n2,10,1.0\n")).isEqualTo("1 0 2 1 | 2 1 0 2 | 10 2 1 0");
        assertThat(read("id,1,2,3\n1,,3,3\n2,1,,1\n3,2,2,\n")).isEqualTo("1 0 3 3 | 2 1 0 1 | 3 2 2 0");
        assertThat(refusal("id,choice1,choice2\n1,2,8\n2,1,9\n")).contains("'8' matches nobody");
    }

    @Test
    void aNameWithAndOrACommaInItStaysWhole() {
        assertThat(read("""
                Name;Wishes
                Al Sanders;"Ferdinand Rand, and Li, Bo"
                Ferdinand Rand;Mac and Co & al  sanders.
                Li, Bo;
                Mac and Co;Bo Li
                """))
                .isEqualTo("Al Sanders 0 1 1 0 | Ferdinand Rand 1 0 0 1 | Li, Bo 0 0 0 0 | Mac and Co 0 0 1 0");
    }

    @Test
    void namesMatchRegardlessOfCaseSpacingAndAccents() {
        assertThat(
                        read(
                                "Name,Friend 1,Friend 2\nChloé,SOREN  O’NEILL,\nSøren O'Neill,Chloe\u0301,\nZed,chloe,søreno'neill\n"))
                .isEqualTo("Chloé 0 1 0 | Søren O'Neill 1 0 0 | Zed 1 1 0");
    }

    @Test
    void namesThatDifferOnlyByAccentCanBeTwoPeople() {
        String matrix = "id,José,Josè,Bo\nJosé,,5,5\nJosè,4,,4\nBo,3,3,\n";
        assertThat(read(matrix)).isEqualTo("José 0 5 5 | Josè 4 0 4 | Bo 3 3 0");
        assertThat(refusal(matrix + "Jose,1,1,1\n")).contains("'Jose' matches several people", "'José' or 'Josè'");
    }

    @Test
    void everyUnknownNameIsReportedWithTheNearest() {
        String text = "Name,Choice 1,Choice 2\nAnn Lee,Bo Lii,Ann Kim\nAnn Kim,Bo Li,\nBo Li,Ann,Zed\n";
        assertThat(refusal(text))
                .contains(
                        "line 2, column 2: 'Bo Lii'",
                        "did you mean 'Bo Li'?",
                        "'Ann Kim' or 'Ann Lee'",
                        "'Zed'",
                        "--ignore-unknown");
        assertThat(read(text, "--ignore-unknown")).isEqualTo("Ann Kim 0 0 1 | Ann Lee 1 0 0 | Bo Li 0 0 0");
        assertThat(notes()).contains("ignored 3 names");
    }

    @Test
    void aSecondAnswerUnderAnotherSpellingIsPointedOut() {
        load("Name,Wishes\nHana Kim,Bo\nBo,Hana Kim\nHana Kmi,Bo\n");
        assertThat(notes()).contains("'Hana Kmi' and 'Hana Kim' count as two people");
    }

    @Test
    void oneNameFromTwoAddressesIsPointedOut() {
        assertThat(read("Email,Name,Wishes\na1@x,Ann,Bo\nb@x,Bo,Ann / Cy\nc@x,Cy,\na2@x,Ann,Cy\n"))
                .isEqualTo("Ann 0 0 1 | Bo 1 0 1 | Cy 0 0 0");
        assertThat(notes()).contains("line 5", "another email address");
    }

    @Test
    void peopleToAvoidAreNeverWishes() {
        assertThat(
                        read(
                                "Name,Who do you want to work with?,Who don't you want to work with?\nAnn,Bo,Cy\nBo,Cy,\nCy,,Ann\n"))
                .isEqualTo("Ann 0 1 0 | Bo 0 0 1 | Cy 0 0 0");
        assertThat(notes()).contains("avoid list 'Who don't you want to work with?'");
    }

    @Test
    void twoQuestionsAnsweredWithNamesNeedAChoice() {
        String text = "Name,Past partners,Wishes\nAnn,Bo,Cy\nBo,Ann,\nCy,,Ann\n";
        assertThat(refusal(text)).contains("'Past partners'", "'Wishes'", "--question");
        assertThat(read(text, "--question", "wishes")).isEqualTo("Ann 0 0 1 | Bo 0 0 0 | Cy 1 0 0");
    }

    @Test
    void theShapeFlagSaysWhetherOrderMatters() {
        assertThat(read("Name,Wishes\nAnn,Cy & Bo\nBo,\nCy,\n", "--shape", "choices"))
                .startsWith("Ann 0 1 2 |");
        assertThat(read("Name,Choice 1,Choice 2\nAnn,Cy,Bo\nBo,,\nCy,,\n", "--shape", "wishes"))
                .startsWith("Ann 0 1 1 |");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "First name,Last name,Second choice,First choice\nAl,Fox,Bo Li,Cy Wu\nBo,Li,,Al Fox\nCy,Wu,,\n",
                "Al Fox,Cy Wu,Bo Li\nBo Li,Al Fox\nCy Wu\n",
                "Wer bist du,Wahl 1,Wahl 2\nAl Fox,Cy Wu,Bo Li\nBo Li,Al Fox,\nCy Wu,,\n",
                "ID,Completion time,Name,How much do you want an A?,Rank them\n1,t,Al Fox,2,Cy Wu;Bo Li\n2,t,Bo Li,3,Al Fox\n3,t,Cy Wu,1,\n",
                "Name,Ranking\nAl Fox,Cy Wu,Bo Li\nBo Li,Al Fox\nCy Wu,\n",
                "from,to,score\nAl Fox,Bo Li,5\nAl Fox,Cy Wu,2\nBo Li,Al Fox,2\nal fox,bo li,1\nBo Li,Cy Wu,0\n"
            })
    void otherLayoutsOfOneClassReadAlike(String text) {
        assertThat(read(text, "--scores", "rating")).isEqualTo("Al Fox 0 1 2 | Bo Li 2 0 0 | Cy Wu 0 0 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Student,Classmate,Rating\n", "source,target,weight\n", "i,j,u\n"})
    void pairsNeedNoParticularHeader(String header) {
        assertThat(read(header + "Ann,Bo,5\nBo,Ann,-4\nBo,Cy,4\n")).isEqualTo("Ann 0 5 0 | Bo -4 0 4 | Cy 0 0 0");
    }

    @Test
    void aSlipInAListOfPairsIsNotANewPerson() throws IOException {
        String pairs = Files.readString(survey("ratings-pairs.csv"));
        assertThat(refusal(pairs.replace("Bo Li,Hana Kim", "Bo Li,Hana Kym"))).contains("did you mean 'Hana Kim'?");
        assertThat(refusal(pairs.replace("Bo Li,Hana Kim", "Bo Le,Hana Kim"))).contains("did you mean 'Bo Li'?");
        assertThat(refusal(pairs.replace("Bo Li,Hana Kim", "Bo Li,Zed"))).contains("'Zed' matches nobody");
        assertThat(load(pairs.replaceAll("(?m)^Bo Li,.*\\R", "")).instance().people())
                .hasSize(9);
        assertThat(notes()).contains("1 non-respondent", "'Bo Li'");
    }
}
