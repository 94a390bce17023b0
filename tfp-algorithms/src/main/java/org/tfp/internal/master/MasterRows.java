package org.tfp.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.lp.Terms;

/**
 * The rows of a master, cuts aside: one for each seat to be filled, then those that count kinds of column or teams,
 * all equations; and last an upper limit on the breaches.
 */
public final class MasterRows {
    /** A variable that costs nothing and only moves amounts between rows. */
    public record Transfer(Terms terms, int most) {}

    /** By seat; -1 for one that is not to be filled. */
    public final int[] rowOf;

    public final int seatRows;
    /** What each row must add up to. */
    public final int[] sides;

    public final List<Transfer> transfers;

    private final IntFunction<Terms> describe;
    private @Nullable Terms[] ofKind = {};

    /** One thread uses one. {@code describe} gives the entries that columns of a kind have in the middle rows. */
    public MasterRows(int[] rowOf, int seatRows, int[] sides, List<Transfer> transfers, IntFunction<Terms> describe) {
        this.describe = describe;
        this.rowOf = rowOf;
        this.seatRows = seatRows;
        this.sides = sides;
        this.transfers = transfers;
    }

    /** Plain set partitioning: each seat so many times. */
    public static MasterRows ofSeats(int[] demands, int breaches) {
        int[] sides = Arrays.copyOf(demands, demands.length + 1);
        sides[demands.length] = breaches;
        return new MasterRows(
                IntStream.range(0, demands.length).toArray(), demands.length, sides, List.of(), kind -> new Terms());
    }

    public int breachRow() {
        return sides.length - 1;
    }

    public int mostBreaches() {
        return sides[breachRow()];
    }

    public Terms ofKind(int kind) {
        int at = kind - ColumnPool.NO_KIND;
        ofKind = at < ofKind.length ? ofKind : Arrays.copyOf(ofKind, 2 * at + 1);
        Terms known = ofKind[at];
        if (known == null) {
            known = describe.apply(kind);
            ofKind[at] = known;
        }
        return known;
    }

    public Terms terms(ColumnPool pool, int column, Terms terms) {
        int kind = pool.kinds.values[column];
        terms.clear().add(breachRow(), pool.breaches.values[column]);
        ofKind(kind).forEach(terms::add);
        for (int entry = pool.starts[column]; entry < pool.starts[column + 1]; entry++) {
            terms.add(rowOf[pool.members.values[entry]], 1);
        }
        return terms;
    }

    /** Leaving cuts aside. */
    public long reducedCost(ColumnPool pool, int column, long[] duals, long scale) {
        int kind = pool.kinds.values[column];
        long value = pool.totals[column] * scale
                - pool.breaches.values[column] * duals[breachRow()]
                - ofKind(kind).times(duals);
        int[] members = pool.members.values;
        for (int entry = pool.starts[column]; entry < pool.starts[column + 1]; entry++) {
            value -= duals[rowOf[members[entry]]];
        }
        return value;
    }
}
