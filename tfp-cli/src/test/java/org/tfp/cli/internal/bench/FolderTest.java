package org.tfp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.cli.Cli;
import org.tfp.cli.internal.bench.records.Ending;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RunRecord;

/** Folders of friendship lists with rosters, run with sizes, rules and requests. */
class FolderTest {
    @TempDir
    Path folder;

    /** E, who is only on the roster, and F name nobody. In pairs, B or C must go without A. */
    @BeforeEach
    void writeNetwork() throws IOException {
        Files.writeString(folder.resolve("net.csv"), "from,to,score\nA,B,3\nB,A,3\nC,A,1\nD,F,2\n");
        Files.writeString(folder.resolve("net_people.csv"), "id,sex\nA,1\nB,1\nC,2\nD,2\nE,1\nF,2\n");
    }

    @Test
    void aListIsRunWithItsRosterAndItsBreachesAreRecorded() {
        Cli run = bench("--team-size=2,2..3", "--empty-seat=zero", "--wishes-each=1", "--node-lp=builtin", "--alpha=1");

        assertThat(records()).hasSize(2).allSatisfy(record -> {
            assertThat(record.problem().people()).isEqualTo(6);
            assertThat(record.setup().name()).isEqualTo("auto/highs/builtin");
            assertThat(record.outcome().details().breachesBound()).isEqualTo(record.breaches());
        });
        assertThat(records())
                .map(record -> record.problem().sizes() + " " + record.breaches() + " " + record.totalUtility())
                .containsExactly("null 1 8.0", "2..3 0 9.0");
        assertThat(run.err()).contains("optimal 8 with 1 breach");
        assertThat(run.out()).contains("Breaches, over the runs with requests");
    }

    @Test
    void eachRuleOrRequestMakesAnotherProblem() {
        // How a run ends does not matter here, and the draft loads no solver.
        bench("--team-size=2", "--alpha=1", "--algorithm=draft", "--prefer", "spread sex");
        bench("--team-size=2", "--alpha=1", "--algorithm=draft", "--spread=sex");
        bench("--team-sizes=4,2", "--alpha=1", "--algorithm=draft");

        assertThat(records())
                .map(record -> record.problem().flags())
                .containsExactly("--prefer=spread sex", "--spread=sex", "--team-sizes=4,2");
        assertThat(bench("--team-size=2", "--alpha=1", "--algorithm=draft", "--prefer", "spread sex")
                        .err())
                .contains("0 to do");
    }

    @Test
    void knownValuesMayAskForWishesAndAreLeftAsideForOtherProblems() throws IOException {
        Files.writeString(
                folder.resolve("optima.csv"),
                "network,teamSize,alpha,wishesEach,objective,breaches\nnet,2,1,0,8,\nnet,2,1,1,8,0\n");

        assertThat(bench("--list").out().lines()).hasSize(2);
        assertThat(bench("--list", "--wishes-each=1").out().lines())
                .containsExactly("net.csv --wishes-each=1 alpha 1 auto/highs");
        assertThat(bench("--list", "--team-size=2", "--spread=sex").err()).contains("not for --spread=sex", "--known");
        assertThat(run("--wishes-each=1").out()).contains("it says that 1 breach is the fewest possible");
    }

    @Test
    void aPeerIsNotGivenWhatItWouldIgnore() {
        bench("--team-size=2", "--alpha=1", "--wishes-each=1", "--algorithm=erratic");

        assertThat(records()).singleElement().returns(Ending.REFUSED, record -> record.outcome()
                .status());
    }

    @Test
    void placesBesideAFileGiveItsSizesAndAreScaledWithTheScores() throws IOException {
        Files.writeString(folder.resolve("arts.csv"), "id,Choice 1,Choice 2\nA,Kiln,Loom\nB,Kiln,Loom\nC,Kiln,\n");
        Files.writeString(folder.resolve("arts_places.csv"), "place,max\nKiln,2\nLoom,2\n");
        assertThat(bench("--list", "--alpha=1", "--files=arts*").out().lines())
                .containsExactly("arts.csv alpha 1 auto/highs");
        Files.writeString(folder.resolve("optima.csv"), "name,breaches,totalUtility\narts,0,5\n");

        bench("--algorithm=auto,mip", "--multiply-scores=1,10");

        assertThat(records())
                .map(record -> record.outcome().best().totalUtility().intValue())
                .containsExactlyInAnyOrder(5, 5, 50, 50);
        assertThat(records()).allSatisfy(record -> {
            assertThat(record.problem().known().objective()).isEqualByComparingTo("5");
            assertThat(record.outcome().best().teamPlaces()).containsExactlyInAnyOrder("Kiln", "Loom");
        });
    }

    private Cli bench(String... flags) {
        Cli run = run(flags);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private Cli run(String... flags) {
        return Cli.run(Stream.concat(Stream.of("bench", "--folder", folder, "--records", log()), Stream.of(flags))
                .toArray());
    }

    private Path log() {
        return folder.resolve("runs.jsonl");
    }

    private List<RunRecord> records() {
        return RecordFiles.merge(List.of(log()), note -> {});
    }
}
