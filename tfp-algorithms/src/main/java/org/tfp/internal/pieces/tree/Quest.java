package org.tfp.internal.pieces.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.ScaledInstance;

/** What one tree looks for: the highest total in a scope, within a budget of breaches and a limit on the uplift. */
public final class Quest {
    /** Gives a legal formation's uplift, which need not be exact if it is above the limit. */
    @FunctionalInterface
    public interface Judge {
        Uplift judge(int[][] formation, long total, int breaches);
    }

    final Scope scope;
    final int mostBreaches;
    final long mostUplift;

    private final LongSupplier leastTotal;
    private final Judge judge;
    private final LongPredicate stop;
    private final TeamCheck check;
    private long bestTotal = -1;
    private boolean stopped;

    /**
     * Figures are those of whole formations.
     *
     * @param leastTotal may rise as the search goes on
     * @param stop is told the work done since it was last asked
     */
    public Quest(
            Scope scope, int mostBreaches, long mostUplift, LongSupplier leastTotal, Judge judge, LongPredicate stop) {
        this.scope = scope;
        this.mostBreaches = mostBreaches;
        this.mostUplift = mostUplift;
        this.leastTotal = leastTotal;
        this.judge = judge;
        this.stop = stop;
        check = new TeamCheck(scope.model.scaled.clauses());
    }

    /** Of the formations found; -1 if there is none. */
    public long bestTotal() {
        return bestTotal;
    }

    /** The least total of the scope's own people that is still sought. */
    long least() {
        return Math.max(0, Math.max(leastTotal.getAsLong(), bestTotal + 1) - scope.fixedTotal);
    }

    /** Once true, it stays true. */
    boolean mustStop(long work) {
        stopped |= stop.test(work);
        return stopped;
    }

    /** Takes in teams for the scope if they are sought. Returns the coalition that blocks them, if only that is in the way. */
    Optional<int[]> consider(List<int[]> teams) {
        ScaledInstance scaled = scope.model.scaled;
        int[][] formation = scope.formation(teams);
        long breaches = Arrays.stream(formation).mapToLong(check::breaches).sum();
        long total = Arrays.stream(formation).mapToLong(scaled::teamUtility).sum();
        List<Integer> sizes =
                Arrays.stream(formation).map(scaled.padding()::size).toList();
        if (breaches > mostBreaches
                || total < least() + scope.fixedTotal
                || !scaled.padding().allowed().allows(sizes)) {
            return Optional.empty();
        }
        Uplift uplift = judge.judge(formation, total, (int) breaches);
        if (uplift.found() > mostUplift) {
            return Optional.of(uplift.members());
        }
        // An uplift that is not known to be within the limit leaves the matter open.
        stopped |= uplift.bound() > mostUplift && mostUplift < Objective.UNLIMITED;
        bestTotal = stopped ? bestTotal : total;
        return Optional.empty();
    }
}
