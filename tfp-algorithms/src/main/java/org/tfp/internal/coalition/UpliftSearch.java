package org.tfp.internal.coalition;

import java.util.List;

/** A way to find the strongest break-away. {@link Separation} states the contract, and chooses among them. */
interface UpliftSearch {
    Uplift maxUplift(int[] utilities, List<Integer> sizes, long tolerated);

    long work();

    void limitWork(long more);
}
