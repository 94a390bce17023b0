package org.tfp.internal.metrics;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Goal;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/** Four maxima for each person, over the legal coalitions that hold them. */
final class PersonalBests {
    private static final long FIRST_TURN = 1 << 18;
    private static final long SCALE = Prices.SCALE;

    /** One figure for each person: exact for those settled so far, and the best seen for the rest. */
    final class Best {
        private final long[] values = new long[scaled.people()];
        private final int mostBreaches;
        private int settled;

        /** A team may have breaches, but a break-away has none. */
        private Best(boolean ofBreakAways) {
            mostBreaches = ofBreakAways ? 0 : Goal.ANY_BREACHES;
        }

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
            search.allowBreaches(mostBreaches, 0);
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

    private final ScaledInstance scaled;
    private final BooleanSupplier stop;
    private final CoalitionSearch search;
    private final TeamCheck check;
    private final int[] current;
    private final long[] currentAsPrices;
    private final int[] noFloors;
    private final long[] noPrices;

    PersonalBests(ScaledInstance scaled, int[][] teams, BooleanSupplier stop) {
        this.scaled = scaled;
        this.stop = stop;
        search = new CoalitionSearch(scaled, stop);
        check = new TeamCheck(scaled.clauses());
        current = scaled.utilities(teams);
        currentAsPrices = new long[current.length];
        CoalitionSearch.pricesOf(current, currentAsPrices);
        noFloors = new int[current.length];
        noPrices = new long[current.length];
        utility = new Best(false);
        teamUtility = new Best(false);
        gain = new Best(true);
        uplift = new Best(true);
        Arrays.stream(teams).forEach(this::learn);
        if (scaled.instance().rules().isEmpty()) {
            Arrays.setAll(utility.values, scaled.completions()::bestUtility);
            utility.settled = scaled.people();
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
            work = Math.min(2 * work, Prices.NONE);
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
                return Prices.NONE;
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
                .map(member -> scaled.utility(members, member))
                .toArray();
        long total = 0;
        long totalGain = 0;
        boolean willing = check.breaches(members) == 0;
        for (int place = 0; place < members.length; place++) {
            total += offers[place];
            totalGain += offers[place] - current[members[place]];
            willing &= offers[place] >= current[members[place]];
        }
        for (int place = 0; place < members.length; place++) {
            int member = members[place];
            if (member < scaled.people()) {
                utility.raise(member, offers[place]);
                teamUtility.raise(member, total);
                gain.raise(member, willing ? offers[place] - current[member] : 0);
                uplift.raise(member, willing ? totalGain : 0);
            }
        }
    }
}
