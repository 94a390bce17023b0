package org.tfp.web.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tfp.io.ReadOptions;
import org.tfp.io.Surveys;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.PlaceRule;

/** What the page's actions do to teams that sit at places, without a browser. */
class PlacesTest extends ServerTestBase {
    /** Best are Bo and Cy at Kiln and the rest at Radio, for 9. With Ann at Kiln, Di joins her and Hive runs, for 6. */
    private static final String CHOICES = """
            Name,First choice,Second choice
            Ann,Kiln,Radio
            Bo,Kiln,Hive
            Cy,Kiln,Hive
            Di,Radio,Kiln
            Ed,Radio,Hive
            """;

    private static final String PLACES = "Place,Min,Max,Tutor\nKiln,2,2,Ray\nRadio,2,3,Ray\nHive,3,4,Lin\n";

    @Test
    void theBoardHasPlacesRanksAndWhatDoesNotRun() throws Exception {
        JsonNode work = solved();

        assertThat(seating(work)).containsExactly("Kiln:BoCy", "Radio:AnnDiEd");
        assertThat(member(work, "Ann").get("rank").intValue()).isEqualTo(2);
        assertThat(work.at("/board/allocation/choicesMet")).hasToString("[4,1]");
        assertThat(work.at("/board/allocation/places").findValuesAsText("running"))
                .containsExactly("1", "1", "0");
        assertThat(work.at("/board/allocation/places").findValuesAsText("first"))
                .containsExactly("3", "2", "0");
        assertThat(work.at("/reading/placeColumns")).hasToString("[\"Tutor\"]");
        assertThat(isProven(work)).isTrue();
    }

    @Test
    void aPlacesFileTakesOverFromThePagesSizeButNotFromTheTeachers() throws Exception {
        assertThat(upload("class", "choices.csv", CHOICES).get("settings")).isNotEmpty();
        assertThat(upload("places", "places.csv", PLACES).get("settings")).isEmpty();

        call("undo", "{}");
        set("team-size", "2..3");

        assertThat(upload("places", "places.csv", PLACES).get("settings").findValuesAsText("value"))
                .containsExactly("2..3");
    }

    @Test
    void placesWithTooFewSeatsCanStillBeEdited() throws Exception {
        upload("class", "choices.csv", CHOICES);

        JsonNode reading = upload("places", "places.csv", "Place,Max\nKiln,1\nRadio,1\nHive,2\n")
                .get("reading");

        assertThat(reading.at("/question/text").textValue()).contains("5 people", "4 seats");
        assertThat(reading.get("places").findValuesAsText("max")).containsExactly("1", "1", "2");
    }

    @Test
    void editsKeepEachTeamAtItsPlaceAndSayWhoIsOutsideTheirList() throws Exception {
        solved();

        JsonNode swapped = call("swap", "{'one':'Ann','other':'Bo'}");
        assertThat(seating(swapped)).containsExactly("Kiln:AnnCy", "Radio:BoDiEd");
        assertThat(member(swapped, "Bo").get("outside").booleanValue()).isTrue();
        assertThat(swapped.at("/board/allocation/outside/0").textValue()).contains("Bo", "Kiln is full");
        assertThat(swapped.at("/board/breaches"))
                .as("said once, with the places")
                .isEmpty();

        JsonNode moved = call("move", "{'person':'Bo','team':'','place':'Hive'}");
        assertThat(seating(moved)).containsExactly("Kiln:AnnCy", "Radio:DiEd", "Hive:Bo");
        assertThat(moved.at("/board/violations").toString()).contains("Hive");
        assertThat(refusal("move", "{'person':'Bo','team':'','place':'Moon'}")).contains("Moon is not among");

        call("undo", "{}");
        assertThat(isProven(call("undo", "{}"))).isTrue();
    }

    @Test
    void aProofLapsesWhenTheSameTeamsChangePlacesOrThePlacesChange() throws Exception {
        upload("class", "choices.csv", CHOICES);
        upload("places", "places.csv", PLACES.replace("Hive,3", "Hive,2"));
        assertThat(isProven(finished("solve", "{}"))).isTrue();
        assertThat(isProven(set("place-weight", "2"))).isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();
        assertThat(isProven(upload("places", "places.csv", PLACES.replace("Kiln,2,2", "Kiln,2,3"))))
                .isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();

        call("move", "{'person':'Bo','team':'','place':'Hive'}");
        JsonNode work = call("move", "{'person':'Cy','team':'Hive'}");

        assertThat(seating(work)).containsExactly("Radio:AnnDiEd", "Hive:BoCy");
        assertThat(work.at("/board/violations")).isEmpty();
        assertThat(isProven(work)).isFalse();
    }

    @Test
    void keptTeamsSitAtThePlacesThatTheirLabelsName() throws Exception {
        solved();

        upload("teams", "kept.csv", "person,team\nAnn,Kiln\nDi,Kiln\nBo,Hive\nCy,Hive\nEd,Hive\n");

        assertThat(seating(finished("solve", "{}"))).containsExactly("Kiln:AnnDi", "Hive:BoCyEd");
    }

    @Test
    void existingTeamsAreGivenProjectsThatOnlyTheSurveyNames() throws Exception {
        upload("class", "both.csv", """
                Name,Project choice 1,Project choice 2,Who would you like to work with?
                Ann,Kiln,Radio,Bo
                Bo,Radio,Kiln,Ann
                Cy,Kiln,Radio,Di
                Di,Radio,Kiln,Cy
                """);
        upload("teams", "kept.csv", "person,team\nAnn,Red\nCy,Red\nBo,Blue\nDi,Blue\n");
        restart();
        call("state", "{}");

        assertThat(seating(finished("solve", "{}"))).containsExactly("Kiln:AnnCy", "Radio:BoDi");
    }

    @Test
    void aLockedTeamStaysAtItsPlaceHereAndOnTheCommandLine() throws Exception {
        solved();
        call("move", "{'person':'Bo','team':'','place':'Hive'}");
        call("lock", "{'people':['Bo'],'locked':true}");
        restart();
        call("state", "{}");

        JsonNode work = finished("solve", "{}");

        assertThat(seating(work)).contains("Hive:BoCyEd");
        assertThat(export("locks")).contains("\"teamPlaces\":[\"Hive\"]");
        assertThat(Surveys.read(InputFile.of("work.tfp", export("work").getBytes(UTF_8)), ReadOptions.defaults())
                        .instance()
                        .rules())
                .contains(new PlaceRule.Pin("Bo", "Hive"));
    }

    @Test
    void aPinIsARuleThatFollowsThePersonAndCanBeTakenAway() throws Exception {
        solved();
        call("pin", "{'person':'Ann','pinned':true}");
        assertThat(call("swap", "{'one':'Ann','other':'Bo'}")
                        .at("/board/violations")
                        .toString())
                .contains("Ann is at Radio");

        JsonNode pinned = call("pin", "{'person':'Ann','pinned':true}");

        assertThat(pinned.get("settings").findValuesAsText("value")).containsExactly("pin Ann=Kiln");
        assertThat(member(pinned, "Ann").get("pinned").booleanValue()).isTrue();
        assertThat(seating(finished("solve", "{}"))).containsExactly("Kiln:AnnDi", "Hive:BoCyEd");
        assertThat(call("pin", "{'person':'Ann','pinned':false}").get("settings"))
                .isEmpty();
        assertThat(refusal("pin", "{'person':'Ann','pinned':false}")).contains("not pinned");
    }

    @Test
    void whyNotThereGivesTheCostOrTheRulesThatForbidIt() throws Exception {
        solved();

        JsonNode answer =
                finished("why", "{'one':'Ann','place':'Kiln','together':true}").get("answer");

        assertThat(answer.get("obstacle").textValue()).isEqualTo("Kiln is full");
        assertThat(seating(answer)).containsExactly("Kiln:AnnDi", "Hive:BoCyEd");
        assertThat(answer.at("/change/difference/total").intValue()).isEqualTo(-3);
        assertThat(isProven(call("adopt", "{'keepRule':true}"))).isTrue();

        call("undo", "{}");
        set("rule", "bar Ann=Kiln");
        assertThat(finished("why", "{'one':'Ann','place':'Kiln','together':true}")
                        .at("/answer/proof/whyNoTeams")
                        .textValue())
                .contains("Ann is not at Kiln");
        assertThat(refusal("why", "{'one':'Ann','place':'Moon','together':true}"))
                .contains("Pick a person and a place");
    }

    @Test
    void conflictingPlaceRulesAreTracedToTheirLines() throws Exception {
        upload("class", "choices.csv", CHOICES);
        upload("places", "places.csv", PLACES);
        set("rule", "pin Ann=Kiln");
        set("rule", "pin Di=Radio");
        assertThat(call("check", "{}").get("rules")).isEmpty();

        set("rule", "place-limit Tutor:1");

        assertThat(call("check", "{}").get("blamed")).hasSize(3);
    }

    @Test
    void teamsFromBeforeThePlacesHaveNoneAndTheirLocksHoldThemToNone() throws Exception {
        upload("class", "four.csv", FOUR);
        finished("solve", "{}");
        call("swap", "{'one':'C','other':'D'}");
        call("lock", "{'people':['A','D'],'locked':true}");
        upload("places", "rooms.csv", "Place,Min,Max\nAttic,2,2\nBarn,2,2\n");
        restart();

        JsonNode waiting = finished("state", "{}");
        assertThat(waiting.at("/board/allocation/incomplete").booleanValue()).isTrue();
        assertThat(seating(waiting)).containsExactly(":AD", ":BC");
        assertThat(refusal("export", "{'form':'handout-csv','loginColumn':'','course':''}"))
                .contains("has no place");

        set("rule", "pin D=Barn");
        assertThat(seating(finished("solve", "{}"))).containsExactly("Attic:BC", "Barn:AD");
        assertThat(export("handout-csv")).contains("A,Barn");

        JsonNode renamed = upload("places", "rooms.csv", "Place,Min,Max\nLoft,2,2\nBarn,2,2\n");
        assertThat(seating(renamed)).containsExactly(":BC", "Barn:AD");
        call("settings", "{'add':[],'remove':[{'setting':'rule','value':'pin D=Barn'}],'mustRead':true}");
        assertThat(seating(call("drop-file", "{'role':'places'}"))).containsExactlyInAnyOrder(":AD", ":BC");
        assertThat(export("handout-csv")).doesNotContain("Barn");
    }

    @Test
    void aNewcomerWaitsForAPlaceAndCanBeMovedToOne() throws Exception {
        solved();
        assertThat(seating(upload("survey", "late.csv", CHOICES.replace("Ed,", "Flo,"))))
                .containsExactly("Kiln:BoCy", "Radio:AnnDi", ":Flo");

        JsonNode work = call("move", "{'person':'Flo','team':'Radio'}");

        assertThat(work.at("/board/allocation/choicesMet")).hasToString("[4,1]");
        assertThat(work.at("/board/violations")).isEmpty();
    }

    @Test
    void aRestartKeepsThePlacesOfTheProofAndOfTheTradeOffs() throws Exception {
        upload("class", "four.csv", FOUR);
        upload("places", "rooms.csv", "Place,Min,Max,Teams\nLab,2,2,2\n");
        finished("solve", "{}");
        finished("frontier", "{}");
        restart();

        JsonNode work = finished("state", "{}");

        assertThat(isProven(work)).isTrue();
        assertThat(work.at("/tradeOffs/points").findValuesAsText("shown")).containsExactly("false", "true");
        assertThat(seating(call("choose", "{'point':1}"))).containsExactly("Lab:AB", "Lab:CD");
        assertThat(export("json")).contains("teamPlaces", "Lab 2");
        assertThat(export("instance")).contains("Lab");
        assertThat(export("report")).contains("Lab 1");
    }

    private JsonNode solved() throws Exception {
        upload("class", "choices.csv", CHOICES);
        upload("places", "places.csv", PLACES);
        return finished("solve", "{}");
    }

    /** Each card in order, such as "Kiln:AnnBo". */
    private static List<String> seating(JsonNode owner) {
        return owner.at("/board/teams")
                .valueStream()
                .map(team -> team.get("place").textValue() + ":"
                        + team.get("members").findValuesAsText("name").stream()
                                .sorted()
                                .collect(Collectors.joining()))
                .toList();
    }

    private static JsonNode member(JsonNode work, String name) {
        return work.at("/board/teams")
                .valueStream()
                .flatMap(team -> team.get("members").valueStream())
                .filter(member -> member.get("name").textValue().equals(name))
                .findAny()
                .orElseThrow();
    }
}
