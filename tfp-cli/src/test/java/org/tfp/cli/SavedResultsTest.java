package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The evaluate and frontier commands, and the files that pass between the commands. */
class SavedResultsTest extends CommandTestBase {
    private static final Path VERSION_1 = Path.of("src/test/resources/released/c4e0aca");

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void evaluateAgreesWithASavedResult(String format) {
        Path scores = randomClass(11);
        Path saved = folder.resolve("saved." + format);
        String flags = "--team-size 3 --threads 1 --format ";
        assertThat(succeed("solve", scores, flags + format, "--output", saved).out())
                .isEmpty();

        JsonNode solved = succeed("solve", scores, flags + "json").json();
        JsonNode evaluated = succeed("evaluate", scores, "--format json", saved).json();

        for (String field : List.of("teams", "objective", "totalUtility", "maxUplift", "utilities", "metrics")) {
            assertThat(evaluated.get(field)).as(field).isNotNull().isEqualTo(solved.get(field));
        }
        assertThat(evaluated.get("status").textValue()).isEqualTo("feasible");
        assertThat(evaluated.get("bound").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"solve,solve-v1.json", "frontier,frontier-v1.json"})
    void versionOneFilesAreStillReadAndTheirFieldsStillWritten(String command, String name) throws IOException {
        Path saved = VERSION_1.resolve(name);
        ObjectNode then = (ObjectNode) new ObjectMapper().readTree(saved.toFile());
        then.remove("seconds");
        JsonNode now =
                succeed(command, fourPeople(), "--team-size 2 --format json").json();

        assertThat(now.properties()).containsAll(then.properties());
        assertThat(succeed("evaluate", fourPeople(), "--team-size 2", saved).out())
                .contains("Objective 14 ");
    }

    @Test
    void evaluateNamesTheRuleThatIsBroken() {
        Path teams = file("teams.csv", "person,team", "A,red", "B,red", "C,blue", "D,blue");

        assertRefused(tfp("evaluate", fourPeople(), "--apart A,B", teams), "teams.csv", "A and B are apart");
    }

    @Test
    void frontierListsBothTradeOffsAndShowsTheBestAtAlpha() {
        assertThat(succeed("frontier", fourPeople(), "--team-size 2 --format csv")
                        .out())
                .isEqualTo("point,totalUtility,maxUplift,maxUpliftBound,proven\n1,20,0,0,true\n2,32,4,4,true\n");
        assertThat(succeed("frontier", fourPeople(), "--team-size 2 --alpha 0.1")
                        .out())
                .contains(
                        "2 trade-offs", "none is missing", "Teams at point 1, the best at alpha 0.1", "A (10), B (10)");
    }

    @Test
    void aFrontierPointCanBePickedAtOnceOrFromTheSavedFile() {
        Path atOnce = folder.resolve("now.csv");
        Path later = folder.resolve("later.csv");
        succeed("frontier", fourPeople(), "--team-size 2 --point 1", "--handout", atOnce);
        succeed("evaluate", fourPeople(), "--point 1", VERSION_1.resolve("frontier-v1.json"), "--handout", later);

        assertThat(atOnce).hasContent("person,team\nA,1\nB,1\nC,2\nD,2").hasSameTextualContentAs(later);
    }

    @Test
    void aPointThatDoesNotExistExportsNothingButKeepsTheFrontier() {
        Path handout = folder.resolve("teams.txt");
        Cli run = tfp("frontier", fourPeople(), "--team-size 2 --point 3", "--handout", handout);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("2 trade-offs");
        assertThat(handout).doesNotExist();
        assertRefused(tfp("evaluate", fourPeople(), "--point 3", VERSION_1.resolve("frontier-v1.json")), "1 to 2");
        assertRefused(tfp("evaluate", fourPeople(), "--point 1", VERSION_1.resolve("solve-v1.json")), "drop --point");
    }

    @Test
    void aSavedFrontierMayChangeItsUnicodeFormButMustStayJson() {
        Path scores = matrix(List.of("Zoë", "Bo"), (rater, rated) -> 3);
        Path decomposed = file("nfd.json", "{\"points\": [{\"teams\": [[\"Zoe\\u0308\", \"Bo\"]]}]}");
        Path cut = file("cut.json", "{", "\"points\": ]");

        assertThat(succeed("evaluate", scores, "--team-size 2 --point 1", decomposed)
                        .out())
                .contains("Zoë (3)");
        assertRefused(tfp("evaluate", scores, "--team-size 2 --point 1", cut), "cut.json, line 2", "JSON");
    }

    @Test
    void anInfeasibleFrontierExitsThree() {
        Cli run = tfp("frontier", fourPeople(), "--team-size 2 --together A,B,C --format json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("points")).isEmpty();
        assertThat(strings(run.json().at("/conflict/rules"))).containsExactly("A, B and C are together");
    }
}
