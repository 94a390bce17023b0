package org.tfp.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.Terms;

/**
 * Near-optimal duals of a master without a simplex, for classes where one would take minutes. Each column gets the weight
 * {@code exp(reduced cost / softness)}, and each row's dual in turn is set so that its weights add up to its side.
 */
public final class DualAscent {
    /** Columns further than this many softnesses below their price weigh nothing. */
    public static final double REACH = 14;

    private static final int PRICE_BITS = 40;

    /** In the units of the scores. The caller sets where they start. */
    public final double[] duals;

    public final long scale;
    private final MasterRows rows;
    private final ColumnPool pool;
    private final LongPredicate stop;
    private final Terms terms = new Terms();

    public DualAscent(MasterRows rows, ColumnPool pool, long mostTotal, LongPredicate stop) {
        this.rows = rows;
        this.pool = pool;
        this.stop = stop;
        duals = new double[rows.sides.length];
        scale = 1L << Math.max(0, Math.min(20, PRICE_BITS - Math.getExponent(mostTotal + 1.0)));
    }

    public Duals rounded() {
        long[] values = Arrays.stream(duals).mapToLong(this::scaled).toArray();
        values[rows.breachRow()] = Math.max(0, values[rows.breachRow()]);
        return new Duals(values, scale, List.of());
    }

    public long scaled(double value) {
        return Math.max(-1L << 46, Math.min(1L << 46, Math.round(value * (double) scale)));
    }

    public void balance(double softness, int sweeps) {
        long[] prices = rounded().values();
        double[] weights = new double[pool.count + rows.transfers.size()];
        double[] bestOfSeat = new double[rows.rowOf.length];
        Arrays.fill(bestOfSeat, Double.NEGATIVE_INFINITY);
        for (int column = 0; column < pool.count; column++) {
            boolean barred = pool.breaches.values[column] > rows.mostBreaches();
            weights[column] = barred
                    ? Double.NEGATIVE_INFINITY
                    : (double) rows.reducedCost(pool, column, prices, scale) / (double) scale / softness;
            for (int entry = pool.starts[column]; entry < pool.starts[column + 1]; entry++) {
                bestOfSeat[pool.members.values[entry]] =
                        Math.max(bestOfSeat[pool.members.values[entry]], weights[column]);
            }
        }
        IntList[] columnsOf = IntList.lists(duals.length);
        IntList[] entriesOf = IntList.lists(duals.length);
        long entries = 0;
        for (int each = 0; each < weights.length; each++) {
            int column = each;
            Terms own;
            if (column >= pool.count) {
                MasterRows.Transfer transfer = rows.transfers.get(column - pool.count);
                own = transfer.terms();
                weights[column] = transfer.most() * weight((double) -own.times(prices) / (double) scale / softness);
            } else if (matters(column, weights[column], bestOfSeat)) {
                own = rows.terms(pool, column, terms);
                weights[column] = weight(weights[column]);
            } else {
                continue;
            }
            own.forEach((row, value) -> {
                columnsOf[row].add(column);
                entriesOf[row].add(value);
            });
            entries += own.size();
        }
        for (int sweep = 0; sweep < sweeps && !stop.test(entries); sweep++) {
            for (int row = 0; row < duals.length; row++) {
                balance(row, columnsOf[row], entriesOf[row].values, weights, softness);
            }
        }
    }

    private boolean matters(int column, double exponent, double[] bestOfSeat) {
        boolean matters = pool.size(column) == 1 && exponent > Double.NEGATIVE_INFINITY;
        for (int entry = pool.starts[column]; !matters && entry < pool.starts[column + 1]; entry++) {
            matters = exponent > Math.min(0, bestOfSeat[pool.members.values[entry]]) - REACH;
        }
        return matters;
    }

    private static double weight(double exponent) {
        return StrictMath.exp(Math.max(-300, Math.min(100, exponent)));
    }

    private void balance(int row, IntList columns, int[] entries, double[] weights, double softness) {
        double supply = 1e-9;
        double demand = 1e-9 + rows.sides[row];
        double slope = 1e-9;
        for (int index = 0; index < columns.size; index++) {
            double part = entries[index] * weights[columns.values[index]];
            supply += Math.max(0, part);
            demand -= Math.min(0, part);
            slope += entries[index] * part;
        }
        // Small steps keep the first rows from taking all of an error that everyone shares.
        double rate = row < rows.seatRows ? 1 : Math.max(2, slope / supply);
        double step = Math.max(-2, Math.min(2, StrictMath.log(supply / demand) / Math.min(rate, 4)));
        step = row == rows.breachRow() ? Math.max(step, -duals[row] / softness) : step;
        double factor = StrictMath.exp(-step);
        duals[row] += columns.size > 0 ? step * softness : 0;
        for (int index = 0; index < columns.size; index++) {
            int entry = entries[index];
            weights[columns.values[index]] *=
                    entry == 1 ? factor : entry == -1 ? 1 / factor : StrictMath.pow(factor, entry);
        }
    }
}
