package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.io.InstanceJson;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;

class InstanceJsonTest extends InputFixture {
    private static final String PAIR = "{\"people\":[\"A\",\"B\"],\"teamSize\":2,\n\"utilities\":[[0,1.50],[-2,0]]%s}";

    @Test
    void everyPartOfAnInstanceSurvivesWriting() {
        List<String> people = List.of("Zoë \"Z\"", "B", "C", "D", "E", "F");
        int[][] units = new Random(3)
                .ints(6, 0, 99)
                .mapToObj(seed -> new Random(seed).ints(6, -500, 500).toArray())
                .toArray(int[][]::new);
        Instance instance = Instance.ofTeamCount(people, Scores.ofUnits(units, 2), 4)
                .withEmptySeat(EmptySeat.ZERO)
                .withRules(List.of(
                        new TeamRule.Quota("lead", List.of("B", "C"), 0, 1),
                        new TeamRule.Spread("year", Map.of("1", List.of("B"), "2", List.of("C", "D"))),
                        new TeamRule.NeverAlone("gender=F", List.of("D", "E")),
                        new TeamRule.Balance(
                                "skill", Map.of("B", new BigDecimal("2.5"), "F", BigDecimal.TEN), BigDecimal.ONE),
                        new TeamRule.Together(List.of("D", "E")),
                        new TeamRule.Apart(List.of("B", "F"))));
        StringWriter json = new StringWriter();
        InstanceJson.write(instance, json);

        Instance read = InstanceJson.read(Path.of(file("instance.json", json.toString())));

        assertThat(json.toString()).startsWith("{\"formatVersion\":1,");
        assertThat(scores(read)).isEqualTo(scores(instance));
        assertThat(read.teamCount()).isEqualTo(4);
        assertThat(read.emptySeat()).isEqualTo(EmptySeat.ZERO);
        assertThat(read.rules()).isEqualTo(instance.rules());
    }

    @Test
    void aGivenTeamSizeOverridesTheFilesAndServesForTables() {
        assertThat(InstanceJson.read(Path.of(file("pair.json", PAIR.formatted(""))), 1)
                        .teamCount())
                .isEqualTo(2);
        assertThat(scores(InstanceJson.read(Path.of(file("m.csv", MATRIX)), 2))).isEqualTo(MATRIX_SCORES);
    }

    @Test
    void flagsAddToTheFilesRules() {
        Instance instance = load(
                        PAIR.formatted(",\"characteristics\":[{\"name\":\"x\",\"members\":[\"a\"],\"quota\":1}]"),
                        "--together",
                        "A,B",
                        "--empty-seat",
                        "zero")
                .instance();

        assertThat(scores(instance)).isEqualTo("A 0 1.5 | B -2 0");
        assertThat(instance.rules())
                .map(TeamRule::describe)
                .containsExactly("every team has at least 1 with x", "A and B are together");
        assertThat(instance.emptySeat()).isEqualTo(EmptySeat.ZERO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,"formatVersion":2,"novelty":1 | use a newer tfp
            ,"characteristic":[] | did you mean 'characteristics'?
            ,"teamSize":3 | Duplicate field 'teamSize'
            ,"teamCount":2 | teamSize 2 and teamCount 2 disagree
            ,"teamCount":1.5 | line 2, teamCount: 1.5 will not do
            ,"rules":[{"type":"near","members":[]}] | rules[0].type: 'near' is not a kind of rule
            ,"rules":[{"type":"apart","members":["A","Z"]}] | rules[0].members[1]: 'Z' matches nobody
            ,"characteristics":[{"name":"x","members":[],"quota":2,"cap":1}] | quota 2 above its cap 1
            ,"characteristics":[{"name":"x","members":[],"max":1}] | unknown field 'max'
            ,"comment":[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]] | limit of 20 levels
            ,"comment":[ | not valid JSON
            } { | more after the JSON ends
            """)
    void badFieldsAreRefusedByName(String extra, String message) {
        Path file = Path.of(file("bad.json", PAIR.formatted(extra)));
        assertThat(refusal(() -> InstanceJson.read(file))).contains("bad.json", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [-2,0] | [-2] | utilities row 2: the row of 'B' has 1 score
            ,[-2,0] | `` | 1 row for 2 people
            1.50 | "high" | row 1, column 2: 'high' is not a number
            1.50 | 1e999999999 | past the limit
            1.50 | 1e99999999999 | bad.json
            "B" | "A" | people[1]: duplicate name 'A'
            "people" | "teams" | a result, not an instance
            """)
    void badPeopleAndUtilitiesAreRefusedByPlace(String good, String bad, String message) {
        Path file = Path.of(file("bad.json", PAIR.formatted("").replace(good, bad)));
        assertThat(refusal(() -> InstanceJson.read(file))).contains(message);
    }
}
