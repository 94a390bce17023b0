package org.tfp.internal.scaled;

/** The whole numbers in which prices, reduced costs and bounds are kept. */
public final class Prices {
    /** They are in this fraction of a score. */
    public static final int SCALE = 1024;

    /** A threshold that every value reaches. */
    public static final long ANY = Long.MIN_VALUE / 4;

    /** A threshold that none reaches. */
    public static final long NONE = Long.MAX_VALUE / 4;

    private Prices() {}

    /**
     * A solver's dual as a price, cut down so that no sum of this many prices can overflow. Whatever the dual is, even
     * infinite or not a number, a bound computed from the price is valid.
     */
    public static long of(double dual, long terms) {
        long most = NONE / 4 / terms;
        return Math.max(-most, Math.min(most, Math.round(dual * SCALE)));
    }
}
