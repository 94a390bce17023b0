package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;

class UntidyFilesTest extends InputFixture {
    private static final Path EXAMPLE = Path.of("../examples/class.csv");

    @Test
    void scoresInWordsGetAScaleThatWorks() {
        assertThat(scores(cured(faulty("word-scale-grid"), "--scale Reject,Poor,Fair,Good,Very good")
                        .instance()))
                .startsWith("Ann 0 4 3 2 1 0 |");
        assertThat(scores(cured(faulty("pairs-with-words"), "--scale hated=-3,known=0,loved=3")
                        .instance()))
                .startsWith("Ann 0 3 0 -3 0");
        assertThat(scores(cured(
                                table("id,Ann,Bo,Cy\nAnn,me,Sehr gut,schlecht\nBo,gut,me,gut\nCy,GUT,schlecht,me\n"),
                                "--scale schlecht,gut,Sehr gut")
                        .instance()))
                .isEqualTo("Ann 0 2 0 | Bo 1 0 1 | Cy 1 0 0");
        assertThat(scores(cured(
                                table(
                                        "Pupil,Other,Feeling\nAnn,Bo,like\nAnn,Cy,dislike\nBo,Ann,like\nBo,Cy,like\nCy,Ann,dislike\n"),
                                "--scale")
                        .instance()))
                .isEqualTo("Ann 0 1 -1 | Bo 1 0 1 | Cy -1 0 0");
        assertThat(refusal(() -> load(faulty("word-scale-grid"), "--scale", "Poor,Good")))
                .contains("or a word of the scale");
        assertThat(refusal(MATRIX, "--scale", "a=1,b")).contains("worst first");
    }

    @Test
    void costsAndHalfMatricesGetANoteWhoseCureWorks() {
        load(faulty("cost-matrix"));
        assertThat(notes()).contains("--scores cost", "--mutual");
        assertThat(scores(load(faulty("cost-matrix"), "--scores", "cost", "--mutual")
                        .instance()))
                .isEqualTo("Ann 0 40 -40 0 | Bo 40 0 0 0 | Cy -40 0 0 40 | Di 0 0 40 0");
        load(faulty("sparse-half-matrix"));
        assertThat(notes()).contains("--mutual");
        assertThat(scores(load(faulty("sparse-half-matrix"), "--mutual").instance()))
                .startsWith("Ann 0 9 4 0 3 3 |");

        assertThat(read(",Ann,Bo,Cy\nAnn\nBo,7\nCy,4,5\n", "--mutual")).isEqualTo("Ann 0 7 4 | Bo 7 0 5 | Cy 4 5 0");
        assertThat(scores(cured(table("from,to,distance\nAnn,Bo,2\nBo,Ann,3\n"), "--scores cost")
                        .instance()))
                .isEqualTo("Ann 0 -2 | Bo -3 0");
        assertThat(read(MATRIX, "--mutual")).isEqualTo(MATRIX_SCORES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Attempt | 2 | 1
        Timestamp | 2025/01/06 1:00:00 PM GMT+1 | 2025/01/06 9:00:00 AM GMT+1
        Timestamp | 1/13/2025 9:00:00 | 1/9/2025 10:00:00
        Zeitstempel | 02.02.2025 08:00:00 | 31.01.2025 09:00:00
        Submitted on | 2025-01-06T10:00:00Z | 2025-01-06T09:59:00Z
        Completion time | 45663.5 | 45662.75
        """)
    void theLaterAnswerCountsWhereverItStands(String header, String later, String earlier) {
        String top = header + ",Name,Friends\n";
        String second = later + ",Ann,Bo\n";
        String first = earlier + ",Ann,Cy\n";
        String rest = earlier + ",Bo,\n" + earlier + ",Cy,\n";

        assertThat(read(top + second + first + rest))
                .startsWith("Ann 0 1 0")
                .isEqualTo(read(top + first + second + rest));
    }

    @Test
    void repeatedAnswersAreSettledAndPointedOut() {
        assertThat(load(faulty("newest-attempt-first")).wishes()).containsEntry("Bo Marsh", List.of("Ann Lee"));
        load(faulty("same-name-twice"));
        assertThat(notes()).contains("'Sam A' and 'Sam B'");
        assertThat(read("Name,Friends\nKim A,Bo\nBo,Kim B\nKim B,Bo\n"))
                .isEqualTo("Bo 0 0 1 | Kim A 1 0 0 | Kim B 1 0 0");
    }

    @Test
    void looselyTypedListsAreRead() {
        assertThat(lists(load(faulty("trailing-semicolon")).wishes())).startsWith("Ann: Bo, Cy | Bo: Ann, Di");
        assertThat(read(MATRIX.replace("\n", ";;\n"))).isEqualTo(MATRIX_SCORES);

        Survey edges = load(faulty("edge-list-lone-name"));
        assertThat(edges.instance().people()).hasSize(6);
        assertThat(lists(edges.wishes())).isEqualTo("Ann: Bo, Cy | Bo: Cy | Ed: Flo");
        assertThat(lists(load("Kim\tLou\nMax\nLou\tKim\nLou\tNed\n").wishes())).isEqualTo("Kim: Lou | Lou: Kim, Ned");

        assertThat(scores(load(faulty("headerless-number-rankings")).instance()))
                .startsWith("1 0 4 2 5 1 3 |");
        assertThat(read("0 2 1\n1 0 3\n2 3 0\n3 1 2\n")).startsWith("0 0 1 2 0 |");
        assertThat(read("ann cy bo\nbo ann\ncy bo ann\n")).startsWith("ann 0 1 2 |");
        assertThat(read("Name,Friends\nAnn,\"['Bo', 'Cy']\"\nBo,Ann und Cy\nCy,Ann/Bo\n"))
                .isEqualTo("Ann 0 1 1 | Bo 1 0 1 | Cy 1 1 0");
    }

    @Test
    void anUnknownNameIsReportedWhole() {
        assertThat(refused(() -> load(faulty("surname-first-unknown"))).unknownNames())
                .map(UnknownName::name)
                .containsExactly("Stone, Hal", "Reyes, Gus");
        assertThat(refused(() -> load("Name,Friends\nAnn Lee,\"Li, Bo; Fox, Al\"\nBo Li,\n"))
                        .unknownNames())
                .map(UnknownName::name)
                .containsExactly("Fox, Al");
    }

    @Test
    void firstNamesAndNicknamesMatch() {
        String text = "Name,Friends\nAnn Lee,\"Bo, Ann K.\"\nAnn Kim,Lizzy\nBo Li,Ann L\nElizabeth Ray,\n";

        assertThat(lists(load(text, "--same", "lizzy=Elizabeth Ray").wishes()))
                .isEqualTo("Ann Kim: Elizabeth Ray | Ann Lee: Ann Kim, Bo Li | Bo Li: Ann Lee");
        assertThat(notes()).contains("'Bo' as 'Bo Li'");
        assertThat(refusal(text.replace("Lizzy", "Ann"))).contains("'Ann' matches several people");
        assertThat(refusal(text, "--same", "Lizzy=Eliza Day")).contains("taken as 'Eliza Day'");
        assertThat(read("Name,Friends\nAnn,Bo\nBo,Ann\n", "--roster", file("r.csv", "Name\nAnn Lee\nBo Li\n")))
                .isEqualTo("Ann Lee 0 1 | Bo Li 1 0");

        Path slip = table("Name,Friends\nAnn Lee,Bo Lii\nBo Li,Ann Lee\n");
        UnknownName unknown = refused(() -> load(slip)).unknownNames().get(0);
        assertThat(load(slip, options().with(unknown.meaning(unknown.nearest().get(0))))
                        .wishes())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-escaped.xlsx", "x-isodate.xlsx", "x-strict.xlsx"})
    void everyDialectOfWorkbookReadsAlike(String name) {
        assertThat(scores(load(faulty(name)).instance()))
                .startsWith("Ann Lee 0 5 1 2 |")
                .isEqualTo(scores(load(faulty("x-plain.xlsx")).instance()));
    }

    @Test
    void aStrayQuoteNeverSwallowsRows() {
        assertThat(refusal(() ->
                        load(MATRIX, "--roster", faulty("csv-unclosed-roster").toString())))
                .contains("line 5", "quote");
        assertThat(refusal("Name,Friends,Note\nAnn,Bo,\"tall\nBo,Ann,x\nCy,Di,short\"\nDi,Cy,\n"))
                .contains("line 2", "down to line 4");
        Survey survey = load("Name,Friends,Note\nAnn,\"Bo\nCy\",\"one, two,\nthree, four, five\"\nBo,Ann,\nCy,,\n");
        assertThat(lists(survey.wishes())).isEqualTo("Ann: Bo, Cy | Bo: Ann");
        assertThat(refusal(() -> survey.readTeams(
                        InputFile.of(Path.of(file("t.csv", "person,team\nAnn,\"1\nBo,1\nCy,\"2\"\n"))))))
                .contains("quote");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "canvas-plain",
                "canvas-split-names",
                "canvas-manual-posting",
                "canvas-analytics",
                "classroom",
                "blackboard-preview",
                "brightspace",
                "moodle-participants"
            })
    void aCourseSystemsListHasJustTheClass(String name) {
        List<String> people = load(EXAMPLE).instance().people();

        assertThat(load(EXAMPLE, "--roster", faulty(name).toString()).instance().people())
                .hasSize(24)
                .isEqualTo(people);
        assertThat(load(faulty(name), "--shape", "none").instance().people())
                .containsExactlyInAnyOrderElementsOf(people);
    }

    @Test
    void otherPlaceholdersAreSkippedAndBrightspacesPrefixIsDropped() {
        String roster = faulty("brightspace").toString();
        assertThat(load(EXAMPLE, "--roster", roster).attribute("Ben Ito", "Username"))
                .contains("bito");
        assertThat(load(faulty("class-by-login"), "--roster", roster).attribute("bito", "OrgDefinedId"))
                .contains("1001");

        String own = file(
                "r.csv",
                "Username,Surname,Forename\n,,\n,Class average,\n#al,Lee,Ann\n#bl,Li,Bo\n#zz,ZZStudent,ZZDemo\n");
        assertThat(read("Name,Friends\nal,bl\n", "--roster", own)).isEqualTo("al 0 1 | bl 0 0");
    }
}
