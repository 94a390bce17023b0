package org.tfp.internal.semidefinite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.tfp.internal.semidefinite.PairCut.PairSum;
import org.tfp.problem.Tally;

/** Finds inequalities that every formation of a node keeps, and a fractional solution breaks. */
final class PairSeparator {
    private static final double LEAST_VIOLATION = 0.02;
    private static final int TRIANGLES_PER_GROUP = 10;

    private static final int TALLY_ROWS_PER_GROUP = 2;

    private final Contraction graph;
    private final int groups;
    private final double[][] shared;
    private final List<PairCut> cuts = new ArrayList<>();
    private final PriorityQueue<Violated> deepest = new PriorityQueue<>(Comparator.comparingDouble(Violated::depth));
    private int room;
    private double leastDepth;

    private record Violated(double depth, Supplier<PairCut> cut) {}

    private PairSeparator(Contraction graph, double[][] shared) {
        this.graph = graph;
        this.shared = shared;
        groups = graph.groups;
    }

    /** @param shared how far each two groups share a team */
    static List<PairCut> violatedBy(Contraction graph, double[][] shared) {
        PairSeparator separator = new PairSeparator(graph, shared);
        for (int group = 0; group < graph.groups; group++) {
            int first = group;
            separator.keepDeepest(TRIANGLES_PER_GROUP, () -> separator.findTriangles(first));
        }
        separator.findTallyRows();
        separator.addPairCount();
        return separator.cuts;
    }

    private void keepDeepest(int most, Runnable finder) {
        room = most;
        leastDepth = LEAST_VIOLATION;
        finder.run();
        deepest.forEach(violated -> cuts.add(violated.cut().get()));
        deepest.clear();
    }

    private void offer(double depth, Supplier<PairCut> cut) {
        deepest.add(new Violated(depth, cut));
        if (deepest.size() > room) {
            leastDepth = deepest.remove().depth();
        }
    }

    /** Two groups that share a team with the apex share it with each other. */
    private void findTriangles(int apex) {
        double[] withApex = shared[apex];
        for (int one = 0; one < groups; one++) {
            // The larger of a violated triangle's two sides is above a half.
            for (int other = 0; other < groups && withApex[one] > 0.5 && one != apex; other++) {
                double depth = withApex[one] + withApex[other] - shared[one][other] - 1;
                if (depth > leastDepth && (withApex[other] <= 0.5 || other < one)) {
                    int first = one;
                    int second = other;
                    offer(depth, () -> new PairSum(groups)
                            .add(apex, first, 1)
                            .add(apex, second, 1)
                            .add(first, second, -1)
                            .atMost(1));
                }
            }
        }
    }

    /** Each group's team keeps each tally. */
    private void findTallyRows() {
        keepDeepest(
                TALLY_ROWS_PER_GROUP * groups,
                () -> graph.model.tallies(graph.keepsRequests).forEach(this::findRowsOf));
    }

    private void findRowsOf(Tally tally) {
        double[] sums = new double[groups];
        double largest = 1;
        for (Map.Entry<Integer, Long> member : tally.weights().entrySet()) {
            double weight = member.getValue().doubleValue();
            Kernels.addMultiple(sums, weight, shared[graph.groupOf[member.getKey()]], groups);
            largest = Math.max(largest, Math.abs(weight));
        }
        for (int each = 0; each < groups; each++) {
            int group = each;
            double above = (sums[group] - (double) tally.max()) / largest;
            double below = ((double) tally.min() - sums[group]) / largest;
            if (above > leastDepth) {
                offer(above, () -> row(tally, group, 1).atMost(tally.max()));
            } else if (below > leastDepth) {
                offer(below, () -> row(tally, group, -1).atMost(-tally.min()));
            }
        }
    }

    private PairSum row(Tally tally, int group, int sign) {
        PairSum sum = new PairSum(groups);
        tally.weights().forEach((person, weight) -> sum.add(group, graph.groupOf[person], sign * weight));
        return sum;
    }

    /** A list of sizes fixes how many pairs of people share a team. */
    private void addPairCount() {
        long listed = graph.model.listedPairs();
        if (listed < 0) {
            return;
        }
        double pairs = 0;
        for (int person = 0; person < graph.model.people; person++) {
            for (int other = 0; other < person; other++) {
                pairs += shared[graph.groupOf[person]][graph.groupOf[other]];
            }
        }
        double excess = pairs - (double) listed;
        if (Math.abs(excess) > 1) {
            int sign = excess > 0 ? 1 : -1;
            PairSum sum = new PairSum(groups);
            for (int person = 0; person < graph.model.people; person++) {
                for (int other = 0; other < person; other++) {
                    sum.add(graph.groupOf[person], graph.groupOf[other], sign);
                }
            }
            cuts.add(sum.atMost(sign * listed));
        }
    }
}
