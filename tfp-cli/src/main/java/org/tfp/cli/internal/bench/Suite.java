package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.generator.Generator;
import org.tfp.generator.PlacedJob;
import org.tfp.generator.PreferenceModel;
import org.tfp.generator.WholeJob;
import org.tfp.io.reading.InputException;

/** The suites of generated markets. */
enum Suite {
    /** The paper's eleven settings. */
    PAPER,
    /** Three of them, with one market each. */
    QUICK,
    /** Friendship networks, plain and weighted, in small teams and in classes. */
    WISHES,
    /** Friendships with avoid lists and several rules at once. */
    JOBS,
    /** People who rank places, with and without friends. */
    PLACES,
    /** Every combination of the head counts, team sizes and score ranges asked for. */
    CUSTOM;

    static final int USUAL_MAX_UTILITY = 25;

    private static final int PAPER_MARKETS = 5;
    private static final List<Setting> PAPER_SETTINGS = List.of(
            new Setting(8, 4, 25),
            new Setting(8, 2, 25),
            new Setting(16, 4, 25),
            new Setting(24, 12, 25),
            new Setting(24, 8, 25),
            new Setting(24, 6, 25),
            new Setting(24, 4, 5),
            new Setting(24, 4, 25),
            new Setting(24, 4, 100),
            new Setting(32, 8, 25),
            new Setting(32, 4, 25));
    private static final List<Setting> QUICK_SETTINGS =
            List.of(new Setting(8, 4, 25), new Setting(16, 4, 25), new Setting(24, 4, 25));
    private static final List<Setting> WISHES_SETTINGS = List.of(
            new Setting(100, 3, 5),
            new Setting(100, 4, 1),
            new Setting(100, 4, 5),
            new Setting(100, 6, 5),
            new Setting(300, 4, 1),
            new Setting(300, 4, 5),
            new Setting(3000, 4, 1),
            new Setting(75, 25, 1),
            new Setting(250, 25, 5));
    private static final List<Double> WISHES_ALPHAS = List.of(0.5, 1.0);
    private static final List<PreferenceModel> PAPER_MODELS =
            List.of(PreferenceModel.G1, PreferenceModel.G2, PreferenceModel.G3, PreferenceModel.G4);

    private record Setting(int people, int teamSize, int maxUtility) {}

    /** A plain wish scores 1. */
    static int usualMaxUtility(PreferenceModel model) {
        return model == PreferenceModel.WISHES ? 1 : USUAL_MAX_UTILITY;
    }

    boolean hasJobs() {
        return this == JOBS || this == PLACES;
    }

    /** Market {@code k} of each setting and model has the seed {@code firstSeed + k}. */
    List<BenchTask> tasks(TaskFilter filter, @Nullable Integer markets, long firstSeed, int jobScale) {
        int count = Objects.requireNonNullElse(markets, this == PAPER ? PAPER_MARKETS : 1);
        if (hasJobs()) {
            return JobSuite.tasks(
                    name().toLowerCase(Locale.ROOT),
                    List.of(this == JOBS ? WholeJob.values() : PlacedJob.values()),
                    filter,
                    count,
                    firstSeed,
                    jobScale);
        }
        List<BenchTask> tasks = new ArrayList<>();
        for (Generator generator : generators(filter)) {
            for (int market = 0; market < count; market++) {
                for (boolean ruled : filter.characteristics(TaskFilter.Characteristics.WITHOUT)) {
                    addMarket(tasks, generator, firstSeed + market, ruled, filter);
                }
            }
        }
        return tasks;
    }

    private void addMarket(List<BenchTask> tasks, Generator generator, long seed, boolean ruled, TaskFilter filter) {
        String suffix = ruled ? "-quotas" : "";
        String set = name().toLowerCase(Locale.ROOT) + suffix;
        String name = generator.model().id() + "-n" + generator.people() + "-s" + generator.teamSize() + "-u"
                + generator.maxUtility() + "-k" + seed + suffix;
        if (filter.allowsName(set, name)) {
            InstanceSource source = InstanceSource.generated(generator, seed, ruled);
            var problems = source.problems(set, name);
            for (double alpha : this == WISHES ? filter.alphas(WISHES_ALPHAS) : filter.alphas()) {
                Problem problem = problems.apply(alpha, null);
                if (filter.allowsShape(problem, this != CUSTOM)) {
                    tasks.add(new BenchTask(problem, source));
                }
            }
        }
    }

    private List<Generator> generators(TaskFilter filter) {
        return switch (this) {
            case PAPER -> listed(PAPER_SETTINGS, PAPER_MODELS, filter);
            case QUICK -> listed(QUICK_SETTINGS, PAPER_MODELS, filter);
            case WISHES -> listed(WISHES_SETTINGS, List.of(PreferenceModel.WISHES), filter);
            case JOBS, PLACES -> List.of();
            case CUSTOM -> combined(filter);
        };
    }

    private static List<Generator> listed(List<Setting> settings, List<PreferenceModel> models, TaskFilter filter) {
        // Other head counts are dropped here already, since thousands of people take a while to generate.
        return settings.stream()
                .filter(setting -> filter.allowsPeople(setting.people()))
                .flatMap(setting -> filter.models(models).stream()
                        .filter(models::contains)
                        .map(model -> new Generator(model, setting.people(), setting.teamSize(), setting.maxUtility())))
                .toList();
    }

    private static List<Generator> combined(TaskFilter filter) {
        if (filter.people.isEmpty() || filter.teamSizes().isEmpty()) {
            throw new InputException("the custom suite has no sizes of its own; give --people and --team-size");
        }
        List<Generator> generators = new ArrayList<>();
        for (int people : filter.people) {
            for (int teamSize : filter.teamSizes()) {
                if (filter.maxUtilities.isEmpty()) {
                    filter.models(PAPER_MODELS)
                            .forEach(model ->
                                    generators.add(new Generator(model, people, teamSize, usualMaxUtility(model))));
                }
                for (int most : filter.maxUtilities) {
                    filter.models(PAPER_MODELS)
                            .forEach(model -> generators.add(new Generator(model, people, teamSize, most)));
                }
            }
        }
        return generators;
    }
}
