package org.tfp.internal.scaled;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Sums of a row's largest values among a set of seats, for markets whose seats fit in one word. The set becomes a
 * bitset of ranks, which is several times faster than selection because it has no branch to mispredict.
 */
final class Rankings {
    /** A square table. */
    @FunctionalInterface
    interface Table {
        long value(int row, int seat);
    }

    private final Table table;
    private final long[][] rankBits;
    private final long[][] sorted;

    Rankings(int seats, Table table) {
        this.table = table;
        int ranked = seats <= Long.SIZE ? seats : 0;
        rankBits = new long[ranked][ranked];
        sorted = new long[ranked][ranked];
        for (int row = 0; row < ranked; row++) {
            rank(row);
        }
    }

    boolean isRanked() {
        return sorted.length > 0;
    }

    /** Sets {@code sums[k]} to the sum of the row's k largest values among the seats, for k up to {@code most}. */
    void prefixSums(int row, int[] seats, int count, int most, long[] sums) {
        long[] bits = rankBits[row];
        long ranks = 0;
        for (int index = 0; index < count; index++) {
            ranks |= bits[seats[index]];
        }
        long[] values = sorted[row];
        long sum = 0;
        sums[0] = 0;
        for (int taken = 1; taken <= most; taken++) {
            sum += values[Long.numberOfTrailingZeros(ranks)];
            sums[taken] = sum;
            ranks &= ranks - 1;
        }
    }

    private void rank(int row) {
        Integer[] order = IntStream.range(0, sorted.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingLong(seat -> -table.value(row, seat)));
        for (int rank = 0; rank < order.length; rank++) {
            rankBits[row][order[rank]] = 1L << rank;
            sorted[row][rank] = table.value(row, order[rank]);
        }
    }
}
