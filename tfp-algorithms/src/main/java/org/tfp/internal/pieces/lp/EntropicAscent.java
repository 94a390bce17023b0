package org.tfp.internal.pieces.lp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.pieces.model.Compositions;
import org.tfp.internal.pieces.model.PiecePool;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Near-optimal duals without a simplex. Each column gets the weight {@code exp(reduced cost / softness)}, and each
 * row's dual in turn is set so that its weights add up to its side, ever less softly. Exact pricing then turns the
 * duals into a bound.
 */
public final class EntropicAscent {
    // Softness is in spreads of the scores.
    private static final double FIRST_SOFTNESS = 0.6;
    private static final double COOLING = 0.7;
    private static final double GREEDY_UNTIL = 0.1;
    private static final int SWEEPS = 25;
    private static final int MOST_SWEEPS = 500;

    // Columns further than this many softnesses below their price weigh nothing.
    private static final double REACH = 14;
    private static final int NEW_PIECES_PER_PERSON = 15;
    private static final int PRICE_BITS = 40;

    public final PiecePool pool = new PiecePool();

    private final Scope scope;
    private final PiecePricer pricer;
    private final LongPredicate stop;
    private final SplittableRandom random;
    private final List<Compositions.Step> steps;
    private final Terms terms = new Terms();
    private final double[] duals;
    private final double spread;
    private final long scale;
    private final int breaches;
    private double softness;

    /** For formations with at most so many breaches in the scope. */
    public EntropicAscent(Scope scope, int breaches, PiecePricer pricer, long seed, LongPredicate stop) {
        this.scope = scope;
        this.breaches = breaches;
        this.pricer = pricer;
        this.stop = stop;
        random = new SplittableRandom(seed);
        steps = scope.model.compositions.steps();
        duals = new double[scope.rows()];
        ScaledInstance scaled = scope.model.scaled;
        spread = scaled.scoreSpread();
        softness = FIRST_SOFTNESS * spread;
        long mostTotal = scaled.completions().everyonesBest() + 1;
        scale = 1L << Math.max(0, Math.min(20, PRICE_BITS - Math.getExponent((double) mostTotal)));
        IntStream.range(0, scope.people.length)
                .forEach(row -> duals[row] = scaled.completions().bestUtility(scope.people[row]) / 2.0);
    }

    /** Cools to this softness, in spreads, with greedy pricing while it is soft. */
    public void coolTo(double last) {
        for (; softness > last * spread && !stop.test(0); softness *= COOLING) {
            for (int round = 0; round < 2 && softness > GREEDY_UNTIL * spread; round++) {
                long threshold = pool.count == 0 ? Prices.ANY : scaled(-4 * softness);
                pricer.searchGreedily(scope, rounded(), threshold, random, (piece, value) -> {
                    pool.add(piece);
                    return threshold;
                });
                balance();
            }
            balance();
        }
    }

    /**
     * Adds the best pieces of all, and balances again.
     *
     * @return a bound on the total of the scope, by the duals as they were; {@link Prices#NONE} if it was stopped
     */
    public long priceExactly() {
        PiecePricer.Duals prices = rounded();
        BestPieces best = new BestPieces(NEW_PIECES_PER_PERSON * scope.people.length, scaled(-REACH * softness));
        if (!pricer.search(scope, prices, best.threshold(), best)) {
            return Prices.NONE;
        }
        IntStream.range(0, best.pieces().count).forEach(piece -> pool.add(best.pieces(), piece));
        long bound = bound(prices.values(), best);
        balance();
        return bound;
    }

    public PiecePricer.Duals rounded() {
        long[] values = Arrays.stream(duals).mapToLong(this::scaled).toArray();
        values[scope.breachRow()] = Math.max(0, values[scope.breachRow()]);
        return new PiecePricer.Duals(values, scale, List.of());
    }

    /** Each person's share of their best piece's reduced cost stands in for all the pieces, and is mostly negative. */
    private long bound(long[] prices, BestPieces best) {
        long unseen = best.threshold() - 1;
        long[] shares = new long[scope.people.length];
        Arrays.fill(shares, unseen > 0 ? unseen : -(-unseen / scope.model.mostMembers()));
        PiecePool found = best.pieces();
        for (int piece = 0; piece < found.count; piece++) {
            long share = -Math.floorDiv(-best.reducedCost(piece), found.size(piece));
            for (int entry = found.starts[piece]; entry < found.starts[piece + 1]; entry++) {
                int row = scope.rowOf[found.members.values[entry]];
                shares[row] = Math.max(shares[row], share);
            }
        }
        BigInteger bound = BigInteger.valueOf(Arrays.stream(shares).sum());
        for (int row = 0; row < prices.length; row++) {
            bound = bound.add(BigInteger.valueOf(prices[row]).multiply(BigInteger.valueOf(side(row))));
        }
        for (Compositions.Step step : steps) {
            long gain = Math.max(0, -scope.terms(step, terms).times(prices));
            bound = bound.add(BigInteger.valueOf(gain).multiply(BigInteger.valueOf(scope.mostUses(step))));
        }
        return bound.divide(BigInteger.valueOf(scale))
                .min(BigInteger.valueOf(Prices.NONE))
                .max(BigInteger.ONE.negate())
                .longValue();
    }

    private int side(int row) {
        return row == scope.breachRow() ? breaches : scope.side(row);
    }

    private long scaled(double value) {
        return Math.max(-1L << 46, Math.min(1L << 46, Math.round(value * (double) scale)));
    }

    private void balance() {
        IntList[] columnsOf = IntList.lists(duals.length);
        IntList[] entriesOf = IntList.lists(duals.length);
        double[] weights = new double[steps.size() + pool.count];
        long[] prices = rounded().values();
        double[] exponents = new double[weights.length];
        double[] bestOfPerson = new double[scope.model.scaled.people()];
        Arrays.fill(bestOfPerson, Double.NEGATIVE_INFINITY);
        for (int column = 0; column < weights.length; column++) {
            int piece = column - steps.size();
            long cost = piece < 0 ? 0 : pool.totals[piece] * scale;
            exponents[column] = (double) (cost - termsOf(column).times(prices)) / (double) scale / softness;
            for (int entry = piece < 0 ? 0 : pool.starts[piece];
                    piece >= 0 && entry < pool.starts[piece + 1];
                    entry++) {
                bestOfPerson[pool.members.values[entry]] =
                        Math.max(bestOfPerson[pool.members.values[entry]], exponents[column]);
            }
        }
        long entries = 0;
        for (int each = 0; each < weights.length; each++) {
            int column = each;
            int piece = column - steps.size();
            boolean matters = piece < 0 || pool.size(piece) == 1;
            for (int entry = piece < 0 ? 0 : pool.starts[piece]; !matters && entry < pool.starts[piece + 1]; entry++) {
                matters = exponents[column] > Math.min(0, bestOfPerson[pool.members.values[entry]]) - REACH;
            }
            if (matters) {
                weights[column] = StrictMath.exp(Math.max(-300, Math.min(100, exponents[column])))
                        * (piece < 0 ? scope.mostUses(steps.get(column)) : 1);
                termsOf(column).forEach((row, value) -> {
                    columnsOf[row].add(column);
                    entriesOf[row].add(value);
                });
                entries += terms.size();
            }
        }
        double sweeps = Math.min(MOST_SWEEPS, SWEEPS * Math.max(1, GREEDY_UNTIL * spread / softness));
        for (int sweep = 0; sweep < sweeps && !stop.test(entries); sweep++) {
            for (int row = 0; row < duals.length; row++) {
                balance(row, columnsOf[row], entriesOf[row].values, weights);
            }
        }
    }

    private Terms termsOf(int column) {
        return column < steps.size()
                ? scope.terms(steps.get(column), terms)
                : scope.terms(pool, column - steps.size(), terms);
    }

    private void balance(int row, IntList columns, int[] entries, double[] weights) {
        double supply = 1e-9;
        double demand = 1e-9 + side(row);
        double slope = 1e-9;
        for (int index = 0; index < columns.size; index++) {
            double part = entries[index] * weights[columns.values[index]];
            supply += Math.max(0, part);
            demand -= Math.min(0, part);
            slope += entries[index] * part;
        }
        // Small steps keep the first rows from taking all of an error that everyone shares.
        double rate = row < scope.people.length ? 1 : Math.max(2, slope / supply);
        double step = Math.max(-2, Math.min(2, StrictMath.log(supply / demand) / Math.min(rate, 4)));
        step = row == scope.breachRow() ? Math.max(step, -duals[row] / softness) : step;
        double factor = StrictMath.exp(-step);
        duals[row] += columns.size > 0 ? step * softness : 0;
        for (int index = 0; index < columns.size; index++) {
            int entry = entries[index];
            weights[columns.values[index]] *=
                    entry == 1 ? factor : entry == -1 ? 1 / factor : StrictMath.pow(factor, entry);
        }
    }
}
