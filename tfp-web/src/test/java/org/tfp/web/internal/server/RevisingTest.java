package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** Published teams, labels and changes of people, without a browser. */
class RevisingTest extends ServerTestBase {
    private static final String PAIRS = "Name,Who would you like to work with?\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy\n";
    private static final String CROSSED = "person,team\nAnn,Red\nCy,Red\nBo,Blue\nDi,Blue\n";

    @Test
    void teamsFormedAgainKeepTheLabelsThatTheyOverlapMost() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        finished("solve", "{}");
        assertThat(call("person", "{'name':'Ann'}").at("/swaps/0/team").textValue())
                .isEqualTo("2");
        call("name-team", "{'team':'1','name':'Otters'}");
        // Illegal teams are no start for the run.
        call("move", "{'person':'Cy','team':'Otters'}");

        finished("solve", "{}");
        assertThat(export("handout-csv")).contains("Ann,Otters", "Bo,Otters", "Cy,2");
        assertThat(refusal("name-team", "{'team':'2','name':'Otters'}")).contains("Otters");

        call("move", "{'person':'Ann','team':'2'}");
        finished("why", "{'one':'Ann','other':'Bo','together':true}");
        call("adopt", "{'keepRule':false,'keepLabels':true}");
        assertThat(export("handout-csv")).contains("Bo,Otters");
    }

    @Test
    void moreMovesAreOfferedWithWhatTheyGain() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        upload("revise", "teams.csv", CROSSED);
        assertThat(teams(finished("solve", "{}"))).containsExactly("AnnCy", "BoDi");

        JsonNode ways = finished("plan", "{}").at("/revision/ways");
        assertThat(ways.findValuesAsText("shown")).containsExactly("true", "false");
        assertThat(ways.at("/1/text").textValue()).contains("4");

        JsonNode work = call("revise", "{'way':1}");
        assertThat(teams(work)).containsExactly("AnnBo", "CyDi");
        assertThat(work.at("/revision/changes")).hasSize(2);
        assertThat(isProven(work)).as("it is not the fewest moves").isFalse();
        assertThat(refusal("revise", "{'way':2}")).contains("out of date");
    }

    @Test
    void teamsThatWerePublishedBeforeThereWerePlacesAreNotCalledPublished() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        upload("revise", "teams.csv", CROSSED);

        JsonNode work = upload("places", "places.csv", "Place,Max\nKiln,2\nHive,2\n");

        assertThat(work.get("revision").isNull()).isTrue();
        assertThat(work.at("/reading/notes").toString()).contains("2 teams had no place", "lock it");
        call("lock", "{'people':['Ann','Cy'],'locked':true}");
        assertThat(teams(finished("solve", "{}"))).containsExactlyInAnyOrder("AnnCy", "BoDi");
        assertThat(call("publish", "{}").get("revision").isNull()).isFalse();
    }

    @Test
    void aJoinerWaitsAndTheProofOfTheirPlaceOutlastsARestart() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        set("team-size", "2..3");
        upload("revise", "teams.csv", CROSSED);

        JsonNode waiting = finished("add-person", "{'name':'Ed','facts':{},'wishes':['Di'],'avoids':[],'places':[]}");
        assertThat(waiting.at("/revision/ways/0/title").textValue()).isEqualTo("Place Ed, move nobody");
        assertThat(refusal("export", "{'form':'handout-csv','loginColumn':'','course':''}"))
                .contains("Ed has no team yet");
        assertThat(call("person", "{'name':'Ed'}").at("/swaps/0/team").textValue())
                .isEqualTo("Blue");

        call("revise", "{'way':0}");
        restart();
        assertThat(isProven(finished("state", "{}"))).isTrue();
        assertThat(export("changes-csv")).contains("Ed", "Blue").doesNotContain("Red");
        assertThat(export("published")).contains("Red").doesNotContain("Ed");
        assertThat(export("report")).contains("Blue");
    }

    @Test
    void aLeaverIsMendedWithTheFewestMoves() throws Exception {
        upload("class", "six.csv", PAIRS + "Ed,Flo\nFlo,Ed\n");
        set("team-size", "2..3");
        upload("revise", "teams.csv", CROSSED + "Ed,Green\nFlo,Green\n");

        finished("remove-person", "{'person':'Flo'}");
        assertThat(call("revise", "{'way':0}").at("/revision/changes")).hasSize(2);
        assertThat(export("handout-csv")).doesNotContain("Green");
    }

    @Test
    void whereLocksLeaveNoWayASizeIsOffered() throws Exception {
        upload("class", "six.csv", PAIRS + "Ed,Flo\nFlo,Ed\n");
        set("team-size", "3");
        upload("revise", "teams.csv", CROSSED + "Ed,Red\nFlo,Blue\n");
        call("lock", "{'people':['Ann','Bo','Cy','Di','Ed','Flo'],'locked':true}");

        JsonNode ways = finished("add-person", "{'name':'Gus','facts':{},'wishes':[],'avoids':[],'places':[]}")
                .at("/revision/ways");
        assertThat(ways.findValuesAsText("sizes")).containsExactly("3 or 4");
        assertThat(call("revise", "{'way':0}").at("/board/violations")).isEmpty();
    }

    @Test
    void aJoinerGetsAPlaceAndANamedTeamKeepsItsOwn() throws Exception {
        upload("class", "choices.csv", "Name,First choice,Second choice\nAnn,Kiln,Hive\nBo,Kiln,Hive\nCy,Hive,Kiln\n");
        upload("places", "places.csv", "Place,Max\nKiln,2\nHive,2\n");
        finished("solve", "{}");
        call("name-team", "{'team':'Hive','name':'Bees'}");
        call("publish", "{}");

        finished("add-person", "{'name':'Di','facts':{},'wishes':[],'avoids':[],'places':['Kiln','Hive']}");
        JsonNode bees = call("revise", "{'way':0}").at("/board/teams/1");
        assertThat(bees.findValuesAsText("name")).contains("Bees", "Cy", "Di");
        assertThat(bees.get("place").textValue()).isEqualTo("Hive");
    }

    @Test
    void someoneWhoAnsweredAndIsNotOnTheRosterIsAQuestion() throws Exception {
        upload("class", "pairs.csv", PAIRS + "Zed,Ann\n");
        assertThat(upload("roster", "roster.csv", "name\nAnn\nBo\nCy\nDi\n")
                        .get("missing")
                        .findValuesAsText("name"))
                .containsExactly("Zed");

        JsonNode work = call("is-staying", "{'people':['Zed']}");
        assertThat(work.get("missing")).isEmpty();
        assertThat(work.at("/reading/people")).hasSize(5);
    }

    @Test
    void aFactFromTheFileCanBeCorrected() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        upload("roster", "roster.csv", "Name,Home\nAnn,north\nBo,north\nCy,south\nDi,south\n");

        JsonNode work = call("change-facts", "{'person':'Bo','facts':{'Home':'east'}}");
        assertThat(work.at("/reading/attributes").toString()).contains("[\"north\",\"east\",\"south\",\"south\"]");
    }

    @Test
    void aSpellingCorrectedInTheRosterKeepsTheSeatAndTheLock() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        upload("roster", "roster.csv", "name\nAnn\nBo\nCy\nDi\n");
        finished("solve", "{}");
        call("lock", "{'people':['Ann'],'locked':true}");
        upload("roster", "roster.csv", "name\nAnne\nBo\nCy\nDi\n");
        restart();

        JsonNode work = call("is-same", "{'people':['Ann'],'as':'Anne'}");
        assertThat(teams(work)).containsExactly("AnneBo", "CyDi");
        assertThat(work.at("/board/teams/0/members/0").toString()).contains("Anne", "\"met\":1", "\"locked\":true");
    }

    @Test
    void thePlacesComeBackWithNoFormulaAndReadAsBefore() throws Exception {
        upload("class", "four.csv", FOUR);
        upload("places", "rooms.csv", "Place,Min,Max,Tutor\n=1+1,2,2,@Ray\nBarn,2,2,Lin\n");

        String file = export("places");
        assertThat(file).contains("'=1+1", "'@Ray");
        assertThat(upload("places", "rooms.csv", file).at("/reading/places").findValuesAsText("name"))
                .containsExactly("=1+1", "Barn");
    }
}
