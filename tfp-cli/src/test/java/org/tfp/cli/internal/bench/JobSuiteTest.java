package org.tfp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.cli.Cli;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RunRecord;

class JobSuiteTest {
    @TempDir
    Path folder;

    @Test
    void theSuiteIsTwelveJobsAtTheDefaultAlpha() {
        assertThat(run("bench --suite jobs --list").out().lines())
                .hasSize(12)
                .allMatch(line -> line.endsWith("-k1 alpha 0.5 auto/highs"));
        assertThat(run("bench --suite jobs --job-scale 10 --people 600 --markets 2 --market-seed 7 --list")
                        .out()
                        .lines())
                .containsExactly("capstone-600-k7 alpha 0.5 auto/highs", "capstone-600-k8 alpha 0.5 auto/highs");
    }

    @Test
    void aRunIsOfTheJobThatGenerateWritesAndItsBreachesAreShown() {
        Path records = folder.resolve("runs.jsonl");
        Path job = folder.resolve("job.json");
        run("generate --job tables-120 --seed 3 --output", job);

        Cli bench = run(
                "bench --suite jobs --files tables-* --market-seed 3 --algorithm search --time-limit 0.3 --records",
                records);

        RunRecord record = RecordFiles.merge(List.of(records), note -> {}).get(0);
        assertThat(InstanceSource.ofFile(job, List.of())
                        .problems("jobs", "tables-120-k3")
                        .apply(0.5, null))
                .isEqualTo(record.problem());
        assertThat(bench.out())
                .containsPattern("tables-120-k3 alpha 0.5 +search/highs +[a-z]+ +" + record.breaches() + " +"
                        + record.breachesBound() + " ");
    }

    @Test
    void thePlacesSuiteRacesTheMipOnWhatGenerateWrites() {
        Path records = folder.resolve("runs.jsonl");
        Path job = folder.resolve("job.json");
        run("generate --job theses-150 --output", job);

        Cli bench = run("bench --suite places --files theses-150-k1 --algorithm auto,mip,erratic --records", records);

        assertThat(run("bench --suite places --list").out().lines()).hasSize(12);
        assertThat(bench.status()).as(bench.out()).isZero();
        List<RunRecord> runs = RecordFiles.merge(List.of(records), note -> {});
        assertThat(runs)
                .map(run -> run.setup().algorithm() + " "
                        + run.outcome().status().id() + " " + run.outcome().message())
                .containsExactlyInAnyOrder(
                        "auto optimal null", "mip optimal null", "erratic refused erratic takes no places");
        assertThat(runs)
                .map(RunRecord::problem)
                .containsOnly(InstanceSource.ofFile(job, List.of())
                        .problems("places", "theses-150-k1")
                        .apply(0.5, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bench --job-scale 10 --list                                   | use --suite jobs
            bench --suite jobs --job-scale 21 --list                      | use 1 to 20
            generate --job party                                          | use one of capstone-60
            generate --job lab-100 --people 50                            | a job has its own people
            generate --model g1 --people 8                                | --team-size
            generate --model g1 --people 8 --team-size 4 --job-scale 2    | --people
            """)
    void aWrongFlagIsRefusedWithItsCure(String command, String cure) {
        Cli refused = run(command);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cure);
    }

    private static Cli run(String command, Path... last) {
        return Cli.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(last)).toArray());
    }
}
