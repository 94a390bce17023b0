package org.tfp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNoLitter() throws IOException {
        Path path = Files.writeString(folder.resolve("out.txt"), "old");
        OutputFile file = OutputFile.prepare(path, List.of());

        assertThatThrownBy(() -> file.write(writer -> {
                    writer.write("half");
                    writer.flush();
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll("out.txt", "No space left");
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making links needs a privilege there")
    void anInputIsRecognisedUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "scores");
        List<Path> aliases = List.of(
                Files.createSymbolicLink(folder.resolve("soft"), input),
                Files.createLink(folder.resolve("hard"), input),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("./in.csv"));

        for (Path alias : aliases) {
            assertThatThrownBy(() -> OutputFile.prepare(alias, List.of(input))).hasMessageContaining("is the input");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no POSIX permissions")
    void replacingKeepsALinkAndAPrivateMode() throws IOException {
        Path real = Files.writeString(folder.resolve("real.txt"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("real.txt"));
        OutputFile.prepare(link, List.of()).write("new");

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFolderIsRefused() {
        assertThatThrownBy(() -> OutputFile.prepare(folder, List.of())).hasMessageContaining("is a folder");
    }
}
