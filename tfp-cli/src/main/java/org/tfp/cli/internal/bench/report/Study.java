package org.tfp.cli.internal.bench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** The records by solver. Runs under different limits or releases count as different solvers. */
final class Study {
    private static final List<Function<RunRecord, String>> CONDITIONS = List.of(
            run -> Text.count(run.setup().threads(), "thread", "threads"),
            run -> Text.number(run.setup().timeLimit(), 9) + " s",
            run -> run.setup().heapMb() + " MB heap",
            run -> "seed " + run.setup().seed(),
            run -> "scores x" + run.setup().multiplier(),
            run -> "tfp " + run.environment().tfp());

    private final Runs all;
    private final List<Function<RunRecord, String>> varying;

    Study(List<RunRecord> records) {
        all = new Runs(records);
        varying = CONDITIONS.stream()
                .filter(condition -> all.by(condition).size() > 1)
                .toList();
    }

    Runs all() {
        return all;
    }

    String label(RunRecord run) {
        return run.setup().name() + (varying.isEmpty() ? "" : " (" + describe(varying, run) + ")");
    }

    static String conditions(RunRecord run) {
        return describe(CONDITIONS, run);
    }

    Map<String, Runs> solvers() {
        return all.by(this::label);
    }

    /** All but draft and opop. */
    Map<String, Runs> optimisers() {
        return all.where(run -> !run.setup().picks()).by(this::label);
    }

    /** The runs of the first optimiser that proved the most, from which the findings about solutions are drawn. */
    Runs leader() {
        return optimisers().values().stream()
                .max(Comparator.comparingInt(runs -> runs.proven().size()))
                .orElse(new Runs(List.of()));
    }

    String leaderLabel() {
        return leader().isEmpty() ? "an optimising algorithm" : label(leader().first());
    }

    private static String describe(List<Function<RunRecord, String>> conditions, RunRecord run) {
        return conditions.stream().map(condition -> condition.apply(run)).collect(Collectors.joining(", "));
    }
}
