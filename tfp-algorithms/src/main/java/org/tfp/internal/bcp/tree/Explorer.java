package org.tfp.internal.bcp.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.bcp.node.Branches;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.CoalitionExchange;
import org.tfp.internal.run.Counters;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** One thread's depth-first walk of a subtree. */
final class Explorer {
    private static final int WORK_PER_CHILD = 50;
    private static final int MOST_GIFTS = 128;

    private final ScaledInstance scaled;
    private final Counters counters;
    private final TeamCheck check;
    private final Goal goal;
    private final NodeQueue queue;
    private final EnumerationLimits limits;
    private final BooleanSupplier stop;
    private final EnumeratedNodes enumerated;
    private final PricedNodes priced;
    private final LeafEvaluator leaves;
    private final List<Node> path = new ArrayList<>();
    private final int[] team;
    private int depth;
    private long children;
    private long visited;
    private double done;

    Explorer(
            Run run,
            Goal goal,
            NodeQueue queue,
            CoalitionExchange exchange,
            EnumerationLimits limits,
            BooleanSupplier stop) {
        scaled = run.scaled();
        counters = run.counters();
        check = new TeamCheck(scaled.clauses());
        this.goal = goal;
        this.queue = queue;
        this.limits = limits;
        this.stop = stop;
        leaves = new LeafEvaluator(scaled, goal, exchange, stop);
        enumerated = new EnumeratedNodes(run, goal, leaves, stop);
        priced = new PricedNodes(scaled, goal, limits, leaves, stop, this::exploreChildren);
        team = new int[scaled.teamSize()];
        path.add(new Node(scaled));
    }

    void close() {
        counters.nodes.add(visited);
        enumerated.close();
    }

    long work() {
        return children * WORK_PER_CHILD + enumerated.work() + priced.work() + leaves.work();
    }

    /** The shares of all the nodes finished so far. */
    double done() {
        return done;
    }

    void explore(Node subtree) {
        path.set(0, subtree);
        visit(subtree);
    }

    private void visit(Node node) {
        double doneBefore = done;
        if (node.canImprove(goal)) {
            visited++;
            expand(node);
        }
        node.columns.release();
        done = doneBefore + node.share;
    }

    private void expand(Node node) {
        if (node.teamsLeft() <= 1) {
            leaves.complete(node);
            return;
        }
        if (!node.enumerated) {
            if (priced.tryToFinish(node)) {
                return;
            }
            if (!priced.tryToEnumerateAtOnce(node)) {
                if (!priced.narrow(node) || !priced.selectCut(node)) {
                    return;
                }
                if (!priced.tryToEnumerate(node)) {
                    priced.branch(node);
                    return;
                }
            }
            counters.columns.add(node.columns.count);
            enumerated.refilter(node);
        }
        if (enumerated.branch(node, columnsOnPath() > limits.mostOnPath())) {
            exploreChildren(node.share);
        }
    }

    private long columnsOnPath() {
        long sum = 0;
        for (int level = 0; level <= depth; level++) {
            sum += path.get(level).columns.count;
        }
        return sum;
    }

    /** Explores the waiting children of the deepest node, which together stand for this share of the search. */
    private void exploreChildren(double share) {
        Node node = path.get(depth++);
        if (path.size() == depth) {
            path.add(new Node(scaled));
        }
        Node child = path.get(depth);
        node.branches.childShare = share / Math.max(1, node.branches.size());
        while (node.branches.hasNext() && !stop.getAsBoolean()) {
            if (makeNextChild(node, child)) {
                if (queue.isHungry()) {
                    donate();
                }
                visit(child);
            } else {
                done += child.share;
            }
        }
        node.branches.clear();
        depth--;
    }

    /** Gives idle threads some of the waiting children nearest the root, which are likely the largest. */
    private void donate() {
        for (int level = 0; level < depth; level++) {
            Node node = path.get(level);
            if (node.branches.hasNext() && node.teamsLeft() > 2) {
                // A priced node has thousands of small children; one at a time would leave the taker mostly waiting.
                int gifts = node.enumerated ? 1 : Math.min(MOST_GIFTS, (node.branches.waiting() + 1) / 2);
                for (int given = 0; given < gifts; given++) {
                    Node gift = new Node(scaled);
                    if (makeNextChild(node, gift)) {
                        queue.add(gift);
                    }
                }
                return;
            }
        }
    }

    /** Returns false if the child is seen at once to hold nothing that improves. */
    private boolean makeNextChild(Node parent, Node child) {
        children++;
        Branches branches = parent.branches;
        child.inherit(parent);
        child.share = branches.childShare;
        if (branches.isSplit()) {
            branches.takeSide(child);
        } else {
            child.bound -= branches.takeTeam(team);
            if (!child.canImprove(goal) || !child.seat(team, check)) {
                return false;
            }
        }
        if (child.enumerated && child.teamsLeft() > 1) {
            enumerated.filter(parent.columns, child);
        }
        return true;
    }
}
