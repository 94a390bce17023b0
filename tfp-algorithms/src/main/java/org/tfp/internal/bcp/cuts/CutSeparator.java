package org.tfp.internal.bcp.cuts;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.function.BooleanSupplier;
import org.tfp.internal.bcp.node.FractionalSolution;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.scaled.ScaledInstance;

/** Finds answering cuts that a fractional solution violates. */
public final class CutSeparator {
    // A cut is violated below weight 1. Nearly satisfied ones, and members likely to answer, are not worth the search.
    private static final double MOST_WEIGHT = 0.9;
    private static final double MOST_MEMBER_WEIGHT = 0.6;
    private static final long WORK_LIMIT = 300_000;

    private final ScaledInstance scaled;
    private final CoalitionSearch search;
    private final FractionalSolution fractional;
    private final CoalitionSearch.Visitor visitor = this::visit;
    private final int[] floors;
    private final long[] prices;
    private final int[] offers;
    private final int[] levels;

    // The most violated coalition that each seat leads, which keeps one round's cuts varied.
    private final double[] bestWeights;
    private final int[][] bestCoalitions;

    private long allowed;

    public CutSeparator(ScaledInstance scaled, FractionalSolution fractional, BooleanSupplier stop) {
        this.scaled = scaled;
        this.fractional = fractional;
        search = new CoalitionSearch(scaled, stop);
        int seats = scaled.seats();
        floors = new int[seats];
        prices = new long[seats];
        offers = new int[scaled.teamSize()];
        levels = new int[scaled.teamSize()];
        bestWeights = new double[seats];
        bestCoalitions = new int[seats][scaled.teamSize()];
    }

    public long work() {
        return search.work();
    }

    /** Adds up to {@code most} cuts to the node, and returns how many. */
    public int addCuts(Node node, int most) {
        allowed = node.mostUplift;
        for (int seat = 0; seat < floors.length; seat++) {
            int level = fractional.levelCounts[seat] - 1;
            while (fractional.weightAbove[seat][level] > MOST_MEMBER_WEIGHT) {
                level--;
            }
            floors[seat] = fractional.levels[seat][level];
            prices[seat] = (long) floors[seat] * SCALE;
            bestWeights[seat] = MOST_WEIGHT;
        }
        search.limitWork(WORK_LIMIT);
        search.search(prices, floors, (allowed + 1) * SCALE, visitor);
        int added = 0;
        for (; added < most; added++) {
            int best = 0;
            for (int seat = 1; seat < floors.length; seat++) {
                best = bestWeights[seat] < bestWeights[best] ? seat : best;
            }
            if (bestWeights[best] >= MOST_WEIGHT) {
                break;
            }
            bestWeights[best] = MOST_WEIGHT;
            addCut(node, bestCoalitions[best]);
        }
        return added;
    }

    private long visit(int[] coalition, long value) {
        double weight = chooseLevels(coalition);
        int leader = coalition[0];
        for (int member : coalition) {
            leader = bestWeights[member] > bestWeights[leader] ? member : leader;
        }
        if (weight < bestWeights[leader]) {
            bestWeights[leader] = weight;
            System.arraycopy(coalition, 0, bestCoalitions[leader], 0, coalition.length);
        }
        return (allowed + 1) * SCALE;
    }

    /** Lowers the members' levels, cheapest first, until the coalition gains too much. Returns the weight that answers. */
    private double chooseLevels(int[] coalition) {
        double weight = 0;
        long gain = 0;
        for (int place = 0; place < coalition.length; place++) {
            int seat = coalition[place];
            offers[place] = scaled.utility(coalition, seat);
            int level = fractional.levelAtOrBelow(seat, offers[place]);
            levels[place] = level;
            weight += fractional.weightAbove[seat][level];
            gain += offers[place] - fractional.levels[seat][level];
        }
        while (gain <= allowed && weight < MOST_WEIGHT) {
            int cheapest = -1;
            double leastRate = Double.POSITIVE_INFINITY;
            for (int place = 0; place < coalition.length; place++) {
                int seat = coalition[place];
                int level = levels[place];
                if (level + 1 < fractional.levelCounts[seat]) {
                    double rate = (fractional.weightAbove[seat][level + 1] - fractional.weightAbove[seat][level])
                            / Math.min(
                                    allowed + 1 - gain,
                                    fractional.levels[seat][level] - fractional.levels[seat][level + 1]);
                    if (rate < leastRate) {
                        leastRate = rate;
                        cheapest = place;
                    }
                }
            }
            int seat = coalition[cheapest];
            int level = ++levels[cheapest];
            weight += fractional.weightAbove[seat][level] - fractional.weightAbove[seat][level - 1];
            gain += fractional.levels[seat][level - 1] - fractional.levels[seat][level];
        }
        return weight;
    }

    /** Shares the gain beyond what the cut needs among the thresholds, since higher ones make it stronger. */
    private void addCut(Node node, int[] coalition) {
        chooseLevels(coalition);
        long spare = -(allowed + 1);
        int[] thresholds = levels;
        for (int place = 0; place < coalition.length; place++) {
            thresholds[place] = fractional.levels[coalition[place]][levels[place]];
            spare += offers[place] - thresholds[place];
        }
        for (boolean raised = true; raised; ) {
            raised = false;
            long portion = Math.max(1, spare / coalition.length);
            for (int place = 0; place < coalition.length; place++) {
                int room = Math.min(offers[place], node.most[coalition[place]]) - thresholds[place];
                long raise = Math.min(Math.min(portion, spare), room);
                if (raise > 0) {
                    thresholds[place] += (int) raise;
                    spare -= raise;
                    raised = true;
                }
            }
        }
        if (spare < 0) {
            throw new IllegalStateException("a cut was made from a coalition that gains too little");
        }
        IntList members = new IntList();
        IntList limits = new IntList();
        for (int place = 0; place < coalition.length; place++) {
            if (thresholds[place] < node.most[coalition[place]]) {
                members.add(coalition[place]);
                limits.add(thresholds[place]);
            }
        }
        node.cuts.add(members.toArray(), limits.toArray());
    }
}
