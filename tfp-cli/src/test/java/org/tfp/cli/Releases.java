package org.tfp.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The releases that must keep working. Each is a folder, named for its commit, of what that commit wrote. */
public final class Releases {
    static final Path FOLDER = Path.of("src/test/resources/released");

    private Releases() {}

    public static List<Path> all() {
        return entries(FOLDER);
    }

    /** The files of every release whose names match. */
    static List<Path> files(String regex) {
        return all().stream()
                .flatMap(release -> entries(release).stream())
                .filter(file -> file.getFileName().toString().matches(regex))
                .toList();
    }

    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
