package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A record counts as done only under the version that made it, which only the packaged jar states. */
class ReleasedRecordsIT extends CommandTestBase {
    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void recordsStillCountAsDoneJustAsTheyWereSaved(Path release) throws IOException {
        Path saved = release.resolve("records.jsonl");
        Path log = Files.copy(saved, folder.resolve("log.jsonl"));

        Cli run = new Replay(release, folder, (step, file, content) -> {}).commandOf("records.jsonl", log);

        assertThat(run.err()).contains("4 already recorded, 0 to do");
        assertThat(log).hasSameBinaryContentAs(saved);
    }
}
