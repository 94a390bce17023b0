package org.tfp.cli.internal.bench.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** Checks runs against the known values and against each other. Fewer breaches always win, and then the objective. */
public final class Audit {
    private Audit() {}

    /** A run that cannot be right together with a known value or another run. */
    public record Contradiction(RunRecord run, String why) {}

    /** What some formation reaches. The objective is NaN where there is none. */
    private record Standing(int breaches, double objective) {
        static Standing of(RunRecord run) {
            return new Standing(run.breaches(), run.sureObjective());
        }

        static Standing known(RunRecord run) {
            Problem.Known known = run.problem().known();
            return new Standing(
                    known == null ? 0 : Objects.requireNonNullElse(known.breaches(), 0), run.knownObjective());
        }

        boolean exists() {
            return !Double.isNaN(objective);
        }

        boolean beats(Standing other) {
            return exists()
                    && (!other.exists()
                            || breaches < other.breaches
                            || (breaches == other.breaches && exceeds(objective, other.objective)));
        }

        String words() {
            return exactly(objective) + withBreaches(breaches);
        }
    }

    public static List<Contradiction> contradictions(List<RunRecord> records) {
        Map<String, RunRecord> bestRuns = new HashMap<>();
        records.forEach(
                run -> bestRuns.merge(run.comparisonKey(), run, (kept, next) -> beats(next, kept) ? next : kept));
        return records.stream()
                .flatMap(run -> check(run, requireNonNull(bestRuns.get(run.comparisonKey())))
                        .map(why -> new Contradiction(run, why))
                        .stream())
                .toList();
    }

    /** Whether the run fell short of the known value, or had no formation at all. */
    public static boolean isWorseThanKnown(RunRecord run) {
        return Standing.known(run).beats(Standing.of(run));
    }

    static boolean isBetterThanKnown(RunRecord run) {
        return Standing.known(run).exists() && Standing.of(run).beats(Standing.known(run));
    }

    /** How far the objective is below the known one, as a share of it. NaN unless their breaches are the same. */
    static double shortfall(RunRecord run) {
        Standing known = Standing.known(run);
        return known.breaches() == run.breaches()
                ? (known.objective() - run.sureObjective()) / Math.abs(known.objective())
                : Double.NaN;
    }

    /** Whether one run's formation is better than another's by more than rounding. Any beats none. */
    static boolean beats(RunRecord one, RunRecord other) {
        return Standing.of(one).beats(Standing.of(other));
    }

    /** Whether one figure is above another by more than rounding. Any beats NaN, which stands for none. */
    static boolean isBetter(double one, double other) {
        return !Double.isNaN(one) && (Double.isNaN(other) || exceeds(one, other));
    }

    // Known values may have been printed from floating point. False if either is NaN.
    static boolean exceeds(double one, double other) {
        return one - 1e-6 - 1e-12 * Math.abs(one) > other;
    }

    private static Optional<String> check(RunRecord run, RunRecord bestRun) {
        Problem.Known known = run.problem().known();
        Standing listed = Standing.known(run);
        if (known != null && known.proven() && isBetterThanKnown(run)) {
            return Optional.of(
                    "it reached " + Standing.of(run).words() + ", above the known optimum " + listed.words());
        }
        return refuted(run, listed)
                .map(claim -> claim + ", but the known value is " + listed.words())
                .or(() -> refuted(run, Standing.of(bestRun))
                        .map(claim -> claim + ", but " + bestRun.setup().name() + " reached "
                                + Standing.of(bestRun).words()));
    }

    /** The run's claim that this formation disproves, if any. A bound says nothing of formations with more breaches. */
    private static Optional<String> refuted(RunRecord run, Standing other) {
        if (other.exists() && other.breaches() < run.breachesBound()) {
            return Optional.of("it says that " + Text.count(run.breachesBound(), "breach is", "breaches are")
                    + " the fewest possible");
        }
        boolean covered = !Standing.of(run).exists() || other.breaches() <= run.breaches();
        if (!covered || !exceeds(other.objective(), run.bound())) {
            return Optional.empty();
        }
        return Optional.of(
                switch (run.outcome().status()) {
                    case INFEASIBLE -> "it says that no formation is legal";
                    case OPTIMAL -> "it says that " + exactly(run.bound()) + " is optimal";
                    default -> "its bound is " + exactly(run.bound());
                });
    }

    /** Nothing for none. */
    public static String withBreaches(int breaches) {
        return breaches == 0 ? "" : " with " + Text.count(breaches, "breach", "breaches");
    }

    private static String exactly(double value) {
        return Text.number(value, 8);
    }
}
