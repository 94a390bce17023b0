package org.tfp.cli.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.tfp.cli.Cli;

/** Compiles and runs code that is no part of the build. */
final class Javac {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final Pattern TYPE = Pattern.compile("(?:class|interface|enum|record) ([A-Z]\\w*)");

    private Javac() {}

    /** Returns a new folder of classes. */
    static Path compile(Path scratch, String classPath, String... sources) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes.toString()));
        for (String source : sources) {
            Matcher type = TYPE.matcher(source);
            assertThat(type.find()).as("a type in %s", source).isTrue();
            Path file = Files.createTempDirectory(scratch, "source").resolve(type.group(1) + ".java");
            arguments.add(Files.writeString(file, source).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        return classes;
    }

    /** Runs a JVM of its own in the folder. */
    static Cli java(Path folder, String classPath, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Cli(status, Files.readString(out), Files.readString(err));
    }
}
