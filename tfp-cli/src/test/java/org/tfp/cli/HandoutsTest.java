package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the class is shown. Only Núñez and =1+1 share Tue, and only 007 and Zoë share Wed and Thu. */
class HandoutsTest extends CommandTestBase {
    private static final List<String> NAMES = List.of("Núñez", "=1+1", "007", "Zoë 李");
    private static final String TITLE = "Biología <1> & Co";

    @Test
    void theWorkbookHasTheTitleTheTeamsAndTheirTimesAsText() throws IOException {
        Path workbook = handout("xlsx", 1, "--title", TITLE);

        assertThat(shown(workbook)).isEqualTo("""
                Biología <1> & Co
                Person|Team|Free
                =1+1|Team 1|Tue
                Núñez|Team 1|Tue
                007|Team 2|Wed, Thu
                Zoë 李|Team 2|Wed, Thu""");
    }

    @Test
    void soHaveTheOtherForms() {
        assertThat(handout("txt", 1, "--title", TITLE))
                .hasContent(
                        TITLE + "\n\nTeam 1 (Free: Tue)\n  =1+1\n  Núñez\n\nTeam 2 (Free: Wed, Thu)\n  007\n  Zoë 李\n");
        assertThat(handout("html", 1, "--title", TITLE))
                .content()
                .containsSubsequence(
                        "<h1>Biología &lt;1&gt; &amp; Co", "Team 1", "Free: Tue", "Núñez", "Free: Wed, Thu");
    }

    @Test
    void theCsvKeepsItsTwoColumnsForPrograms() {
        assertThat(handout("csv", 1, "--title", TITLE)).hasContent("person,team\n'=1+1,1\nNúñez,1\n007,2\nZoë 李,2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "html", "xlsx"})
    void noFormTellsOfWishesOrOfWhatOnlySomeMembersSaid(String form) throws IOException {
        String one = shown(handout(form, 1));

        assertThat(one).contains("Tue").doesNotContain("Mon", "Fri").isEqualTo(shown(handout(form, 5)));
        assertThat(shown(handout(form, 1, "--common", "Mentor"))).isEqualTo(one);
        assertThat(shown(handout(form, 1, "--prefer", "common Town"))).isEqualTo(one);
        assertThat(shown(handout(form, 1, "--names-only"))).contains("Núñez").doesNotContain("Tue", "Free");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aTableIsReadBackAsTheSameTeams(String form) {
        Path table = handout(form, 1, "--title", "Team list");
        List<List<String>> teams = List.of(NAMES.subList(0, 2), NAMES.subList(2, 4));

        assertThat(teams(succeed("evaluate", scores(1), "--format json", table).json()))
                .map(Set::copyOf)
                .containsExactly(Set.copyOf(teams.get(0)), Set.copyOf(teams.get(1)));
        assertThat(solvedTeams(scores(1), "--team-size 2", "--lock", table)).isEqualTo(teams);
        assertThat(solvedTeams(scores(1), "--team-size 2", "--new-teammates", table))
                .doesNotContainAnyElementsOf(teams);
    }

    @Test
    void aSectionIsShownThoughSomeoneHasItsLetterForAName() {
        Path roster = file("roster.csv", "name,Section", "A,B", "B,B", "C,A", "D,A");
        Path text = folder.resolve("teams.txt");

        succeed("solve", fourPeople(), "--team-size 2 --common Section", "--roster", roster, "--handout", text);

        assertThat(text).content().startsWith("Team 1 (Section: B)\n");
    }

    @Test
    void aTitleWithNoHandoutIsRefused() {
        assertRefused(tfp("solve", fourPeople(), "--team-size 2 --title Biology"), "add --handout FILE");
    }

    @Test
    void moodlesFileComesWithAWarningAboutEnrolmentDates() {
        Path roster = roster("username", "a", "b", "c", "d");
        Path moodle = folder.resolve("moodle.csv");

        Cli run = succeed(
                "solve", randomClass(4), "--team-size 2 --moodle-course C", "--roster", roster, "--moodle", moodle);

        assertThat(run.err()).contains("resets the start and end dates of existing manual enrolments");
    }

    private Path scores(int seed) {
        return matrix(NAMES, (rater, rated) -> 1 + (seed * rater + rated) % 7);
    }

    private Path handout(String form, int seed, Object... more) {
        Path roster = file(
                "roster.csv",
                "name,Free,Mentor,Town",
                "Núñez,Mon;Tue,Zoë 李,Ayr",
                "=1+1,Tue;Fri,Zoë 李,Bath",
                "007,Wed;Thu,Núñez,Cork",
                "Zoë 李,Wed;Thu,Núñez,Deal");
        Path file = folder.resolve("teams." + form);
        Object[] flags = Stream.concat(Stream.of("--roster", roster, "--handout", file), Stream.of(more))
                .toArray();
        succeed("solve", scores(seed), "--team-size 2 --common Free", flags);
        return file;
    }

    private static String shown(Path file) throws IOException {
        if (!file.toString().endsWith(".xlsx")) {
            return Files.readString(file);
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.getSheets()).hasSize(1);
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows.stream().flatMap(Row::stream).map(Cell::getType)).containsOnly(CellType.STRING);
            return rows.stream()
                    .filter(row -> row.getCellCount() > 0)
                    .map(row -> row.stream().map(Cell::getText).collect(Collectors.joining("|")))
                    .collect(Collectors.joining("\n"));
        }
    }
}
