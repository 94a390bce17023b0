package org.tfp.internal.bcp.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;

/** Hands subtrees to threads. A busy thread gives part of its own only when another has asked in vain. */
final class NodeQueue {
    private final Deque<Node> waiting = new ArrayDeque<>();
    private int busy;
    private volatile boolean hungry;

    boolean isHungry() {
        return hungry;
    }

    synchronized void add(Node node) {
        waiting.addLast(node);
        hungry = false;
    }

    /** A subtree, to be answered by {@link #done()}. */
    synchronized @Nullable Node take() {
        Node node = waiting.pollFirst();
        hungry = node == null && busy > 0;
        busy += node == null ? 0 : 1;
        return node;
    }

    /** If all subtrees are done, lets the caller alone add the next root, and then say that it is {@link #done()}. */
    synchronized boolean takeAgenda() {
        boolean idle = busy == 0 && waiting.isEmpty();
        busy += idle ? 1 : 0;
        return idle;
    }

    synchronized void done() {
        busy--;
    }
}
