package org.tfp.internal.bcp.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.tree.Children;
import org.tfp.internal.tree.NodeSolver;
import org.tfp.internal.tree.Tree;

/** The tree's nodes over whole teams, for one thread: priced ones near the root, and enumerated ones where that pays. */
final class TeamNodes implements NodeSolver<Node>, AutoCloseable {
    private static final int WORK_PER_CHILD = 50;
    private static final int MOST_SPARE = 128;

    private final Run run;
    private final Goal goal;
    private final TeamCheck check;
    private final EnumerationLimits limits;
    private final EnumeratedNodes enumerated;
    private final PricedNodes priced;
    private final Leaves leaves;
    private final List<Level> path = new ArrayList<>();
    private final int[] team;
    private int depth;
    private long children;
    private long visited;

    TeamNodes(Run run, EnumerationLimits limits, BooleanSupplier stop) {
        this.run = run;
        this.limits = limits;
        goal = run.goal();
        check = new TeamCheck(run.scaled().clauses());
        leaves = new Leaves(run, stop);
        enumerated = new EnumeratedNodes(run, leaves, stop);
        priced = new PricedNodes(run, limits, stop);
        team = new int[run.scaled().teamSize()];
    }

    long work() {
        return children * WORK_PER_CHILD + enumerated.work() + priced.work() + leaves.work();
    }

    @Override
    public boolean isWanted(Node node) {
        return node.canImprove(goal);
    }

    @Override
    public boolean relax(Node node, Tree<Node>.Walk walk) {
        visited++;
        if (node.teamsLeft() <= 1) {
            leaves.complete(node);
            return false;
        }
        if (!node.enumerated) {

            if (!priced.selectCut(node)) {
                return false;
            }
            if (!priced.tryToEnumerate(node)) {
                return true;
            }
            run.counters().add(Event.COLUMN, node.columns.count);
            enumerated.refilter(node);
        }
        return enumerated.relax(node);
    }

    @Override
    public void branch(Node node, Tree<Node>.Walk walk) {
        if (node.enumerated) {
            long onPath = node.columns.count;
            for (int level = 0; level < depth; level++) {
                onPath += path.get(level).parent.columns.count;
            }
            enumerated.branch(node, onPath > limits.mostOnPath());
            explore(node, node.share, walk);
        } else {
            run.counters().count(Event.PRICED_BRANCH);
            priced.branch(node, share -> explore(node, share, walk));
        }
    }

    @Override
    public void leave(Node node) {
        node.columns.release();
    }

    @Override
    public void close() {
        run.counters().add(Event.NODE, visited);
        run.counters().add(Event.BLOCKED_AGAIN, priced.blockedAgain);
        enumerated.close();
    }

    private void explore(Node node, double share, Tree<Node>.Walk walk) {
        if (path.size() == depth) {
            path.add(new Level(node));
        }
        Level level = path.get(depth++);
        level.parent = node;
        walk.branch(level, share);
        node.branches.clear();
        depth--;
    }

    /** The waiting children of the node at one depth, which take turns in one object. */
    private final class Level implements Children<Node> {
        Node parent;
        private final Node reused = new Node(run.scaled());

        Level(Node parent) {
            this.parent = parent;
        }

        @Override
        public int waiting() {
            return parent.branches.waiting();
        }

        /** A priced node has thousands of small children; one at a time would leave the taker mostly waiting. */
        @Override
        public int spare() {
            return parent.teamsLeft() <= 2 ? 0 : Math.min(parent.enumerated ? 1 : MOST_SPARE, (waiting() + 1) / 2);
        }

        @Override
        public @Nullable Node next(boolean toKeep) {
            children++;
            Node child = toKeep ? new Node(run.scaled()) : reused;
            child.inherit(parent);
            if (parent.branches.isSplit()) {
                parent.branches.takeSide(child);
            } else {
                child.bound -= parent.branches.takeTeam(team);
                if (!child.canImprove(goal) || !child.seat(team, check)) {
                    return null;
                }
            }
            if (child.enumerated && child.teamsLeft() > 1) {
                enumerated.filter(parent.columns, child);
            }
            return child;
        }
    }
}
