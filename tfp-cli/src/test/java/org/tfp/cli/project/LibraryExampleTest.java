package org.tfp.cli.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.cli.Cli;

/** The Maven project in the examples, on the modules that its pom names and no others. */
class LibraryExampleTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();
    private static final Pattern MODULE = Pattern.compile("<artifactId>((?:tfp|backend)-\\w+)<");

    @Test
    void goesFromAGoogleFormsFileToACanvasFile(@TempDir Path folder) throws Exception {
        String pom = Files.readString(EXAMPLES.resolve("library/pom.xml"));
        List<String> modules = new ArrayList<>(List.of("tfp-model"));
        MODULE.matcher(pom).results().forEach(found -> modules.add(found.group(1)));
        String libraries = Arrays.stream(Javac.CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> isAllowed(Path.of(entry), modules))
                .collect(Collectors.joining(File.pathSeparator));
        String source = Files.readString(EXAMPLES.resolve("library/src/main/java/FormsToCanvas.java"));
        String classPath = Javac.compile(folder, libraries, source) + File.pathSeparator + libraries;

        Cli run = Javac.java(
                folder, classPath, "FormsToCanvas", EXAMPLES + "/wishes.csv", EXAMPLES + "/roster.csv", "canvas.csv");

        assertThat(modules).containsExactly("tfp-model", "tfp-io", "tfp-algorithms", "backend-highs");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).startsWith("Proven best");
        assertThat(Files.readAllLines(folder.resolve("canvas.csv")))
                .hasSize(25)
                .startsWith("login_id,group_name", "aokafor,Team 1");
    }

    @Test
    void dependsOnThisVersion() throws IOException {
        Matcher version = Pattern.compile("<version>(.*?)</version>").matcher(Files.readString(Path.of("pom.xml")));

        assertThat(version.find()).isTrue();
        assertThat(EXAMPLES.resolve("library/pom.xml")).content().contains("<tfp.version>" + version.group(1) + "<");
    }

    private static boolean isAllowed(Path entry, List<String> modules) {
        String name = entry.getFileName().toString();
        if (name.equals("test-classes") || name.endsWith("-tests.jar") || name.startsWith("picocli")) {
            return false;
        }
        if (name.equals("classes")) {
            return modules.contains(entry.getParent().getParent().getFileName().toString());
        }
        return !name.matches("(tfp|backend)-.*") || modules.stream().anyMatch(name::startsWith);
    }
}
