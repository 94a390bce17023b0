package org.tfp.internal.search;

import java.util.SplittableRandom;
import org.tfp.internal.rules.Move;
import org.tfp.internal.rules.Violations;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Accepts or refuses moves at a temperature, trading total utility against the penalties for blocking coalitions,
 * broken rules, breaches and the moves of a revision.
 */
final class Annealer {
    /** Far enough from the ends of an int that adding scores does not wrap round. */
    static final int HUGE = 1 << 29;

    static final int DRAWS = 1 << 11;

    final SearchState state;
    final Violations violations;
    final BlockingPool pool;
    final SplittableRandom random;

    /** How much a move may lose: random draws at the current temperature, enough for any offset plus any seat. */
    final int[] tolerances;

    final Violations.Weights weights = new Violations.Weights();
    long work;

    private final Runnable afterMove;
    private final boolean hasRules;
    private final float[] draws;

    Annealer(ScaledInstance scaled, SplittableRandom random, Runnable afterMove) {
        this.random = random;
        this.afterMove = afterMove;
        state = new SearchState(scaled);
        violations = new Violations(scaled.clauses(), state.partition);
        pool = new BlockingPool(state);
        hasRules = violations.arePossible() || !scaled.homes().isEmpty();
        draws = new float[DRAWS + scaled.seats()];
        for (int index = 0; index < draws.length; index++) {
            draws[index] = (float) -StrictMath.log(1 - random.nextDouble());
        }
        tolerances = new int[draws.length];
    }

    long work() {
        return work + pool.work + violations.work / 2;
    }

    /** Call after the partition was loaded or shuffled. */
    void restart() {
        if (!state.scaled.homes().isEmpty()) {
            state.partition.label(state.scaled.homes());
        }
        state.recount();
        violations.recount();
    }

    void setTemperature(double temperature) {
        for (int index = 0; index < draws.length; index++) {
            tolerances[index] = (int) Math.min(HUGE, draws[index] * temperature);
        }
        work += draws.length / 4;
    }

    boolean hasPenalties() {
        return hasRules || pool.isPenalising();
    }

    /** The most penalty that changing a team could remove. */
    int relief(int team) {
        double relief = violations.cost(team, weights) + blockingRelief(team);
        return (int) Math.min(HUGE / 2.0, Math.ceil(relief - 1e-6));
    }

    private double blockingRelief(int team) {
        double relief = 0;
        int[] members = state.partition.teams[team];
        for (int place = state.partition.sizes[team] - 1; place >= 0 && pool.isPenalising(); place--) {
            relief += pool.penaltyOf[members[place]];
        }
        return relief;
    }

    /** Makes the move if the penalties grow by no more than its gain and the tolerance. */
    boolean tryMove(Move move, long gain, int tolerance) {
        double room = 0.5 + (double) gain + tolerance;
        // Ending a coalition's block may pay for a breach.
        double hope = blockingRelief(move.teams[0]) + blockingRelief(move.teams[1]);
        double left = (hasRules ? violations.roomAfter(move, room + hope, weights) : room + hope);
        work += 6;
        if (left <= 0) {
            return false;
        }
        if (pool.isPenalising()) {
            state.tryOut(move);
            if (!pool.fits(left - hope)) {
                state.rollBack();
                return false;
            }
        }
        if (hasRules) {
            violations.commit(move);
        }
        state.partition.apply(move);
        state.total += gain;
        if (pool.isPenalising()) {
            state.keepTrial();
            pool.update();
        }
        work += 10;
        afterMove.run();
        return true;
    }
}
