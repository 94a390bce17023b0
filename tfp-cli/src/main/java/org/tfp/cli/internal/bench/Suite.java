package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.io.reading.InputException;

/** The suites of generated markets. */
enum Suite {
    /** The paper's eleven settings. */
    PAPER,
    /** Three of them, with one market each. */
    QUICK,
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

    private record Setting(int people, int teamSize, int maxUtility) {}

    /** Market {@code k} of each setting and model has the seed {@code firstSeed + k}. */
    List<Task> tasks(TaskFilter filter, @Nullable Integer markets, long firstSeed) {
        int count = Objects.requireNonNullElse(markets, this == PAPER ? PAPER_MARKETS : 1);
        List<Task> tasks = new ArrayList<>();
        for (Setting setting : settings(filter)) {
            for (PreferenceModel model : filter.models()) {
                Generator generator = new Generator(model, setting.people(), setting.teamSize(), setting.maxUtility());
                for (int market = 0; market < count; market++) {
                    for (boolean ruled : filter.characteristics(TaskFilter.Characteristics.WITHOUT)) {
                        addMarket(tasks, generator, firstSeed + market, ruled, filter);
                    }
                }
            }
        }
        return tasks;
    }

    private void addMarket(List<Task> tasks, Generator generator, long seed, boolean ruled, TaskFilter filter) {
        String suffix = ruled ? "-quotas" : "";
        String set = name().toLowerCase(Locale.ROOT) + suffix;
        String name = generator.model().id() + "-n" + generator.people() + "-s" + generator.teamSize() + "-u"
                + generator.maxUtility() + "-k" + seed + suffix;
        if (filter.allowsName(set, name)) {
            InstanceSource source = InstanceSource.generated(generator, seed, ruled);
            var problems = source.problems(set, name);
            for (double alpha : filter.alphas()) {
                Problem problem = problems.apply(alpha, null);
                if (filter.allowsShape(problem, this != CUSTOM)) {
                    tasks.add(new Task(problem, source));
                }
            }
        }
    }

    private List<Setting> settings(TaskFilter filter) {
        if (this != CUSTOM) {
            return this == PAPER ? PAPER_SETTINGS : QUICK_SETTINGS;
        }
        if (filter.people.isEmpty() || filter.teamSizes().isEmpty()) {
            throw new InputException("the custom suite has no sizes of its own; give --people and --team-size");
        }
        List<Setting> settings = new ArrayList<>();
        for (int people : filter.people) {
            for (int teamSize : filter.teamSizes()) {
                for (int most : filter.maxUtilities.isEmpty() ? Set.of(USUAL_MAX_UTILITY) : filter.maxUtilities) {
                    settings.add(new Setting(people, teamSize, most));
                }
            }
        }
        return settings;
    }
}
