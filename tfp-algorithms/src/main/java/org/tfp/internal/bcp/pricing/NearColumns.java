package org.tfp.internal.bcp.pricing;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The columns nearest to their prices, by rising gap. All the priced nodes under one root share its prices, and most
 * have so little slack that a short stretch of this list holds all their columns. For classes that fit in one word.
 */
public final class NearColumns {
    private static final int INDEX_BITS = 20;
    private static final int MOST_COLUMNS = 400_000;

    /** Passes the longest list from thread to thread, and lets one extend it at a time. */
    public static final class Shared {
        private final AtomicReference<@Nullable Listing> longest = new AtomicReference<>();
        private final AtomicBoolean extending = new AtomicBoolean();
    }

    /** Not changed once it is shared. */
    private static final class Listing {
        final long[] prices;
        final long breachPrice;
        final int breachBudget;
        /** Every column with at most this gap is here. */
        long reach = -1;

        long[] gaps = {};
        long[] sets = {};
        /** By person, a bit for each column that holds them: a scan rules out 64 columns at a time. */
        long[][] holders = {};

        Listing(Node node) {
            prices = node.prices.clone();
            breachPrice = node.breachPrice;
            breachBudget = node.breachBudget;
        }

        boolean isFor(Node node) {
            return Arrays.equals(prices, node.prices)
                    && breachPrice == node.breachPrice
                    && breachBudget == node.breachBudget;
        }
    }

    private final ScaledInstance scaled;
    private final Shared shared;
    private final CoalitionSearch search;
    private final int[] team;
    private Listing listing;
    private long outOfReach;
    private long[] taken = {};

    NearColumns(ScaledInstance scaled, Shared shared, BooleanSupplier stop) {
        this.scaled = scaled;
        this.shared = shared;
        search = new CoalitionSearch(scaled, stop);
        team = new int[scaled.teamSize()];
        listing = new Listing(new Node(scaled));
        forgetLimit();
    }

    long work() {
        return search.work();
    }

    /** Whether all of a node's columns within this gap are here. */
    boolean covers(Node node, long mostGap) {
        if (!listing.isFor(node)) {
            listing = new Listing(node);
            forgetLimit();
        }
        Listing longest = shared.longest.get();
        if (longest != null && longest.reach > listing.reach && longest.isFor(node)) {
            listing = longest;
        }
        return mostGap <= listing.reach;
    }

    /** Tries to cover this gap for the node last asked about. */
    void extendTo(Node node, long mostGap, long mostWork) {
        if (mostGap >= outOfReach || !shared.extending.compareAndSet(false, true)) {
            return;
        }
        LongStream.Builder foundSets = LongStream.builder();
        LongStream.Builder keys = LongStream.builder();
        int[] count = {0};
        search.allowBreaches(node.breachBudget, node.breachPrice);
        search.limitWork(mostWork);
        boolean finished = search.search(listing.prices, new int[node.prices.length], -mostGap, (members, value) -> {
            long set = 0;
            for (int member : members) {
                set |= member < scaled.people() ? 1L << member : 0;
            }
            foundSets.add(set);
            keys.add((Math.max(0, -value) << INDEX_BITS) | count[0]++);
            return count[0] < MOST_COLUMNS ? -mostGap : Prices.NONE;
        });
        if (count[0] >= MOST_COLUMNS) {
            outOfReach = mostGap - mostGap / 8;
        } else if (finished) {
            listing = new Listing(node);
            listing.reach = mostGap;
            fill(foundSets.build().toArray(), keys.build().sorted().toArray());
            shared.longest.set(listing);
        }
        shared.extending.set(false);
    }

    /** Shows the columns of open people within a gap that is covered, and returns how many words it looked at. */
    int scan(Node node, long mostGap, CoalitionSearch.Visitor visitor) {
        int end = countWithin(mostGap);
        int words = end / Long.SIZE + 1;
        taken = taken.length < words ? new long[2 * words] : taken;
        long[] marks = taken;
        Arrays.fill(marks, 0, words, 0);
        marks[words - 1] = -1L << end;
        for (int person = 0; person < scaled.people(); person++) {
            if (node.unseated[person] == 0) {
                long[] held = listing.holders[person];
                for (int word = 0; word < words; word++) {
                    marks[word] |= held[word];
                }
            }
        }
        for (int word = 0; word < words; word++) {
            for (long open = ~marks[word]; open != 0; open &= open - 1) {
                if (!show(word * Long.SIZE + Long.numberOfTrailingZeros(open), visitor)) {
                    return words;
                }
            }
        }
        return words;
    }

    private void forgetLimit() {
        outOfReach = scaled.people() <= Long.SIZE ? Long.MAX_VALUE >> INDEX_BITS : 0;
    }

    private void fill(long[] unsorted, long[] risingKeys) {
        listing.sets = LongStream.of(risingKeys)
                .map(key -> unsorted[(int) (key & ((1 << INDEX_BITS) - 1))])
                .toArray();
        listing.gaps = LongStream.of(risingKeys).map(key -> key >> INDEX_BITS).toArray();
        listing.holders = new long[scaled.people()][unsorted.length / Long.SIZE + 1];
        for (int column = 0; column < unsorted.length; column++) {
            for (long rest = listing.sets[column]; rest != 0; rest &= rest - 1) {
                listing.holders[Long.numberOfTrailingZeros(rest)][column / Long.SIZE] |= 1L << column;
            }
        }
    }

    private boolean show(int column, CoalitionSearch.Visitor visitor) {
        scaled.padding().unpack(listing.sets[column], team);
        return visitor.visit(team, -listing.gaps[column]) != Prices.NONE;
    }

    private int countWithin(long mostGap) {
        int low = 0;
        for (int high = listing.gaps.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (listing.gaps[middle] <= mostGap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
