package org.tfp.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.io.reading.InputException;

/** The tasks in a folder: those that a table of known values lists, or else every instance file. */
final class Folder {
    private static final String USUAL_TABLE = "optima.csv";
    private static final String PLACES = "--places";
    // The files that go with an instance: each one's flag, and what follows the instance's name in its own.
    private static final SortedMap<String, String> SIDE_FILES =
            new TreeMap<>(Map.of("--roster", "_people.csv", PLACES, InstanceSource.PLACES_ENDING));
    private static final String WISHES_EACH = "--wishes-each";
    private static final Pattern INSTANCE_FILE = Pattern.compile("(?i)[^.~].*\\.(json|csv|tsv|xlsx)");

    private final Path folder;
    private final TaskFilter filter;
    private final List<String> flags;
    private final Map<String, BenchTask> tasks = new LinkedHashMap<>();
    private final Map<List<Object>, BiFunction<Double, Problem.@Nullable Known, Problem>> loaded = new HashMap<>();

    /** Every file is read with the flags, which are those of {@link ReadingFlags}. */
    Folder(Path folder, TaskFilter filter, List<String> flags) {
        this.folder = folder;
        this.filter = filter;
        this.flags = flags;
    }

    List<BenchTask> tasks(@Nullable Path knownValues, Consumer<String> notes) {
        List<String> files = instanceFiles();
        String set = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "folder");
        for (KnownValues.Row row : rows(knownValues, files, notes)) {
            if (filter.allowsAlpha(row.alpha())) {
                add(row.set().isEmpty() ? set : row.set(), row);
            }
        }
        return List.copyOf(tasks.values());
    }

    static Path table(Path folder, @Nullable Path knownValues) {
        return knownValues == null ? folder.resolve(USUAL_TABLE) : knownValues;
    }

    private List<KnownValues.Row> rows(@Nullable Path knownValues, List<String> files, Consumer<String> notes) {
        Path table = table(folder, knownValues);
        if (knownValues != null || Files.exists(table)) {
            List<KnownValues.Row> rows = KnownValues.read(table, folder);
            List<String> changes = new ArrayList<>(ReadingFlags.changingTheProblem(flags));
            filter.ranges().forEach(range -> changes.add("--team-size=" + range));
            List<KnownValues.Row> asked = rows.stream()
                    .filter(row -> flags.contains(WISHES_EACH + "=" + row.wishesEach()))
                    .toList();
            if (!asked.isEmpty()) {
                rows = asked;
                changes.removeIf(flag -> flag.startsWith(WISHES_EACH));
            }
            if (knownValues != null || changes.isEmpty()) {
                return rows;
            }
            notes.accept("The values in " + table + " are not for " + String.join(" ", changes)
                    + ", and are left aside. If they are, name the file with --known.");
        }
        return files.stream()
                .flatMap(
                        file -> filter.alphas().stream().map(alpha -> new KnownValues.Row("", file, 0, 0, alpha, null)))
                .toList();
    }

    private void add(String set, KnownValues.Row row) {
        if (!filter.allowsName(set, row.file())) {
            return;
        }
        boolean byFlag = ReadingFlags.has(flags, "--team-sizes") || ReadingFlags.has(flags, "--team-count");
        boolean placed = ReadingFlags.has(flags, PLACES) || Files.isRegularFile(beside(row, PLACES));
        boolean own = placed
                || row.teamSize() > 0
                || row.file().toLowerCase(Locale.ROOT).endsWith(".json");
        List<String> sizes = new ArrayList<>(
                own
                        ? List.of()
                        : filter.teamSizes().stream().map(String::valueOf).toList());
        sizes.addAll(filter.ranges());
        if (!own && !byFlag && (row.known() == null ? sizes.isEmpty() : sizes.size() != 1)) {
            throw new InputException(folder.resolve(row.file()) + " gives no team size; "
                    + (row.known() == null
                            ? "give --team-size"
                            : "give one --team-size, or a teamSize column beside its known value"));
        }
        if (sizes.isEmpty() || (own && !filter.teamSizes().isEmpty())) {
            add(set, row, row.teamSize() > 0 && !byFlag ? String.valueOf(row.teamSize()) : "", true);
        }
        sizes.forEach(size -> add(set, row, size, false));
    }

    private void add(String set, KnownValues.Row row, String size, boolean filterBySize) {
        List<String> reading = new ArrayList<>(flags);
        if (!size.isEmpty()) {
            reading.add("--team-size=" + size);
        }
        if (row.wishesEach() > 0 && !ReadingFlags.has(flags, WISHES_EACH)) {
            reading.add(WISHES_EACH + "=" + row.wishesEach());
        }
        for (String flag : SIDE_FILES.keySet()) {
            if (Files.isRegularFile(beside(row, flag)) && !ReadingFlags.has(flags, flag)) {
                reading.add(flag + "=" + beside(row, flag));
            }
        }
        InstanceSource source = InstanceSource.ofFile(folder.resolve(row.file()), reading);
        Problem problem = loaded.computeIfAbsent(List.of(set, source), key -> source.problems(set, row.file()))
                .apply(row.alpha(), row.known());
        if (filter.allowsKind(problem) && filter.allowsShape(problem, filterBySize)) {
            tasks.putIfAbsent(problem.key(), new BenchTask(problem, source));
        }
    }

    private List<String> instanceFiles() {
        try (Stream<Path> entries = Files.list(folder)) {
            List<String> files = entries.filter(Files::isRegularFile)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(INSTANCE_FILE.asMatchPredicate())
                    .filter(file -> !file.equals(USUAL_TABLE))
                    .sorted()
                    .toList();
            Set<String> sideFiles = files.stream()
                    .flatMap(file -> SIDE_FILES.values().stream().map(ending -> stem(file) + ending))
                    .collect(Collectors.toSet());
            return files.stream().filter(file -> !sideFiles.contains(file)).toList();
        } catch (IOException e) {
            throw new InputException(folder + " is not a folder that can be read; name a folder of instances", e);
        }
    }

    private Path beside(KnownValues.Row row, String flag) {
        return folder.resolve(stem(row.file()) + SIDE_FILES.get(flag));
    }

    private static String stem(String file) {
        return file.replaceFirst("\\.[^./]*$", "");
    }
}
