package org.tfp.internal.cuts;

import java.util.List;

/** Looks for coalitions that block a fractional solution. It may miss some. */
interface BlockingSearch {
    /** Nearly satisfied cuts are not worth a row. */
    double MOST_WEIGHT = 0.9;

    /** A legal team with no breach, and thresholds at which it seems to gain too much. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Blocking(int[] people, int[] thresholds, double weight) {}

    /**
     * Lightest first.
     *
     * @param most by seat: the most utility that it can have
     */
    List<Blocking> find(int[] most, long mostUplift);

    long work();
}
