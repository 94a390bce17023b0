package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each hint is followed as it is printed, and must cure what it names. */
class HintsTest extends CommandTestBase {
    private static final Pattern FLAGS = Pattern.compile("--(team-size|wishes-each) [\\d.]*\\d( --algorithm auto)?");

    @Test
    void someoneWithNoWishIsOfferedOne() {
        Path survey = CASES.resolve("one-friend-each.csv");
        Cli first = succeed("solve", survey, "--team-size 4");

        assertThat(first.out()).contains("Ed got none of their wishes");
        assertThat(succeed("solve", survey, "--team-size 4 " + offered(first.out()))
                        .out())
                .contains("Every request is kept", "Everyone with wishes got at least one")
                .doesNotContain("What to try");
    }

    @Test
    void theOfferAlsoWorksForRatings() {
        // A, B and C adore each other. D likes only A, whom E and F could spare.
        int[][] scores = {
            {0, 9, 9, 0, 0, 0},
            {9, 0, 9, 0, 0, 0},
            {9, 9, 0, 0, 6, 0},
            {1, 0, 0, 0, 0, 0},
            {0, 0, 1, 0, 0, 1},
            {0, 0, 0, 0, 1, 0}
        };
        Path ratings = matrix(List.of("A", "B", "C", "D", "E", "F"), (rater, rated) -> scores[rater][rated]);
        JsonNode first =
                succeed("solve", ratings, "--team-size 3 --format json").json();

        assertThat(strings(first.get("noWishMet"))).containsExactly("D");
        assertThat(succeed(
                                "solve",
                                ratings,
                                "--team-size 3 --format json "
                                        + offered(first.at("/hints/0").asText()))
                        .json()
                        .get("noWishMet"))
                .isEmpty();
    }

    @Test
    void anAlgorithmThatTakesNoRequestsIsOfferedAnother() {
        Path survey = file("w.csv", "Name,Friends", "Ann,Bo", "Bo,Ann", "Cy,Ann", "Di,Cy");

        String flags = offered(
                succeed("solve", survey, "--team-size 2 --algorithm draft").out());

        assertThat(flags).isEqualTo("--wishes-each 1 --algorithm auto");
        assertThat(succeed("solve", survey, "--team-size 2 " + flags).out()).contains("proven the fewest");
    }

    @Test
    void someoneLeftAloneIsOfferedARange() {
        for (Path survey : List.of(CASES.resolve("seven.csv"), randomClass(5))) {
            String hint = succeed("solve", survey, "--team-size 2")
                    .out()
                    .lines()
                    .filter(line -> line.contains(" is alone."))
                    .findFirst()
                    .orElseThrow();

            assertThat(offered(hint)).isEqualTo("--team-size 2..3");
            assertThat(solvedTeams(survey, offered(hint))).allMatch(team -> team.size() >= 2);
        }
    }

    @Test
    void noRangeIsOfferedThatTheRulesForbidOrTheUserChose() {
        assertThat(succeed("solve", randomClass(3), "--team-size 2 --apart P1,P2")
                        .out())
                .doesNotContain("--team-size");
        assertThat(succeed("solve", randomClass(3), "--team-sizes 2,1").out()).doesNotContain("--team-size");
        assertThat(tfp("solve", randomClass(4), "--team-size 2 --apart P1,P2 --together P1,P2")
                        .out())
                .contains("No teams are possible")
                .doesNotContain("--team-size");
    }

    @Test
    void singleSexRoomsThatCannotBeEqualAreOfferedARange() {
        Path survey = CASES.resolve("single-sex-rooms.csv");
        Cli first = tfp("solve", survey, "--team-size 4 --common Sex");

        assertThat(first.status()).isEqualTo(3);
        assertThat(offered(first.out())).isEqualTo(offered(first.err())).isEqualTo("--team-size 2..4");
        assertThat(solvedTeams(survey, "--common Sex " + offered(first.out())))
                .map(List::size)
                .containsExactlyInAnyOrder(3, 2, 3);
    }

    @Test
    void theNarrowestRangeIsOfferedAndLargerTeamsOnlyIfSmallerOnesFail() {
        Path sites = roster(
                "site", "north", "north", "north", "north", "north", "north", "north", "south", "south", "south");
        Cli first = tfp("solve", randomClass(10), "--team-count 2 --common site", "--roster", sites);

        assertThat(first.out()).contains("--team-size 3..5 as the only flag for sizes");
        assertThat(solvedTeams(randomClass(10), "--common site " + offered(first.out()), "--roster", sites))
                .hasSize(3);

        first = tfp("frontier", randomClass(5), "--team-size 2 --together P1,P2,P3");

        assertThat(solvedTeams(randomClass(5), "--together P1,P2,P3 " + offered(first.out())))
                .containsExactly(List.of("P1", "P2", "P3"), List.of("P4", "P5"));
    }

    @Test
    void aFrontierOffersItsOtherPoints() {
        assertThat(succeed("frontier", fourPeople(), "--team-size 2").out())
                .contains("point 2. Choose another with --point");
        assertThat(succeed("frontier", fourPeople(), "--team-size 2 --point 1").out())
                .contains("Teams at point 1");
    }

    @Test
    void metricsThatRanOutOfTimeSaySoAndNameTheCommandThatWaits() {
        assertThat(succeed("solve", randomClass(200), "--team-size 20 --time-limit 0")
                        .out())
                .containsPattern("Team instability +out of time")
                .contains("run 'tfp evaluate'");
    }

    private static String offered(String text) {
        Matcher flags = FLAGS.matcher(text);
        assertThat(flags.find()).as(text).isTrue();
        return flags.group();
    }
}
