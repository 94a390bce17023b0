package org.tfp.internal.run;

import java.util.List;
import java.util.stream.Stream;

/** The goal of beating a run's best objective. */
public final class BestObjective implements Goal {
    // Above this alpha, a unit of total utility outweighs most of what steering by uplift could gain.
    private static final double MOST_ALPHA_TO_STEER = 0.9;

    private final Incumbent incumbent;
    private final Objective objective;

    public BestObjective(Incumbent incumbent) {
        this.incumbent = incumbent;
        objective = incumbent.objective;
    }

    @Override
    public long leastTotal(int breaches, long uplift) {
        Solution best = incumbent.best();
        if (best == null || breaches < best.breaches()) {
            return 0;
        }
        return breaches > best.breaches()
                ? Objective.UNLIMITED
                : objective.leastTotalToBeat(best.total(), best.uplift().bound(), uplift);
    }

    @Override
    public long mostUplift(int breaches, long total) {
        return incumbent.mostUplift(breaches, total);
    }

    @Override
    public long mostUplift(Change change, int breaches, long total) {
        return incumbent.mostUplift(change, breaches, total);
    }

    @Override
    public boolean ignoresUplift() {
        return objective.alpha() == 1;
    }

    @Override
    public boolean upliftMatters() {
        return objective.alpha() <= MOST_ALPHA_TO_STEER;
    }

    @Override
    public boolean prefers(long total, long uplift, long otherTotal, long otherUplift) {
        return objective.isBetter(total, uplift, otherTotal, otherUplift)
                || (uplift == otherUplift && total > otherTotal);
    }

    @Override
    public long upliftToAimAt(double draw) {
        Solution best = incumbent.best();
        if (best == null || !upliftMatters()) {
            return -1;
        }
        // The more the total weighs, the more it is worth trying larger uplifts too.
        double alpha = objective.alpha();
        double reach = best.uplift().found() + 2 * alpha * incumbent.scaled.scoreSpread();
        return (long) (reach * (0.6 + 0.2 * alpha + (0.4 + 0.3 * alpha) * draw));
    }

    @Override
    public boolean offer(Solution candidate) {
        return incumbent.offer(candidate);
    }

    @Override
    public List<Solution> points() {
        return Stream.ofNullable(incumbent.best()).toList();
    }
}
