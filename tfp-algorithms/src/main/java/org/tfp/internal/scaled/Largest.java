package org.tfp.internal.scaled;

import java.util.Arrays;

/** Sums of the few largest values of an array. */
public final class Largest {
    private static final int MOST_BY_INSERTION = 24;
    private static final int BUCKETS = 512;

    private Largest() {}

    /**
     * {@link #prefixSums} in linear time where that would need a sort, by counting values in buckets that each stand for
     * their largest. Values that span more than the buckets give upper bounds, or are sorted if {@code exact}.
     */
    static void countedPrefixSums(long[] values, int count, int most, long[] sums, boolean exact) {
        if (most <= MOST_BY_INSERTION || count < BUCKETS) {
            prefixSums(values, count, most, sums);
            return;
        }
        long top = Long.MIN_VALUE;
        long bottom = Long.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            top = Math.max(top, values[index]);
            bottom = values[index] == Prices.ANY ? bottom : Math.min(bottom, values[index]);
        }
        int shift = Long.SIZE - Long.numberOfLeadingZeros((top - bottom) / BUCKETS);
        if (exact && shift > 0) {
            prefixSums(values, count, most, sums);
            return;
        }
        int[] counts = new int[BUCKETS];
        long[] largest = new long[BUCKETS];
        Arrays.fill(largest, bottom);
        for (int index = 0; index < count; index++) {
            int bucket = (int) ((top - Math.max(bottom, values[index])) >> shift);
            counts[bucket]++;
            largest[bucket] = Math.max(largest[bucket], values[index]);
        }
        sums[0] = 0;
        int bucket = 0;
        for (int rank = 1; rank <= most; rank++) {
            while (counts[bucket]-- <= 0) {
                bucket++;
            }
            sums[rank] = sums[rank - 1] + largest[bucket];
        }
    }

    /** Sets {@code sums[k]} to the sum of the k largest values, for k up to {@code most <= count}. May sort values. */
    public static void prefixSums(long[] values, int count, int most, long[] sums) {
        if (most > MOST_BY_INSERTION) {
            Arrays.sort(values, 0, count);
            for (int rank = 1; rank <= most; rank++) {
                sums[rank] = values[count - rank];
            }
        } else if (most > 0) {
            Arrays.fill(sums, 1, most + 1, Long.MIN_VALUE);
            sums[0] = Long.MAX_VALUE;
            long least = Long.MIN_VALUE;
            for (int index = 0; index < count; index++) {
                long value = values[index];
                if (value > least) {
                    int rank = most;
                    for (; sums[rank - 1] < value; rank--) {
                        sums[rank] = sums[rank - 1];
                    }
                    sums[rank] = value;
                    least = sums[most];
                }
            }
        }
        sums[0] = 0;
        for (int rank = 1; rank <= most; rank++) {
            sums[rank] += sums[rank - 1];
        }
    }
}
