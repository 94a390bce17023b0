package org.tfp.internal.run;

/** The goal of beating a run's best objective. */
public final class BestObjective implements Goal {
    // Above this alpha, a unit of total utility outweighs most of what steering by uplift could gain.
    private static final double MOST_ALPHA_TO_STEER = 0.9;

    private final Run run;
    private final Incumbent incumbent;
    private final Objective objective;
    private long mostTotal = Objective.UNLIMITED;
    private long leastUplift;

    public BestObjective(Run run) {
        this.run = run;
        incumbent = run.incumbent();
        objective = run.objective();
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
        Solution best = incumbent.best();
        if (best == null || breaches < best.breaches()) {
            return Objective.UNLIMITED;
        }
        return breaches > best.breaches()
                ? -1
                : objective.mostUpliftToBeat(best.total(), best.uplift().bound(), total);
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
        Solution best = run.incumbent().best();
        if (best == null || !upliftMatters()) {
            return -1;
        }
        // The more the total weighs, the more it is worth trying larger uplifts too.
        double alpha = objective.alpha();
        double reach = best.uplift().found() + 2 * alpha * run.scaled().scoreSpread();
        return (long) (reach * (0.6 + 0.2 * alpha + (0.4 + 0.3 * alpha) * draw));
    }

    @Override
    public boolean offer(Solution candidate) {
        boolean kept = incumbent.offer(candidate);
        if (kept) {
            finishIfBoundIsMet();
        }
        return kept;
    }

    @Override
    public synchronized void tightenBound(long total, long uplift) {
        mostTotal = Math.min(mostTotal, total);
        leastUplift = Math.max(leastUplift, uplift);
        incumbent.tightenBound(mostTotal, leastUplift);
        finishIfBoundIsMet();
    }

    @Override
    public void finishProof() {
        incumbent.finishProof();
    }

    private synchronized void finishIfBoundIsMet() {
        if (mostUplift(incumbent.breachesBound(), mostTotal) < leastUplift) {
            finishProof();
        }
    }
}
