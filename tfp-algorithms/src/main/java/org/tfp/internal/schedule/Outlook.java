package org.tfp.internal.schedule;

/** What a task expects of more time. Tasks get time in proportion to these shares, and no others exist. */
public enum Outlook {
    /** A proof is in reach. */
    BRIGHT(8),
    FAIR(1),
    /** Gains have become rare. */
    DIM(0.25),
    REMOTE(0.06);

    final double share;

    Outlook(double share) {
        this.share = share;
    }
}
