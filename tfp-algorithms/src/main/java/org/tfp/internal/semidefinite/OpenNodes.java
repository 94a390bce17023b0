package org.tfp.internal.semidefinite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.run.Goal;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.semidefinite.Admm.WarmStart;
import org.tfp.internal.semidefinite.Contraction.PairDecision;

/** The nodes that wait or are being solved, and the bound that they give together. Thread-safe. */
final class OpenNodes {
    /** Part of the formations, with a bound on their total in {@link Prices#SCALE}ths. */
    static final class PairNode {
        final @Nullable PairDecision decisions;
        final @Nullable WarmStart start;
        private final long bytes;
        private final int depth;
        private long bound;

        private PairNode(@Nullable PairDecision decisions, @Nullable WarmStart start, long bound, int depth) {
            this.decisions = decisions;
            this.start = start;
            this.bound = bound;
            this.depth = depth;
            bytes = start == null ? 0 : start.bytes() / 2;
        }
    }

    private final Goal goal;
    private final PriorityQueue<PairNode> waiting =
            new PriorityQueue<>(Comparator.<PairNode>comparingLong(node -> -Math.floorDiv(node.bound, Prices.SCALE))
                    .thenComparingInt(node -> -node.depth));
    private final List<PairNode> taken = new ArrayList<>();
    private long bytesLeft;

    /** Nodes keep their warm starts while those fit in so many bytes. */
    OpenNodes(Goal goal, long bytes) {
        this.goal = goal;
        bytesLeft = bytes;
        waiting.add(new PairNode(null, null, Prices.NONE, 0));
    }

    /** The waiting node with the highest bound. */
    synchronized @Nullable PairNode take() {
        PairNode node = waiting.poll();
        if (node != null) {
            taken.add(node);
        }
        return node;
    }

    synchronized boolean isEmpty() {
        return waiting.isEmpty() && taken.isEmpty();
    }

    /** Returns the node's bound, which this may lower. */
    synchronized long tighten(PairNode node, long bound) {
        if (bound < node.bound) {
            node.bound = bound;
            report();
        }
        return node.bound;
    }

    synchronized void branch(PairNode node, int person, int other, WarmStart start) {
        WarmStart kept = start.bytes() <= bytesLeft ? start : null;
        for (boolean together : new boolean[] {true, false}) {
            PairNode child = new PairNode(
                    new PairDecision(person, other, together, node.decisions), kept, node.bound, node.depth + 1);
            bytesLeft -= child.bytes;
            waiting.add(child);
        }
        close(node);
    }

    /** For a node of which no formation improves, or whose children stand for it. */
    synchronized void close(PairNode node) {
        taken.remove(node);
        bytesLeft += node.bytes;
        if (isEmpty()) {
            goal.finishProof();
        } else {
            report();
        }
    }

    /** The most total that a formation in an open node can have. */
    synchronized long mostTotal() {
        long most = waiting.isEmpty() ? 0 : waiting.element().bound;
        for (PairNode node : taken) {
            most = Math.max(most, node.bound);
        }
        return Math.floorDiv(most, Prices.SCALE);
    }

    private void report() {
        if (mostTotal() < Prices.NONE / Prices.SCALE) {
            goal.tightenBound(mostTotal(), 0);
        }
    }
}
