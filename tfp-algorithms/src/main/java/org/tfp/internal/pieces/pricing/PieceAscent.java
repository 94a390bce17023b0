package org.tfp.internal.pieces.pricing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.DualAscent;
import org.tfp.internal.master.Duals;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.scaled.CompletionBounds;
import org.tfp.internal.scaled.Prices;

/** The first duals over pieces: a dual ascent that cools while pricing feeds it. Exact pricing turns them into a bound. */
public final class PieceAscent {
    // Softness is in spreads of the scores.
    private static final double FIRST_SOFTNESS = 0.6;
    private static final double COOLING = 0.7;
    private static final double GREEDY_UNTIL = 0.1;
    private static final int SWEEPS = 25;
    private static final int MOST_SWEEPS = 500;
    private static final int NEW_PIECES_PER_PERSON = 15;

    private final ColumnPool pool = new ColumnPool();
    private final Scope scope;
    private final MasterRows rows;
    private final PiecePricer pricer;
    private final DualAscent ascent;
    private final LongPredicate stop;
    private final double spread;
    private double softness;

    /** For formations with at most so many breaches. */
    public PieceAscent(Scope scope, int breaches, LongPredicate stop) {
        this.scope = scope;
        this.stop = stop;
        rows = scope.rows(breaches);
        pricer = new PiecePricer(scope, rows, stop);
        CompletionBounds completions = scope.model.scaled.completions();
        ascent = new DualAscent(rows, pool, scope.model.scaled.mostTotal(), stop);
        spread = scope.model.scaled.scoreSpread();
        softness = FIRST_SOFTNESS * spread;
        IntStream.range(0, scope.people.length)
                .forEach(row -> ascent.duals[row] = completions.bestUtility(scope.people[row]) / 2.0
                        + scope.model.scaled.bestPlaceWorth(scope.people[row]));
    }

    /** Goes on from where an ascent over the pieces of the same people stands. Whole teams cannot be priced greedily. */
    public void follow(PieceAscent pieces) {
        System.arraycopy(pieces.ascent.duals, 0, ascent.duals, 0, scope.people.length);
        int counts = scope.model.places.isPresent() ? 1 : rows.sides.length - scope.firstCountRow();
        System.arraycopy(
                pieces.ascent.duals,
                pieces.rows.sides.length - counts,
                ascent.duals,
                rows.sides.length - counts,
                counts);
        softness = GREEDY_UNTIL * spread;
        balance();
    }

    /** Cools to this softness, in spreads, with greedy pricing while it is soft. */
    public void coolTo(double last, SplittableRandom random) {
        for (; softness > last * spread && !stop.test(0); softness *= COOLING) {
            for (int round = 0; round < 2 && softness > GREEDY_UNTIL * spread; round++) {
                long threshold = pool.count == 0 ? Prices.ANY : ascent.scaled(-4 * softness);
                pricer.searchGreedily(ascent.rounded(), threshold, random, (piece, value) -> {
                    piece.addTo(pool);
                    return threshold;
                });
                balance();
            }
            balance();
        }
    }

    /**
     * Adds the best columns of all, and balances again.
     *
     * @return a bound on the total of the scope, by the duals as they were; {@link Prices#NONE} if it was stopped
     */
    public long priceExactly() {
        Duals prices = ascent.rounded();
        BestPieces best = new BestPieces(
                NEW_PIECES_PER_PERSON * scope.people.length, ascent.scaled(-DualAscent.REACH * softness));
        if (!pricer.search(prices, best.threshold(), best)) {
            return Prices.NONE;
        }
        pool.addAll(best.pieces());
        long bound = bound(prices.values(), best);
        balance();
        return bound;
    }

    /** Adds the best columns that have no breach, and leaves the duals as they are. */
    public void priceBest() {
        Duals prices = ascent.rounded();
        prices.values()[rows.breachRow()] = ascent.scaled((double) scope.model.scaled.mostTotal());
        BestPieces best =
                new BestPieces(NEW_PIECES_PER_PERSON * scope.people.length, -prices.values()[rows.breachRow()] + 1);
        pricer.search(prices, best.threshold(), best);
        pool.addAll(best.pieces());
    }

    /** The columns that the duals favour, best first. */
    public ColumnPool favoured(int most) {
        Duals duals = ascent.rounded();
        return pool.best(column -> rows.reducedCost(pool, column, duals.values(), duals.scale()), most);
    }

    /** Those of the master's equations. */
    public double[] duals() {
        return Arrays.copyOf(ascent.duals, rows.breachRow());
    }

    /** Each person's share of their best piece's reduced cost stands in for all the pieces, and is mostly negative. */
    private long bound(long[] prices, BestPieces best) {
        BigInteger bound = BigInteger.valueOf(Arrays.stream(best.shares(scope)).sum());
        for (int row = 0; row < prices.length; row++) {
            bound = bound.add(BigInteger.valueOf(prices[row]).multiply(BigInteger.valueOf(rows.sides[row])));
        }
        for (MasterRows.Transfer transfer : rows.transfers) {
            long gain = Math.max(0, -transfer.terms().times(prices));
            bound = bound.add(BigInteger.valueOf(gain).multiply(BigInteger.valueOf(transfer.most())));
        }
        return bound.divide(BigInteger.valueOf(ascent.scale))
                .min(BigInteger.valueOf(Prices.NONE))
                .max(BigInteger.ONE.negate())
                .longValue();
    }

    private void balance() {
        ascent.balance(softness, (int)
                Math.max(SWEEPS / 2.0, Math.min(MOST_SWEEPS, SWEEPS * GREEDY_UNTIL * spread / softness)));
    }
}
