package org.tfp.internal.semidefinite;

import org.jspecify.annotations.Nullable;
import org.tfp.internal.tree.Subtree;

/** The formations that keep some decisions on pairs. */
final class PairNode extends Subtree {
    final Contraction.@Nullable PairDecision decisions;
    final Admm.@Nullable WarmStart start;
    final int depth;

    PairNode(Contraction.@Nullable PairDecision decisions, Admm.@Nullable WarmStart start, long bound, int depth) {
        this.decisions = decisions;
        this.start = start;
        this.bound = bound;
        this.depth = depth;
    }
}
