package org.tfp.cli.internal.bench.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** Checks runs against the known values and against each other. */
public final class Audit {
    private Audit() {}

    /** A run that cannot be right together with a known value or another run. */
    public record Contradiction(RunRecord run, String why) {}

    public static List<Contradiction> contradictions(List<RunRecord> records) {
        Map<String, RunRecord> bestRuns = new HashMap<>();
        records.stream()
                .filter(run -> !Double.isNaN(run.sureObjective()))
                .forEach(run -> bestRuns.merge(
                        run.comparisonKey(),
                        run,
                        (one, other) -> other.sureObjective() > one.sureObjective() ? other : one));
        return records.stream()
                .flatMap(run ->
                        check(run, bestRuns.get(run.comparisonKey())).map(why -> new Contradiction(run, why)).stream())
                .toList();
    }

    /** Whether the run fell short of the known value, or had no formation at all. */
    public static boolean isWorseThanKnown(RunRecord run) {
        return isBetter(run.knownObjective(), run.sureObjective());
    }

    /** Whether one objective is above another by more than rounding. Any beats NaN, which stands for none. */
    static boolean isBetter(double one, double other) {
        return !Double.isNaN(one) && (Double.isNaN(other) || exceeds(one, other));
    }

    // Known values may have been printed from floating point. False if either is NaN.
    static boolean exceeds(double one, double other) {
        return one - 1e-6 - 1e-12 * Math.abs(one) > other;
    }

    private static Optional<String> check(RunRecord run, @Nullable RunRecord bestRun) {
        Problem.Known known = run.problem().known();
        double listed = run.knownObjective();
        if (known != null && known.proven() && exceeds(run.sureObjective(), listed)) {
            return Optional.of(
                    "it reached " + exactly(run.sureObjective()) + ", above the known optimum " + exactly(listed));
        }
        if (exceeds(listed, run.bound())) {
            return Optional.of(claim(run) + ", but the known value is " + exactly(listed));
        }
        if (bestRun != null && exceeds(bestRun.sureObjective(), run.bound())) {
            return Optional.of(
                    claim(run) + ", but " + bestRun.setup().name() + " reached " + exactly(bestRun.sureObjective()));
        }
        return Optional.empty();
    }

    private static String claim(RunRecord run) {
        return switch (run.outcome().status()) {
            case INFEASIBLE -> "it says that no formation is legal";
            case OPTIMAL -> "it says that " + exactly(run.bound()) + " is optimal";
            default -> "its bound is " + exactly(run.bound());
        };
    }

    private static String exactly(double value) {
        return Text.number(value, 8);
    }
}
