package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Canvas's importer looks up {@code canvas_user_id}, {@code user_id} and {@code login_id} each in its own place, and
 * skips a row without a match. Moodle's matches {@code username}, or {@code email} when told to.
 */
class CourseExportsTest extends CommandTestBase {
    private static final String PAIRED = "--team-size 2 --together P1,P3 --moodle-course CS1";

    @ParameterizedTest
    @CsvSource({
        "canvas-plain, ID, canvas_user_id, 1000",
        "canvas-plain, SIS User ID, user_id, S1000",
        "canvas-plain, , login_id, aokafor",
        "canvas-analytics, Student SIS ID, user_id, S1000",
        "canvas-analytics, Student ID, canvas_user_id, 1000",
        "canvas-analytics, , user_id, S1000",
        "brightspace, , login_id, aokafor"
    })
    void canvasGetsEachKindOfIdUnderItsOwnHeader(String roster, String column, String header, String first)
            throws IOException {
        Cli run = exportClass(roster, "--canvas", column == null ? List.of() : List.of("--login-column", column));

        assertThat(Files.readAllLines(written())).hasSize(25).startsWith(header + ",group_name", first + ",Team 1");
        assertThat(run.err()).doesNotContain("will look up");
    }

    @ParameterizedTest
    @CsvSource({"Canvas ID, canvas_user_id", "sis_id, user_id", "User Name, login_id"})
    void otherSpellingsOfAKindAreRecognised(String column, String header) {
        export("--canvas", roster(column, "11", "12", "13", "14"));

        assertThat(written()).content().startsWith(header + ",group_name\n11,Team 1\n");
    }

    @Test
    void aGradebookWithGapsInItsLoginsFallsBackOnAnIdThatEveryoneHas() {
        export("--canvas", roster("ID,SIS Login ID", "11,a", "12,", "13,c", "14,d"));

        assertThat(written()).content().startsWith("canvas_user_id,group_name\n11,Team 1\n");
    }

    @ParameterizedTest
    @CsvSource({"--canvas, login_id, head it canvas_user_id", "--moodle, username, as usernames"})
    void aColumnOfNoKnownKindIsWrittenAsLoginsWithAWarning(String flag, String header, String warning) {
        Cli run = export(flag, roster("Matrikel", "11", "12", "13", "14"), "--login-column", "Matrikel");

        assertThat(written()).content().startsWith(header + ",");
        assertThat(run.err()).contains("column 'Matrikel'", warning);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void moodlesOwnListOfParticipantsIsMatchedByEmail(boolean named) throws IOException {
        Cli run = exportClass(
                "moodle-participants", "--moodle", named ? List.of("--login-column", "Email address") : List.of());

        assertThat(Files.readAllLines(written()))
                .hasSize(25)
                .startsWith("email,course1,group1", "aokafor@example.org,CS1,Team 1");
        assertThat(run.err()).contains("\"Match on email address\" to Yes");
    }

    @Test
    void addressesAreEmailsUnderAnyHeaderButAUsernames() {
        String[] addresses = {"a@x.org", "b@x.org", "c@x.org", "d@x.org"};

        export("--moodle", roster("Courriel", addresses), "--login-column", "Courriel");
        assertThat(written()).content().startsWith("email,");
        export("--moodle", roster("username", addresses));
        assertThat(written()).content().startsWith("username,");
    }

    @Test
    void aLoginThatLooksLikeAFormulaIsWrittenUnchangedWithAWarning() throws IOException {
        Cli run = exportClass("login-dash", "--canvas", List.of());

        assertThat(Files.readAllLines(written())).map(row -> row.split(",")[0]).contains("+15550101000", "-bito");
        assertThat(run.err()).contains("without saving it from a spreadsheet", "+15550101000, -bito");

        run = export("--moodle", roster("username", "@ann", "b+1", "c", "d"));

        assertThat(written()).content().contains("\n@ann,CS1,", "\nb+1,CS1,");
        assertThat(run.err()).contains("formula: @ann", "Moodle drops characters from these usernames", "ones: b+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@SUM(A1)", "-2+cmd|x!A0"})
    void aLoginThatASpreadsheetWouldRunIsRefused(String login) {
        Path roster = roster("login_id", login, "b", "c", "d");

        assertRefused(
                tfp("solve", randomClass(4), PAIRED, "--roster", roster, "--canvas", written()), login, "formula");
        assertThat(written()).doesNotExist();
    }

    private Cli exportClass(String roster, String flag, List<String> more) {
        List<Object> flags = new ArrayList<>(List.of("--roster", CASES.resolve(roster + ".csv"), flag, written()));
        flags.addAll(more);
        return succeed(
                "solve", EXAMPLES.resolve("class.csv"), "--team-size 4 --alpha 1 --moodle-course CS1", flags.toArray());
    }

    private Cli export(String flag, Path roster, Object... more) {
        List<Object> flags = new ArrayList<>(List.of("--roster", roster, flag, written()));
        flags.addAll(List.of(more));
        return succeed("solve", randomClass(4), PAIRED, flags.toArray());
    }

    private Path written() {
        return folder.resolve("import.csv");
    }
}
