package org.tfp.internal.coalition;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/** Finds break-aways against given utilities. One thread uses one separation. */
public final class Separation {
    /** The effort worth making for an uplift that has no bearing on which formation is best. */
    public static final long WORK_WHEN_IRRELEVANT = 300_000;

    private final CoalitionSearch search;
    private final long[] prices;
    private final int[] strongest;
    private final CoalitionSearch.Visitor keepStrongest = this::keepStrongest;
    private long found;
    private long enough;

    public Separation(ScaledInstance scaled, BooleanSupplier stop) {
        search = new CoalitionSearch(scaled, stop);
        prices = new long[scaled.seats()];
        strongest = new int[scaled.teamSize()];
    }

    /** The largest uplift, or what is known of it if the search is stopped. */
    public Uplift maxUplift(int[] utilities) {
        return maxUplift(utilities, Long.MAX_VALUE);
    }

    /** The same, but content with the first uplift above {@code tolerated}, of which no useful bound is then known. */
    public Uplift maxUplift(int[] utilities, long tolerated) {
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

    public long work() {
        return search.work();
    }

    /** See {@link CoalitionSearch#limitWork}. */
    public void limitWork(long more) {
        search.limitWork(more);
    }

    private long keepStrongest(int[] members, long value) {
        found = value / SCALE;
        System.arraycopy(members, 0, strongest, 0, members.length);
        return found > enough ? Prices.NONE : value + SCALE;
    }
}
