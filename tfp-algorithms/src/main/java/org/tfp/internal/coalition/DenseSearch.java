package org.tfp.internal.coalition;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/** The strongest break-away on any scores, by the search that also prices teams. */
final class DenseSearch implements UpliftSearch {
    private final CoalitionSearch search;
    private final long[] prices;
    private final int[] strongest;
    private final CoalitionSearch.Visitor keepStrongest = this::keepStrongest;
    private long found;
    private long enough;

    DenseSearch(ScaledInstance scaled, BooleanSupplier stop) {
        search = new CoalitionSearch(scaled, stop);
        prices = new long[scaled.seats()];
        strongest = new int[scaled.teamSize()];
    }

    @Override
    public Uplift maxUplift(int[] utilities, List<Integer> sizes, long tolerated) {
        search.keepToSizes(sizes);
        found = 0;
        enough = tolerated;
        CoalitionSearch.pricesOf(utilities, prices);
        boolean complete = search.search(prices, utilities, SCALE, keepStrongest);
        long bound = complete ? found : Math.max(found, search.unexploredBound() / SCALE);
        return new Uplift(
                found,
                found > tolerated ? Prices.NONE : bound,
                found == 0
                        ? List.of()
                        : Arrays.stream(strongest).sorted().boxed().toList());
    }

    @Override
    public long work() {
        return search.work();
    }

    @Override
    public void limitWork(long more) {
        search.limitWork(more);
    }

    private long keepStrongest(int[] members, long value) {
        found = value / SCALE;
        System.arraycopy(members, 0, strongest, 0, members.length);
        return found > enough ? Prices.NONE : value + SCALE;
    }
}
