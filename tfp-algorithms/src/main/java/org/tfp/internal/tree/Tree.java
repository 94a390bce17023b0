package org.tfp.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.scaled.Prices;

/**
 * Branch and bound, on any number of threads. It keeps the open nodes, chooses their order, and says what is proven:
 * a node stays in the {@link #bound()} unless it was searched to its end.
 */
public final class Tree<N extends Subtree> {
    private final boolean depthFirst;
    private final Queue<N> waiting;
    private final List<N> taken = new ArrayList<>();
    private long abandonedBound = Prices.ANY;
    private boolean anyAbandoned;
    private volatile boolean hungry;

    private Tree(N root, boolean depthFirst, Queue<N> waiting) {
        this.depthFirst = depthFirst;
        this.waiting = waiting;
        waiting.add(root);
    }

    public static <N extends Subtree> Tree<N> depthFirst(N root) {
        return new Tree<>(root, true, new ArrayDeque<>());
    }

    /** The highest bound first. */
    public static <N extends Subtree> Tree<N> bestFirst(N root, Comparator<N> amongEquals) {
        return bestFirst(root, node -> (double) node.bound, amongEquals);
    }

    /** The most promising first. */
    public static <N extends Subtree> Tree<N> bestFirst(
            N root, ToDoubleFunction<N> promise, Comparator<N> amongEquals) {
        return new Tree<>(
                root,
                false,
                new PriorityQueue<>(
                        Comparator.comparingDouble(promise).reversed().thenComparing(amongEquals)));
    }

    /** Whether no node waits or is being searched. */
    public synchronized boolean isFinished() {
        return waiting.isEmpty() && taken.isEmpty();
    }

    /** If none waits, the threads at work are asked to spare some. */
    public synchronized boolean hasWaiting() {
        hungry = waiting.isEmpty();
        return !hungry;
    }

    /** Whether everything that is sought has been found. */
    public synchronized boolean isExhausted() {
        return isFinished() && !anyAbandoned;
    }

    /** Nothing that is sought and has not been found is worth more; {@link Prices#ANY} if nothing is left. */
    public synchronized long bound() {
        return bound(node -> true);
    }

    /** The same, where what is sought can lie only in the nodes that pass a test, and in any that was abandoned. */
    public synchronized long bound(Predicate<N> mayHold) {
        return Stream.concat(taken.stream(), waiting.stream())
                .filter(mayHold)
                .mapToLong(node -> node.bound)
                .reduce(abandonedBound, Math::max);
    }

    /** Searches on this thread alone, to the end or until stopped. */
    public Tree<N> search(NodeSolver<N> solver, BooleanSupplier stop) {
        Walk walk = new Walk(solver, stop);
        while (!isFinished()) {
            walk.step();
        }
        return this;
    }

    /** One thread's part. */
    public Walk walk(NodeSolver<N> solver, BooleanSupplier stop) {
        return new Walk(solver, stop);
    }

    private synchronized @Nullable N take() {
        N node = waiting.poll();
        hungry = node == null;
        if (node != null) {
            taken.add(node);
        }
        return node;
    }

    private synchronized void add(N node) {
        waiting.add(node);
        hungry = false;
    }

    private synchronized void finish(N node) {
        taken.remove(node);
    }

    /** One thread's way through the tree. Once its stop is true, it must stay true. */
    public final class Walk {
        private final NodeSolver<N> solver;
        private final BooleanSupplier stop;
        /** The children still to come at each depth. */
        private final List<Children<N>> path = new ArrayList<>();

        private double[] childShares = new double[16];
        private double done;

        private Walk(NodeSolver<N> solver, BooleanSupplier stop) {
            this.solver = solver;
            this.stop = stop;
        }

        /** Searches one waiting node and, depth first, all below it. Returns false if none waits. */
        public boolean step() {
            N node = take();
            if (node == null) {
                return false;
            }
            if (!stop.getAsBoolean()) {
                visit(node);
            }
            // A search that was cut short looks like one that found nothing.
            if (stop.getAsBoolean()) {
                abandon(node);
            }
            finish(node);
            return true;
        }

        /** The shares of the nodes that this walk has finished. */
        public double done() {
            return done;
        }

        /** Leaves a node unsearched, so that its bound stands. */
        public void abandon(N node) {
            synchronized (Tree.this) {
                anyAbandoned = true;
                abandonedBound = Math.max(abandonedBound, node.bound);
            }
        }

        public void branch(N parent, List<N> children) {
            branch(Children.of(children), parent.share);
        }

        /** Takes some of a node's children, which stand for this share. Depth first, it searches them now. */
        public void branch(Children<N> children, double share) {
            int depth = path.size();
            childShares = depth < childShares.length ? childShares : Arrays.copyOf(childShares, 2 * depth);
            childShares[depth] = share / Math.max(1, children.waiting());
            path.add(children);
            if (!depthFirst) {
                queue(depth, children.waiting());
            }
            while (children.waiting() > 0 && !stop.getAsBoolean()) {
                N child = children.next(false);
                if (child == null) {
                    done += childShares[depth];
                } else {
                    child.share = childShares[depth];
                    feedIdleThreads();
                    visit(child);
                }
            }
            path.remove(depth);
        }

        private void visit(N node) {
            double doneBefore = done;
            if (solver.isWanted(node)) {
                if (solver.relax(node, this)) {
                    solver.branch(node, this);
                }
                solver.leave(node);
            }
            done = doneBefore + node.share;
        }

        /** The children nearest the root are likely the largest. */
        private void feedIdleThreads() {
            for (int depth = 0; hungry && depth < path.size(); depth++) {
                queue(depth, path.get(depth).spare());
            }
        }

        private void queue(int depth, int count) {
            for (int left = count; left > 0; left--) {
                N child = path.get(depth).next(true);
                if (child != null) {
                    child.share = childShares[depth];
                    add(child);
                }
            }
        }
    }
}
