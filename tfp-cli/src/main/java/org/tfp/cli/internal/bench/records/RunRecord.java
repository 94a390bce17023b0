package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One line of a record file. The figures derived here are divided by the multiplier, so that all runs of a problem
 * compare, and are NaN where a run has none.
 *
 * @param finished the time in UTC, as in ISO 8601
 */
public record RunRecord(
        int formatVersion, String finished, Problem problem, Setup setup, RunOutcome outcome, Environment environment) {
    public static final int FORMAT_VERSION = 1;

    public RunRecord {
        requireNonNull(finished, "finished");
        requireNonNull(problem, "problem");
        requireNonNull(setup, "setup");
        requireNonNull(outcome, "outcome");
        requireNonNull(environment, "environment");
    }

    /** What must match for a record to stand in for a run. */
    public record Key(String problem, Setup setup, String release) {}

    public Key key() {
        return new Key(problem.key(), setup, environment.tfp());
    }

    /** The same for runs whose objectives can be compared. */
    public String comparisonKey() {
        return problem.key() + (problem.scalesExactly(setup.multiplier()) ? "" : " x" + setup.multiplier());
    }

    public RunRecord withProblem(Problem current) {
        return new RunRecord(formatVersion, finished, current, setup, outcome, environment);
    }

    public boolean proven() {
        return outcome.status().proven();
    }

    public double seconds() {
        return outcome.seconds();
    }

    /** The solving time, where a run that proved nothing counts as its limit. */
    public double chargedSeconds() {
        return proven() ? Math.min(seconds(), setup.timeLimit()) : setup.timeLimit();
    }

    /** The objective that the teams are sure to have: it takes the uplift at its bound. */
    public double sureObjective() {
        return ofBest(best -> best.objective()
                .subtract(BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(problem.alpha()))
                        .multiply(best.maxUpliftBound().subtract(best.maxUplift()))));
    }

    /** The objective as reported, with the largest uplift found. */
    public double reportedObjective() {
        return ofBest(RunOutcome.Best::objective);
    }

    /** 0 where there is no formation. */
    public int breaches() {
        RunOutcome.Best best = outcome.best();
        return best == null ? 0 : Objects.requireNonNullElse(best.breaches(), 0);
    }

    /** The fewest breaches that the run says any formation has. */
    public int breachesBound() {
        RunOutcome.Details details = outcome.details();
        return outcome.status() == Ending.OPTIMAL
                ? breaches()
                : details == null || proven() ? 0 : details.breachesBound();
    }

    /** Whether it has a formation, and has proven that none has fewer breaches. */
    public boolean hasFewestBreaches() {
        return outcome.best() != null && breaches() <= breachesBound();
    }

    public double totalUtility() {
        return ofBest(RunOutcome.Best::totalUtility);
    }

    public double maxUplift() {
        return ofBest(RunOutcome.Best::maxUplift);
    }

    public boolean upliftIsInexact() {
        return ofBest(RunOutcome.Best::maxUpliftBound) > maxUplift();
    }

    /** The most that the run says any formation can reach. */
    public double bound() {
        return switch (outcome.status()) {
            case INFEASIBLE -> Double.NEGATIVE_INFINITY;
            case OPTIMAL -> reportedObjective();
            default -> unscaled(outcome.bound());
        };
    }

    public double absoluteGap() {
        return proven() ? 0 : Math.max(0, bound() - sureObjective());
    }

    /** The absolute gap over the size of the objective; infinite for an unproven objective of 0. */
    public double relativeGap() {
        return absoluteGap() == 0 ? 0 : absoluteGap() / Math.abs(sureObjective());
    }

    public double knownObjective() {
        Problem.Known known = problem.known();
        return known != null && problem.scalesExactly(setup.multiplier())
                ? known.objective().doubleValue()
                : Double.NaN;
    }

    public double metric(RecordedMetric metric) {
        RunOutcome.Best best = outcome.best();
        Double value = best == null ? null : best.metrics().get(metric.id());
        return value == null ? Double.NaN : value;
    }

    private double ofBest(Function<RunOutcome.Best, BigDecimal> figure) {
        RunOutcome.Best best = outcome.best();
        return best == null ? Double.NaN : unscaled(figure.apply(best));
    }

    private double unscaled(@Nullable BigDecimal value) {
        return value == null
                ? Double.NaN
                : value.divide(BigDecimal.valueOf(setup.multiplier()), MathContext.DECIMAL128)
                        .doubleValue();
    }
}
