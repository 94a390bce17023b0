package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.cli.project.ApiListing;

/** Builds the commit that {@code -Dtfp.release} names, and freezes what it offers and writes. Run only by name. */
class AddRelease {
    private static final Path SCRIPTS = Path.of("src/test/release");

    @TempDir
    Path scratch;

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void add() throws IOException, InterruptedException {
        String commit = System.getProperty("tfp.release", "");
        assertThat(commit).as("-Dtfp.release, a commit's short hash").matches("[0-9a-f]{7,40}");
        Path release = Releases.FOLDER.resolve(commit);
        assertThat(release).as("a release is never frozen twice").doesNotExist();
        Path clone = scratch.resolve("clone");
        run("git", "clone", "--quiet", "--no-checkout", "..", clone);
        run("git", "-C", clone, "checkout", "--quiet", commit);
        run("sh", clone.resolve("tfp"), "--version");

        // The release's classes come first, and so stand in for this checkout's.
        String classPath = String.join(
                File.pathSeparator,
                clone.resolve("target/launcher/lib") + File.separator + "*",
                clone.resolve("tfp-model/target/test-classes").toString(),
                System.getProperty("java.class.path"));
        Path frozen = Files.createDirectory(scratch.resolve(commit));
        run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                classPath,
                getClass().getName(),
                clone,
                frozen);
        copy(frozen, Files.createDirectory(release));
    }

    /** Takes the release's sources, and the folder to fill. */
    public static void main(String[] args) throws Exception {
        Path sources = Path.of(args[0]);
        Path release = Path.of(args[1]);
        copy(SCRIPTS, release);
        write(release, "api.txt", "The public API", ApiListing.lines(sources));
        write(release, "flags.txt", "The command lines", FlagListing.lines());
        Replay replay =
                new Replay(release, Files.createTempDirectory(release.getParent(), "run"), (step, file, text) -> {
                    if (!Files.exists(release.resolve(file))) {
                        Files.writeString(release.resolve(file), text);
                    }
                });
        replay.page();
        replay.commands();
    }

    private static void write(Path release, String file, String title, List<String> lines) throws IOException {
        Files.writeString(
                release.resolve(file),
                "# " + title + " of release " + release.getFileName() + ".\n" + String.join("\n", lines) + "\n");
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : Releases.entries(from)) {
            Files.copy(file, to.resolve(file.getFileName()));
        }
    }

    private void run(Object... command) throws IOException, InterruptedException {
        Path log = scratch.resolve("log");
        int status = new ProcessBuilder(Cli.strings(command))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as("%s said: %s", command[0], Files.readString(log)).isZero();
    }
}
