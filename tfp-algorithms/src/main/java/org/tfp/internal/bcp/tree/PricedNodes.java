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
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** Processes the nodes whose columns are generated on demand, and decides when listing them pays. */
final class PricedNodes {
    private static final int WORK_PER_COLUMN = 50;
    private static final int LEAST_ENUMERATION_WORK = 1000;

    /** The nodes that a coalition from an earlier one has pruned. */
    long blockedAgain;

    private final ScaledInstance scaled;
    private final Goal goal;
    private final EnumerationLimits limits;
    private final BooleanSupplier stop;

    private final BranchingCutSelector selector;
    private final ColumnEnumerator enumerator;

    private final int[] open;

    /** By teams seated, since a node's search is still under way while its children's run. */
    private final List<DisjunctiveBranching> levels = new ArrayList<>();

    private int openCount;
    private long work;

    PricedNodes(Run run, EnumerationLimits limits, BooleanSupplier stop) {
        scaled = run.scaled();
        goal = run.goal();

        this.limits = limits;
        this.stop = stop;

        selector = new BranchingCutSelector(scaled, stop);
        enumerator = new ColumnEnumerator(scaled);

        open = new int[scaled.people()];
    }

    long work() {
        long sum = work + selector.work();
        for (int level = 0; level < levels.size(); level++) {
            sum += levels.get(level).search.work();
        }
        return sum;
    }

    /** Narrows each open person's range to what the others can give. Returns false if that leaves someone nothing. */
    private boolean narrow(Node node) {
        CoalitionSearch search = level(node).search;
        openCount = node.openPeople(open);
        search.restrictTo(open, openCount, node.unseated, node.teamsLeft());
        work += 2L * openCount * openCount;
        for (int index = 0; index < openCount; index++) {
            int seat = open[index];
            node.most[seat] = Math.min(node.most[seat], search.bestUtility(seat));
            if (node.most[seat] < node.least[seat]) {
                return false;
            }
        }
        return true;
    }

    /** Finds the cut to branch on, or returns false if the node holds nothing that improves. */
    boolean selectCut(Node node) {
        // Narrowing is dear, and most nodes are blocked at the ceilings that they inherit.
        if (isBlocked(node) || !narrow(node) || isBlocked(node)) {
            return false;
        }
        selector.find(node, level(node).search, open, openCount);
        return selector.size > 0;
    }

    private boolean isBlocked(Node node) {
        boolean blocked = node.limitsUplift() && selector.unanswered.block(node.most, node.mostUplift);
        blockedAgain += blocked ? 1 : 0;
        return blocked;
    }

    /**
     * Lists the columns where the relaxation is likely to prune, and the list is short beside the work of trying
     * each answer to the selector.
     */
    boolean tryToEnumerate(Node node) {
        if (node.teamsLeft() <= 2 || !limits.isTight(node, goal)) {
            return false;
        }
        int mostColumns = limits.worthListing(node, selector.answers);
        return enumerate(node, mostColumns, (long) WORK_PER_COLUMN * mostColumns + LEAST_ENUMERATION_WORK);
    }

    private boolean enumerate(Node node, int mostColumns, long mostWork) {
        CoalitionSearch search = level(node).search;
        search.limitWork(mostWork);
        node.enumerated = enumerator.list(node, search, node.bound - node.target(goal), mostColumns);
        search.limitWork(Long.MAX_VALUE);
        return node.enumerated;
    }

    /** Explores all of the node's children. */
    void branch(Node node, DoubleConsumer exploreChildren) {
        level(node).explore(node, selector, exploreChildren);
    }

    private DisjunctiveBranching level(Node node) {
        while (levels.size() <= node.teamsSeated) {
            levels.add(new DisjunctiveBranching(node, goal, new CoalitionSearch(scaled, stop)));
        }
        return levels.get(node.teamsSeated);
    }
}
