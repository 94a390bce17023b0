package org.tfp.internal.learning;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.cdcl.ClauseExchange;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;

/**
 * Finds every formation up to a limit on the uplift, whatever its total. Near the least possible uplift there are few,
 * but no bound on the total prunes, so a tree keeps meeting the same dead ends; clause learning remembers them.
 */
public final class StableSearch {
    // In larger teams a bound has too many supports to propagate, and in larger classes no proof is in reach.
    private static final int TEAM_SIZE = 3;
    private static final int MOST_PEOPLE = 80;

    // More formations than this show a limit to be too loose to exhaust.
    private static final int FREE_FORMATIONS = 300;
    private static final int CONFLICTS_PER_FORMATION = 100;

    /** The threads' common search. Its limit only falls, so what any of them has learned stays true for all. */
    static final class Attempt {
        final ClauseExchange exchange = new ClauseExchange();
        volatile long limit;
        private int learners;
        private long formations;
        private long conflicts;

        /** An attempt that has improved on the best formation is worth finishing at that uplift. */
        private long improvedAt;

        Attempt(long limit) {
            this.limit = limit;
        }
    }

    final Run run;

    private final Goal goal;
    private @Nullable TeamTable table;
    private Attempt attempt = new Attempt(-1);
    private long crowdedFrom = Objective.UNLIMITED;
    private volatile long searchedBelow;

    public StableSearch(Run run, Goal goal) {
        this.run = run;
        this.goal = goal;
    }

    /** No formation with less uplift improves. */
    public long searchedBelow() {
        return searchedBelow;
    }

    public boolean applies() {
        return run.scaled().teamSize() == TEAM_SIZE
                && run.scaled().people() <= MOST_PEOPLE
                && goal.upliftMatters()
                && run.incumbent().breaches() == 0;
    }

    /**
     * Sets the limit to about {@code wanted}, and to no less than {@code floor}, below which the caller needs nothing.
     * Call only if the search {@link #applies()}.
     *
     * @param former the calling thread's learner, which is returned while it is still of use
     * @return null if the floor is searched already, or too many formations lie on it
     */
    public synchronized @Nullable Learner aim(long floor, long wanted, @Nullable Learner former) {
        long best = Objects.requireNonNull(run.incumbent().best()).uplift().bound();
        long highest = Math.min(best, crowdedFrom - 1);
        if (floor < searchedBelow || floor > highest) {
            return null;
        }
        if (floor > attempt.limit) {
            attempt = new Attempt(highest);
        }
        long aim = Math.max(Math.max(floor, attempt.improvedAt), Math.min(wanted, best - 1));
        attempt.limit = Math.min(attempt.limit, Math.min(highest, aim));
        if (former != null && former.attempt == attempt) {
            return former;
        }
        table = table == null ? TeamTable.of(run.scaled()) : table;
        return new Learner(this, attempt, table, attempt.learners++);
    }

    synchronized void countConflicts(Attempt by, long conflicts) {
        by.conflicts += conflicts;
        run.counters().nodes.add(conflicts);
    }

    synchronized void countFormation(Attempt by, long uplift) {
        if (++by.formations > FREE_FORMATIONS + by.conflicts / CONFLICTS_PER_FORMATION) {
            crowdedFrom = Math.min(crowdedFrom, uplift);
        }
    }

    synchronized void offer(Attempt by, Solution solution) {
        if (goal.offer(solution)) {
            by.improvedAt = solution.uplift().bound();
        }
    }

    /** Another thread's clauses may rest on a lower limit than the caller knew, so the present one is taken. */
    synchronized void finish(Attempt exhausted) {
        searchedBelow = Math.max(searchedBelow, exhausted.limit + 1);
    }
}
