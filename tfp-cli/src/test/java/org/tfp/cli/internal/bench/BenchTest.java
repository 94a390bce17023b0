package org.tfp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.cli.Cli;
import org.tfp.cli.Main;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.console.ExitStatus;

/** Runs with a real worker JVM. */
@Timeout(120)
class BenchTest {
    // Seated in order the total is 2 and the uplift 10; A with C and B with D total 20 and are stable.
    private static final String FOUR = """
            {"people": ["A", "B", "C", "D"], "teamSize": 2,
             "utilities": [[0, 1, 6, 0], [1, 0, 0, 4], [5, 0, 0, 0], [0, 5, 0, 0]]}""";

    @TempDir
    Path folder;

    @Test
    void survivesEveryKindOfFailureAndGoesOn() throws IOException {
        Cli run = bench(
                "--algorithm erratic --model g1 --people 8 --alpha 0.1,0.2,0.3,0.4,0.6,1 --heap 48m --time-limit 0.1 --grace 3");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(records())
                .extracting(record -> record.outcome().status().id())
                .containsExactly("crashed", "out-of-memory", "hung", "crashed", "crashed", "feasible");
        assertThat(run.err()).contains("status 77", "<b>lost</b>", "illegal teams", "[6/6]");
        assertThat(bench(
                                "--algorithm erratic --model g1 --people 8 --alpha 0.4,1 --heap 48m --time-limit 0.1 --retry-failed")
                        .err())
                .contains("1 already recorded, 1 to do");
    }

    @Test
    void resumesAfterATornLineButNotAcrossLimits() throws IOException {
        String flags = "--algorithm draft,opop --model g1 --people 8 --alpha 1 --characteristics both";
        assertThat(bench(flags).err()).contains("4 to do", "refused", "cannot keep team rules");
        String whole = Files.readString(log());
        Files.writeString(log(), whole.substring(0, whole.length() - 40));

        assertThat(bench(flags).err()).contains("line 4 was cut short", "3 already recorded, 1 to do");
        assertThat(Files.readAllLines(log()))
                .hasSize(4)
                .startsWith(whole.lines().limit(3).toArray(String[]::new));
        assertThat(bench(flags).err()).contains("0 to do");
        assertThat(bench(flags + " --time-limit 5").err()).contains("4 to do");
        RunRecord first = records().get(0);
        assertThat(first.environment().java()).contains(Runtime.version().toString());
        assertThat(first.outcome().best().metrics()).containsKeys("efficiency", "teamInstability");
        assertThat(first.outcome().firstAnswerSeconds()).isBetween(0.0, first.seconds());
    }

    @Test
    void anInstanceWithTeamsToReviseIsRefused() throws IOException {
        Files.writeString(
                folder.resolve("revised.json"),
                FOUR.replace("]]}", "]], \"revise\": {\"teams\": [[\"A\", \"B\"], [\"C\", \"D\"]]}}"));

        assertThat(bench("--algorithm search --alpha 1 --folder", folder).err())
                .contains("refused", "no teams to revise");
    }

    @Test
    void aFalseProofIsFlaggedAtAnyScaleAndAChangedFileIsRunAgain() throws IOException {
        Files.writeString(folder.resolve("four.json"), FOUR);
        Files.writeString(
                folder.resolve("optima.csv"), "file,alpha,objective,proven\nfour.json,0.7,14,yes\nfour.json,1,2,no\n");
        String flags = "--algorithm erratic --multiply-scores 1,1000 --folder";

        Cli run = bench(flags, folder);
        assertThat(run.status()).isEqualTo(Reporting.CONTRADICTION);
        assertThat(run.err()).contains("CONTRADICTION in 2 runs");
        assertThat(run.out()).contains("it says that -1.6 is optimal, but the known value is 14");
        assertThat(records())
                .extracting(record -> record.outcome().best().totalUtility().intValue())
                .containsExactly(2, 2000, 2, 2000);

        Files.writeString(folder.resolve("four.json"), FOUR.replace("[0, 1, 6, 0]", "[0, 2, 6, 0]"));
        assertThat(bench("--alpha 1 " + flags, folder).err()).contains("0 already recorded");
    }

    @Test
    void shardsMergeIntoTheWholeAndMakeAPage() throws IOException {
        Path other = folder.resolve("other.jsonl");
        Path merged = folder.resolve("merged.jsonl");
        Path page = folder.resolve("report.html");
        String flags = "--algorithm draft --people 8 --alpha 1";
        bench(flags + " --shard 1/2");
        Files.move(log(), other);
        bench(flags + " --shard 2/2");

        assertThat(Cli.run("bench", "merge", log(), other, other, "--output", merged)
                        .err())
                .contains("Merged 4 records");
        assertThat(Cli.run("bench", "report", merged, "--report", merged).status())
                .isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(Cli.run("bench", "report", merged, "--report", page, "--format", "markdown")
                        .out())
                .contains("| draft | quick | 4 | 0 |");
        assertThat(page).content().contains("<svg").doesNotContain("<script", "http://", "https://");
        Files.move(merged, log(), StandardCopyOption.REPLACE_EXISTING);
        assertThat(bench(flags).err()).contains("4 already recorded, 0 to do");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBusyWorkerEndsWithItsParentAndLeavesNoRecord(boolean forcibly) throws Exception {
        Path signal = folder.resolve("hanging");
        Process parent = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-D" + ErraticPeer.HANG_SIGNAL + "=" + signal,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "bench",
                        "--algorithm=erratic",
                        "--people=8",
                        "--alpha=" + ErraticPeer.HANGS,
                        "--records=" + log())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        try {
            while (parent.isAlive() && !Files.exists(signal)) {
                Thread.sleep(50);
            }
            ProcessHandle worker = parent.children().findFirst().orElseThrow();
            assertThat(bench("--algorithm draft").err()).contains("another benchmark is writing");
            assertThat(
                            forcibly
                                    ? parent.toHandle().destroyForcibly()
                                    : parent.toHandle().destroy())
                    .isTrue();
            // An orphan that has ended but is not yet reaped has no command.
            while (worker.isAlive() && worker.info().command().isPresent()) {
                Thread.sleep(50);
            }
            parent.waitFor();
            assertThat(log()).isEmptyFile();
        } finally {
            parent.destroyForcibly();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,score\nA,1\n",
                "no end of line",
                "{\"formatVersion\":1}\r{\"formatVersion\":1}\r",
                "{\"formatVersion\":1,\"people\":[]}",
                "{\"formatVersion\":1,\"outcome\":{}}\n"
            })
    void aFileOfAnythingElseIsLeftAlone(String text) throws IOException {
        Files.writeString(log(), text);
        Cli run = bench("--algorithm draft");
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("line 1 is not a benchmark record");
        assertThat(Files.readString(log())).isEqualTo(text);
    }

    private Cli bench(String flags, Object... more) {
        return Cli.run(Stream.<Object[]>of(new Object[] {"bench", "--records", log()}, flags.split(" "), more)
                .flatMap(Arrays::stream)
                .toArray());
    }

    private Path log() {
        return folder.resolve("runs.jsonl");
    }

    private List<RunRecord> records() {
        return RecordFiles.merge(List.of(log()), note -> {});
    }
}
