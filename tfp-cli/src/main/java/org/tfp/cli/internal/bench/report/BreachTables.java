package org.tfp.cli.internal.bench.report;

import java.util.List;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** The summary's tables about the runs with requests. */
final class BreachTables {
    private static final int MOST_PROBLEMS_TO_LIST = 60;

    private BreachTables() {}

    static ReportTable totals(Study study, List<Grouping> groupings) {
        ReportTable table = new ReportTable(
                "Breaches, over the runs with requests that found teams. Open runs have more than their proven least number.",
                1 + groupings.size(),
                "solver",
                groupings.stream().map(Grouping::heading).toList(),
                "runs",
                "breaches",
                "at least",
                "proven least",
                "open");
        study.solvers().forEach((label, all) -> all.where(
                        run -> run.problem().hasRequests() && run.outcome().best() != null)
                .by(groupings)
                .forEach((group, runs) -> table.row(
                        label,
                        group,
                        runs.size(),
                        runs.sum(RunRecord::breaches),
                        runs.sum(RunRecord::breachesBound),
                        runs.count(RunRecord::hasFewestBreaches),
                        runs.count(run -> !run.hasFewestBreaches()))));
        return table;
    }

    /** Empty where there are too many to read. */
    static ReportTable eachRun(Study study) {
        ReportTable table = new ReportTable(
                "Each run with requests. It is beaten if another has fewer breaches, or as many and a higher objective.",
                3,
                "run",
                "solver",
                "status",
                "breaches",
                "at least",
                "proven least",
                "objective",
                "bound",
                "gap",
                "seconds",
                "beaten");
        var problems = study.all().where(run -> run.problem().hasRequests()).by(RunRecord::comparisonKey);
        if (problems.size() <= MOST_PROBLEMS_TO_LIST) {
            problems.values().forEach(rivals -> rivals.list()
                    .forEach(run -> table.row(
                            run.problem().describe(),
                            study.label(run),
                            run.outcome().status().id(),
                            run.outcome().best() == null ? ReportTable.NONE : run.breaches(),
                            run.breachesBound(),
                            yesOrNo(run.hasFewestBreaches()),
                            exactly(run.sureObjective()),
                            exactly(run.bound()),
                            ReportTable.percent(run.relativeGap()),
                            run.seconds(),
                            yesOrNo(rivals.count(other -> Audit.beats(other, run)) > 0))));
        }
        return table;
    }

    private static String exactly(double value) {
        return Double.isFinite(value) ? Text.number(value, 4) : ReportTable.NONE;
    }

    private static String yesOrNo(boolean answer) {
        return answer ? "yes" : "no";
    }
}
