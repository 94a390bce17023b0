package org.tfp.internal.bcp.pricing;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The columns nearest to their prices, by rising gap. All the priced nodes under one root share its prices, and most
 * have so little slack that a short stretch of this list holds all their columns. For classes that fit in one word.
 */
final class NearColumns {
    private static final int INDEX_BITS = 20;
    private static final int MOST_COLUMNS = 400_000;

    private final ScaledInstance scaled;
    private final CoalitionSearch search;
    private final int[] team;
    private long[] prices = {};
    private long breachPrice;
    private int breachBudget;

    /** Every column with at most this gap is here. */
    private long reach = -1;

    private long outOfReach;
    private long[] gaps = {};
    private long[] sets = {};

    /** By person, a bit for each column that holds them: a scan rules out 64 columns at a time. */
    private long[][] holders = {};

    private long[] taken = {};

    NearColumns(ScaledInstance scaled, BooleanSupplier stop) {
        this.scaled = scaled;
        search = new CoalitionSearch(scaled, stop);
        team = new int[scaled.teamSize()];
    }

    long work() {
        return search.work();
    }

    /** Whether all of a node's columns within this gap are here. */
    boolean covers(Node node, long mostGap) {
        if (!Arrays.equals(prices, node.prices)
                || breachPrice != node.breachPrice
                || breachBudget != node.breachBudget) {
            prices = node.prices.clone();
            breachPrice = node.breachPrice;
            breachBudget = node.breachBudget;
            reach = -1;
            outOfReach = scaled.people() <= Long.SIZE ? Long.MAX_VALUE >> INDEX_BITS : 0;
        }
        return mostGap <= reach;
    }

    /** Tries to cover this gap under the prices last asked about. */
    void extendTo(long mostGap, long mostWork) {
        if (mostGap >= outOfReach) {
            return;
        }
        LongStream.Builder foundSets = LongStream.builder();
        LongStream.Builder keys = LongStream.builder();
        int[] count = {0};
        search.allowBreaches(breachBudget, breachPrice);
        search.limitWork(mostWork);
        boolean finished = search.search(prices, new int[prices.length], -mostGap, (members, value) -> {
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
            long[] unsorted = foundSets.build().toArray();
            long[] rising = keys.build().sorted().toArray();
            sets = LongStream.of(rising)
                    .map(key -> unsorted[(int) (key & ((1 << INDEX_BITS) - 1))])
                    .toArray();
            gaps = LongStream.of(rising).map(key -> key >> INDEX_BITS).toArray();
            reach = mostGap;
            index();
        }
    }

    private void index() {
        taken = new long[sets.length / Long.SIZE + 1];
        holders = new long[scaled.people()][taken.length];
        for (int column = 0; column < sets.length; column++) {
            for (long rest = sets[column]; rest != 0; rest &= rest - 1) {
                holders[Long.numberOfTrailingZeros(rest)][column / Long.SIZE] |= 1L << column;
            }
        }
    }

    /** Shows the columns of open people within a gap that is covered, and returns how many words it looked at. */
    int scan(Node node, long mostGap, CoalitionSearch.Visitor visitor) {
        int end = countWithin(mostGap);
        int words = end / Long.SIZE + 1;
        long[] marks = taken;
        Arrays.fill(marks, 0, words, 0);
        marks[words - 1] = -1L << end;
        for (int person = 0; person < scaled.people(); person++) {
            if (node.unseated[person] == 0) {
                long[] held = holders[person];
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

    private boolean show(int column, CoalitionSearch.Visitor visitor) {
        scaled.padding().unpack(sets[column], team);
        return visitor.visit(team, -gaps[column]) != Prices.NONE;
    }

    private int countWithin(long mostGap) {
        int low = 0;
        for (int high = gaps.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (gaps[middle] <= mostGap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
