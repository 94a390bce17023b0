package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.problem.Scores;

class ScoresTest extends InputFixture {
    @Test
    void halfAMatrixGivesANote() {
        assertThat(read("id,Ann,Bo,Cy\nAnn,,5,7\nBo,,,4\nCy,,,\n")).isEqualTo("Ann 0 5 7 | Bo 0 0 4 | Cy 0 0 0");
        assertThat(notes()).contains("one way only");
        load(MATRIX);
        assertThat(notes()).doesNotContain("one way only");
    }

    @Test
    void ticksAreRefusedWithTheCure() {
        assertThat(refusal("id,Ann,Bo,Cy\nAnn,,yes,no\nBo,yes,,no\nCy,no,yes,\n"))
                .contains("--scale no,yes");
    }

    private static final String RANKS = "id,Ann,Bo,Cy,Di\nAnn,,1,2,3\nBo,3,,1,2\nCy,1,2,,3\nDi,2,1,,\n";

    private static String pair(String first, String second) {
        return "id;Ann;Bo\nAnn;;" + first + "\nBo;" + second + ";\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "4.0 | 4 | 0",
                "-2.50 | -2.5 | 1",
                "2,5 | 2.5 | 1",
                "−3 | -3 | 0",
                "+3 | 3 | 0",
                ".5 | 0.5 | 1",
                "1e2 | 100 | 0",
                "2.5E-1 | 0.25 | 2",
                "5 - Very much | 5 | 0",
                "-1 (rather not) | -1 | 0",
                "Very much (5) | 5 | 0",
                "4 stars | 4 | 0",
                "1.234,5 | 1234.5 | 1",
                "1,234.5 | 1234.5 | 1",
                "1 234 | 1234 | 0",
                "1,234,567 | 1234567 | 0",
                "0,125 | 0.125 | 3",
                "1.125 | 1.125 | 3",
                "'7 | 7 | 0",
                "N/A | 0 | 0",
                "0.000001 | 0.000001 | 6"
            })
    void numbersAreReadExactlyWithTheFewestDecimals(String text, String value, int decimals) {
        Scores scores = load(pair(text, "7")).instance().scores();

        assertThat(scores.get(0, 1)).isEqualByComparingTo(value);
        assertThat(scores.decimals()).isEqualTo(decimals);
        assertThat(notes()).doesNotContain("rounded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4x", "3 or 4", "3-4", "5-Mar", "1.2.3", "NaN", "Infinity", "#DIV/0!", "1/2", "0x10"})
    void otherTextIsNotANumber(String text) {
        assertThat(refusal(pair(text, "7"))).contains("line 2, column 3", "not a number");
    }

    @Test
    void aDoubtfulMarkIsSettledByTheFileOrTheFlag() {
        assertThat(read(pair("1,250", "2,5"))).isEqualTo("Ann 0 1.25 | Bo 2.5 0");
        assertThat(read(pair("1,250", "2.5"))).isEqualTo("Ann 0 1250 | Bo 2.5 0");
        assertThat(read(pair("1.250", "2,5"))).isEqualTo("Ann 0 1250 | Bo 2.5 0");
        assertThat(refusal(pair("1,250", "2"))).contains("1250 or 1.250", "--decimal");
        assertThat(read(pair("1,250", "2"), "--decimal", "comma")).isEqualTo("Ann 0 1.25 | Bo 2 0");
    }

    @Test
    void longDecimalsAreRoundedWithANote() {
        assertThat(read(pair("3.3333333333333335", "-0.6666666666666666")))
                .isEqualTo("Ann 0 3.333333 | Bo -0.666667 0");
        assertThat(notes()).contains("rounded to 6 decimals");

        assertThat(read(pair("33333.333333", "1"))).isEqualTo("Ann 0 33333.3333 | Bo 1 0");
        assertThat(notes()).contains("rounded to 4 decimals", "9 digits");
    }

    @Test
    void scoresPastTheLimitAreRefused() {
        assertThat(refusal(pair("1e300", "1"))).contains("line 2, column 3", "limit");
        assertThat(refusal(pair("1000000001", "1"))).contains("limit");
        assertThat(refusal(MATRIX.replace("Bo,4", "Bo,900000000"), "--team-size", "4"))
                .contains("'Bo'", "9 digits");
    }

    @Test
    void theFastPathAgreesWithDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            BigDecimal value = BigDecimal.valueOf(random.nextInt() / 4, random.nextInt(12));
            assertThat(NumberCells.plain(value.toPlainString()))
                    .as("%s", value)
                    .isEqualTo(value.movePointRight(6)
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact());
        }
    }

    @Test
    void ranksStopAndAskForTheKindOfScore() {
        assertThat(refusal(RANKS)).contains("--scores rank", "--scores rating");
        assertThat(refusal("id,A,B,C\nA,2,1,3\nB,3,2,1\nC,3,1,2\n")).contains("--scores rank");
        assertThat(refusal("from,to,rank\nAnn,Bo,1\nBo,Ann,1\n")).contains("--scores rank");
        assertThat(read(RANKS, "--scores", "rank")).isEqualTo("Ann 0 3 2 1 | Bo 1 0 3 2 | Cy 3 2 0 1 | Di 2 3 0 0");
        assertThat(read(RANKS, "--scores", "RATING")).startsWith("Ann 0 1 2 3");
        assertThat(refusal(MATRIX, "--scores", "rank")).contains("line 2, column 3", "from 1 to 4");
    }

    @Test
    void ticksAreNotRanks() {
        assertThat(read("id,A,B,C\nA,,1,1\nB,1,,\nC,,1,\n")).isEqualTo("A 0 1 1 | B 1 0 0 | C 0 1 0");
    }

    @Test
    void ranksCloseUpOverSomeoneWhoLeft() {
        String roster = file("roster.csv", "name\nAnn\nCy\nDi\n");
        assertThat(refusal(RANKS, "--roster", roster)).contains("--scores rank");
        assertThat(read(RANKS, "--roster", roster, "--scores", "rank")).isEqualTo("Ann 0 2 1 | Cy 2 0 1 | Di 2 0 0");
    }

    @Test
    void blanksAreZeroOrTheRatersMean() {
        String gaps = MATRIX.replace("Ann,,5,1,2", "Ann,,5,,2");
        assertThat(read(gaps)).startsWith("Ann 0 5 0 2 |");
        assertThat(notes()).contains("1 blank score");
        assertThat(read(gaps, "--blank", "average")).startsWith("Ann 0 5 4 2 |");
        assertThat(read(gaps.replace("Bo,4", "Bo,4.5"), "--blank", "average")).startsWith("Ann 0 5 3.5 2 |");
    }

    @Test
    void normalizingMakesGenerousAndHarshRatersAlike() {
        assertThat(read("id,A,B,C,D\nA,,10,9,7\nB,-3,,-5,-9\nC,4,4,,4\nD,,,5,\n", "--normalize"))
                .isEqualTo("A 0 100 67 0 | B 100 0 67 0 | C 0 0 0 0 | D 0 0 100 0");
    }
}
