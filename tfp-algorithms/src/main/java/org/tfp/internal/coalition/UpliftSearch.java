package org.tfp.internal.coalition;

/** A way to find the strongest break-away. {@link Separation} states the contract, and chooses among them. */
interface UpliftSearch {
    Uplift maxUplift(int[] utilities, long tolerated);

    long work();

    void limitWork(long more);
}
