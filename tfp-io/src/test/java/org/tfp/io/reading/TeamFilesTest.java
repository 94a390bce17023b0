package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

/** In these tables a slash ends a line. */
class TeamFilesTest extends InputFixture {
    private static final String SIX = "Name\nAnn\nBo\nCy\nDi\nEd\nFlo\n";
    private static final String NUMBERED = "id,sex\n1,f\n2,m\n3,f\n4,m\n5,f\n6,m\n";
    private static final String TWO_TEAMS = "Ann-Bo Ann-Cy Bo-Cy Di-Ed Di-Flo Ed-Flo";
    private static final String TWO_ROUNDS = "Ann-Bo Ann-Cy Bo-Ed Cy-Di Di-Flo Ed-Flo";

    private String teams(String text) {
        return file("teams.csv", text.replace('/', '\n'));
    }

    private String met(String people, String text) {
        return pairs(load(people, "--shape", "none", "--new-teammates", teams(text)));
    }

    private Map<String, List<String>> locked(String text) {
        return ((TeamRule.Lock)
                        load(SIX, "--lock", teams(text)).instance().rules().get(0))
                .teams();
    }

    /** Each pair as often as it would count as a breach. */
    private static String pairs(Survey survey) {
        return pairs(((Request.NewTeammates) survey.instance().requests().get(0))
                        .earlier()
                        .teams())
                .stream()
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static List<String> pairs(List<List<String>> teams) {
        List<String> pairs = new ArrayList<>();
        for (List<String> team : teams) {
            team.forEach(one -> team.stream()
                    .filter(other -> one.compareTo(other) < 0)
                    .forEach(other -> pairs.add(one + "-" + other)));
        }
        return pairs;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "six  | history-pairs            | 1 round, 3 pairs, read as a pair on each row",
                "nine | history-rows             | 1 round, 9 pairs, read as a team on each row",
                "six  | history-matrix           | 3 pairs, read as a matrix of who has met",
                "nine | history-two-team-columns | 2 rounds, 18 pairs, read as a row for each person",
                "nine | history-long             | 2 rounds, 18 pairs, read as a row for each person"
            })
    void aNoteSaysWhatWasUnderstood(String people, String history, String note) {
        load(
                resource("files/" + people + ".csv"),
                "--new-teammates",
                resource("files/" + history + ".csv").toString());

        assertThat(notes()).contains(history + ".csv: " + note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ann,Bo,Cy/Di,Ed,Flo",
                "Autumn teams/Ann;Bo;Cy/Di;Ed;Flo",
                "Member 1,Member 2,Member 3/Ann,Bo,Cy/Di,Ed,Flo",
                "Otters,Ann,Bo,Cy/Hares,Di,Ed,Flo",
                "Team,Leader,Second,Third,Mark/1,Ann,Bo,Cy,7/2,Di,Ed,Flo,7",
                "Team number,Usernames,Sums/Team 1,Ann;Bo;Cy,9;7/Team 2,Di;Ed;Flo,8;7",
                "Team 1: Ann, Bo, Cy/Team 2: Di, Ed and Flo",
                "Our teams//* Ann & Bo & Cy/* Di & Ed & Flo",
                "Team Otter,Team Hare/Ann,Di/Bo,Ed/Cy,Flo",
                "Lesegruppe 1,Lesegruppe 2/Ann,Di/Bo,Ed/Cy,Flo",
                "Team 1/  Ann/  Bo/  Cy//Team 2/  Di/  Ed/  Flo",
                "Otters/Ann/Bo/Cy//Hares/Di/Ed/Flo",
                "Ann/Bo/Cy//Di/Ed/Flo",
                "Group,Pupil/Red,Ann/,Bo/,Cy/Blue,Di/,Ed/,Flo",
                "Name,Team A,Team B/Ann,1,0/Bo,1,0/Cy,1,0/Di,0,1/Ed,0,1/Flo,0,1",
                "Ann,Ann/Bo,Ann/Cy,Ann/Di,Di/Ed,Di/Flo,Di",
                "Name,Cabin,Email/Ann,Oak,a@x/Bo,Oak,b@x/Cy,Oak,c@x/Di,Elm,d@x/Ed,Elm,e@x/Flo,Elm,f@x",
                ",Name,Group number,Wanted/0,Ann,2,Di/1,Bo,2,/2,Cy,2,Ann/3,Di,0,/4,Ed,0,/5,Flo,0,Bo",
                "Name,Team,Team name,Year group/Ann,1,X,7/Bo,1,X,8/Cy,1,X,7/Di,2,Y,8/Ed,2,Y,7/Flo,2,Y,8",
                "Name,Teammates/Ann,Bo;Cy/Bo,Ann;Cy/Cy,Ann;Bo/Di,Ed;Flo/Ed,Di;Flo/Flo,Di;Ed"
            })
    void oneRoundIsReadAlikeForEveryUse(String text) {
        List<List<String>> both = List.of(List.of("Ann", "Bo", "Cy"), List.of("Di", "Ed", "Flo"));

        assertThat(met(SIX, text)).isEqualTo(TWO_TEAMS);
        assertThat(locked(text).values()).containsExactlyElementsOf(both);
        Survey started = load(SIX, "--start", teams(text));
        assertThat(notes()).contains("2 teams, 6 people");
        assertThat(started.start().orElseThrow().teams()).isEqualTo(both);
        assertThat(started.readTeams(InputFile.of(Path.of(teams(text)))).teams())
                .isEqualTo(both);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Week 1,Week 2/Ann,a,x/Bo,a,y/Cy,b,x/Di,b,z/Ed,c,y/Flo,c,z",
                "Pupil,Lab group,Project team/Ann,1,1/Bo,1,2/Cy,2,1/Di,2,3/Ed,3,2/Flo,3,3",
                "Name,Team,Spring/Ann,1,1/Bo,1,2/Cy,2,1/Di,2,3/Ed,3,2/Flo,3,3",
                "Wer,Gruppe,Wann/Ann,1,A/Bo,1,A/Cy,2,A/Di,2,A/Ed,3,A/Flo,3,A/Ann,1,B/Cy,1,B/Bo,2,B/Ed,2,B/Di,3,B/Flo,3,B",
                "Week 1/Ann,1/Bo,1/Cy,2/Di,2/Ed,3/Flo,3/Week 2/Ann,1/Cy,1/Bo,2/Ed,2/Di,3/Flo,3",
                "Date,Host,Guest/1 May,Ann,Bo/1 May,Cy,Di/1 May,Ed,Flo/8 May,Ann,Cy/8 May,Bo,Ed/8 May,Di,Flo",
                "Sprint,Pair,A,B/1,1,Ann,Bo/,2,Cy,Di/,3,Ed,Flo/2,1,Ann,Cy/,2,Bo,Ed/,3,Di,Flo",
                "-- Round 1 --/Group 1: Ann, Bo/Group 2: Cy, Di/Group 3: Ed, Flo/"
                        + "-- Round 2 --/Group 1: Ann, Cy/Group 2: Bo, Ed/Group 3: Di, Flo",
                "Round,Table 1,Table 2,Table 3/1,Ann & Bo,Cy & Di,Ed & Flo/2,Ann & Cy,Bo & Ed,Di & Flo",
                "Room,Monday,Tuesday/A,Ann & Bo,Ann & Cy/B,Cy & Di,Bo & Ed/C,Ed & Flo,Di & Flo",
                "Name,Week 1,Week 2/Ann,Bo,Cy/Bo,Ann,Ed/Cy,Di,Ann/Di,Cy,Flo/Ed,Flo,Bo/Flo,Ed,Di"
            })
    void severalRoundsAreAllRead(String text) {
        assertThat(met(SIX, text)).isEqualTo(TWO_ROUNDS);
        assertThat(notes()).contains("2 rounds, 6 pairs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ann,Bo/Cy,Di/Ed,Flo/Ann,Cy/Bo,Ed/Di,Flo/Bo,Ann",
                "Match-1,Match-2/Ann,Bo/Cy,Di/Ed,Flo/Ann,Cy/Bo,Ed/Di,Flo",
                ",Ann,Bo,Cy,Di,Ed,Flo/Ann,-,x,x/Bo,,-,,,x/Cy,,,-,x/Di,,,,-,,x/Ed,,,,,-,x/Flo,,,,,,-",
                "Met,Ann,Bo,Cy,Di,Ed,Flo,Sum/Bo,2,9,0,0,0,0,2/Cy,Week 3,no,9,1,,,2/Ed,0,1,0,0,9,yes,2/Flo,0.0e+00,NaN,0.0,1.0,0,9,1",
                "Navn,Kjønn,Har vært med/Ann,j,Bo,Cy/Bo,g,Ann,Ed/Cy,j,Di,Ann/Di,j,Cy,Flo/Ed,g,Flo,Bo/Flo,j,Ed,Di",
                "One,Other,Times/Ann,Bo,1/Cy,Di,2/Ed,Flo,1/Ann,Cy,1/Bo,Ed,1/Di,Flo,1/Ann,Flo,0",
                "Name,Earlier partners/Ann,Bo;Cy/Di,Cy;Flo/Ed,Bo;Flo"
            })
    void meetingsNeedNoRounds(String text) {
        assertThat(met(SIX, text)).isEqualTo(TWO_ROUNDS);
        assertThat(notes()).contains("teams.csv: 6 pairs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,1/2,1/3,2/4,2/5,3/6,3                           | 1-2 3-4 5-6",
                "1,2/3,4/5,6                                       | 1-2 3-4 5-6",
                "1,6/2,6/3,4                                       | 1-6 2-6 3-4",
                "person,team,utility/1,2,5/2,2,4/3,1,1/4,1,6       | 1-2 3-4",
                "Team,Member 1,Member 2/1,3,4/2,5,6                | 3-4 5-6",
                "id,hours,term_1_team,term_2_team/1,2;3,1,1/2,4;5,1,2/3,1;6,2,1/4,2;3,2,2 | 1-2 1-3 2-4 3-4",
                "id,1,2,3/1,0,1,0/2,1,0,2/3,0,2,0                  | 1-2 2-3",
                "id,1,2,3/1,,1,/2,1,,1/3,,1,                       | 1-2 2-3"
            })
    void numberedPeopleAreNotTakenForLabels(String text, String pairs) {
        assertThat(met(NUMBERED, text)).isEqualTo(pairs);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Otters,Ann,Bo/Hares,Cy,Di                | Otters, Hares",
                "Members,Group/Ann;Bo,7/Cy;Di,4           | 7, 4",
                "Otters: Ann, Bo/Hares: Cy, Di            | Otters, Hares",
                "Team Otter,Team Hare/Ann,Cy/Bo,Di        | Team Otter, Team Hare",
                "Otters:/Ann/Bo//Hares:/Cy/Di             | Otters, Hares",
                "Ann,Bo/Cy,Di                             | 1, 2"
            })
    void labelsAreKept(String text, String labels) {
        assertThat(String.join(", ", locked(text).keySet())).isEqualTo(labels);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Otters,Hares/Ann,Cy/Bo,Di | 'Member 1' | Member 1,Member 2/Ann,Cy/Bo,Di | Ann-Cy Bo-Di",
                "Otters,Hares/Ann,Cy/Bo,Di | put 'Team' before | Team Otters,Team Hares/Ann,Cy/Bo,Di | Ann-Bo Cy-Di",
                "Name,Kiln,Loom/Ann,1,1/Bo,1,2/Cy,2,1 | 'Round 1' | Name,Round 1,Round 2/Ann,1,1/Bo,1,2/Cy,2,1"
                        + " | Ann-Bo Ann-Cy",
                "Name,Team,Kiln/Ann,1,1/Bo,1,2/Cy,2,1/Di,2,2 | head it 'Team 2'"
                        + " | Name,Team,Team 2/Ann,1,1/Bo,1,2/Cy,2,1/Di,2,2 | Ann-Bo Ann-Cy Bo-Di Cy-Di",
                "Name,Team/Ann,1/Bo,1/Ann,2/Cy,2 | headed 'Round'"
                        + " | Name,Team,Round/Ann,1,1/Bo,1,1/Ann,2,2/Cy,2,2 | Ann-Bo Ann-Cy",
                "Group,Pupil A,Pupil B/7,Ann,Bo/7,Cy,Di | delete that column | Pupil A,Pupil B/Ann,Bo/Cy,Di | Ann-Bo Cy-Di",
                ",Ann,Bo/Ann,,maybe/Bo,, | write 1 if they have | ,Ann,Bo/Ann,,1/Bo,, | Ann-Bo",
                "Ann,1,1/Bo,1,2/Cy,2,1/Di,2,2 | 'Round 1' | Person,Round 1,Round 2/Ann,1,1/Bo,1,2/Cy,2,1/Di,2,2"
                        + " | Ann-Bo Ann-Cy Bo-Di Cy-Di",
                "Name,Team,Kiln team/Ann,1,x/Bo,1,y/Cy,2,x/Di,2,y | delete the column | Name,Team/Ann,1/Bo,1 | Ann-Bo",
                "Ann,Bo,,Cy,Di | a row of its own | Ann,Bo/Cy,Di | Ann-Bo Cy-Di",
                "Week 1,,Week 2,/Ann,Bo,Ann,Cy | a row of its own | Ann,Bo/Ann,Cy | Ann-Bo Ann-Cy",
                "Ann,Bo/0,1/1,0 | begin each row with | ,Ann,Bo/Ann,0,1/Bo,1,0 | Ann-Bo",
                "Ann,Robert/Cy,Diana | write both names as | Ann,Bo/Cy,Di | Ann-Bo Cy-Di",
                "Name/Ann/Bo | headed 'Team' | Name,Team/Ann,1/Bo,1 | Ann-Bo"
            })
    void anUnclearLayoutIsAskedAboutAndTheCureWorks(String unclear, String cure, String cured, String pairs) {
        assertThat(refusal(() -> met(SIX, unclear))).contains("teams.csv", cure);
        assertThat(met(SIX, cured)).isEqualTo(pairs);
    }

    @Test
    void aLockTakesOneRound() {
        assertThat(refusal(() -> locked("Name,Week 1,Week 2/Ann,a,x/Bo,a,y/Cy,b,x/Di,b,y")))
                .contains("2 rounds", "'Week 1', 'Week 2'", "keep only the round to use");
        assertThat(refusal(() -> locked(MATRIX))).contains("a matrix of people, not one set of teams");
        assertThat(refusal(() -> locked("Ann,Bo/Ann,Cy"))).contains("line 2", "'Ann' is listed twice");
        assertThat(locked("Name,Old team,Team/Ann,a,x/Bo,a,y/Cy,b,x").get("x")).containsExactly("Ann", "Cy");
        assertThat(notes()).contains("not used: 'Old team'");
    }

    @Test
    void aBlankInALockLeavesThePersonFree() {
        assertThat(locked("person,team/Ann,1/Bo,/Cy,2/Di,")).isEqualTo(Map.of("1", List.of("Ann"), "2", List.of("Cy")));
    }

    @Test
    void thoseWhoWereAwayWereNoTeam() {
        assertThat(met(SIX, "Name,Team/Ann,1/Bo,１/Cy,absent/Di,absent/Ed,-/Flo,-"))
                .isEqualTo("Ann-Bo");
    }

    @Test
    void leaversAreDroppedAndSlipsAreNot() {
        assertThat(met(SIX, "Xavier,Ann,Bo/Cy,Di/Ed,Flo,Quentin")).isEqualTo("Ann-Bo Cy-Di Ed-Flo");
        assertThat(notes()).contains("dropped 2 people not in the class: 'Xavier', 'Quentin'");
        assertThat(met(SIX, "Name,Earlier partners/Xavier,Ann;Bo/Cy,Di")).isEqualTo("Cy-Di");
        assertThat(refusal(() -> met("Name\nAnnabel\nBo\nCy\n", "Annabel,Bo/Anabel,Cy/Bo,Cy")))
                .contains("did you mean 'Annabel'", "--same Anabel=Annabel");
    }

    @Test
    void thoseLeftOutAreDroppedFromTeamsToEvaluate() {
        Survey survey = load(SIX, "--without", "Cy,Flo");

        assertThat(survey.readTeams(InputFile.of(Path.of(teams("Ann,Bo,Cy/Di,Ed,Flo"))))
                        .teams())
                .containsExactly(List.of("Ann", "Bo"), List.of("Di", "Ed"));
    }

    @Test
    void peopleMayGoByAddressOrFirstName() {
        String survey =
                "Name,Your e-mail:,Friend\nAnn Lee,a@x.org,Bo Li\nBo Li,b@x.org,Ann Lee\nCy Ray,c@x.org,Bo Li\n";

        assertThat(pairs(load(survey, "--new-teammates", teams("a@x.org,c@x.org"))))
                .isEqualTo("Ann Lee-Cy Ray");
        assertThat(pairs(load(
                        survey, "--new-teammates", teams("name1,email1,name2,email2/Bo Li,b@x.org,Cy Ray,c@x.org"))))
                .isEqualTo("Bo Li-Cy Ray");
        assertThat(pairs(load(survey, "--new-teammates", teams("Ann,Bo")))).isEqualTo("Ann Lee-Bo Li");
        assertThat(notes()).contains("matched by first name: 'Ann', 'Bo'");
    }

    @Test
    void eachSheetOfTeamsIsARoundAndTheClassListIsNot() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill(workbook.newWorksheet("Class"), "Name,Sex/Ann,f/Bo,m/Cy,f/Di,f");
            fill(workbook.newWorksheet("May"), "Name,Team/Ann,1/Bo,1/Cy,2/Di,2");
            fill(workbook.newWorksheet("June"), "Group 1,Group 2/Ann,Bo/Cy,Di");
        }

        assertThat(pairs(load(SIX, "--new-teammates", file("teams.xlsx", bytes.toByteArray()))))
                .isEqualTo("Ann-Bo Ann-Cy Bo-Di Cy-Di");
        assertThat(notes()).contains("2 rounds, 4 pairs", "sheet 'Class': not read");
    }

    @Test
    void noTableEndsInAnythingButTeamsOrARefusal() {
        List<String> cells = List.of(("Ann,Bo,Cy,Di,Ann,Bo,Zed,1,2,3,0,x,,,,Name,Team,Team 2,Round,Week 1,Member 1,"
                        + "Member 2,Ann & Bo,Red: Cy & Di,First name,Last name,Date,Pair")
                .split(",", -1));
        Random random = new Random(5);
        int read = 0;
        for (int trial = 0; trial < 400; trial++) {
            String text = IntStream.rangeClosed(0, random.nextInt(5))
                    .mapToObj(row -> random.ints(1 + random.nextInt(4), 0, cells.size())
                            .mapToObj(cells::get)
                            .collect(Collectors.joining(",")))
                    .collect(Collectors.joining("/"));
            try {
                load(
                        trial % 3 == 0 ? NUMBERED : SIX,
                        "--shape",
                        "none",
                        trial % 2 == 0 ? "--lock" : "--new-teammates",
                        teams(text));
                read++;
            } catch (InputException refusal) {
                assertThat(refusal.problem()).as(text).contains("teams.csv");
            }
        }
        assertThat(read).isBetween(40, 360);
    }

    private static void fill(Worksheet sheet, String text) {
        String[] rows = text.split("/", -1);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomHistoriesGiveTheSamePairsInEveryLayout(boolean numbered) {
        Random random = new Random(17);
        for (int trial = 0; trial < 40; trial++) {
            int size = 2 + random.nextInt(3);
            List<String> people = IntStream.rangeClosed(1, size * (2 + random.nextInt(4)))
                    .mapToObj(person -> (numbered ? "" : "p") + person)
                    .toList();
            List<List<List<String>>> rounds = new ArrayList<>();
            for (int round = random.nextInt(3); round >= 0; round--) {
                List<String> order = new ArrayList<>(people);
                Collections.shuffle(order, random);
                rounds.add(IntStream.range(0, order.size() / size)
                        .mapToObj(team -> order.subList(team * size, (team + 1) * size))
                        .toList());
            }
            TreeSet<String> expected = new TreeSet<>();
            rounds.forEach(teams -> expected.addAll(pairs(teams)));
            for (String layout : layouts(people, rounds, expected)) {
                assertThat(met("Name\n" + String.join("\n", people), layout))
                        .as(layout)
                        .isEqualTo(String.join(" ", expected));
            }
        }
    }

    private static List<String> layouts(List<String> people, List<List<List<String>>> rounds, TreeSet<String> pairs) {
        StringBuilder rows = new StringBuilder("Member 1,Member 2,Member 3,Member 4");
        StringBuilder lists = new StringBuilder("Round,Team,Members");
        StringBuilder tall = new StringBuilder("Round,Name,Team");
        StringBuilder wide = new StringBuilder("Name");
        for (int round = 1; round <= rounds.size(); round++) {
            wide.append(",Round ").append(round);
            int label = 0;
            for (List<String> team : rounds.get(round - 1)) {
                label++;
                rows.append('/').append(String.join(",", team));
                lists.append("/" + round + "," + label + "," + String.join(" & ", team));
                for (String person : team) {
                    tall.append("/" + round + "," + person + "," + label);
                }
            }
        }
        StringBuilder matrix = new StringBuilder("," + String.join(",", people));
        for (String person : people) {
            wide.append('/').append(person);
            for (List<List<String>> teams : rounds) {
                wide.append(',')
                        .append(1
                                + teams.stream()
                                        .takeWhile(team -> !team.contains(person))
                                        .count());
            }
            matrix.append('/').append(person);
            people.forEach(other -> matrix.append(pairs.contains(person + "-" + other) ? ",1" : ",0"));
        }
        return List.of(rows.toString(), lists.toString(), tall.toString(), wide.toString(), matrix.toString());
    }
}
