package org.tfp.internal.run;

import java.util.function.Function;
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
        Clock clock,
        Incumbent incumbent,
        Goal goal,
        Agenda agenda,
        Contender contender,
        CoalitionExchange exchange,
        WatchedBackend backend,
        Counters counters,
        Settings settings) {
    /** How to search. */
    public record Settings(double alpha, int threads, long seed, Tuning tuning) {}

    public static Run start(
            ScaledInstance scaled,
            Function<Incumbent, Goal> aim,
            Backend backend,
            Deadline deadline,
            Settings settings) {
        Clock clock = new Clock(deadline);
        Incumbent incumbent = new Incumbent(scaled, new Objective(settings.alpha), clock);
        Goal goal = aim.apply(incumbent);
        Agenda agenda = new Agenda(scaled, incumbent, goal);
        return new Run(
                scaled,
                clock,
                incumbent,
                goal,
                agenda,
                new Contender(incumbent, goal, agenda),
                new CoalitionExchange(),
                new WatchedBackend(backend),
                new Counters(),
                settings);
    }

    public Objective objective() {
        return incumbent.objective;
    }

    public Tuning tuning() {
        return settings.tuning;
    }

    /** Whether a relaxation of so many rows goes to the backend. Where one solver has failed, the other takes over. */
    public boolean usesBackend(int rows) {
        return backend.works() && (rows >= tuning().backendFromRows || counters.of(Event.SIMPLEX_FAILURE) > 0);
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
                counters.of(Event.NODE),
                counters.of(Event.COLUMN),
                counters.of(Event.CUT),
                backend.lps(),
                backend.mips());
    }
}
