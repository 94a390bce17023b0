package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RecordJson;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.InstanceJson;

/**
 * Files that release 0.1.0 wrote still open whole, and its output fields are still written. They are never made anew.
 * The class has a rule of each kind, an empty seat, and scores with decimals, so that its best teams are unique.
 */
class ReleasedFilesTest extends CommandTestBase {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final String TABLES =
            "@class.csv --team-size 4 --empty-seat zero --roster @roster.csv --rules @rules.txt";
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve.json      | solve @instance.json",
                "solve.json      | solve " + TABLES,
                "infeasible.json | solve @instance.json --apart Bo,Ed",
                "evaluate.json   | evaluate @instance.json @solve.json",
                "evaluate.json   | evaluate @instance.json @solve.csv",
                "frontier.json   | frontier @instance.json"
            })
    void everyJsonFieldKeepsItsValue(String saved, String command) throws IOException {
        assertThat(lost(read(saved), run(command + " --format json").json())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "frontier"})
    void csvResultsAreUnchanged(String command) {
        assertThat(RELEASED.resolve(command + ".csv"))
                .hasContent(run(command + " @instance.json --format csv").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"handout", "canvas", "moodle"})
    void exportsAreUnchanged(String flag) {
        Path file = folder.resolve("out.csv");
        run("solve " + TABLES + " --moodle-course CS1 --" + flag, file);

        assertThat(file).hasSameBinaryContentAs(RELEASED.resolve(flag + ".csv"));
    }

    @Test
    void backendsKeepsItsFields() {
        assertThat(run("backends --format json").json().at("/backends/0").fieldNames())
                .toIterable()
                .contains("name", "version", "capabilities", "usable", "reason");
        assertThat(run("backends --format csv").out()).startsWith("name,version,capabilities,usable,reason");
    }

    @ParameterizedTest
    @ValueSource(strings = {"instance.json", "generated.json"})
    void anInstanceOpensWhole(String name) throws IOException {
        StringWriter again = new StringWriter();
        InstanceJson.write(InstanceJson.read(RELEASED.resolve(name)), again);

        assertThat(lost(read(name), JSON.readTree(again.toString()))).isEmpty();
    }

    @Test
    void aRulesFileOpensWhole() {
        List<String> rules = InstanceJson.read(RELEASED.resolve("instance.json")).rules().stream()
                .map(rule -> rule.describe())
                .toList();

        assertThat(rules).hasSize(6);
        assertThat(run("solve " + TABLES).out()).contains(rules);
    }

    @Test
    void theSameFlagsGenerateTheSameInstance() throws IOException {
        Cli run = run("generate --model g4 --people 8 --team-size 4 --seed 3 --characteristics");

        assertThat(lost(read("generated.json"), run.json())).isEmpty();
    }

    @Test
    void everyPointOfAFrontierOpens() throws IOException {
        JsonNode points = read("frontier.json").get("points");

        assertThat(points).hasSizeGreaterThan(1).allSatisfy(point -> {
            JsonNode again = run("evaluate @instance.json @frontier.json --format json --point " + point.get("point"))
                    .json();
            for (String field : List.of("teams", "totalUtility", "maxUplift", "breakAway")) {
                assertThat(again.get(field)).isEqualTo(point.get(field));
            }
        });
    }

    @Test
    void benchmarkRecordsOpenWholeAndStillCountAsDone() throws IOException {
        Path saved = RELEASED.resolve("records.jsonl");
        List<String> lines = Files.readAllLines(saved);
        List<RunRecord> records = RecordFiles.merge(List.of(saved), note -> {});

        assertThat(records).hasSize(4).hasSameSizeAs(lines);
        for (int i = 0; i < lines.size(); i++) {
            JsonNode again = JSON.readTree(RecordJson.write(records.get(i)));
            assertThat(lost(JSON.readTree(lines.get(i)), again)).isEmpty();
            assertThat(again.at("/outcome/seconds"))
                    .isEqualTo(JSON.readTree(lines.get(i)).at("/outcome/seconds"));
        }
        // A record counts only for the release that made it, and these classes are in no release.
        Path log = file("log.jsonl", Files.readString(saved).replace("\"tfp\":\"0.1.0\"", "\"tfp\":\"unpackaged\""));
        assertThat(run("bench --folder @ --algorithm auto,draft --threads 1 --records", log)
                        .err())
                .contains("4 already recorded, 0 to do");
    }

    @Test
    void aLostOrChangedFieldIsCaughtAndAnAddedOneIsNot() throws IOException {
        JsonNode then = JSON.readTree("{\"a\": 1, \"b\": [{\"c\": null}], \"d\": [1, 2], \"seconds\": 1}");
        JsonNode now = JSON.readTree("{\"a\": 2, \"b\": [{\"new\": 0}], \"d\": [1]}");

        assertThat(lost(then, now)).containsExactly("/a", "/b/0/c", "/d", "/seconds");
    }

    /** The places where {@code now} lacks or differs from {@code then}. Times need only be numbers. */
    private static List<String> lost(JsonNode then, JsonNode now) {
        List<String> places = new ArrayList<>();
        compare("", then, now, places);
        return places;
    }

    private static void compare(String place, JsonNode then, JsonNode now, List<String> places) {
        if (then.isObject() && now.isObject()) {
            then.properties()
                    .forEach(field ->
                            compare(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), places));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                compare(place + "/" + i, then.get(i), now.get(i), places);
            }
        } else if (place.endsWith("/seconds") ? !now.isNumber() : !then.equals(now)) {
            places.add(place);
        }
    }

    private static JsonNode read(String name) throws IOException {
        return JSON.readTree(RELEASED.resolve(name).toFile());
    }

    /** A word that starts with @ names a released file. */
    private static Cli run(String command, Object... more) {
        List<Object> words = new ArrayList<>();
        for (String word : command.split(" ")) {
            words.add(word.startsWith("@") ? RELEASED.resolve(word.substring(1)) : word);
        }
        words.addAll(Arrays.asList(more));
        return Cli.run(words.toArray());
    }
}
