package org.tfp.metrics;

import static org.tfp.coalition.CoalitionSearch.SCALE;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tfp.coalition.CoalitionSearch;
import org.tfp.coalition.Market;

/** Four maxima for each person, over the legal coalitions that hold them. */
final class PersonalBests {
    private static final long FIRST_TURN = 1 << 18;
    private static final long SCALE = CoalitionSearch.SCALE;

    /** One figure for each person: exact for those settled so far, and the best seen for the rest. */
    final class Best {
        private final long[] values = new long[market.people()];
        private int settled;

        OptionalDouble summarise(ToDoubleFunction<long[]> summary) {
            return isComplete() ? OptionalDouble.of(summary.applyAsDouble(values)) : OptionalDouble.empty();
        }

        private boolean isComplete() {
            return settled == values.length;
        }

        private void raise(int person, long value) {
            values[person] = Math.max(values[person], value);
        }

        private void takeTurn(long work, IntPredicate settle) {
            long end = search.work() + work;
            search.limitWork(work);
            while (!isComplete() && search.work() < end && !stop.getAsBoolean() && settle.test(settled)) {
                settled++;
            }
        }
    }

    final Best utility;
    final Best teamUtility;

    /** The person's own gain in a break-away. */
    final Best gain;

    final Best uplift;

    private final Market market;
    private final BooleanSupplier stop;
    private final CoalitionSearch search;
    private final int[] current;
    private final long[] currentAsPrices;
    private final int[] noFloors;
    private final long[] noPrices;

    PersonalBests(Market market, int[][] teams, BooleanSupplier stop) {
        this.market = market;
        this.stop = stop;
        search = new CoalitionSearch(market, stop);
        current = market.utilities(teams);
        currentAsPrices = new long[current.length];
        CoalitionSearch.pricesOf(current, currentAsPrices);
        noFloors = new int[current.length];
        noPrices = new long[current.length];
        utility = new Best();
        teamUtility = new Best();
        gain = new Best();
        uplift = new Best();
        Arrays.stream(teams).forEach(this::learn);
        if (market.instance().rules().isEmpty()) {
            Arrays.setAll(utility.values, search::bestUtility);
            utility.settled = market.people();
        }
    }

    /** The turns grow, so that a slow search does not keep a quick one from finishing. */
    void searchInTurns() {
        long work = FIRST_TURN;
        while (!Stream.of(utility, teamUtility, gain, uplift).allMatch(Best::isComplete) && !stop.getAsBoolean()) {
            utility.takeTurn(work, person -> raiseFloor(person, utility, noFloors, noPrices));
            teamUtility.takeTurn(work, person -> raiseValue(person, teamUtility, noFloors, noPrices));
            uplift.takeTurn(work, person -> raiseValue(person, uplift, current, currentAsPrices));
            gain.takeTurn(
                    work, person -> gainIsAllOfUplift(person) || raiseFloor(person, gain, current, currentAsPrices));
            work = Math.min(2 * work, CoalitionSearch.NONE);
        }
    }

    private boolean gainIsAllOfUplift(int person) {
        return person < uplift.settled && gain.values[person] == uplift.values[person];
    }

    private boolean raiseValue(int person, Best best, int[] floors, long[] prices) {
        return search.searchWith(person, prices, floors, (best.values[person] + 1) * SCALE, (members, value) -> {
            learn(members);
            return value + SCALE;
        });
    }

    /** Asks for more than the person's best so far until no coalition offers it. */
    private boolean raiseFloor(int person, Best best, int[] baseFloors, long[] prices) {
        int[] floors = baseFloors.clone();
        while (!stop.getAsBoolean()) {
            long wanted = best.values[person] + 1;
            floors[person] = (int) (baseFloors[person] + wanted);
            boolean complete = search.searchWith(person, prices, floors, wanted * SCALE, (members, value) -> {
                learn(members);
                return CoalitionSearch.NONE;
            });
            if (best.values[person] < wanted) {
                return complete;
            }
        }
        return false;
    }

    /** Every coalition met raises the figures of all its members, which shortens their own searches. */
    private void learn(int[] members) {
        int[] offers = Arrays.stream(members)
                .map(member -> market.utility(members, member))
                .toArray();
        long total = 0;
        long totalGain = 0;
        boolean willing = true;
        for (int place = 0; place < members.length; place++) {
            total += offers[place];
            totalGain += offers[place] - current[members[place]];
            willing &= offers[place] >= current[members[place]];
        }
        for (int place = 0; place < members.length; place++) {
            int member = members[place];
            if (member < market.people()) {
                utility.raise(member, offers[place]);
                teamUtility.raise(member, total);
                gain.raise(member, willing ? offers[place] - current[member] : 0);
                uplift.raise(member, willing ? totalGain : 0);
            }
        }
    }
}
