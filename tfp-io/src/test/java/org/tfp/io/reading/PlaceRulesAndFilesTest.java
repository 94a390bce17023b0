package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.InstanceJson;
import org.tfp.io.SavedWork;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.io.Work;
import org.tfp.problem.Formation;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** Rules on places, and places in JSON instances, team files and saved work. */
class PlaceRulesAndFilesTest extends PlacesFixture {
    private static final String SURVEY =
            "Name,Choice 1,Choice 2,Language,Friend/Ann,Kiln;Hive,Radio,French,Bo/Bo,Radio,Kiln,english,/Cy,,Hive,any,/Di,,,,";
    private static final String HOSTED = "Project,Min,Max,Teams,Required,Tutor,Load,Language"
            + "/Kiln,1,2,2,yes,Ray,2,\"English, French\"/Radio,2,,,,Ray; Lee,,/Hive,,2,,,Lee,1,English";
    private static final Formation SEATED =
            new Formation(List.of(List.of("Ann"), List.of("Bo"), List.of("Cy", "Di")), List.of("Kiln", "Kiln", "Hive"));

    private List<TeamRule> rules(String... flags) {
        return with(SURVEY, HOSTED, flags).instance().rules();
    }

    @Test
    void rulesAsFlagsAndLines() {
        assertThat(rules(
                        "--pin",
                        "ann = kiln",
                        "--rules",
                        lines("rules.txt", "bar Bo, Cy=Hive; Radio").toString(),
                        "--without",
                        "Cy"))
                .containsExactly(
                        new PlaceRule.Bar("Bo", "Hive"),
                        new PlaceRule.Bar("Bo", "Radio"),
                        new PlaceRule.Pin("Ann", "Kiln"));
        assertThat(rules("--match", "language"))
                .containsExactly(new PlaceRule.Match(
                        "language",
                        Map.of("Ann", List.of("French"), "Bo", List.of("English")),
                        Map.of("Kiln", List.of("English", "French"), "Hive", List.of("English"))));
        assertThat(rules("--place-limit", "Tutor:Load"))
                .containsExactly(new PlaceRule.Limit(
                        "Tutor",
                        List.of(
                                new PlaceRule.Limit.Group("Ray", List.of("Kiln", "Radio"), 2),
                                new PlaceRule.Limit.Group("Lee", List.of("Radio", "Hive"), 1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --pin         | Ann=Klin       | did you mean 'Kiln'?
            --pin         | Anne=Kiln      | did you mean 'Ann'?
            --pin         | Ann            | write NAME=PLACE
            --pin         | Ann=Kiln;Hive  | name one
            --match       | Sex            | has no column 'Sex'
            --place-limit | Tutor          | write COLUMN:K
            --place-limit | Tutor:Language | write a whole number
            --prefer      | pin Ann=Kiln   | can only be a rule
            """)
    void aFaultyRuleIsNamed(String flag, String value, String message) {
        assertThat(refusal(() -> rules(flag, value))).contains(message);
    }

    @Test
    void aRuleOnPlacesNeedsSome() {
        assertThat(refusal(MATRIX, "--pin", "Ann=Kiln")).contains("there are none", "--places");
    }

    @Test
    void whatIsReadIsWrittenAndReadBack() {
        String start = lines("start.csv", "Name,Team/Ann,Kiln 1/Bo,Kiln 2").toString();
        for (Survey survey : List.of(
                with(
                        SURVEY,
                        HOSTED,
                        "--pin",
                        "Ann=Kiln",
                        "--bar",
                        "Bo=Hive",
                        "--match",
                        "Language",
                        "--place-limit",
                        "Tutor:3",
                        "--place-weight",
                        "1.5",
                        "--worst-choice",
                        "1",
                        "--start",
                        start),
                with("Name,Kiln,Radio/Ann,2.5,-1/Bo,,4/Cy,,", PLACES, "--place-scores", "rating", "--team-size", "2"),
                with(RANKED, PLACES, "--team-count", "3"))) {
            StringWriter json = new StringWriter();
            InstanceJson.writeAsRead(survey, json);
            Survey again = Surveys.read(Path.of(file("class.json", json.toString())), options());
            StringWriter second = new StringWriter();
            InstanceJson.writeAsRead(again, second);

            assertThat(second).hasToString(json.toString());
            assertThat(again.instance().places())
                    .usingRecursiveComparison()
                    .isEqualTo(survey.instance().places());
            assertThat(again.instance().sizes()).isEqualTo(survey.instance().sizes());
            assertThat(again.instance().rules()).isEqualTo(survey.instance().rules());
            assertThat(again.start()).isEqualTo(survey.start());
        }
    }

    @Test
    void aFaultInJsonIsNamed() {
        String head = "{\"people\": [\"A\", \"B\"], \"places\": [\"Kiln\", {\"name\": \"Hive\", \"max\": 1}], ";

        assertThat(refusal(head + "\"placeRankings\": {\"A\": [\"Klin\"]}}"))
                .contains("placeRankings.A[0]", "did you mean 'Kiln'?");
        assertThat(refusal(head + "\"placeRankings\": {}, \"placeRatings\": {}}"))
                .contains("one or the other");
        assertThat(refusal(head + "\"start\": [[\"A\"]]}")).contains("startPlaces");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "person,team/Ann,Kiln 1/Bo,kiln 2/Cy,Hive/Di,Hive",
                "Name,Choice 1,Team,Project/Ann,Hive,1,Kiln/Bo,Hive,2,Kiln/Cy,Kiln,3,Hive/Di,Kiln,3,",
                "Name,Mark,Room/Ann,4,Kiln 1/Bo,4,Kiln 2/Cy,5,Hive/Di,3,Hive",
                "Team,Place,Member 1,Member 2/Red,Kiln,Ann,/Blue,Kiln,Bo,/Green,Hive,Cy,Di",
                "Kiln 1/Ann//Kiln 2/Bo//Hive/Cy/Di",
                "{\"teams\": [[\"Ann\"], [\"Bo\"], [\"Cy\", \"Di\"]], \"teamPlaces\": [\"Kiln\", \"Kiln\", \"Hive\"]}"
            })
    void aTeamFileGivesEachTeamsPlace(String teams) {
        Path file = lines("teams.txt", teams);

        assertThat(with(SURVEY, HOSTED).readTeams(InputFile.of(file)).withLabels(List.of()))
                .isEqualTo(SEATED);
        assertThat(with(SURVEY, HOSTED, "--start", file.toString()).start())
                .map(start -> start.withLabels(List.of()))
                .hasValue(SEATED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Name,Team/Ann,1/Bo,1/Cy,2/Di,2                             | the team '1' has no place
            Name,Team/Ann,Kiln/Bo,Kiln/Cy,Hvie/Di,Hvie                 | did you mean 'Hive'?
            Name,Team,Place/Ann,1,Kiln/Bo,1,Radio/Cy,2,Hive/Di,2,Hive  | at both 'Kiln' and 'Radio'
            """)
    void aTeamWithNoClearPlaceIsRefused(String teams, String message) {
        assertThat(refusal(() -> with(SURVEY, HOSTED).readTeams(InputFile.of(lines("teams.csv", teams)))))
                .contains("teams.csv, line", message);
    }

    @Test
    void aLockAtAPlacePins() {
        assertThat(rules(
                        "--lock",
                        lines("lock.csv", "Name,Team/Ann,Kiln 2/Bo,Owls").toString()))
                .containsExactly(
                        new TeamRule.Lock(Map.of("Kiln 2", List.of("Ann"), "Owls", List.of("Bo"))),
                        new PlaceRule.Pin("Ann", "Kiln"));
        assertThat(notes()).contains("may sit at any place: 'Owls'");
    }

    @Test
    void aSavedWorkKeepsItsPlaces() {
        List<Work.Team> teams = List.of(
                new Work.Team("Kiln 1", List.of("Ann"), Optional.of("Kiln")),
                new Work.Team("Owls", List.of("Bo"), Optional.of("Kiln")),
                new Work.Team("Hive", List.of("Cy", "Di"), Optional.of("Hive")));
        List<Work.Team> partly = List.of(teams.get(0), new Work.Team("2", List.of("Bo", "Cy", "Di")));
        Work work = work(SURVEY, partly)
                .withSideFile(Setting.PLACES, Optional.of(InputFile.of(lines("places.csv", HOSTED))));
        SavedWork.PastRun run = new SavedWork.PastRun(
                "f", Status.OPTIMAL, List.of(new SavedWork.Found(SEATED, true)), Optional.empty(), 0, 1);
        InputFile file = saved(SavedWork.of(work)
                .then(work.withTeams(teams).withLocked(Set.of("Bo")))
                .with(run));

        SavedWork opened = SavedWork.read(file);
        Survey survey = Surveys.read(file, options());

        Formation labelled = SEATED.withLabels(List.of("Kiln 1", "Owls", "Hive"));
        assertThat(opened.work().formation()).usingRecursiveComparison().isEqualTo(labelled);
        assertThat(opened.undone().work().teams()).isEqualTo(partly);
        assertThat(opened.runs()).containsExactly(run);
        assertThat(survey.start().orElseThrow()).usingRecursiveComparison().isEqualTo(labelled);
        assertThat(survey.instance().rules())
                .containsExactly(opened.work().lock().orElseThrow(), new PlaceRule.Pin("Bo", "Kiln"));
        assertThat(opened.work().pins()).containsExactly(new PlaceRule.Pin("Bo", "Kiln"));
        assertThat(Surveys.read(saved(opened.undone()), options()).start()).isEmpty();
    }

    @Test
    void aWorkWhoseTeamsSitNowhereMeansWhatItMeant() {
        Work work = work(SURVEY.replace(";Hive", "").replace("Choice", "Project choice"), List.of())
                .with(Setting.TEAM_SIZE.to("2"));
        Work formed = work.withTeams(
                List.of(new Work.Team("1", List.of("Ann", "Bo")), new Work.Team("2", List.of("Cy", "Di"))));

        Survey survey = Surveys.read(saved(SavedWork.of(formed)), options());

        assertThat(survey.instance().places().all()).isEmpty();
        assertThat(survey.start()).hasValue(formed.formation());
        assertThat(Surveys.read(work.survey(), work.options())
                        .instance()
                        .places()
                        .all())
                .hasSize(3);
    }

    private Work work(String survey, List<Work.Team> teams) {
        return new Work(
                InputFile.of(lines("class.csv", survey)),
                Optional.empty(),
                List.of(),
                List.of(),
                0.5,
                60,
                teams,
                Set.of());
    }

    private static InputFile saved(SavedWork work) {
        return InputFile.of("class.tfp", work.toBytes());
    }
}
