package org.tfp.cli.internal.bench.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Ending;
import org.tfp.cli.internal.bench.records.Environment;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** What ran, what went wrong, how fast each solver was, and how they compare. */
final class Summary {
    private static final double SLOW_SECONDS = 10;

    private Summary() {}

    static Section of(Study study, List<Grouping> groupings) {
        List<String> fields = groupings.stream().map(Grouping::heading).toList();
        ReportTable speed = new ReportTable(
                "Speed: seconds of solving, the longest wait for a first answer, and the largest heap in use.",
                1 + fields.size(),
                "solver",
                fields,
                "runs",
                "proven",
                "median",
                "total",
                "slowest",
                "first answer",
                "heap MB");
        ReportTable quality = new ReportTable(
                "Answers: gaps are relative, over unproven runs; worse, better and shortfall are against the known values.",
                1 + fields.size(),
                "solver",
                fields,
                "no answer",
                "median gap",
                "worst gap",
                "inexact uplift",
                "known",
                "worse",
                "better",
                "shortfall");
        study.solvers().forEach((label, all) -> all.by(groupings).forEach((group, runs) -> {
            speed.row(label, group, speed(runs));
            quality.row(label, group, quality(runs));
        }));
        return new Section("Summary", "some records")
                .add(contradictions(study))
                .add(speed)
                .add(quality)
                .add(BreachTables.totals(study, groupings))
                .add(BreachTables.eachRun(study))
                .add(comparisons(study))
                .add(troubles(study))
                .add(machines(study));
    }

    private static List<Object> speed(Runs runs) {
        return List.of(
                runs.size(),
                runs.proven().size(),
                runs.median(RunRecord::seconds),
                runs.sum(RunRecord::seconds),
                runs.max(RunRecord::seconds),
                runs.max(run -> orNaN(run.outcome().firstAnswerSeconds())),
                runs.max(run -> orNaN(run.outcome().peakHeapMb())));
    }

    private static List<Object> quality(Runs runs) {
        Runs open = runs.where(run -> !run.proven());
        Runs worse = runs.where(Audit::isWorseThanKnown);
        return List.of(
                open.count(run -> run.outcome().best() == null),
                ReportTable.percent(open.median(RunRecord::relativeGap)),
                ReportTable.percent(open.max(RunRecord::relativeGap)),
                runs.count(RunRecord::upliftIsInexact),
                runs.values(RunRecord::knownObjective).length,
                worse.size(),
                runs.count(Audit::isBetterThanKnown),
                ReportTable.percent(worse.max(Audit::shortfall)));
    }

    private static ReportTable contradictions(Study study) {
        ReportTable table =
                new ReportTable("CONTRADICTIONS: a result or a known value is wrong.", 3, "solver", "run", "why");
        for (Audit.Contradiction found : Audit.contradictions(study.all().list())) {
            table.row(study.label(found.run()), found.run().problem().describe(), found.why());
        }
        return table;
    }

    private static ReportTable comparisons(Study study) {
        ReportTable table = new ReportTable(
                "A against B, on the runs they share. The speed-up is the geometric mean of B's time over A's, on the runs that"
                        + " take B 10 s or more. An unproven run counts as its limit; one that B refused or crashed on is not timed."
                        + " Worse and better go by breaches first, and then by the objective.",
                2,
                "A",
                "B",
                "shared",
                "B not timed",
                "B 10 s or more",
                "speed-up",
                "total B / A",
                "A worse",
                "A better");
        Map<String, Runs> solvers = study.optimisers();
        solvers.forEach((label, runs) -> solvers.forEach((otherLabel, others) -> {
            Pairs shared = runs.pairedWith(others, RunRecord::comparisonKey);
            if (!label.equals(otherLabel) && shared.size() > 0) {
                table.row(label, otherLabel, comparison(shared));
            }
        }));
        return table;
    }

    private static List<Object> comparison(Pairs shared) {
        Pairs timed = shared.where(pair -> pair.right().outcome().message() == null
                || pair.right().outcome().status() == Ending.HUNG);
        Pairs slow = timed.where(pair -> pair.right().chargedSeconds() >= SLOW_SECONDS);
        return List.of(
                shared.size(),
                shared.size() - timed.size(),
                slow.size(),
                Math.exp(slow.mean(pair ->
                        Math.log(pair.right().chargedSeconds() / pair.left().chargedSeconds()))),
                timed.right().sum(RunRecord::chargedSeconds) / timed.left().sum(RunRecord::chargedSeconds),
                shared.count(pair -> Audit.beats(pair.right(), pair.left())),
                shared.count(pair -> Audit.beats(pair.left(), pair.right())));
    }

    private static ReportTable troubles(Study study) {
        Runs troubled = study.all().where(run -> run.outcome().message() != null);
        Map<List<String>, Runs> kinds = troubled.by(
                run -> List.of(study.label(run), run.outcome().status().id()));
        ReportTable table = new ReportTable(
                "Runs that were refused or failed.", 4, "solver", "ending", "runs", "the first of them");
        kinds.forEach((kind, runs) -> table.row(
                kind,
                runs.size(),
                runs.first().problem().describe() + ": "
                        + runs.first().outcome().message()));
        return table;
    }

    private static ReportTable machines(Study study) {
        ReportTable table =
                new ReportTable("Limits, versions and machines.", 3, "solver", "limits", "versions and machine");
        study.all()
                .by(run -> List.of(run.setup().name(), Study.conditions(run), machine(run.environment())))
                .keySet()
                .forEach(table::row);
        return table;
    }

    private static String machine(Environment on) {
        return "solver " + on.solver() + ", " + on.java() + ", " + on.os() + ", " + on.cpu() + ", "
                + Text.count(on.cores(), "core", "cores") + ", " + on.memoryMb() + " MB";
    }

    private static double orNaN(@Nullable Number value) {
        return value == null ? Double.NaN : value.doubleValue();
    }
}
