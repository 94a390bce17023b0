package org.tfp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.tfp.cli.internal.console.Session;

class MainTest extends CommandTestBase {
    @Test
    void helpListsTheCommands() {
        assertThat(Cli.run("--help").out()).contains("solve", "evaluate", "frontier", "backends", "completion");
        assertThat(Cli.run("solve", "--help").out()).contains("--team-size", "--alpha", "bcp-paper", "--report");
        assertThat(Cli.run("help", "solve")).isEqualTo(Cli.run("solve", "--help"));
        assertThat(Cli.run("--version").out()).startsWith("tfp ");
    }

    @Test
    void aMissingOrMisspeltCommandIsBadUsage() {
        assertRefused(Cli.run(), "Usage");
        assertRefused(Cli.run("slove"), "slove");
        assertRefused(Cli.run("solve"), "FILE", "tfp solve --help");
    }

    @Test
    void completionKnowsCommandsFlagsAndValues() {
        assertThat(Cli.run("completion").out()).contains("complete ", "frontier", "--team-size", "bcp-paper");
    }

    @Test
    void backendsListsEachWithItsState() {
        JsonNode backends = Cli.run("backends", "--format", "json").json().get("backends");

        assertThat(backends.findValuesAsText("name")).containsExactly("gurobi", "highs", "scip");
        assertThat(backends)
                .allSatisfy(backend -> assertThat(backend.get("reason").isNull())
                        .isEqualTo(backend.get("usable").booleanValue()));
        assertThat(Cli.run("backends").out()).contains("highs: ready", "scip: ready", "lazy-cuts");
        assertThat(Cli.run("backends", "--format", "csv").out()).hasLineCount(4);
    }

    @Test
    void aResultThatCannotBePrintedIsNotASuccess() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(new Session(closed, err, false, Duration.ZERO), "backends"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("standard output");
    }

    @Test
    void internalErrorsExitOneWithoutAStackTrace() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Session session = new Session(OutputStream.nullOutputStream(), err, false, Duration.ZERO);

        assertThat(FailureMessages.report(new IllegalStateException("broken"), session))
                .isEqualTo(1);
        assertThat(FailureMessages.report(new OutOfMemoryError(), session)).isEqualTo(1);
        assertThat(err.toString(UTF_8))
                .contains("internal error", "broken", "-Xmx")
                .doesNotContain("\tat ");
    }
}
