package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout and run as a process of its own. */
@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the Unix script and sends Unix signals")
class DistributionIT extends CommandTestBase {
    private static final int OWNER_MAY_RUN = 0100;

    @TempDir
    static Path unpacked;

    private static Path home;

    private final List<Process> started = new ArrayList<>();

    @BeforeAll
    static void unpack() throws IOException {
        home = unpacked.resolve("my tools");
        try (ZipFile zip =
                ZipFile.builder().setPath(System.getProperty("tfp.archive")).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = home.resolve(
                            entry.getName().substring(entry.getName().indexOf('/') + 1));
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    assertThat(file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_RUN) != 0))
                            .isTrue();
                }
            }
        }
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void solvesThroughALinkInThePlainCLocale() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("tfp"), folder.relativize(home.resolve("bin/tfp")));
        Files.copy(home.resolve("examples/class.csv"), folder.resolve("class.csv"));
        // A script keeps the accents away from this JVM's own locale.
        file("run.sh", "exec ./" + link.getFileName() + " solve class.csv --team-size 4 --apart 'Zoë Adams,Ben Ito'");
        Cli run = finish(start("sh", "run.sh"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).startsWith("24 people").contains("Proven best", "Zoë Adams and Ben Ito are apart");
    }

    @Test
    void runsFromAPreparedArchiveAndWritesToDevStdout() throws Exception {
        Path tfp = home.resolve("bin/tfp");
        assertThat(finish(start(tfp, "--prepare")).status()).isZero();
        Cli run = finish(start(tfp, "solve", fourPeople(), "--team-size=2", "--format=csv", "--handout=/dev/stdout"));

        assertThat(home.resolve("lib/tfp.jsa")).isNotEmptyFile();
        assertThat(run.out()).startsWith("person,team,utility\nA,1,8\n").endsWith("Team 2\n  B\n  D\n");
    }

    @Test
    void ctrlCWritesTheBestSoFarAndExits130() throws Exception {
        // A build that runs in the background ignores SIGINT, and so would its children, unless that is undone.
        String restore = "$SIG{INT} = 'DEFAULT'; exec @ARGV";
        Path tfp = home.resolve("bin/tfp");
        Process process =
                start("perl", "-e", restore, tfp, "solve", randomClass(300), "--team-size=5", "--format=json");
        while (process.isAlive() && !Files.readString(folder.resolve("err")).matches("(?s).*best -?\\d.*")) {
            Thread.sleep(50);
        }
        new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
        Cli run = finish(process);

        assertThat(run.status()).as(run.err()).isEqualTo(130);
        JsonNode result = run.json();
        assertThat(result.get("status").textValue()).isEqualTo("feasible");
        assertThat(result.get("interrupted").booleanValue()).isTrue();
        assertThat(teams(result)).hasSize(60);
    }

    @Test
    void aKilledServerLosesNothing() throws Exception {
        Object[] serve = {home.resolve("bin/tfp"), "serve", fourPeople(), "--no-browser", "--work-folder", "data"};
        Process first = start(serve);
        String address = firstLine(first);
        String id = post(address + "api/state").replaceFirst("(?s).*?\"id\":\"([^\"]+)\".*", "$1");
        post(address + "api/solve?work=" + id);
        while (!post(address + "api/state").contains("\"job\":null")) {
            Thread.sleep(20);
        }
        first.destroyForcibly().waitFor();

        Process second = start(serve);
        address = firstLine(second);

        assertThat(post(address + "api/state")).contains(id, "\"optimal\"");
        post(address + "api/quit");
        assertThat(finish(second).status()).isZero();
    }

    /** With stand-ins for cygpath and Java, since only the script's side can be run here. */
    @Test
    void underGitBashJavaIsGivenWindowsPaths() throws Exception {
        assertThat(file("cygpath", "#!/bin/sh", "for last; do :; done", "echo \"C:$last\"")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        assertThat(file("java", "#!/bin/sh", "printf '%s\\n' \"$@\"").toFile().setExecutable(true))
                .isTrue();
        file("run.sh", "JAVA_HOME= PATH=$PWD:$PATH MSYSTEM=MINGW64 TFP_CLASSPATH=/more.jar exec \"$1\" backends");

        Cli run = finish(start("sh", "run.sh", home.resolve("bin/tfp")));

        assertThat(run.out()).contains("-cp\nC:" + home.toRealPath() + "/lib/*;C:/more.jar\n");
    }

    @Test
    void everyJarHasANoticeAndNoneIsGurobis() throws IOException {
        String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.md"));
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.matches("(tfp|backend)-.*")))
                    .isNotEmpty()
                    .noneMatch(name -> name.contains("gurobi"))
                    .allMatch(library -> notices.contains("`" + library + "`"));
        }
        assertThat(home.resolve("bin/tfp.bat")).content().contains("\r\n");
    }

    private String firstLine(Process process) throws IOException, InterruptedException {
        while (process.isAlive() && !Files.readString(folder.resolve("out")).contains("\n")) {
            Thread.sleep(20);
        }
        return Files.readString(folder.resolve("out")).strip();
    }

    private static String post(String address) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .POST(HttpRequest.BodyPublishers.ofString("{}"))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private Process start(Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Cli.strings(command))
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-Xmx1g -Dtfp.terminal=true");
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private Cli finish(Process process) throws IOException, InterruptedException {
        int status = process.waitFor();
        return new Cli(status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}
