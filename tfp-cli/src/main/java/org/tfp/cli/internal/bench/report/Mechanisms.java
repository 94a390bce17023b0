package org.tfp.cli.internal.bench.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tfp.cli.internal.bench.records.RecordedMetric;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.html.Plot;

/** Optimised formations against those that DRAFT and OPOP pick. */
final class Mechanisms {
    private static final List<Double> ALPHAS = List.of(0.01, 0.5, 0.99);

    private Mechanisms() {}

    static Section of(Study study) {
        Section section =
                new Section("Draft and OPOP", "--algorithm auto,draft,opop on markets without characteristics");
        Map<String, Runs> methods = methods(study);
        if (methods.isEmpty()) {
            return section;
        }
        Set<String> models = methods.values().iterator().next().byModel().keySet();
        ReportTable table = new ReportTable(
                "Means in per cent, over the markets that every method solved and was measured on. The alphas are those of "
                        + study.leaderLabel() + ". High efficiency is good; so are low inequity and instability.",
                2,
                "model",
                "method",
                "markets",
                Arrays.stream(RecordedMetric.values())
                        .map(RecordedMetric::words)
                        .toList());
        for (String model : models) {
            methods.forEach((method, all) -> {
                Runs runs = requireNonNull(all.byModel().get(model));
                table.row(
                        model,
                        method,
                        runs.size(),
                        Arrays.stream(RecordedMetric.values())
                                .map(metric -> ReportTable.tenths(percent(runs, metric)))
                                .toList());
            });
        }
        for (RecordedMetric metric : RecordedMetric.values()) {
            Plot plot = new Plot("model", metric.words() + ", %");
            methods.forEach((method, runs) -> plot.bars(
                    method,
                    List.copyOf(models),
                    runs.byModel().values().stream()
                            .map(some -> percent(some, metric))
                            .toList()));
            section.add("Mean " + metric.words() + ".", plot);
        }
        return section.add(table);
    }

    /** Each method's one run on each market that all of them have; nothing if nobody picked. */
    private static Map<String, Runs> methods(Study study) {
        Map<String, Runs> picked =
                measured(study.all()).where(run -> run.setup().picks()).by(study::label);
        if (picked.isEmpty()) {
            return Map.of();
        }
        Map<String, Runs> methods = new LinkedHashMap<>();
        ALPHAS.forEach(
                alpha -> methods.put("alpha " + alpha, measured(study.leader()).atAlpha(alpha)));
        methods.putAll(picked);
        methods.values().removeIf(Runs::isEmpty);
        Set<String> shared = new HashSet<>(study.all().by(Mechanisms::market).keySet());
        methods.values()
                .forEach(runs -> shared.retainAll(runs.by(Mechanisms::market).keySet()));
        methods.replaceAll((method, runs) ->
                new Runs(runs.where(run -> shared.contains(market(run))).by(Mechanisms::market).values().stream()
                        .map(Runs::first)
                        .toList()));
        return shared.isEmpty() ? Map.of() : methods;
    }

    private static Runs measured(Runs runs) {
        return runs.withoutRules().where(run -> Arrays.stream(RecordedMetric.values())
                .noneMatch(metric -> Double.isNaN(run.metric(metric))));
    }

    private static double percent(Runs runs, RecordedMetric metric) {
        return 100 * runs.mean(run -> run.metric(metric));
    }

    private static String market(RunRecord run) {
        return run.problem().instance() + run.problem().digest();
    }
}
