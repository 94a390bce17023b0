package org.tfp.internal.pieces.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.tree.Subtree;

/** The formations that give one answer to some splits, besides those of the nodes above. */
final class PieceNode extends Subtree {
    final List<Split> splits;
    final boolean answer;
    /** The choice that made this node, and its parent's relaxation, from which pseudocosts are learned. */
    ReliabilityBranching.@Nullable Choice choice;

    double parentObjective;
    /** Where the master's trail stood before. */
    int mark;

    PieceNode(List<Split> splits, boolean answer, long bound) {
        this.splits = splits;
        this.answer = answer;
        this.bound = bound;
    }
}
