package org.tfp.internal.paper;

import java.util.Comparator;
import java.util.List;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.tree.Subtree;

/** A node of the paper's tree. */
final class BranchNode extends Subtree {
    /** Among equal whole bounds: the larger relaxation first, and then the newest. */
    static final Comparator<BranchNode> ORDER = Comparator.<BranchNode>comparingDouble(node -> node.relaxation)
            .thenComparingLong(node -> node.number)
            .reversed();

    /** The coalitions that must be teams, and those that must not. */
    final List<Coalition> seated;

    final List<Coalition> barred;
    /** The parent's, before it was rounded down to the bound. */
    final double relaxation;

    private final long number;

    BranchNode(
            List<Coalition> seated, List<Coalition> barred, double relaxation, IntegerObjective weights, long number) {
        this.seated = seated;
        this.barred = barred;
        this.relaxation = relaxation;
        this.number = number;
        bound = (long) weights.mostWithin(relaxation);
    }
}
