package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.InstanceJson;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.problem.Formation;
import org.tfp.problem.Revision;

/** The teams that a revision starts from, and the limit on its moves. */
class PublishedTeamsTest extends PlacesFixture {
    private static final String CLASS = "Name/Ann Lee/Bo Chen/Cy Dunn/Lou Park";
    private static final String TEAMS = "person,team/Ann Lee,Otters/Bo Chen,Otters/Cy Dunn,Hares/Di Ray,Hares";
    private static final Formation PUBLISHED = new Formation(
            List.of(List.of("Ann Lee", "Bo Chen"), List.of("Cy Dunn", "Di Ray")),
            List.of(),
            List.of("Otters", "Hares"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                TEAMS,
                "person,team/Ann Lee,Otters/Bo Chen,otters./Cy Dunn,Hares/Di Ray,Hares",
                "Done.//Teams (each person's choice in brackets)/  Otters: Ann Lee (1st),\u00A0Bo Chen\u00A0(not listed)/  Hares: Cy Dunn (2nd), Di Ray (1st)",
                "Otters,Ann Lee,Bo Chen/Hares,Cy Dunn,Di Ray",
                "Otters: Ann Lee and Bo Chen/Hares: Cy Dunn and Di Ray",
                "Otters/Ann Lee/Bo Chen//Hares/Cy Dunn/Di Ray",
                "Spring, 7B//Otters (Free: Mon, Tue)/  Ann Lee/  Bo Chen//Hares/  Cy Dunn/  Di Ray",
                "4 people, 2 teams.//Teams/  Otters: Ann Lee, Bo Chen/    Free: Mon/  Hares: Cy Dunn, Di Ray//Wishes/  None: Ann Lee",
                "{\"teams\": [[\"Ann Lee\", \"Bo Chen\"], [\"Cy Dunn\", \"Di Ray\"]], \"teamLabels\": [\"Otters\", \"Hares\"]}"
            })
    void everyLayoutKeepsItsLabelsAndNamesLeaversAndNewcomers(String teams) {
        assertThat(revising(CLASS, teams).instance().revision()).hasValue(Revision.of(PUBLISHED));
        assertThat(notes()).contains("dropped 1 person not in the class: 'Di Ray'", "1 newcomer to place: 'Lou Park'");
    }

    @Test
    void aTeamThatHasLeftWholeKeepsItsNumber() {
        Formation teams = published(revising(CLASS, "Ann Lee,Bo Chen/Di Ray,Ed Fox/Cy Dunn,Lou Park"));

        assertThat(teams.labels()).containsExactly("1", "2", "3");
        assertThat(teams.teams().get(2)).containsExactly("Cy Dunn", "Lou Park");
    }

    @Test
    void aLeaverSpeltLikeANewcomerIsAQuestionWithTwoAnswers() {
        Path file = lines("class.csv", CLASS.replace("Lou Park", "Di Rae"));
        String[] flags = {"--revise", lines("teams.csv", TEAMS).toString(), "--ignore-unknown"};

        assertThat(refusal(() -> load(file, flags))).contains("'Di Ray' is no longer in the class", "'Di Rae' is new");
        assertThat(published(cured(file, "--rename", flags)).teams().get(1)).containsExactly("Cy Dunn", "Di Rae");
        assertThat(published(cured(file, "--remove", flags))).isEqualTo(PUBLISHED);
        assertThat(notes()).contains("1 newcomer to place: 'Di Rae'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            person,team/Ann,Kiln/Bo,Loom 1/Cy,Loom 2/Di,Kiln                       | Kiln, Loom 1, Loom 2
            person,team/Ann,Red at Kiln/Bo,Owls at Loom/Cy,3 at Loom/Di,Red at Kiln | Red, Owls, 3
            Name,Team,Place/Ann,1,Kiln/Bo,2,Loom/Cy,3,Loom/Di,1,                   | 1, 2, 3
            Kiln/  Ann/  Di//Owls at Loom/  Bo//Loom 2/  Cy                        | Kiln, Owls, Loom 2
            {"teams": [["Ann", "Di"], ["Bo"], ["Cy"]], "teamPlaces": ["Kiln", "Loom", "Loom"]} | Kiln, Loom 1, Loom 2
            """)
    void aPlaceThatHasGoneIsNotedOrGivenItsNewName(String teams, String labels) {
        String file = lines("teams.csv", teams).toString();

        Formation gone = published(with(RANKED, PLACES, "--revise", file));
        assertThat(gone.places()).containsExactly("Kiln", "Loom", "Loom");
        assertThat(String.join(", ", gone.labels())).isEqualTo(labels);
        assertThat(notes()).contains("'Loom' is no longer among the places");

        assertThat(published(with(RANKED, PLACES, "--revise", file, "--same", "Loom=Hive"))
                        .places())
                .containsExactly("Kiln", "Hive", "Hive");
    }

    @Test
    void aClosedPlaceIsNotedAndTeamsWithNoPlacesAreRefused() {
        with(
                RANKED,
                "Project,Max/Kiln,2/Radio,2/Hive,0",
                "--revise",
                lines("t.csv", "Ann,Kiln/Bo,Kiln/Cy,Hive/Di,Hive").toString());
        assertThat(notes()).contains("'Hive' has no seats now");

        String placeless = lines("t.csv", "Ann,Red/Bo,Red/Cy,Blue/Di,Blue").toString();
        assertThat(refusal(() -> with(RANKED, PLACES, "--revise", placeless))).contains("'Red' has no place");
    }

    @Test
    void theLimitComesFromAnOptionOrElseARulesFile() {
        String rules = lines("rules.txt", "max-moves 3").toString();

        assertThat(revising(CLASS, TEAMS, "--rules", rules).instance().revision())
                .hasValue(Revision.of(PUBLISHED).withMaxMoves(3));
        assertThat(revising(CLASS, TEAMS, "--rules", rules, "--max-moves", "0")
                        .instance()
                        .revision())
                .hasValue(Revision.of(PUBLISHED).withMaxMoves(0));
    }

    @Test
    void aLimitNeedsTeamsAndAWholeNumber() {
        assertThat(refusal(MATRIX, "--max-moves", "2")).contains("--max-moves 2", "published teams", "--revise");
        assertThat(refusal(MATRIX, "--max-moves", "-1")).contains("0 or more");
        assertThat(refusal("{\"people\": [\"A\", \"B\"], \"rules\": [], \"maxMoves\": 1}"))
                .contains("maxMoves", "\"revise\"");
    }

    @Test
    void theJsonInstanceKeepsARevisionAndTheLabelsOfAStart() {
        String teams = lines("teams.csv", "Name,Team,Place/Ann,Owls,Kiln/Bo,Owls,/Cy,2,Loom/Dia,2,")
                .toString();
        String start =
                lines("start.csv", "Name,Team,Place/Ann,Red,Kiln/Bo,Blue,Hive").toString();
        Survey survey =
                with(RANKED, PLACES, "--revise", teams, "--max-moves", "2", "--remove", "Dia", "--start", start);
        StringWriter json = new StringWriter();
        InstanceJson.writeAsRead(survey, json);

        Survey again = Surveys.read(Path.of(file("class.json", json.toString())), options());

        assertThat(again.instance().revision())
                .isPresent()
                .isEqualTo(survey.instance().revision());
        assertThat(again.start().orElseThrow().labels()).containsExactly("Red", "Blue");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | --team-size 4                   |
            13 | --team-size 4                   | 4..5
            14 | --team-size 4                   | 4..5 or 2..4
            15 | --team-size 4                   |
            13 | --team-size 3..4                | 3..5
            13 | --team-count 3                  |
            10 | --team-count 3                  | 2..4 3
            10 | --team-size 2..4                |
            """)
    void sizesThatForceAMoveCanBeStretched(int people, String sizes, String offered) {
        ReadOptions options = threeTeamsOfFour(sizes);

        List<Cure> stretches = Surveys.read(classOf(people), options).stretches();

        assertThat(values(stretches)).isEqualTo(offered == null ? "" : offered);
        for (Cure cure : stretches) {
            assertThat(Surveys.read(classOf(people), options.with(cure)).stretches())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --team-size 4..4                | 4..5   | 3..4
            --team-sizes 4,4,4              | 4..5 3 | 4..5 3
            --team-size 3..4 --team-count 3 | 3..5 3 | 3..5 3
            """)
    void sizesThatCannotHoldAJoinerAreRefusedWithSomeThatCan(String sizes, String revising, String afresh) {
        Path file = classOf(13);

        assertThat(values(refused(() -> load(file, threeTeamsOfFour(sizes))).cures()))
                .isEqualTo(revising);
        assertThat(values(refused(() -> load(file, sizes.split(" "))).cures())).isEqualTo(afresh);
    }

    private ReadOptions threeTeamsOfFour(String sizes) {
        return options(sizes.split(" "))
                .withRevise(InputFile.of(lines("teams.csv", "p1,p2,p3,p4/p5,p6,p7,p8/p9,p10,p11,p12")));
    }

    private Path classOf(int people) {
        return lines(
                "class.csv",
                IntStream.rangeClosed(1, people)
                        .mapToObj(at -> "p" + at)
                        .collect(Collectors.joining("/", "Name/", "")));
    }

    private static String values(List<Cure> cures) {
        return cures.stream()
                .map(cure -> cure.changes().stream().map(SettingValue::value).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" or "));
    }

    private Survey revising(String people, String teams, String... flags) {
        return load(lines("class.csv", people), options(flags).withRevise(InputFile.of(lines("teams.txt", teams))));
    }

    private static Formation published(Survey survey) {
        return survey.instance().revision().orElseThrow().teams();
    }
}
