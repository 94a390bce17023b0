package org.tfp.internal.pieces.tree;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.Judge;

/** What one tree looks for: the highest total in a scope, within a budget of breaches and a limit on the uplift. */
public final class Target {
    final Scope scope;
    final int mostBreaches;
    final long mostUplift;
    private final LongSupplier leastTotal;
    private final Judge judge;
    private final LongPredicate stop;
    private List<int[]> best = List.of();
    private long bestTotal = -1;
    private boolean stopped;

    /**
     * Figures are those of whole formations.
     *
     * @param leastTotal may rise as the search goes on
     * @param stop is told the work done since it was last asked
     */
    public Target(
            Scope scope, int mostBreaches, long mostUplift, LongSupplier leastTotal, Judge judge, LongPredicate stop) {
        this.scope = scope;
        this.mostBreaches = mostBreaches;
        this.mostUplift = mostUplift;
        this.leastTotal = leastTotal;
        this.judge = judge;
        this.stop = stop;
    }

    /** The scope's teams in the best formation found; empty if there is none. */
    public List<int[]> best() {
        return best;
    }

    /** Of that formation, or -1. */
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

    /** Has the scope's teams judged. Returns the coalition that blocks them, if it gains more than the limit. */
    Optional<int[]> consider(List<int[]> teams) {
        Optional<Judge.Verdict> judged = judge.judge(scope.formation(teams), mostUplift == UNLIMITED ? -1 : mostUplift);
        if (judged.isPresent() && judged.get().uplift().found() > mostUplift) {
            return Optional.of(judged.get().uplift().members());
        }
        judged.filter(verdict -> verdict.breaches() <= mostBreaches && verdict.total() > bestTotal)
                .ifPresent(verdict -> {
                    best = teams;
                    bestTotal = verdict.total();
                });
        return Optional.empty();
    }
}
