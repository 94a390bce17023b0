package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the page's actions do to the work, without a browser. */
class ActionsTest extends ServerTestBase {
    private static final String PAIRS = "Name,Who would you like to work with?\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy\n";

    @Test
    void anEditTellsItsCostAndWhoWouldBreakAway() throws Exception {
        upload("class", "four.csv", FOUR);
        assertThat(teams(finished("solve", "{}"))).containsExactly("AC", "BD");

        JsonNode work = finished("swap", "{'one':'C','other':'D'}");

        assertThat(teams(work)).containsExactly("AD", "BC");
        assertThat(work.at("/change/difference/total").intValue()).isEqualTo(-32);
        assertThat(work.at("/change/difference/lostLastWish")).hasSize(4);
        assertThat(work.at("/board/figures/breakAway")).hasToString("{\"A\":10,\"B\":10}");
    }

    @Test
    void aProofIsShownOnlyForTheProblemAndTheTeamsThatItIsAbout() throws Exception {
        upload("class", "four.csv", FOUR);
        assertThat(isProven(finished("solve", "{}"))).isTrue();

        assertThat(isProven(call("swap", "{'one':'C','other':'B'}"))).isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();
        assertThat(isProven(call("aim", "{'alpha':0.01,'seconds':60}"))).isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();
        assertThat(isProven(call("lock", "{'people':['A','C'],'locked':true}"))).isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();
        assertThat(isProven(set("team-size", "2..4"))).isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();
        assertThat(isProven(upload("survey", "four.csv", FOUR.replace("10", "90"))))
                .isFalse();
        assertThat(export("json")).doesNotContain("optimal");
    }

    @Test
    void aRestartKeepsTheProofTheTradeOffsAndTheHistory() throws Exception {
        upload("class", "four.csv", FOUR);
        finished("solve", "{}");
        assertThat(finished("frontier", "{}").at("/tradeOffs/points")).hasSize(2);
        assertThat(teams(call("choose", "{'point':1}"))).containsExactly("AB", "CD");

        restart();

        JsonNode work = finished("state", "{}");
        assertThat(work.at("/tradeOffs/points").findValuesAsText("total")).containsExactly("20", "32");
        assertThat(work.at("/tradeOffs/points").findValuesAsText("shown")).containsExactly("true", "false");
        assertThat(isProven(work)).isFalse();
        assertThat(isProven(call("undo", "{}"))).isTrue();
        assertThat(teams(call("redo", "{}"))).containsExactly("AB", "CD");
    }

    @Test
    void whyIsScoredUnderTheWorksOwnRulesAndChangesNothingUntilAdopted() throws Exception {
        upload("class", "four.csv", FOUR);
        finished("solve", "{}");

        JsonNode work = finished("why", "{'one':'A','other':'D','together':true}");

        assertThat(teams(work)).containsExactly("AC", "BD");
        assertThat(teams(work.get("answer"))).containsExactly("AD", "BC");
        // With the rule in force, A and B could not break away.
        assertThat(work.at("/answer/board/figures/gain").intValue()).isEqualTo(20);
        assertThat(isProven(call("adopt", "{'keepRule':false}"))).isFalse();
        JsonNode ruled = call("adopt", "{'keepRule':true}");
        assertThat(isProven(ruled)).isTrue();
        assertThat(ruled.get("settings").findValuesAsText("value")).contains("together A, D");
    }

    @Test
    void conflictingRulesAreTracedToTheirLines() throws Exception {
        upload("class", "four.csv", FOUR);
        set("rule", "apart C, A");
        set("rule", "together A, B");
        assertThat(call("check", "{}").get("rules")).isEmpty();
        set("rule", "apart B, A");

        assertThat(call("check", "{}").get("blamed")).hasToString("[\"together A, B\",\"apart B, A\"]");
        assertThat(finished("solve", "{}").at("/noTeams/status").textValue()).isEqualTo("infeasible");
    }

    @Test
    void aLateJoinerIsPlacedRoundLockedTeamsThatKeepTheirNames() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        upload("teams", "teams.csv", "person,team\nAnn,Red\nCy,Red\nBo,Blue\nDi,Blue\n");
        assertThat(refusal("swap", "{'one':'Ann','other':'Bo'}")).contains("Ann is locked");
        assertThat(teams(upload("survey", "late.csv", PAIRS + "Ed,Di\n"))).containsExactly("AnnCy", "BoDi", "Ed");
        set("team-size", "2..3");

        finished("solve", "{}");

        assertThat(export("handout-csv")).contains("Ann,Red", "Cy,Red", "Bo,Blue", "Ed,Blue");
    }

    @Test
    void wishListsBeginWithAWishEachAndEarlierTeammatesCanBeAvoided() throws Exception {
        assertThat(upload("class", "pairs.csv", PAIRS).get("settings").findValuesAsText("value"))
                .contains("wishes-each 1");
        JsonNode off =
                call("settings", "{'add':[],'remove':[{'setting':'rule','value':'wishes-each 1'}],'mustRead':true}");
        assertThat(off.get("settings").findValuesAsText("value")).containsExactly("2");
        upload("earlier", "last term.csv", "person,team\nAnn,1\nBo,1\nCy,2\nDi,2\n");
        restart();

        assertThat(teams(finished("solve", "{}"))).hasSize(2).doesNotContain("AnnBo");
    }

    @Test
    void aNewSurveyDoesNotInheritTheRolesOfTheOldOnesColumns() throws Exception {
        upload("class", "pairs.csv", PAIRS);
        set("column", "2=wishes");

        JsonNode work = upload("survey", "foes.csv", PAIRS.replace("Who would you like to work with?", "Avoid"));

        assertThat(work.at("/reading/columns/1/role").textValue()).isEqualTo("avoid");
    }

    @Test
    void everyFormIsExportedUnlessTheTeamsBreakARule() throws Exception {
        upload("class", "four.csv", FOUR);
        upload("roster", "roster.csv", "name,login_id\nA,a1\nB,b1\nC,c1\nD,d1\n");
        finished("solve", "{}");
        finished("frontier", "{}");

        assertThat(export("canvas")).startsWith("login_id,group_name").contains("c1,Team 1");
        assertThat(export("moodle")).contains("d1,BIO1,Team 2");
        assertThat(export("handout-page")).contains("<html", "Team 2").doesNotContain("atisfaction");
        assertThat(export("handout-text")).startsWith("Team 1");
        assertThat(export("report")).contains("<html", "Proven best");
        assertThat(export("text")).contains("Proven best");
        assertThat(export("csv")).startsWith("person,team,utility");
        assertThat(export("json")).contains("optimal", "efficiency");
        assertThat(export("trade-offs-csv").lines()).hasSize(3);
        assertThat(export("instance")).contains("teamSize");
        assertThat(export("sl-lp")).containsIgnoringCase("maximize");
        assertThat(export("exp-mps")).contains("ENDATA");
        assertThat(call("move", "{'person':'A','team':'2'}").at("/board/violations"))
                .isNotEmpty();
        assertThat(refusal("export", "{'form':'canvas','loginColumn':'','course':''}"))
                .contains("must have 2");
    }

    @Test
    void eachTabChangesItsOwnClassUntilThatIsDeleted() throws Exception {
        String id = upload("class", "four.csv", FOUR).get("id").textValue();
        assertThat(post("example", "", "{}").statusCode()).isEqualTo(200);

        assertThat(teams(finished("solve", "{}"))).containsExactly("AC", "BD");
        assertThat(call("classes", "{}").get("classes").findValuesAsText("teams"))
                .containsExactlyInAnyOrder("2", "0");

        post("delete", "", "{\"id\":\"" + id + "\"}");
        assertThat(refusal("solve", "{}")).contains("deleted in another tab");
    }

    @Test
    void twoServersNeverShareAFile() throws Exception {
        Path file = Path.of(upload("class", "four.csv", FOUR).get("path").textValue());

        assertThatThrownBy(() -> another(Optional.of(file))).hasMessageContaining("another running tfp");
    }

    @Test
    void aSurveyNamedAgainResumesItsWorkAndADamagedWorkIsLeftAlone() throws Exception {
        Path survey = Files.writeString(temporary.resolve("four.csv"), FOUR);
        upload("class", "four.csv", FOUR);
        Path file = Path.of(finished("solve", "{}").get("path").textValue());
        server.close();
        server = another(Optional.of(survey));
        assertThat(isProven(call("state", "{}"))).isTrue();

        String damaged = Files.readString(file).substring(0, 200);
        Files.writeString(file, damaged);
        restart();

        assertThat(call("state", "{}").isNull()).isTrue();
        String id = call("classes", "{}").at("/classes/0/id").textValue();
        assertThat(refusal("open", "{'id':'" + id + "'}")).contains("not valid JSON");
        assertThat(file).hasContent(damaged);
    }

    @Test
    void aChangeThatCannotBeSavedIsKeptAndSaidSo() throws Exception {
        Path file = Path.of(upload("class", "four.csv", FOUR).get("path").textValue());
        Path inTheWay = Files.createDirectories(Path.of(file + ".part", "folder"));

        JsonNode work = finished("solve", "{}");

        assertThat(teams(work)).hasSize(2);
        assertThat(work.get("unsaved").textValue()).contains("could not be saved");
        Files.delete(inTheWay);
        assertThat(call("swap", "{'one':'C','other':'D'}").get("unsaved").isNull())
                .isTrue();
    }
}
