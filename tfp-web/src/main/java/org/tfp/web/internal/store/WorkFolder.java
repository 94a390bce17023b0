package org.tfp.web.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;

/** The folder with a file for each class. Its files are named here, never by a request. */
public final class WorkFolder {
    private static final String ENDING = ".tfp";

    private final Path folder;

    public WorkFolder(Path folder) throws IOException {
        OwnerOnly.createFolder(folder);
        this.folder = folder.toRealPath();
    }

    /** A file in the folder. */
    public record Entry(String id, Path path, long savedAtMillis) {
        /** Absent if the file is damaged or from a later release; opening it then says which. */
        public Optional<Work> work() {
            try {
                return Optional.of(SavedWork.read(InputFile.of(path)).work());
            } catch (InputException unreadable) {
                return Optional.empty();
            }
        }
    }

    /** Where the system of this {@code os.name} keeps a user's own application data. */
    public static Path usual(String system, Map<String, String> environment) {
        String home = System.getProperty("user.home", ".");
        if (system.startsWith("Windows")) {
            return Path.of(environment.getOrDefault("LOCALAPPDATA", home), "tfp");
        }
        home = environment.getOrDefault("HOME", home);
        if (system.startsWith("Mac")) {
            return Path.of(home, "Library", "Application Support", "tfp");
        }
        String data = environment.getOrDefault("XDG_DATA_HOME", "");
        return data.isEmpty() ? Path.of(home, ".local", "share", "tfp") : Path.of(data, "tfp");
    }

    public Path path() {
        return folder;
    }

    /** The latest first. */
    public List<Entry> entries() throws IOException {
        OwnerOnly.createFolder(folder);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ENDING) && Files.isRegularFile(file))
                    .map(file -> new Entry(idOf(file), file, file.toFile().lastModified()))
                    .sorted(Comparator.comparingLong(Entry::savedAtMillis).reversed())
                    .toList();
        }
    }

    public WorkFile create(String address) throws IOException {
        return claim(folder.resolve("class-" + UUID.randomUUID() + ENDING), address)
                .orElseThrow();
    }

    /** A saved work, here or anywhere else, by its real path. Absent if another tfp has it open. */
    public Optional<WorkFile> claim(Path file, String address) throws IOException {
        OwnerOnly.createFolder(folder);
        return Claim.take(file, claimFile(idOf(file)), address).map(claim -> new WorkFile(this, address, file, claim));
    }

    /** The address of a running tfp that has the latest work open. */
    public Optional<String> runningAt() throws IOException {
        for (Entry latest : entries().stream().limit(1).toList()) {
            Optional<WorkFile> free = claim(latest.path(), "");
            if (free.isEmpty()) {
                return Optional.of(Files.readString(claimFile(latest.id()))).filter(address -> !address.isEmpty());
            }
            free.get().close();
        }
        return Optional.empty();
    }

    private Path claimFile(String id) {
        return folder.resolve(id + ".claim");
    }

    static String idOf(Path file) {
        return UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)).toString();
    }
}
