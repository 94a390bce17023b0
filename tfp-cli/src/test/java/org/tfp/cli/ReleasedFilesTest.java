package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RecordJson;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.InstanceJson;
import org.tfp.io.SavedWork;
import org.tfp.io.reading.InputFile;

/**
 * What a release wrote still opens whole, and its commands and its page still give what they gave. The class has a rule
 * of each kind, an empty seat, and scores with decimals, so that its best teams are unique.
 */
class ReleasedFilesTest extends CommandTestBase {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<String> losses = new ArrayList<>();

    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void everyCommandGivesWhatItGave(Path release) throws IOException {
        replay(release).commands();

        assertThat(losses).isEmpty();
    }

    @ParameterizedTest
    @MethodSource
    void thePageAnswersAsItDid(Path script) throws Exception {
        replay(script.getParent()).page();

        assertThat(losses).isEmpty();
    }

    static List<Path> thePageAnswersAsItDid() {
        return Releases.files("page\\.txt");
    }

    @Test
    void backendsKeepsItsFields() {
        assertThat(Cli.run("backends", "--format=json").json().at("/backends/0").fieldNames())
                .toIterable()
                .contains("name", "version", "capabilities", "usable", "reason");
        assertThat(Cli.run("backends", "--format=csv").out()).startsWith("name,version,capabilities,usable,reason");
    }

    @ParameterizedTest
    @MethodSource
    void anInstanceOpensWhole(Path file) throws IOException {
        StringWriter again = new StringWriter();
        InstanceJson.write(InstanceJson.read(file), again);

        assertThat(JsonLosses.ofCopy(read(file), JSON.readTree(again.toString())))
                .isEmpty();
    }

    static List<Path> anInstanceOpensWhole() {
        return Releases.files("(instance|generated|network|wishes)\\.json");
    }

    @ParameterizedTest
    @MethodSource
    void aSavedWorkOpensWhole(Path file) throws IOException {
        SavedWork saved = SavedWork.read(InputFile.of(file));

        assertThat(saved.work().roster()).isPresent();
        assertThat(List.of(saved.work().locked(), saved.undo(), saved.redo(), saved.runs()))
                .noneMatch(part -> part.isEmpty());
        assertThat(JsonLosses.ofCopy(read(file), JSON.readTree(saved.toBytes())))
                .isEmpty();
    }

    static List<Path> aSavedWorkOpensWhole() {
        return Releases.files("work\\.tfp");
    }

    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void aRulesFileOpensWhole(Path release) throws IOException {
        List<String> rules = InstanceJson.read(release.resolve("instance.json")).rules().stream()
                .map(rule -> rule.describe())
                .toList();

        assertThat(rules).hasSizeGreaterThanOrEqualTo(6);
        assertThat(replay(release)
                        .commandOf("canvas.csv", folder.resolve("out.csv"))
                        .out())
                .contains(rules);
    }

    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void everyPointOfAFrontierOpens(Path release) throws IOException {
        Path frontier = release.resolve("frontier.json");

        assertThat(read(frontier).get("points")).isNotEmpty().allSatisfy(point -> {
            JsonNode again = succeed(
                            "evaluate",
                            release.resolve("instance.json"),
                            "--format json --point " + point.get("point"),
                            frontier)
                    .json();
            for (String field : List.of("teams", "totalUtility", "maxUplift", "breakAway")) {
                assertThat(again.get(field)).isEqualTo(point.get(field));
            }
        });
    }

    /** That they still count as done is for {@link ReleasedRecordsIT}, since it depends on the packaged version. */
    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void benchmarkRecordsOpenWhole(Path release) throws IOException {
        Path saved = release.resolve("records.jsonl");
        List<String> lines = Files.readAllLines(saved);
        List<RunRecord> records = RecordFiles.merge(List.of(saved), note -> {});

        assertThat(records).hasSize(4).hasSameSizeAs(lines);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(JsonLosses.ofCopy(JSON.readTree(lines.get(i)), JSON.readTree(RecordJson.write(records.get(i)))))
                    .isEmpty();
        }
    }

    @Test
    void aLostOrChangedFieldIsCaughtAndAnAddedOneIsNot() throws IOException {
        JsonNode then = JSON.readTree("""
                {"a": 1, "b": [{"c": null}], "d": [1, 2], "seconds": 1, "statistics": {"nodes": 1, "cuts": 1}}""");
        JsonNode now = JSON.readTree("""
                {"a": 2, "b": [{"new": 0}], "d": [1], "seconds": 2, "statistics": {"nodes": 2}}""");

        assertThat(JsonLosses.ofRerun(then, now)).containsExactly("/a", "/b/0/c", "/d", "/statistics/cuts");
        assertThat(JsonLosses.ofCopy(then, now)).contains("/seconds", "/statistics/nodes");
    }

    @Test
    void aChangedOutputAndALostActionAreCaught() throws Exception {
        fourPeople();
        file(
                "commands.txt",
                "a.csv | solve @four.csv --team-size 2 --format csv",
                "a.json | solve @four.csv --team-size 2 --format json");
        file("a.csv", "person,team");
        file("a.json", "{\"status\": \"optimal\", \"colour\": 1}");
        file("page.txt", "| serve", "| upload class four.csv", "| shuffle {}");

        replay(folder).commands();

        assertThat(losses).satisfiesExactly(csv -> assertThat(csv).contains("a.csv"), json -> assertThat(json)
                .contains("[/colour]"));
        assertThatThrownBy(replay(folder)::page).hasMessageContaining("shuffle gave 400");
    }

    private Replay replay(Path release) {
        return new Replay(release, folder, (step, file, now) -> {
            String then = Files.readString(release.resolve(file));
            if (file.endsWith(".csv")) {
                if (!then.equals(now)) {
                    losses.add(file + " from " + step + " is now\n" + now);
                }
                return;
            }
            List<String> places = JsonLosses.ofRerun(json(file, then), json(file, now));
            if (!places.isEmpty()) {
                losses.add(file + " from " + step + " differs at " + places);
            }
        });
    }

    private static JsonNode json(String file, String text) throws IOException {
        return JSON.readTree(file.endsWith(".jsonl") ? text.lines().toList().toString() : text);
    }

    private static JsonNode read(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }
}
