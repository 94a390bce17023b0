package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.mip.Backend;

/** A backend that the build has never heard of, compiled against tfp-model alone, is chosen by name. */
class OutsideProviderTest {
    private static final String SOURCE = """
            package example;

            import java.util.Optional;
            import java.util.Set;
            import org.tfp.mip.*;

            public final class Relay implements Backend {
                public String name() { return "relay"; }
                public String version() { return "7.7"; }
                public Set<Capability> capabilities() { return Backends.named("highs").capabilities(); }
                public Optional<String> whyUnusable() { return Optional.empty(); }
                public LpEngine openLp(Sense sense) { return Backends.named("highs").openLp(sense); }
                public MipJob.Result solveMip(MipJob job) {
                    System.err.println("relay was asked to solve");
                    return Backends.named("highs").solveMip(job);
                }
            }
            """;

    /** Ann with Cy and Bo with Di gives everyone their favourite. */
    private static final String SCORES = """
            name,Ann,Bo,Cy,Di
            Ann,0,1,9,2
            Bo,2,0,1,8
            Cy,7,3,0,1
            Di,1,9,4,0
            """;

    @TempDir
    Path folder;

    @Test
    void jarOnTheClassPathSolvesByName() throws Exception {
        String classPath = System.getProperty("java.class.path");
        Cli without = Cli.run(arguments().toArray());
        assertThat(without.status()).isEqualTo(4);
        assertThat(without.err()).contains("no backend named 'relay'");

        int exitStatus = solve(classPath + File.pathSeparator + buildJar());
        assertThat(folder.resolve("err")).content().contains("relay was asked to solve");
        assertThat(exitStatus).isZero();
        JsonNode result = new ObjectMapper().readTree(folder.resolve("out").toFile());
        assertThat(result.get("backend").asText()).isEqualTo("relay");
        assertThat(result.get("status").asText()).isEqualToIgnoringCase("optimal");
        assertThat(result.get("objective").asDouble()).isEqualTo(9 + 8 + 7 + 9);
    }

    private Path buildJar() throws Exception {
        Path source = Files.writeString(folder.resolve("Relay.java"), SOURCE);
        Path model = Path.of(Backend.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String[] arguments = {"-proc:none", "-cp", model.toString(), "-d", folder.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        Path jar = folder.resolve("relay.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("example/Relay.class"));
            Files.copy(folder.resolve("example/Relay.class"), out);
            out.putNextEntry(new JarEntry("META-INF/services/org.tfp.mip.Backend"));
            out.write("example.Relay\n".getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    private int solve(String classPath) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName()));
        command.addAll(arguments());
        return new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start()
                .waitFor();
    }

    private List<String> arguments() throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "solve", Files.writeString(folder.resolve("class.csv"), SCORES).toString()));
        words.addAll(List.of("--team-size 2 --alpha 1 --algorithm exp --backend relay --format json".split(" ")));
        return words;
    }
}
