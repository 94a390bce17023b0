package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lou joins Red (Amir, Bea, Chen), Green (Dara, Emil, Farah) and Blue (Gita, Hana, Ivo). */
class RevisionCommandsTest extends CommandTestBase {
    private static final Path SURVEY = EXAMPLES.resolve("late-survey.csv");
    private static final Path PUBLISHED = EXAMPLES.resolve("late-teams.csv");

    @Test
    void theLabelsAndTheMoveAreInEveryOutput() throws IOException {
        Path roster = file(
                "roster.csv",
                Stream.concat(
                                Stream.of("name,login_id"),
                                Stream.of("Amir Bea Chen Dara Emil Farah Gita Hana Ivo Lou".split(" "))
                                        .map(name -> name + "," + name.toLowerCase(Locale.ROOT)))
                        .toArray(String[]::new));
        String flags = "--team-size 3..4 --together Chen,Emil,Dara,Farah";
        Cli run = revise(
                flags + " --moodle-course C1",
                "--roster",
                roster,
                "--report",
                folder.resolve("report.html"),
                "--handout",
                folder.resolve("teams.txt"),
                "--changes",
                folder.resolve("changes.csv"),
                "--canvas",
                folder.resolve("canvas.csv"),
                "--moodle",
                folder.resolve("moodle.csv"));

        assertThat(run.out())
                .contains("Place Lou, move Chen.\nProven best. One move is the least, and this is the best one.")
                .contains(
                        "  Red: Amir",
                        "- Chen moves from Red to Green",
                        "no teams that move at most 1 person have a higher total");
        assertThat(folder.resolve("report.html")).content().contains("<th>Green</th>", "Place Lou, move Chen.");
        assertThat(folder.resolve("teams.txt")).content().startsWith("Red\n  Amir\n  Bea\n  Lou\n\nGreen\n  Chen\n");
        assertThat(folder.resolve("changes.csv"))
                .content()
                .contains("Lou,joins,,Red", "Chen,moves,Red,Green", "Dara,stays")
                .doesNotContain("Gita");
        assertThat(folder.resolve("canvas.csv")).content().contains("chen,Green", "ivo,Blue");
        assertThat(folder.resolve("moodle.csv")).content().contains("lou,C1,Red");
        assertThat(revise(flags + " --format csv").out()).contains("Chen,Green,");

        JsonNode json = revise(flags + " --format json").json();
        assertThat(strings(json.get("teamLabels"))).containsExactly("Red", "Green", "Blue");
        assertThat(json.get("moves")).hasToString("[{\"person\":\"Chen\",\"from\":\"Red\",\"to\":\"Green\"}]");
        assertThat(json.get("movesBound").intValue()).isEqualTo(1);
    }

    @Test
    void aLimitThatIsTooLowIsBlamedAndItsCureWorks() {
        String flags = "--team-size 3..4 --apart Amir,Bea";
        Cli run = tfp("solve", SURVEY, flags + " --max-moves 0", "--revise", PUBLISHED);

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.err())
                .contains("no teams that move nobody keep", "at least 1 person has to move", "Leave out --max-moves");
        assertThat(run.out()).doesNotContain("cannot hold");
        assertThat(revise(flags).out()).contains("One move is the least");
    }

    @Test
    void rulesThatConflictAreBlamedAndNotTheLimit() {
        Cli run = tfp(
                "solve",
                SURVEY,
                "--team-size 3..4 --apart Amir,Bea --together Amir,Bea --max-moves 1",
                "--revise",
                PUBLISHED);

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("These rules cannot all hold").doesNotContain("--max-moves");
    }

    @Test
    void sizesThatMoveNobodyAreOfferedAndWork() {
        assertThat(revise("--team-size 3").out())
                .contains("Nobody would have to move in teams of 3 or 4. Use --team-size 3..4.");
        assertThat(revise("--team-size 3..4").out())
                .contains("Place Lou, move nobody.")
                .doesNotContain("would have to move");
    }

    @Test
    void eachFurtherMoveGainsWhatThatLimitGains() {
        String flags = "--team-size 3..4 --alpha 1 --format json";
        Path poor = file(
                "poor.csv",
                "person,team",
                "Amir,X",
                "Dara,X",
                "Gita,X",
                "Bea,Y",
                "Emil,Y",
                "Hana,Y",
                "Chen,Z",
                "Farah,Z",
                "Ivo,Z");
        JsonNode json = succeed("solve", SURVEY, flags + " --more-moves 3", "--revise", poor)
                .json();

        assertThat(json.get("moves")).isEmpty();
        assertThat(json.get("moreMoves")).hasSize(3).allSatisfy(step -> {
            JsonNode alone = succeed("solve", SURVEY, flags + " --max-moves " + step.get("maxMoves"), "--revise", poor)
                    .json();
            assertThat(step.get("proven").booleanValue()).isTrue();
            assertThat(step.get("objective")).isEqualTo(alone.get("objective"));
        });
        assertThat(json.at("/moreMoves/2/objective").doubleValue())
                .isGreaterThan(json.get("objective").doubleValue());
        assertThat(succeed("solve", SURVEY, "--team-size 3..4 --more-moves 2", "--revise", poor)
                        .out())
                .containsPattern("With up to 2 moves: total satisfaction \\+\\d.*by moving");
    }

    @Test
    void aLeaversTeamIsToldAlsoOfGivenTeams() {
        Path now = folder.resolve("now.csv");
        revise("--team-size 3..4 --without Bea", "--handout", now);

        Cli run = succeed(
                "evaluate",
                SURVEY,
                "--team-size 3..4 --without Bea",
                now,
                "--revise",
                PUBLISHED,
                "--changes",
                folder.resolve("changes.txt"));

        assertThat(run.out()).contains("Place Lou, move nobody.", "as given").doesNotContain("Proven");
        assertThat(folder.resolve("changes.txt"))
                .content()
                .contains("Bea has left Red.", "Red gains Lou, and loses Bea. Tell Amir and Chen.");
    }

    @Test
    void aStartLendsItsLabelsButALocksOwnWins() {
        Path start = file("start.csv", "person,team", "B,Oak", "D,Oak", "A,Elm", "C,Elm");
        Path lock = file("lock.csv", "person,team", "A,Mine");
        Path saved = folder.resolve("frontier.json");
        String flags = "--team-size 2 --alpha 1 --format csv";

        assertThat(succeed("solve", fourPeople(), flags, "--start", start).out())
                .contains("B,Oak", "C,Elm");
        assertThat(succeed("solve", fourPeople(), flags, "--start", start, "--lock", lock)
                        .out())
                .contains("B,Oak", "C,Mine");
        succeed("frontier", fourPeople(), "--team-size 2 --format json", "--start", start, "--output", saved);
        assertThat(succeed("evaluate", fourPeople(), flags + " --point 2", saved)
                        .out())
                .contains("B,Oak", "C,Elm");
    }

    @Test
    void aNamedTeamKeepsItsNameAndItsPlace() {
        Path choices = file(
                "arts.csv", "Name,Choice 1,Choice 2", "Ann,Kiln,Loom", "Bo,Kiln,Loom", "Cy,Kiln,Loom", "Lou,Kiln,Loom");
        Path places = file("places.csv", "place,max", "Kiln,2", "Loom,2");
        Path published = file("published.csv", "person,team,place", "Ann,Red,Kiln", "Bo,Red,Kiln", "Cy,Blue,Loom");

        succeed(
                "solve",
                choices,
                "--title News",
                "--places",
                places,
                "--revise",
                published,
                "--changes",
                folder.resolve("changes.txt"),
                "--handout",
                folder.resolve("now.csv"));

        assertThat(folder.resolve("changes.txt"))
                .hasContent("News\n\nLou joins Blue at Loom.\n\nBlue at Loom gains Lou. Tell Cy.");
        JsonNode again = succeed(
                        "solve", choices, "--format json", "--places", places, "--revise", folder.resolve("now.csv"))
                .json();
        assertThat(strings(again.get("teamLabels"))).containsExactly("Red", "Blue");
        assertThat(strings(again.get("teamPlaces"))).containsExactly("Kiln", "Loom");
    }

    @Test
    void whatNeedsPublishedTeamsSaysSo() {
        assertRefused(tfp("solve", SURVEY, "--team-size 4 --more-moves 1"), "add --revise");
        assertRefused(
                tfp("solve", SURVEY, "--team-size 4", "--changes", folder.resolve("changes.txt")), "add --revise");
        assertRefused(tfp("frontier", SURVEY, "--team-size 4", "--revise", PUBLISHED), "revis");
    }

    private static Cli revise(String flags, Object... more) {
        return succeed(
                "solve",
                SURVEY,
                flags,
                Stream.concat(Stream.of("--revise", PUBLISHED), Stream.of(more)).toArray());
    }
}
