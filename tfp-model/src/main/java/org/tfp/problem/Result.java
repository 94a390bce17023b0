package org.tfp.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a run.
 *
 * @param best the best formation found; absent when the status is infeasible or unknown
 * @param bound a proven upper bound on the objective of any formation with no more breaches than the best; absent when
 *     infeasible, and for draft and opop
 * @param seconds the time spent solving
 * @param breachesBound no formation has fewer breaches
 * @param notes what the user should know of the run, such as that the backend failed
 * @param movesBound no legal formation has fewer moves from the teams that the instance revises. The two other bounds
 *     then hold among the formations with no more moves than the limit, or without one than the best
 */
public record Result(
        Status status,
        Optional<Evaluation> best,
        Optional<BigDecimal> bound,
        double alpha,
        String algorithm,
        String backend,
        double seconds,
        int breachesBound,
        Statistics statistics,
        List<String> notes,
        int movesBound) {
    public Result {
        notes = List.copyOf(notes);
    }

    /** With no bound on moves. */
    public Result(
            Status status,
            Optional<Evaluation> best,
            Optional<BigDecimal> bound,
            double alpha,
            String algorithm,
            String backend,
            double seconds,
            int breachesBound,
            Statistics statistics,
            List<String> notes) {
        this(status, best, bound, alpha, algorithm, backend, seconds, breachesBound, statistics, notes, 0);
    }

    /** With no bound on breaches, no statistics and no notes. */
    public Result(
            Status status,
            Optional<Evaluation> best,
            Optional<BigDecimal> bound,
            double alpha,
            String algorithm,
            String backend,
            double seconds) {
        this(status, best, bound, alpha, algorithm, backend, seconds, 0, Statistics.NONE, List.of());
    }

    /**
     * The most by which the best formation can fall short: the bound less the objective that is certain, which counts
     * the bound on the uplift. Absent without a formation or a bound.
     */
    public Optional<BigDecimal> gap() {
        BigDecimal upliftWeight = BigDecimal.ONE.subtract(BigDecimal.valueOf(alpha));
        return bound.flatMap(most -> best.map(found -> {
            BigDecimal doubt = upliftWeight.multiply(found.maxUpliftBound().subtract(found.maxUplift()));
            BigDecimal gap = most.subtract(found.objective()).add(doubt).stripTrailingZeros();
            return gap.scale() < 0 ? gap.setScale(0) : gap;
        }));
    }

    /** The best formation's teams; empty when there is none. */
    public List<List<String>> teams() {
        return best.map(Evaluation::teams).orElse(List.of());
    }
}
