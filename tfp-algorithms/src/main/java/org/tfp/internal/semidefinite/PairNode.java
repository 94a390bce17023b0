package org.tfp.internal.semidefinite;

import org.jspecify.annotations.Nullable;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.tree.Subtree;

/** The formations that keep some decisions on pairs. */
final class PairNode extends Subtree {
    final Contraction.@Nullable PairDecision decisions;
    final Admm.@Nullable WarmStart start;
    final int depth;

    /** Every formation below has at least this uplift. */
    volatile long leastUplift;

    /** The root. */
    PairNode() {
        decisions = null;
        start = null;
        depth = 0;
        bound = Prices.NONE;
    }

    PairNode(Contraction.PairDecision decisions, Admm.@Nullable WarmStart start, PairNode parent) {
        this.decisions = decisions;
        this.start = start;
        bound = parent.bound;
        depth = parent.depth + 1;
        leastUplift = parent.leastUplift;
    }
}
