package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

/** Rules that read a column: several values in a cell, busy times, households, distances and balances. */
class RulesOnColumnsTest extends InputFixture {

    private static String column(String header, String... cells) {
        List<String> people = List.of("Ann", "Bo", "Cy", "Di");
        return "Name,\"" + header + "\"\n"
                + IntStream.range(0, cells.length)
                        .mapToObj(at -> people.get(at) + ",\"" + cells[at] + "\"\n")
                        .collect(Collectors.joining());
    }

    private TeamRule rule(String table, String... flags) {
        return load(table, flags).instance().rules().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Java, SQL          # SQL                # Art (ink, clay) # Art (ink, clay): Cy | Java: Ann | SQL: Ann, Bo
            red | blue         # Blue               # red             # blue: Ann, Bo | red: Ann, Cy
            piano/drums        # piano              # drums           # drums: Ann, Cy | piano: Ann, Bo
            Salem, OR          # Bend, OR           # Salem, OR       # Bend, OR: Bo | Salem, OR: Ann, Cy
            Art & Design       # Art                # Law             # Art: Bo | Art & Design: Ann | Law: Cy
            1,5                # 1                  # 5               # 1: Bo | 1,5: Ann | 5: Cy
            Yes, often;Online  # Yes, often         # Online          # Online: Ann, Cy | Yes, often: Ann, Bo
            """)
    void spreadCountsEachValueOfACell(String first, String second, String third, String groups) {
        assertThat(lists(((TeamRule.Spread) rule(column("Has", first, second, third), "--spread", "Has")).groups()))
                .isEqualTo(groups);
    }

    @Test
    void aValueMatchesAWholeCellOrOneOfItsValues() {
        String table = column("Can", "Java, SQL", "JavaScript, Go", "Java, SQL", "Rust, C");

        assertThat(rule(table, "--never-alone", "Can=java"))
                .isEqualTo(new TeamRule.NeverAlone("Can=java", List.of("Ann", "Cy")));
        assertThat(rule(table, "--require", "Can=Rust, C:0..1"))
                .isEqualTo(new TeamRule.Quota("Can=Rust, C", List.of("Di"), 0, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Times you can't make",
                "Unavailable",
                "Schedule conflicts",
                "Which days don't work for you?",
                "Evenings (tick those when you are busy)",
                "Wann kannst du nicht?"
            })
    void commonStopsAtBusyTimes(String header) {
        Path table = table(column(header, "Mon; Tue", "Tue", "none", "Wed"));

        TeamRule.Busy busy = (TeamRule.Busy)
                cured(table, "--busy", "--common", header).instance().rules().get(0);

        assertThat(lists(busy.values())).isEqualTo("Ann: Mon, Tue | Bo: Tue | Di: Wed");
        assertThat(cured(table, "=attribute", "--common", header).instance().rules())
                .hasOnlyElementsOfType(TeamRule.Common.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "When are you free? (blank if not available)",
                "When are you not busy?",
                "Conflict style",
                "Topic"
            })
    void commonTakesOtherHeaders(String header) {
        assertThat(rule(column(header, "a", "b", "a", "b"), "--common", header)).isInstanceOf(TeamRule.Common.class);
    }

    @Test
    void busyStopsAtFreeTimesAndARulesFileIsToldWhatToWrite() {
        assertThat(refusal(column("Availability", "Mon", "Tue"), "--prefer", "busy Availability"))
                .contains("--prefer common Availability");
        assertThat(refusal(column("Busy", "Mon", "Tue"), "--rules", file("rules.txt", "common Busy:2")))
                .contains("line 1", "write: busy Busy:2");
    }

    @Test
    void aTickOrTheWordBusyListsTheColumnsTime() {
        TeamRule.Busy busy = (TeamRule.Busy)
                rule("Name,Slot [Mon],Slot [Tue]\nAnn,x,\nBo,free,busy\nCy,no,yes\n", "--busy", "Slot:2");

        assertThat(lists(busy.values())).isEqualTo("Ann: Mon | Bo: Tue | Cy: Tue");
        assertThat(busy.least()).isEqualTo(2);
    }

    @Test
    void columnsOfTimesMayComeBeforeTheNames() {
        assertThat(load("Away [Tue],Away [Mon],Name\nam,am;pm,Ann\nam;pm,am,Bo\nam,pm,Cy\n", "--busy", "Away")
                        .instance()
                        .people())
                .containsExactly("Ann", "Bo", "Cy");
    }

    @Test
    void numberedColumnsOfBusyTimesAreOneList() {
        assertThat(lists(((TeamRule.Busy)
                                rule("Name,Busy 1,Busy 2\nAnn,Mon,Tue\nBo,Tue,\nCy,Tue,\nDi,,\n", "--busy", "Busy"))
                        .values()))
                .isEqualTo("Ann: Mon, Tue | Bo: Tue | Cy: Tue");
    }

    @Test
    void aLineBreakPartsValuesAndADoubtfulJointIsPointedOut() {
        assertThat(rule(column("Can", "go\nsql", "sql", "c and sql"), "--never-alone", "Can=sql"))
                .isEqualTo(new TeamRule.NeverAlone("Can=sql", List.of("Ann", "Bo")));
        assertThat(notes()).contains("not counted as 'sql': 'c and sql'");
    }

    @Test
    void aGroupMayGoByTheNameOfAMember() {
        assertThat(lists(((TeamRule.TogetherBy)
                                rule(column("Booked by", "Ann", "ann.", "Di", "Di"), "--together-by", "Booked by"))
                        .groups()))
                .isEqualTo("Ann: Ann, Bo | Di: Cy, Di");
    }

    @Test
    void aTimeZoneIsItsOffset() {
        TeamRule.Within within = (TeamRule.Within)
                rule(column("Zone", "UTC-8", "GMT+05:30", "UTC", "(UTC+01:00) Oslo"), "--within", "Zone:3");

        assertThat(within.values().values()).map(BigDecimal::toPlainString).containsExactly("-8", "5.5", "0", "1");
    }

    @Test
    void thoseWithNoGroupAreFree() {
        assertThat(rule(column("Booking", "B-7", "n/a", "b-7", "n/a"), "--together-by", "Booking"))
                .isEqualTo(new TeamRule.TogetherBy("Booking", Map.of("B-7", List.of("Ann", "Cy"))));
    }

    @Test
    void withinTakesAColumnOfNumbers() {
        String table = column("Age", "9", "10.5", "", "12");

        assertThat(rule(table, "--within", "Age:1,5").describe())
                .isEqualTo("within every team, Age differs by at most 1.5");
        assertThat(refusal(table, "--within", "Age")).contains("such as age:2");
        assertThat(refusal(table, "--within", "Age:-1")).contains("use 0 or more");
    }

    @Test
    void aBalanceBesideScoresIsOfferedAToleranceThatTeamsCanKeep() {
        String roster = file("roster.csv", column("Mark", "90", "10", "20", "40"));

        Instance instance = cured(table(MATRIX), "--balance", "--roster", roster, "--balance", "Mark")
                .instance();

        // The closest pairs are 90 with 10 and 20 with 40.
        assertThat(instance.rules())
                .map(TeamRule::describe)
                .containsExactly("every team's mean Mark is within 10 of the class's");
        assertThat(refusal(column("Mark", "1", "2"), "--prefer", "balance Mark"))
                .contains("a request needs a tolerance", "--prefer balance Mark:");
    }
}
