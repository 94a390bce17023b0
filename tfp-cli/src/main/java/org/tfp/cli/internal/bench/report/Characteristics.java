package org.tfp.cli.internal.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.html.Plot;

/** The same markets with and without their characteristics' quotas. */
final class Characteristics {
    private static final Set<Double> ALPHAS = Set.of(0.01, 0.5, 0.99);
    private static final Integer MAX_UTILITY = 25;

    private Characteristics() {}

    static Section of(Study study) {
        Section section =
                new Section("Characteristics", "the same markets with and without them: --characteristics both");
        Runs ruled = study.leader().where(run -> run.problem().rules() > 0);
        Pairs pairs = study.leader().withoutRules().pairedWith(ruled, Characteristics::market);
        if (pairs.size() == 0) {
            return section;
        }
        Pairs proven = pairs.whereBoth(RunRecord::proven);
        Pairs compared = pairs.whereBoth(run -> run.outcome().best() != null
                && ALPHAS.contains(run.problem().alpha())
                && MAX_UTILITY.equals(run.problem().maxUtility()));
        ReportTable overall = new ReportTable(
                "By " + study.leaderLabel()
                        + ". Seconds are over the runs proven both ways; uplift and utility are over scores to 25"
                        + " at alpha 0.01, 0.5 and 0.99. The paper found a large rise in uplift and little change in utility or time.",
                1,
                "characteristics",
                "proven",
                "mean seconds",
                "mean uplift",
                "mean total utility");
        overall.row(
                "without",
                Performance.provenOf(pairs.left()),
                proven.left().mean(RunRecord::seconds),
                means(compared.left()));
        overall.row(
                "with",
                Performance.provenOf(pairs.right()),
                proven.right().mean(RunRecord::seconds),
                means(compared.right()));
        section.add(overall).add(details(compared));
        if (compared.size() > 0) {
            section.add("Mean maximum uplift.", bars("uplift", compared, RunRecord::maxUplift))
                    .add("Mean total utility.", bars("total utility", compared, RunRecord::totalUtility));
        }
        return section;
    }

    private static ReportTable details(Pairs pairs) {
        Set<String> models = pairs.left().byModel().keySet();
        ReportTable table = new ReportTable(
                "Mean uplift (r) and total utility (U): without / with characteristics.",
                1,
                "people",
                "size",
                "alpha",
                models.stream()
                        .flatMap(model -> Stream.of(model + " r", model + " U"))
                        .toList());
        pairs.left().by(List.of(Grouping.PEOPLE, Grouping.SIZE, Grouping.ALPHA)).forEach((group, runs) -> {
            List<String> cells = new ArrayList<>();
            for (String model : models) {
                Pairs some = runs.where(run -> Grouping.MODEL.of(run).equals(model))
                        .pairedWith(pairs.right(), Characteristics::market);
                List<String> without = means(some.left());
                List<String> with = means(some.right());
                IntStream.range(0, with.size())
                        .forEach(index -> cells.add(without.get(index) + " / " + with.get(index)));
            }
            table.row(group, cells);
        });
        return table;
    }

    private static List<String> means(Runs runs) {
        return List.of(
                ReportTable.tenths(runs.mean(RunRecord::maxUplift)),
                ReportTable.tenths(runs.mean(RunRecord::totalUtility)));
    }

    private static Plot bars(String quantity, Pairs pairs, ToDoubleFunction<RunRecord> figure) {
        Plot plot = new Plot("people / team size", quantity);
        addBars(plot, "without", pairs.left(), figure);
        addBars(plot, "with characteristics", pairs.right(), figure);
        return plot;
    }

    private static void addBars(Plot plot, String name, Runs runs, ToDoubleFunction<RunRecord> figure) {
        Map<List<String>, Runs> sizes = runs.by(List.of(Grouping.PEOPLE, Grouping.SIZE));
        plot.bars(
                name,
                sizes.keySet().stream().map(size -> String.join("/", size)).toList(),
                sizes.values().stream().map(some -> some.mean(figure)).toList());
    }

    private static String market(RunRecord run) {
        return run.problem().instance().replace("-quotas", "") + " "
                + run.problem().alpha();
    }
}
