package org.tfp.cli.internal.bench.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.RunRecord;

/** The paper's detailed tables, one for each model. */
final class Appendix {
    private Appendix() {}

    static Section of(Study study) {
        Section section = new Section("Details by model", "runs of an optimising algorithm without characteristics");
        study.all().withoutRules().where(run -> !run.setup().picks()).byModel().forEach((model, runs) -> {
            List<String> solvers = List.copyOf(runs.by(study::label).keySet());
            ReportTable table = new ReportTable(
                    model
                            + ": for each solver, the runs proven (their mean seconds) and the runs with a gap (its mean absolute size);"
                            + " then the mean total utility and uplift of the best formation known for each market.",
                    1,
                    "people",
                    "size",
                    "max utility",
                    "alpha",
                    "markets",
                    solvers.stream()
                            .flatMap(solver -> Stream.of(solver + " proven", "gap"))
                            .toList(),
                    "utility",
                    "uplift");
            runs.bySetting()
                    .forEach((setting, some) -> some.by(List.of(Grouping.ALPHA)).forEach((alpha, group) -> {
                        Map<String, Runs> bySolver = group.by(study::label);
                        Runs best = bestOfEachMarket(group);
                        table.row(
                                setting,
                                alpha,
                                group.by(RunRecord::comparisonKey).size(),
                                solvers.stream()
                                        .flatMap(solver -> cells(bySolver.get(solver)))
                                        .toList(),
                                ReportTable.tenths(best.mean(RunRecord::totalUtility)),
                                ReportTable.tenths(best.mean(RunRecord::maxUplift)));
                    }));
            section.add(table);
        });
        return section;
    }

    private static Stream<String> cells(@Nullable Runs runs) {
        if (runs == null) {
            return Stream.of(ReportTable.NONE, ReportTable.NONE);
        }
        return Stream.of(countAndMean(runs.proven(), RunRecord::seconds), countAndMean(runs, RunRecord::absoluteGap));
    }

    private static String countAndMean(Runs runs, ToDoubleFunction<RunRecord> figure) {
        return runs.values(figure).length + " (" + ReportTable.figure(runs.mean(figure)) + ")";
    }

    private static Runs bestOfEachMarket(Runs runs) {
        return new Runs(runs.where(run -> run.outcome().best() != null).by(RunRecord::comparisonKey).values().stream()
                .map(rivals -> Collections.max(rivals.list(), Comparator.comparingDouble(RunRecord::sureObjective)))
                .toList());
    }
}
