package org.tfp.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tfp.internal.formulation.Coalition;

/**
 * A node of the paper's tree.
 *
 * @param seated the coalitions that must be teams
 * @param barred the coalitions that must not
 * @param bound from the parent's relaxation
 * @param number in order of creation
 */
record BranchNode(List<Coalition> seated, List<Coalition> barred, double bound, long number) {
    /** The largest bound first, and among equals the newest. */
    static final Comparator<BranchNode> BEST_FIRST = Comparator.comparingDouble(BranchNode::bound)
            .thenComparingLong(BranchNode::number)
            .reversed();

    BranchNode seating(Coalition coalition, double newBound, long newNumber) {
        return new BranchNode(with(seated, coalition), barred, newBound, newNumber);
    }

    BranchNode barring(Coalition coalition, double newBound, long newNumber) {
        return new BranchNode(seated, with(barred, coalition), newBound, newNumber);
    }

    private static List<Coalition> with(List<Coalition> coalitions, Coalition another) {
        return Stream.concat(coalitions.stream(), Stream.of(another)).toList();
    }
}
