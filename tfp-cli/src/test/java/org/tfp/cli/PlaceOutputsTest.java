package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command writes of teams at places. */
class PlaceOutputsTest extends CommandTestBase {
    private Path survey;
    private Path places;

    /**
     * Kiln has one seat, Loom two teams of two and Drama too few takers. The one best answer has Ann at Kiln, and Fay
     * outside her list at Mill.
     */
    @BeforeEach
    void writeClass() {
        survey = file(
                "arts.csv",
                "name,Choice 1,Choice 2,login_id",
                "Ann,Kiln,,ann",
                "Bea,Kiln,Loom,bea",
                "Cal,Loom,,cal",
                "Dov,Loom,,dov",
                "Eli,Loom,,eli",
                "Fay,Drama,Kiln,fay");
        places = file("places.csv", "place,min,max,teams", "Kiln,1,1,1", "Loom,2,2,2", "Mill,1,1,1", "Drama,6,6,1");
    }

    @Test
    void theTextAnswersTheOrganiserAndSaysNothingOfTeammates() {
        assertThat(placed("solve").out())
                .contains(
                        "6 people in 4 teams of 1 or 2, at 3 of 4 places.",
                        "Proven best: no other teams with at most 1 person outside their list",
                        "1 person outside their list, proven the fewest possible.",
                        "Kiln: Ann (1st)",
                        "Loom 2: ",
                        "Bea (2nd)",
                        "Mill: Fay (not listed)",
                        "1st choice: 4 people (66.7%).",
                        "Fay is at Mill: Drama does not run (it needs 6 people); Kiln is full.",
                        "Loom (3 first choices for 4 seats), Kiln (2 first choices for 1 seat)",
                        "1 place does not run: Drama.")
                .doesNotContain("no scores", "break", "uplift", "stability", "teammates", "Wishes");
        assertThat(placed("frontier").out())
                .contains("no trade-off. Proven best")
                .doesNotContain("Uplift");
    }

    @Test
    void jsonHasThePlacesOnlyWhereThereAreSome() {
        JsonNode result = placed("solve", "--format=json").json();

        assertThat(strings(result.path("teamPlaces"))).containsExactly("Kiln", "Loom", "Loom", "Mill");
        assertThat(strings(result.path("teamLabels"))).containsExactly("Kiln", "Loom 1", "Loom 2", "Mill");
        assertThat(teams(result).get(3)).containsExactly("Fay");
        assertThat(strings(result.path("choicesMet"))).containsExactly("4", "1");
        assertThat(result.path("placeUtility").asInt()).isEqualTo(9);
        assertThat(succeed("solve", fourPeople(), "--team-size 2 --format json").out())
                .doesNotContain("teamPlaces", "placeUtility", "choicesMet");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--handout=out.txt",
                "--handout=out.html",
                "--handout=out.csv",
                "--canvas=out.csv",
                "--moodle=out.csv"
            })
    void aFileForTheClassNamesThePlacesAndNoRanks(String flag) {
        String[] parts = flag.split("=");
        Path file = folder.resolve(parts[1]);

        placed("solve", parts[0], file, "--moodle-course=ART");

        assertThat(file)
                .content()
                .contains("Kiln", "Loom 1", "Loom 2", "Mill")
                .doesNotContain("Drama", "1st", "listed", "Team ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format=json --output=t.json",
                "--format=csv --output=t.csv",
                "--handout=t.csv",
                "--handout=t.xlsx"
            })
    void savedTeamsAreScoredAgainAtTheirPlaces(String flags) {
        Path saved = folder.resolve(flags.substring(flags.lastIndexOf('=') + 1));
        succeed("solve", survey, flags.substring(0, flags.lastIndexOf('=')) + "=" + saved, "--places", places);

        assertThat(placed("evaluate", saved).out())
                .contains("keep every rule, with 1 person outside their list", "Mill: Fay (not listed)", "Total 9,");
    }

    @Test
    void aDifferenceNamesWhoChangesPlace() {
        Path saved = folder.resolve("teams.json");
        placed("solve", "--format=json", "--output", saved);

        assertThat(placed("solve", "--pin=Fay=Kiln", "--against", saved).err())
                .contains("falls by 1", "At another place: Ann (Kiln to Mill) and Fay (Mill to Kiln).");
    }

    @Test
    void aSavedFrontierOpensAtItsPlaces() {
        Path capstone = EXAMPLES.resolve("capstone.csv");
        Path projects = EXAMPLES.resolve("capstone-places.csv");
        Cli traced = succeed("frontier", capstone, "--format json", "--places", projects);
        Path saved = file("frontier.json", traced.out());

        JsonNode again = succeed("evaluate", capstone, "--point 1 --format json", saved, "--places", projects)
                .json();

        JsonNode point = traced.json().path("points").path(0);
        assertThat(point.path("teamPlaces")).isNotEmpty();
        assertThat(List.of("teams", "teamPlaces", "placeUtility", "choicesMet", "totalUtility", "maxUplift"))
                .allSatisfy(field -> assertThat(again.get(field)).isEqualTo(point.path(field)));
        assertThat(again.path("metrics").isNull()).isTrue();
        Path placeless = file("old.json", traced.out().replace("teamPlaces", "other"));
        assertRefused(tfp("evaluate", capstone, "--point 1", placeless, "--places", projects), "old.json", "a place");
    }

    @Test
    void theReportDrawsEveryPlaceAsText() throws IOException {
        Path report = folder.resolve("report.html");
        Files.writeString(places, Files.readString(places).replace("Mill", "<b>Mill"));

        placed("solve", "--report", report);

        assertThat(report)
                .content()
                .contains("Demand against seats", ">Drama</text>", ">&lt;b&gt;Mill</text>", "<td>not listed</td>")
                .doesNotContain("<b>", "Who scored whom");
    }

    @Test
    void noTwoTeamsShareANameAndNoneIsABareNumber() {
        Path canvas = folder.resolve("canvas.csv");
        Path rooms = file("rooms.csv", "place,min,max,teams", "Lab,1,1,2", "Lab 1,1,1,1", "12,1,1,1");

        succeed(
                "solve",
                file("list.csv", "name,login_id", "Ann,a", "Bea,b", "Cal,c", "Dov,d"),
                "--seed 1",
                "--places",
                rooms,
                "--canvas",
                canvas);

        assertThat(canvas).content().contains(",Lab 1\n", ",Lab 2\n", ",Lab 3\n", ",Place 12\n");
    }

    @Test
    void placesThatCannotHoldTheHeadCountAreBlamed() {
        places = file("places.csv", "place,min,max", "Kiln,4,4", "Loom,1,1", "Drama,4,4");

        Cli run = tfp("solve", survey, "--seed 1", "--places", places);

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("6 people and 3 places.", "The places cannot seat everyone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bcp-paper", "bc", "exp", "draft", "opop"})
    void thePapersMethodsRefusePlacesByName(String algorithm) {
        assertRefused(tfp("solve", survey, "--algorithm " + algorithm, "--places", places), algorithm, "places");
    }

    @Test
    void noModelIsExportedThatWouldIgnoreThePlaces() {
        Path model = folder.resolve("model.lp");

        assertRefused(tfp("solve", survey, "--export-only", "--places", places, "--export-model", model), "places");
        assertThat(model).doesNotExist();
    }

    private Cli placed(String command, Object... more) {
        return succeed(command, survey, "--places=" + places, more);
    }
}
