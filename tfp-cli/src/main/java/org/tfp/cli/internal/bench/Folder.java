package org.tfp.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.io.reading.InputException;

/** The tasks in a folder: those that a table of known values lists, or else every instance file. */
final class Folder {
    private static final String USUAL_TABLE = "optima.csv";
    private static final Pattern INSTANCE_FILE = Pattern.compile("(?i)[^.~].*\\.(json|csv|tsv|xlsx)");

    private final Path folder;
    private final TaskFilter filter;
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Map<List<Object>, BiFunction<Double, Problem.@Nullable Known, Problem>> loaded = new HashMap<>();

    private Folder(Path folder, TaskFilter filter) {
        this.folder = folder;
        this.filter = filter;
    }

    static List<Task> tasks(Path path, @Nullable Path knownValues, TaskFilter filter) {
        Folder folder = new Folder(path, filter);
        List<String> files = folder.instanceFiles();
        String set = Objects.toString(path.toAbsolutePath().normalize().getFileName(), "folder");
        Path table = table(path, knownValues);
        if (knownValues != null || Files.exists(table)) {
            for (KnownValues.Row row : KnownValues.read(table, path)) {
                if (filter.allowsAlpha(row.alpha())) {
                    folder.add(
                            row.set().isEmpty() ? set : row.set(),
                            row.file(),
                            row.teamSize(),
                            row.alpha(),
                            row.known());
                }
            }
        } else {
            for (String file : files) {
                filter.alphas().forEach(alpha -> folder.add(set, file, 0, alpha, null));
            }
        }
        return List.copyOf(folder.tasks.values());
    }

    static Path table(Path folder, @Nullable Path knownValues) {
        return knownValues == null ? folder.resolve(USUAL_TABLE) : knownValues;
    }

    private void add(String set, String file, int listedTeamSize, double alpha, Problem.@Nullable Known known) {
        if (!filter.allowsName(set, file)) {
            return;
        }
        boolean sizeIsGiven =
                listedTeamSize > 0 || file.toLowerCase(Locale.ROOT).endsWith(".json");
        if (!sizeIsGiven && (known == null ? filter.teamSizes.isEmpty() : filter.teamSizes.size() != 1)) {
            throw new InputException(folder.resolve(file) + " gives no team size; "
                    + (known == null
                            ? "give --team-size"
                            : "give one --team-size, or a teamSize column beside its known value"));
        }
        for (int teamSize : sizeIsGiven ? Set.of(listedTeamSize) : filter.teamSizes) {
            InstanceSource source = InstanceSource.ofFile(folder.resolve(file), teamSize);
            Problem problem = loaded.computeIfAbsent(List.of(set, source), key -> source.problems(set, file))
                    .apply(alpha, known);
            if (filter.allowsKind(problem) && filter.allowsShape(problem, sizeIsGiven)) {
                tasks.putIfAbsent(problem.key(), new Task(problem, source));
            }
        }
    }

    private List<String> instanceFiles() {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(INSTANCE_FILE.asMatchPredicate())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + " is not a folder that can be read; name a folder of instances", e);
        }
    }
}
