package org.tfp.internal.run;

import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backend;
import org.tfp.mip.Limits;
import org.tfp.problem.Statistics;

/** What the algorithms of one run share. Every part is safe to use from several threads. */
public record Run(
        ScaledInstance scaled,
        Objective objective,
        Clock clock,
        Incumbent incumbent,
        WatchedBackend backend,
        Counters counters,
        Settings settings) {
    /**
     * How to search.
     *
     * @param backendFromRows node relaxations of at least this many rows go to the backend
     */
    public record Settings(int threads, long seed, int backendFromRows) {}

    public static Run start(
            ScaledInstance scaled, double alpha, Backend backend, Deadline deadline, Settings settings) {
        Objective objective = new Objective(alpha);
        Clock clock = new Clock(deadline);
        Incumbent incumbent = new Incumbent(scaled, objective, clock);
        return new Run(scaled, objective, clock, incumbent, new WatchedBackend(backend), new Counters(), settings);
    }

    public boolean isOver() {
        return clock.isOver();
    }

    /** What is left of the run, for a solver on one thread. */
    public Limits limits() {
        return Limits.none()
                .withTimeLimit(clock.remaining())
                .withSeed(settings.seed())
                .withCancellation(clock::isOver);
    }

    /** Finds the uplift of a legal formation, and keeps the formation if it is the best so far. */
    public Solution offer(int[][] teams) {
        Uplift uplift = new Separation(scaled, clock::isOverForScoring).maxUplift(scaled.utilities(teams));
        Solution solution = new Solution(scaled, teams, uplift);
        incumbent.offer(solution);
        return solution;
    }

    public Statistics statistics() {
        return new Statistics(
                counters.nodes.sum(), counters.columns.sum(), counters.cuts.sum(), backend.lps(), backend.mips());
    }
}
