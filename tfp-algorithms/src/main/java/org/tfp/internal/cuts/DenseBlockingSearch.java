package org.tfp.internal.cuts;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.coalition.RecentCoalitions;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Weighs each coalition that blocks at the floors, and keeps the lightest for each seat, so that they are varied. Those
 * kept at earlier nodes are tried first, and often spare the search.
 */
final class DenseBlockingSearch implements BlockingSearch {
    /** Someone who is likelier than this to answer is not worth trying. */
    private static final double MOST_CHANCE_TO_ANSWER = 0.6;

    private static final long MOST_WORK = 300_000;
    private static final int POOL = 2000;
    private static final int ENOUGH_FROM_POOL = 5;

    private final ScaledInstance scaled;
    private final FractionalSolution solution;
    private final Thresholds thresholds;
    private final CoalitionSearch search;
    private final RecentCoalitions recent;
    private final long[] prices;
    private final double[] lightest;
    private final int[][] kept;
    private long allowed;

    DenseBlockingSearch(ScaledInstance scaled, FractionalSolution solution, BooleanSupplier stop) {
        this.scaled = scaled;
        this.solution = solution;
        thresholds = new Thresholds(solution, scaled.teamSize(), false);
        search = new CoalitionSearch(scaled, stop);
        recent = new RecentCoalitions(scaled, POOL);
        prices = new long[scaled.seats()];
        lightest = new double[prices.length];
        kept = new int[prices.length][scaled.teamSize()];
    }

    @Override
    public List<Blocking> find(int[] most, long mostUplift) {
        int[] floors = solution.floors(MOST_CHANCE_TO_ANSWER);
        allowed = mostUplift;
        CoalitionSearch.pricesOf(floors, prices);
        Arrays.fill(lightest, MOST_WEIGHT);
        recent.forEachBlocking(floors, allowed, coalition -> visit(coalition, 0));
        double[] fromPool = lightest.clone();
        if (Arrays.stream(fromPool).filter(weight -> weight < MOST_WEIGHT).count() < ENOUGH_FROM_POOL) {
            search.limitWork(MOST_WORK);
            search.search(prices, floors, (allowed + 1) * SCALE, this::visit);
        }
        List<Blocking> found = new ArrayList<>();
        for (int seat = 0; seat < lightest.length; seat++) {
            if (lightest[seat] < MOST_WEIGHT) {
                if (lightest[seat] < fromPool[seat]) {
                    recent.add(kept[seat]);
                }
                thresholds.weigh(scaled, kept[seat], allowed);
                found.add(new Blocking(thresholds.people(), thresholds.values(), lightest[seat]));
            }
        }
        found.sort(Comparator.comparingDouble(Blocking::weight));
        return found;
    }

    @Override
    public long work() {
        return search.work() + recent.work();
    }

    private long visit(int[] coalition, long value) {
        thresholds.weigh(scaled, coalition, allowed);
        int leader = coalition[0];
        for (int member : coalition) {
            leader = lightest[member] > lightest[leader] ? member : leader;
        }
        if (thresholds.weight < lightest[leader]) {
            lightest[leader] = thresholds.weight;
            System.arraycopy(coalition, 0, kept[leader], 0, coalition.length);
        }
        return (allowed + 1) * SCALE;
    }
}
