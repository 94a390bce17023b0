package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class TeamFileUploadsTest extends ServerTestBase {
    @Test
    void earlierPairsAreUnderstoodAndNotRepeated() throws Exception {
        upload("class", "four.csv", FOUR);
        set("team-size", "2");
        JsonNode work = upload("earlier", "weeks.csv", "Week,Host,Guest\n1,A,B\n1,C,D\n2,A,C\n2,B,D\n");
        restart();

        assertThat(work.at("/reading/notes").toString()).contains("weeks.csv: 2 rounds, 4 pairs");
        assertThat(teams(finished("solve", "{}"))).containsExactly("AD", "BC");
    }

    @Test
    void rowsAreKeptAsTeamsWithTheirLabels() throws Exception {
        upload("class", "four.csv", FOUR);

        assertThat(teams(upload("teams", "rows.csv", "Otters,A,D\nHares,B,C\n")))
                .containsExactly("AD", "BC");
        assertThat(export("handout-csv")).contains("A,Otters", "B,Hares");
    }

    @Test
    void anUnclearFileIsTurnedDownWithItsCure() throws Exception {
        upload("class", "four.csv", FOUR);

        assertThat(offer("earlier", "teams.csv", "Otters,Hares\nA,B\nC,D\n").body())
                .contains("whether each row is a team", "Member 1");
        assertThat(call("state", "{}").get("settings").toString()).doesNotContain("new-teammates");
    }
}
