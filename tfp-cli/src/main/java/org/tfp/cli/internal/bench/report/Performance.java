package org.tfp.cli.internal.bench.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.html.Plot;

/** The paper's comparisons of speed and gap: between algorithms, and between score ranges. */
final class Performance {
    // The paper's convention for a run that has no gap.
    private static final double NO_GAP = 100_000;
    private static final double SHORTEST_PLOTTED = 0.001;
    private static final List<String> RANGE_SETTING = List.of("24", "4");

    private Performance() {}

    static Section solvedAndGaps(Study study) {
        Map<String, Runs> solvers = new LinkedHashMap<>();
        study.optimisers().forEach((label, runs) -> {
            if (!runs.withoutRules().isEmpty()) {
                solvers.put(label, runs.withoutRules());
            }
        });
        Runs all = study.all().withoutRules().where(run -> !run.setup().picks());
        Set<String> models = all.byModel().keySet();
        Map<String, Runs> byProblem = all.by(RunRecord::comparisonKey);
        ReportTable table = new ReportTable(
                "Runs proven without characteristics, and runs in which a solver alone had the best objective or the tightest"
                        + " bound. Of 275 runs a model, the paper's BCP proved 131, 133, 157 and 145, and its EXP 89, 89, 94 and 91.",
                1,
                "solver",
                models,
                "all",
                "best objective",
                "best bound");
        solvers.forEach((label, runs) -> table.row(
                label,
                models.stream()
                        .map(model -> provenOf(
                                runs.where(run -> Grouping.MODEL.of(run).equals(model))))
                        .toList(),
                provenOf(runs),
                runs.count(run -> leadsAlone(run, byProblem, RunRecord::sureObjective)),
                runs.count(run -> leadsAlone(run, byProblem, one -> -one.bound()))));
        return cumulative(new Section("Solved and gaps", "runs without characteristics").add(table), solvers);
    }

    static Section times(Study study) {
        Section section = new Section("Solving times", "two optimising algorithms or backends on the same markets");
        String leader = study.leaderLabel();
        ReportTable table = new ReportTable(
                "Which of two solvers proved each run, without characteristics. A is " + leader + ".",
                2,
                "B",
                "model",
                "runs",
                "only A",
                "only B",
                "both",
                "A's mean seconds on those",
                "B's");
        study.optimisers().forEach((label, others) -> study.leader()
                .withoutRules()
                .byModel()
                .forEach((model, runs) -> {
                    Pairs pairs = runs.pairedWith(others, RunRecord::comparisonKey);
                    if (!label.equals(leader) && pairs.size() > 0) {
                        Pairs both = pairs.whereBoth(RunRecord::proven);
                        table.row(
                                label,
                                model,
                                pairs.size(),
                                pairs.left().proven().size() - both.size(),
                                pairs.right().proven().size() - both.size(),
                                both.size(),
                                both.left().mean(RunRecord::seconds),
                                both.right().mean(RunRecord::seconds));
                        section.add(
                                model + ": above the line, " + leader + " is faster than " + label
                                        + ". Unproven runs are at their limit.",
                                scatter(leader, label, pairs));
                    }
                }));
        return section.add(table);
    }

    static Section scoreRange(Study study) {
        Map<String, Runs> ranges = new LinkedHashMap<>();
        study.leader().withoutRules().bySetting().forEach((setting, runs) -> {
            if (setting.subList(0, 2).equals(RANGE_SETTING)
                    && runs.first().problem().maxUtility() != null) {
                ranges.put("0 to " + setting.get(2), runs);
            }
        });
        ReportTable table = new ReportTable(
                "24 people in teams of 4, by " + study.leaderLabel()
                        + ". The paper found wider ranges slightly easier.",
                1,
                "scores",
                "proven",
                "median seconds",
                "mean seconds",
                "slowest",
                "mean absolute gap");
        if (ranges.size() > 1) {
            ranges.forEach((range, runs) -> table.row(
                    range,
                    provenOf(runs),
                    runs.median(RunRecord::seconds),
                    runs.mean(RunRecord::seconds),
                    runs.max(RunRecord::seconds),
                    runs.mean(RunRecord::absoluteGap)));
        }
        return cumulative(
                new Section("Score range", "24 people in teams of 4 at two or more score ranges").add(table), ranges);
    }

    static String provenOf(Runs runs) {
        return runs.proven().size() + " of " + runs.size();
    }

    private static boolean leadsAlone(RunRecord run, Map<String, Runs> byProblem, ToDoubleFunction<RunRecord> merit) {
        Runs rivals = requireNonNull(byProblem.get(run.comparisonKey())).where(other -> !other.equals(run));
        return !rivals.isEmpty() && Audit.isBetter(merit.applyAsDouble(run), rivals.max(merit));
    }

    private static Section cumulative(Section section, Map<String, Runs> series) {
        int most = series.values().stream().mapToInt(Runs::size).max().orElse(1);
        Plot solved = new Plot("seconds", "runs proven").logX().include(1, 0).include(1, most);
        Plot gaps = new Plot("absolute gap", "runs proven or within the gap")
                .logX()
                .include(1, 0)
                .include(1, most);
        Map<String, double[]> open = new LinkedHashMap<>();
        series.forEach((label, runs) -> {
            double[] times = runs.proven().values(Performance::plottedSeconds);
            solved.steps(label, staircase(times, 0, SHORTEST_PLOTTED, runs.max(run -> run.setup()
                    .timeLimit())));
            open.put(
                    label,
                    runs.where(run -> !run.proven())
                            .values(run -> Double.isNaN(run.absoluteGap())
                                    ? NO_GAP
                                    : Math.max(SHORTEST_PLOTTED, run.absoluteGap())));
        });
        section.add("Runs proven within each time.", solved);
        var range = open.values().stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        if (range.getCount() > 0) {
            open.forEach((label, values) -> gaps.steps(
                    label,
                    staircase(
                            values,
                            requireNonNull(series.get(label)).proven().size(),
                            range.getMin() / 2,
                            range.getMax() * 2)));
            section.add("The rest, by bound minus objective. A run without a gap is drawn at 100,000.", gaps);
        }
        return section;
    }

    private static List<Plot.Point> staircase(double[] rising, int base, double from, double to) {
        List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(from, base)));
        for (int index = 0; index < rising.length; index++) {
            points.add(new Plot.Point(rising[index], base + index + 1.0));
        }
        points.add(new Plot.Point(to, (double) base + rising.length));
        return points;
    }

    private static Plot scatter(String leftLabel, String rightLabel, Pairs pairs) {
        double limit = Math.max(
                pairs.left().max(Performance::plottedSeconds), pairs.right().max(Performance::plottedSeconds));
        Plot plot = new Plot(leftLabel + ", seconds", rightLabel + ", seconds")
                .logX()
                .logY()
                .line("", List.of(new Plot.Point(SHORTEST_PLOTTED, SHORTEST_PLOTTED), new Plot.Point(limit, limit)));
        pairs.list().stream()
                .collect(Collectors.groupingBy(
                        pair -> pair.left().problem().people(), TreeMap::new, Collectors.toList()))
                .forEach((people, some) -> plot.scatter(
                        people + " people",
                        some.stream()
                                .map(pair -> new Plot.Point(plottedSeconds(pair.left()), plottedSeconds(pair.right())))
                                .toList()));
        return plot;
    }

    private static double plottedSeconds(RunRecord run) {
        return Math.max(SHORTEST_PLOTTED, run.chargedSeconds());
    }
}
