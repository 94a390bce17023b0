package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.io.InstanceJson;
import org.tfp.io.Survey;

class SurveysTest extends InputFixture {
    private static final String GRID = "Timestamp,Your name,Rate [Ann],Rate [Bo],Rate [Cy]\n";

    @ParameterizedTest
    @CsvSource({
        "choices-columns.csv, choices, ordered choices, true",
        "ranking-microsoft-forms.xlsx, ranking, Microsoft Forms, true",
        "wishes-one-cell.csv, wishes, wish lists, true",
        "ratings-excel-europe.csv, ratings, semicolons, false",
        "ratings-google-forms.csv, ratings, Google Forms, false",
        "ratings-matrix.csv, ratings, score matrix, false",
        "ratings-matrix.xlsx, ratings, xlsx, false",
        "ratings-pairs.csv, ratings, from/to/score, false",
        "ratings-qualtrics.csv, ratings, Qualtrics, false",
        "ratings-unicode.txt, ratings, UTF-16, false"
    })
    void everySampleNeedsOnlyTheTeamSize(String sample, String expected, String shape, boolean lists) {
        Survey input = load(survey(sample), "--team-size", "3");

        assertThat(scores(input.instance()))
                .isEqualTo(scores(InstanceJson.read(survey("expected/" + expected + ".json"))));
        assertThat(input.instance().teamCount()).isEqualTo(3);
        assertThat(input.fromLists()).isEqualTo(lists);
        assertThat(notes()).contains("9 people", shape);
    }

    @Test
    void aSurveysOwnColumnsAreAttributes() {
        Survey input = load(survey("ranking-microsoft-forms.xlsx"));

        assertThat(input.attribute("Bo Li", " E-MAIL ")).contains("user1@example.org");
        assertThat(input.attribute("Bo Li", "login")).isEmpty();
        assertThat(input.attributeColumns()).contains("Email").doesNotContain("Rank your classmates");
    }

    @Test
    void theLastAnswerCountsUnlessItIsEmpty() {
        assertThat(read(GRID + "t,Ann,,1,1\nt,Bo,4,,4\nt,ANN,,5,3\nt,Ann,,,\nt,,,,\n"))
                .isEqualTo("Ann 0 5 3 | Bo 4 0 4 | Cy 0 0 0");
        assertThat(notes()).contains("more than once", "2 responses with no answers", "1 non-respondent", "'Cy'");
    }

    @Test
    void aQuoteOrNegationInTheQuestionIsHarmless() {
        String question = "\"Who is \"\"best\"\", 1 = do not want to work with [%s]\"";
        String header = "Timestamp,Name," + question.formatted("Ann") + "," + question.formatted("Bo");
        assertThat(read(header + "\nt,Ann,,5\nt,Bo,4,\n")).isEqualTo("Ann 0 5 | Bo 4 0");
    }

    @Test
    void ofSeveralGridsOnlyThoseAboutPeopleCount() {
        assertThat(read("Name,Skill [Java],Skill [C],Skill [Go],Rate [Ann],Rate [Bo]\nAnn,1,2,2,,5\nBo,3,3,3,4,\n"))
                .isEqualTo("Ann 0 5 | Bo 4 0");

        String two = "Name,Know [Ann],Know [Bo],Like [Ann],Like [Bo]\nAnn,,2,,5\nBo,3,,4,\n";
        assertThat(refusal(two)).contains("'Know'", "'Like'", "--question");
        assertThat(read(two, "--question", "like")).isEqualTo("Ann 0 5 | Bo 4 0");
    }

    @Test
    void legacyQualtricsHasTwoHeaderRowsAndPreviewsAreSkipped() {
        assertThat(read("""
                V1,V7,Q1,Q2_1,Q2_2
                ResponseID,Status,Your name,Rate - all of them - Ann,Rate - all of them – Bo
                R_1,0,Ann,,5
                R_2,0,Bo,4,
                R_3,Survey Preview,test,1,1
                """)).isEqualTo("Ann 0 5 | Bo 4 0");
        assertThat(notes()).contains("Qualtrics", "skipped 1 row");
    }

    @Test
    void aMicrosoftLikertGridHasBareNamesAmongOtherColumns() {
        assertThat(read("""
                ID,Start time,Completion time,Email,Name,Your name,Ann,Bo,How good is your Java?
                1,t,t,anonymous,,Ann,,5,2
                2,t,t,anonymous,,Bo,4,,1
                """)).isEqualTo("Ann 0 5 | Bo 4 0");
    }

    @Test
    void someoneInEveryRankingIsAPersonEvenWithoutAnAnswer() {
        String header = "ID,Start time,Completion time,Email,Name,Classmates\n";
        String answers = "1,t,t,a@x,Ann,Di;Ann;Bo;Cy;\n2,t,t,b@x,Bo,Ann;Cy;Di;Bo;\n";
        assertThat(read(header + answers)).isEqualTo("Ann 0 2 1 3 | Bo 3 0 2 1 | Cy 0 0 0 0 | Di 0 0 0 0");
        assertThat(refusal(header + answers + "3,t,t,d@x,Diana,Ann;Bo;Cy;Di;\n"))
                .contains("line 4", "'Diana' matches nobody", "'Di'");
    }

    @Test
    void respondentsKnownOnlyByEmailAreFoundThroughTheRoster() {
        String roster = file("roster.csv", "Name,Email\nAnn,a@x.org\nBo,b@x.org\n");
        assertThat(read(
                        "Timestamp,Email Address,Rate [Ann],Rate [Bo]\nt,A@x.org,,5\nt,b@x.org,4,\n",
                        "--roster",
                        roster))
                .isEqualTo("Ann 0 5 | Bo 4 0");
        assertThat(read("Timestamp,Email Address,Who do you want?\nt,a@x.org,bo\nt,b@x.org,\n", "--roster", roster))
                .isEqualTo("Ann 0 1 | Bo 0 0");
    }

    @Test
    void answersWithNoNameAreNotDroppedUnseen() {
        assertThat(refusal(GRID + "t,Ann,,1,1\nt,,4,,4\n")).contains("line 3, column 2", "no name");
    }
}
