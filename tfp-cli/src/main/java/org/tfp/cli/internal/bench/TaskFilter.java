package org.tfp.cli.internal.bench;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.generator.PreferenceModel;
import org.tfp.io.reading.InputException;
import picocli.CommandLine.Option;

/** The flags that narrow a suite or a folder: a picocli mixin. One that is not given allows everything. */
final class TaskFilter {
    private static final List<Double> PAPER_ALPHAS = List.of(0.0, 0.01, 0.5, 0.99, 1.0);

    enum Characteristics {
        WITHOUT,
        WITH,
        BOTH
    }

    @Option(names = "--set", split = ",", paramLabel = "NAME", description = "Only these sets of the known values.")
    private Set<String> sets = new LinkedHashSet<>();

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "MODEL",
            description = "Only these of g1, g2, g3, g4 and wishes.")
    private Set<PreferenceModel> models = new LinkedHashSet<>();

    @Option(names = "--people", split = ",", paramLabel = "N", description = "Only these head counts.")
    Set<Integer> people = new LinkedHashSet<>();

    @Option(
            names = "--team-size",
            split = ",",
            paramLabel = "S",
            description =
                    "Only these team sizes. Tables, which give none, are run at each, and any file at each range MIN..MAX.")
    private Set<String> sizes = new LinkedHashSet<>();

    @Option(names = "--max-utility", split = ",", paramLabel = "U", description = "Only these score ranges.")
    Set<Integer> maxUtilities = new LinkedHashSet<>();

    @Option(
            names = "--alpha",
            split = ",",
            paramLabel = "A",
            description =
                    "These alphas. Default: those with known values, 0.5 for jobs and places, 0.5,1 for wishes, or else 0,0.01,0.5,0.99,1.")
    private Set<Double> alphas = new LinkedHashSet<>();

    @Option(
            names = "--files",
            paramLabel = "GLOB",
            description = "Only instances whose name matches, such as '*-n24-*'. Repeatable.")
    private List<String> globs = new ArrayList<>();

    @Option(
            names = "--characteristics",
            arity = "0..1",
            fallbackValue = "with",
            paramLabel = "WHICH",
            description = "Markets with, without or both. Default: without in a suite, both in a folder.")
    private @Nullable Characteristics characteristics;

    Collection<PreferenceModel> models(List<PreferenceModel> usual) {
        return models.isEmpty() ? usual : models;
    }

    /** The sizes that are single numbers. */
    Set<Integer> teamSizes() {
        Set<Integer> single = new LinkedHashSet<>();
        for (String size : sizes) {
            if (size.matches("0*[1-9]\\d{0,8}")) {
                single.add(Integer.valueOf(size));
            } else if (!size.contains("..")) {
                throw new InputException(
                        "--team-size has '" + size + "'; use a whole number from 1, or a range such as 3..5");
            }
        }
        return single;
    }

    List<String> ranges() {
        return sizes.stream().filter(size -> size.contains("..")).toList();
    }

    Collection<Double> alphas() {
        return alphas(PAPER_ALPHAS);
    }

    Collection<Double> alphas(List<Double> usual) {
        alphas.forEach(Options.defaults()::withAlpha);
        return alphas.isEmpty() ? usual : alphas;
    }

    /** Whether instances have rules: no, yes, or each in turn. */
    List<Boolean> characteristics(Characteristics usual) {
        return switch (Objects.requireNonNullElse(characteristics, usual)) {
            case WITHOUT -> List.of(false);
            case WITH -> List.of(true);
            case BOTH -> List.of(false, true);
        };
    }

    boolean allowsName(String set, String name) {
        return allows(sets, set) && (globs.isEmpty() || globs.stream().anyMatch(glob -> matches(glob, name)));
    }

    boolean allowsPeople(int count) {
        return allows(people, count);
    }

    boolean allowsAlpha(double alpha) {
        return allows(alphas, alpha);
    }

    boolean allowsKind(Problem problem) {
        return allows(modelIds(), problem.model())
                && characteristics(Characteristics.BOTH).contains(problem.rules() > 0);
    }

    /** The team size filters only where it was not itself taken from the flag. */
    boolean allowsShape(Problem problem, boolean byTeamSize) {
        return allowsPeople(problem.people())
                && (!byTeamSize || allows(teamSizes(), problem.teamSize()))
                && allows(maxUtilities, problem.maxUtility());
    }

    /** The values asked for that no task has, which may be slips of the keyboard. */
    List<String> unmatched(List<BenchTask> tasks) {
        List<Problem> problems = tasks.stream().map(BenchTask::problem).toList();
        return Stream.of(
                        missing("--set", sets, problems, Problem::set),
                        missing("--model", modelIds(), problems, Problem::model),
                        missing("--people", people, problems, Problem::people),
                        missing("--team-size", teamSizes(), problems, Problem::teamSize),
                        missing("--max-utility", maxUtilities, problems, Problem::maxUtility),
                        missing("--alpha", alphas, problems, Problem::alpha))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> modelIds() {
        return models.stream().map(PreferenceModel::id).toList();
    }

    private static List<String> missing(
            String flag, Collection<?> wanted, List<Problem> problems, Function<Problem, @Nullable Object> field) {
        return wanted.stream()
                .filter(value -> problems.stream().noneMatch(problem -> value.equals(field.apply(problem))))
                .map(value -> flag + " " + value)
                .toList();
    }

    private static <T> boolean allows(Collection<T> wanted, @Nullable T value) {
        return wanted.isEmpty() || (value != null && wanted.contains(value));
    }

    private static boolean matches(String glob, String name) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(name));
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    "--files " + glob + ": " + e.getDescription() + "; use a pattern such as 'g1-*'", e);
        }
    }
}
