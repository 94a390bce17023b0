package org.tfp.internal.bcp.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.tfp.internal.bcp.branching.BranchingCutSelector;
import org.tfp.internal.bcp.branching.DisjunctiveBranching;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.ColumnEnumerator;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.run.Goal;
import org.tfp.internal.scaled.ScaledInstance;

/** Processes the nodes whose columns are generated on demand, and decides when listing them pays. */
final class PricedNodes {
    // Each further team left makes a child of a priced node about this much dearer.
    private static final double CHILD_COST_GROWTH = 100;
    private static final int WORK_PER_COLUMN = 50;
    private static final int LEAST_ENUMERATION_WORK = 1000;

    private final ScaledInstance scaled;
    private final Goal goal;
    private final EnumerationLimits limits;
    private final BooleanSupplier stop;
    private final DoubleConsumer exploreChildren;
    private final BranchingCutSelector coalition;
    private final ColumnEnumerator enumerator;
    private final int[] open;

    /** By teams seated, since a node's search is still under way while its children's run. */
    private final List<DisjunctiveBranching> levels = new ArrayList<>();

    private long work;

    PricedNodes(
            ScaledInstance scaled,
            Goal goal,
            EnumerationLimits limits,
            BooleanSupplier stop,
            DoubleConsumer exploreChildren) {
        this.scaled = scaled;
        this.goal = goal;
        this.limits = limits;
        this.stop = stop;
        this.exploreChildren = exploreChildren;
        coalition = new BranchingCutSelector(scaled, stop);
        enumerator = new ColumnEnumerator(scaled);
        open = new int[scaled.people()];
    }

    long work() {
        long sum = work + coalition.work();
        for (int level = 0; level < levels.size(); level++) {
            sum += levels.get(level).search.work();
        }
        return sum;
    }

    /** Finds the cut to branch on, or returns false if the node holds nothing that improves. */
    boolean selectCut(Node node) {
        CoalitionSearch search = level(node).search;
        int openCount = node.openPeople(open);
        search.restrictTo(open, openCount, node.unseated, node.teamsLeft());
        work += 2L * openCount * openCount;
        for (int index = 0; index < openCount; index++) {
            int seat = open[index];
            node.most[seat] = Math.min(node.most[seat], search.bestUtility(seat));
            if (node.most[seat] < node.least[seat]) {
                return false;
            }
        }
        coalition.find(node, search, open, openCount);
        return coalition.size > 0;
    }

    /**
     * Lists the columns where the relaxation is likely to prune: the bound is near the target, and the list is short
     * beside the work of trying each answer to the coalition.
     */
    boolean tryToEnumerate(Node node) {
        if (node.teamsLeft() <= 2 || !limits.isTight(node, goal)) {
            return false;
        }
        double worthListing =
                coalition.answers * limits.columnsPerAnswer() * StrictMath.pow(CHILD_COST_GROWTH, node.teamsLeft() - 3);
        int mostColumns = (int) Math.min(limits.mostColumns(), worthListing);
        CoalitionSearch search = level(node).search;
        search.limitWork((long) WORK_PER_COLUMN * mostColumns + LEAST_ENUMERATION_WORK);
        node.enumerated = enumerator.list(node, search, node.bound - node.target(goal), mostColumns);
        search.limitWork(Long.MAX_VALUE);
        return node.enumerated;
    }

    /** Explores all of the node's children. */
    void branch(Node node) {
        level(node).explore(node, coalition);
    }

    private DisjunctiveBranching level(Node node) {
        while (levels.size() <= node.teamsSeated) {
            levels.add(new DisjunctiveBranching(node, goal, new CoalitionSearch(scaled, stop), exploreChildren));
        }
        return levels.get(node.teamsSeated);
    }
}
