package org.tfp.internal.cuts;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.scaled.ScaledInstance;

/** Weighs each coalition that blocks at the floors, and keeps the lightest for each seat, so that they are varied. */
final class DenseBlockingSearch implements BlockingSearch {
    private static final long MOST_WORK = 300_000;

    private final ScaledInstance scaled;
    private final Thresholds thresholds;
    private final CoalitionSearch search;
    private final long[] prices;
    private final double[] lightest;
    private final int[][] kept;
    private long allowed;

    DenseBlockingSearch(ScaledInstance scaled, Thresholds thresholds, BooleanSupplier stop) {
        this.scaled = scaled;
        this.thresholds = thresholds;
        search = new CoalitionSearch(scaled, stop);
        prices = new long[scaled.seats()];
        lightest = new double[prices.length];
        kept = new int[prices.length][scaled.teamSize()];
    }

    @Override
    public List<Blocking> find(int[] floors, int[] most, long mostUplift) {
        allowed = mostUplift;
        CoalitionSearch.pricesOf(floors, prices);
        Arrays.fill(lightest, MOST_WEIGHT);
        search.limitWork(MOST_WORK);
        search.search(prices, floors, (allowed + 1) * SCALE, this::visit);
        List<Blocking> found = new ArrayList<>();
        for (int seat = 0; seat < lightest.length; seat++) {
            if (lightest[seat] < MOST_WEIGHT) {
                thresholds.weigh(scaled, kept[seat], allowed);
                found.add(new Blocking(thresholds.people(), thresholds.values(), lightest[seat]));
            }
        }
        found.sort(Comparator.comparingDouble(Blocking::weight));
        return found;
    }

    @Override
    public long work() {
        return search.work();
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
