package org.tfp.internal.bcp.tree;

import java.util.function.BooleanSupplier;
import org.tfp.internal.bcp.branching.UtilityBranching;
import org.tfp.internal.bcp.lp.NodeRelaxation;
import org.tfp.internal.bcp.node.AnsweringCuts;
import org.tfp.internal.bcp.node.ColumnFilter;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.run.Counters;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;

/** Processes the nodes whose live columns are in memory: propagates, bounds and chooses the branches. */
final class EnumeratedNodes {
    private final Goal goal;
    private final Counters counters;
    private final Leaves leaves;
    private final ColumnFilter filter = new ColumnFilter();
    private final NodeRelaxation relaxation;
    private final UtilityBranching branching;
    private long work;

    EnumeratedNodes(Run run, Leaves leaves, BooleanSupplier stop) {
        goal = run.goal();
        counters = run.counters();
        this.leaves = leaves;
        relaxation = new NodeRelaxation(run, stop);
        branching = new UtilityBranching(run.scaled());
    }

    void close() {
        relaxation.close();
    }

    long work() {
        return work + relaxation.work();
    }

    /** Returns false if the node holds nothing that improves. */
    boolean relax(Node node) {
        relaxation.fractional.count = 0;
        if (!propagate(node)) {
            return false;
        }
        if (branching.isQuickerOverColumns(node)) {
            return true;
        }
        if (!relaxation.tighten(node, goal)) {
            return false;
        }
        FractionalSolution fractional = relaxation.fractional;
        if (fractional.count == node.teamsLeft() && fractional.isWhole()) {
            leaves.complete(node, fractional);
        }
        refilter(node);
        return node.canImprove(goal) && propagate(node);
    }

    /** Sets the branches of the node that was relaxed last. */
    void branch(Node node, boolean shortOfMemory) {
        if (!shortOfMemory && branching.split(node, relaxation.fractional)) {
            counters.count(Event.UTILITY_BRANCH);
        } else {
            branching.overColumns(node);
        }
    }

    /** Gives the node those of the columns that it allows and that could still improve. */
    void filter(ColumnList source, Node node) {
        work += source.count;
        filter.filter(source, node, node.bound - node.target(goal));
    }

    void refilter(Node node) {
        filter(node.columns, node);
    }

    /** Narrows the utilities to the live columns', and the columns to the cuts', until neither changes. */
    private boolean propagate(Node node) {
        ColumnList list = node.columns;
        while (true) {
            for (int seat = 0; seat < node.unseated.length; seat++) {
                if (node.unseated[seat] > 0) {
                    if (list.firstSlot[seat] == list.firstSlot[seat + 1]) {
                        return false;
                    }
                    node.least[seat] = list.slotUtilities[list.firstSlot[seat]];
                    node.most[seat] = list.slotUtilities[list.firstSlot[seat + 1] - 1];
                }
            }
            AnsweringCuts.Change change = node.cuts.propagate(node);
            if (change != AnsweringCuts.Change.TIGHTENED) {
                return change == AnsweringCuts.Change.NONE;
            }
            refilter(node);
        }
    }
}
