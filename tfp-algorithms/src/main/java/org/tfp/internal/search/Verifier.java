package org.tfp.internal.search;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.function.BooleanSupplier;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.rules.Violations;
import org.tfp.internal.run.Change;
import org.tfp.internal.run.CoalitionExchange;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** Checks the annealer's formations by exact separation: offers those that improve, and feeds the pool the rest. */
final class Verifier {
    // Any one search for an uplift may take this much, or a share of all the work so far.
    private static final long LEAST_WORK_LIMIT = 10_000_000;
    private static final int VERDICTS_IN_PAST = 4;
    private static final int FEEDS_IN_PAST = 20;

    // Listing many blocking coalitions takes time in the square of the head count; the strongest alone does not.
    private static final int MOST_SPARSE_PEOPLE_TO_SCAN = 300;
    private static final int MOST_SPARSE_SIZE_TO_SCAN = 6;

    private final ScaledInstance scaled;
    private final Goal goal;
    private final CoalitionExchange.Port exchange;
    private final Judge judge;
    private final Separation separation;
    private final CoalitionSearch coalitions;
    private final long[] prices;
    private final int[] best;
    private final int mostPerFeed;
    private boolean hasBest;
    private int bestMoves;
    private int bestBreaches;
    private long bestTotal;
    private long bestUplift;

    private int fed;

    /** The stop may pause it. */
    Verifier(Run run, BooleanSupplier stop, Runnable onGain) {
        scaled = run.scaled();
        goal = run.goal();
        exchange = run.exchange().port();
        judge = new Judge(run, work -> stop.getAsBoolean()).whenImproved(onGain);
        separation = new Separation(scaled, stop);
        coalitions = new CoalitionSearch(scaled, stop);
        prices = new long[scaled.seats()];
        best = new int[scaled.people()];
        mostPerFeed = 20 + scaled.seats();
    }

    long work() {
        return judge.work() + separation.work() + coalitions.work();
    }

    /** Remembers a legal formation if, as far as the pool knows, it is the best since the last verdict. */
    void consider(SearchState state, Violations violations, BlockingPool pool) {
        int breaches = violations.breaches();
        int moves = violations.moves();
        long allowed = mostUplift(moves, breaches, state.total);
        if (allowed < 0) {
            return;
        }
        long uplift = pool.isPenalising() ? pool.knownUplift() : 0;
        if (uplift <= allowed && (!hasBest || beatsBest(moves, breaches, state.total, uplift))) {
            bestMoves = moves;
            bestBreaches = breaches;
            hasBest = true;
            bestTotal = state.total;
            bestUplift = uplift;
            System.arraycopy(state.partition.teamOf, 0, best, 0, best.length);
        }
    }

    boolean hasCandidate() {
        return hasBest;
    }

    /** Judges the remembered formation. */
    void giveVerdict(Partition partition, BlockingPool pool, long workSoFar) {
        if (!hasBest) {
            return;
        }
        hasBest = false;
        int[][] teams = partition.formation(best);
        long allowed = mostUplift(bestMoves, bestBreaches, bestTotal);
        if (allowed < 0) {
            return;
        }
        judge.limitWork(Math.max(LEAST_WORK_LIMIT, workSoFar / VERDICTS_IN_PAST));
        if (judge.judge(teams)
                        .filter(verdict -> verdict.uplift().found() > allowed)
                        .isPresent()
                && pool.isPenalising()) {
            feed(pool, scaled.utilities(teams), workSoFar);
        }
    }

    /** Adds coalitions that gain more than the pool's target against these utilities, and those that others found. */
    void feed(BlockingPool pool, int[] utilities, long workSoFar) {
        exchange.collect(pool::add);
        long workLimit = Math.max(LEAST_WORK_LIMIT, workSoFar) / FEEDS_IN_PAST;
        boolean tooMany = scaled.people() > MOST_SPARSE_PEOPLE_TO_SCAN || scaled.teamSize() > MOST_SPARSE_SIZE_TO_SCAN;
        // The scan knows nothing of places.
        if ((tooMany && scaled.network().isPresent()) || !scaled.places().isEmpty()) {
            separation.limitWork(workLimit);
            Uplift strongest = separation.maxUplift(utilities);
            if (strongest.found() > pool.target()) {
                pool.add(strongest.members());
            }
            return;
        }
        CoalitionSearch.pricesOf(utilities, prices);
        long threshold = (pool.target() + 1) * SCALE;
        fed = 0;
        coalitions.limitWork(workLimit);
        coalitions.search(prices, utilities, threshold, (members, value) -> {
            pool.add(members);
            return ++fed < mostPerFeed ? threshold : value + SCALE;
        });
    }

    private long mostUplift(int moves, int breaches, long total) {
        return goal.mostUplift(new Change(moves, Long.MAX_VALUE), breaches, total);
    }

    private boolean beatsBest(int moves, int breaches, long total, long uplift) {
        if (moves != bestMoves
                && (scaled.homes().seeksFewest
                        || (breaches == bestBreaches && total == bestTotal && uplift == bestUplift))) {
            return moves < bestMoves;
        }
        return breaches != bestBreaches ? breaches < bestBreaches : goal.prefers(total, uplift, bestTotal, bestUplift);
    }
}
