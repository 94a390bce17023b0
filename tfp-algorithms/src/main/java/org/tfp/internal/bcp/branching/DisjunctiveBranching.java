package org.tfp.internal.bcp.branching;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.function.DoubleConsumer;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.run.Goal;

/**
 * Branches over the teams that answer a cut: each in which its first member answers, then, with that member held to
 * their threshold, each in which the second does, and so on. The teams come in batches, so any number fits in memory.
 */
public final class DisjunctiveBranching implements CoalitionSearch.Visitor {
    private static final int TEAMS_PER_BATCH = 1 << 14;
    private static final double MOST_SHARE_PER_BATCH = 0.25;

    public final CoalitionSearch search;

    private final Goal goal;

    private final int[] seats;
    private final int[] thresholds;
    private final int[] floors;
    private final long[] lastTwoPrices;
    private Node node;
    private DoubleConsumer exploreChildren = share -> {};
    private double batchShare;

    // A child's bound is this base plus this many times its team's value.
    private long base;
    private int times;

    public DisjunctiveBranching(Node node, Goal goal, CoalitionSearch search) {
        this.node = node;
        this.goal = goal;
        this.search = search;

        seats = new int[node.scaled.teamSize()];
        thresholds = new int[seats.length];
        floors = new int[node.least.length];
        lastTwoPrices = new long[floors.length];
    }

    /** The search must be restricted to the node's open seats. */
    public void explore(Node parent, BranchingCutSelector cut, DoubleConsumer explorer) {
        node = parent;
        exploreChildren = explorer;
        int size = cut.size;
        System.arraycopy(cut.seats, 0, seats, 0, size);
        System.arraycopy(cut.thresholds, 0, thresholds, 0, size);
        System.arraycopy(node.least, 0, floors, 0, floors.length);
        batchShare = node.share * Math.min(MOST_SHARE_PER_BATCH / size, TEAMS_PER_BATCH / cut.answers);
        boolean lastTwo = node.teamsLeft() == 2;
        long[] prices = lastTwo ? priceLastTwo() : node.prices;
        long breachPrice = lastTwo ? 0 : node.breachPrice;
        search.allowBreaches(node.breachesLeft, breachPrice);
        base = node.pricedTotal(prices, breachPrice);
        times = lastTwo ? 2 : 1;
        for (int index = 0; index < size && node.canImprove(goal); index++) {
            int seat = seats[index];
            floors[seat] = thresholds[index] + 1;
            search.searchWith(seat, prices, floors, leastValue(), this);
            exploreBatch(node.share / size);
            floors[seat] = node.least[seat];
            node.most[seat] = thresholds[index];
        }
    }

    @Override
    public long visit(int[] members, long value) {
        node.branches.addTeam(members, Math.max(0, node.bound - base - times * value));
        if (node.branches.size() == TEAMS_PER_BATCH) {
            exploreBatch(batchShare);
        }
        return leastValue();
    }

    private void exploreBatch(double share) {
        node.branches.sortTeamsByGap();
        exploreChildren.accept(share);
    }

    private long leastValue() {
        return Math.floorDiv(node.target(goal) - base, times);
    }

    /**
     * With two teams left, one fixes the other. Priced at half of each seat's pair scores, both have the same value, so
     * a child's bound is exactly its formation's total.
     */
    private long[] priceLastTwo() {
        for (int seat = 0; seat < lastTwoPrices.length; seat++) {
            int[] pairs = node.scaled.pairScores(seat);
            long sum = 0;
            for (int other = node.unseated[seat] > 0 ? 0 : floors.length; other < floors.length; other++) {
                sum += (long) node.unseated[other] * pairs[other];
            }
            lastTwoPrices[seat] = sum * (SCALE / 2);
        }
        return lastTwoPrices;
    }
}
