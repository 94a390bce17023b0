package org.tfp.internal.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.collections.IntList;

/**
 * Known blocking coalitions, and the penalty for those that gain more than a target against the current formation.
 *
 * <p>A coalition that somebody refuses is filed under that one person, and looked at only when their utility falls to
 * what it offers them. So a move touches few of the pool's coalitions.
 */
final class BlockingPool {
    private static final int COALITIONS_PER_SEAT = 200;
    private static final int MOST_ENTRIES = 2_000_000;
    private static final int REFUSED = -1;

    private final SearchState state;
    private final int size;
    private final int capacity;
    private final int[] members;
    private final int[] offers;
    private final double[] weights;
    private final double[] penalties;

    /** Each coalition's uplift, or {@link #REFUSED}. */
    private final long[] uplifts;

    private final long[] lastOpen;
    private final long[] lastVisit;
    private final Set<Long> fingerprints = new HashSet<>();
    private final IntList[] refusedBy;
    private final IntList[] refusedOffers;
    private final IntList[] openWith;
    private final IntList open = new IntList();
    private int count;
    private long visit;
    private long target;
    private double baseWeight;
    private double step;

    /** By seat: the penalties of the coalitions that it is in. */
    final double[] penaltyOf;

    long work;

    BlockingPool(SearchState state) {
        this.state = state;
        int seats = state.scaled.seats();
        size = state.scaled.teamSize();
        capacity = Math.min(COALITIONS_PER_SEAT * seats, MOST_ENTRIES / size);
        members = new int[capacity * size];
        offers = new int[capacity * size];
        weights = new double[capacity];
        penalties = new double[capacity];
        uplifts = new long[capacity];
        lastOpen = new long[capacity];
        lastVisit = new long[capacity];
        penaltyOf = new double[seats];
        refusedBy = IntList.lists(seats);
        refusedOffers = IntList.lists(seats);
        openWith = IntList.lists(seats);
    }

    boolean isPenalising() {
        return baseWeight > 0;
    }

    long target() {
        return target;
    }

    /** Starts afresh against the current formation. With weight 0, the pool only estimates the uplift. */
    void aim(long newTarget, double weight, double leastExcess) {
        target = newTarget;
        baseWeight = weight;
        step = leastExcess;
        Arrays.fill(weights, 0, count, weight);
        refileAll();
    }

    void add(int[] coalition) {
        if (count == capacity) {
            forgetOlderHalf();
        }
        System.arraycopy(coalition, 0, members, count * size, size);
        if (fingerprints.add(fingerprint(count))) {
            for (int place = 0; place < size; place++) {
                offers[count * size + place] = state.scaled.utility(coalition, coalition[place]);
            }
            weights[count] = baseWeight;
            lastOpen[count] = visit;
            file(count++);
        }
    }

    /** The largest uplift of a known coalition. */
    long knownUplift() {
        long most = 0;
        for (int index = 0; index < open.size; index++) {
            most = Math.max(most, uplifts[open.values[index]]);
        }
        work += open.size;
        return most;
    }

    /** Makes the coalitions that are still too strong weigh more. */
    void stress(double growth) {
        for (int index = 0; index < open.size; index++) {
            int coalition = open.values[index];
            if (penalties[coalition] > 0) {
                weights[coalition] += growth * baseWeight;
                setPenalty(coalition, penalty(coalition, uplifts[coalition]));
            }
        }
    }

    /** Moves every weight part of the way back to where it began. */
    void relax(double kept) {
        for (int coalition = 0; coalition < count; coalition++) {
            weights[coalition] = baseWeight + kept * (weights[coalition] - baseWeight);
        }
        for (int index = 0; index < open.size; index++) {
            setPenalty(open.values[index], penalty(open.values[index], uplifts[open.values[index]]));
        }
        work += count / 4;
    }

    /** Whether the move under trial makes the penalty grow by less than {@code room}. */
    boolean fits(double room) {
        if (room + relief(state.affected, state.after) <= 0) {
            return false;
        }
        visit++;
        return roomAfterNewCoalitions(state.affected, state.after, room - openChange(state.affected, state.after)) > 0;
    }

    /** Brings the pool up to date after a move. */
    void update() {
        for (int place = 0; place < state.affected.size; place++) {
            int seat = state.affected.values[place];
            IntList coalitions = openWith[seat];
            for (int index = coalitions.size - 1; index >= 0; index--) {
                int coalition = coalitions.values[index];
                uplifts[coalition] = uplift(coalition, state.utilities);
                setPenalty(coalition, penalty(coalition, uplifts[coalition]));
                if (uplifts[coalition] == REFUSED) {
                    close(coalition);
                }
            }
            IntList refused = refusedOffers[seat];
            work += refused.size / 4;
            for (int index = refused.size - 1; index >= 0; index--) {
                if (refused.values[index] >= state.utilities[seat]) {
                    int coalition = refusedBy[seat].values[index];
                    refused.removeAt(index);
                    refusedBy[seat].removeAt(index);
                    file(coalition);
                }
            }
        }
    }

    private double relief(IntList people, int[] after) {
        double relief = 0;
        for (int place = 0; place < people.size; place++) {
            int seat = people.values[place];
            relief += after[seat] > state.utilities[seat] ? penaltyOf[seat] : 0;
        }
        return relief;
    }

    private double openChange(IntList people, int[] after) {
        double change = 0;
        for (int place = 0; place < people.size; place++) {
            int seat = people.values[place];
            IntList coalitions = openWith[seat];
            for (int index = 0; index < coalitions.size; index++) {
                int coalition = coalitions.values[index];
                if (lastVisit[coalition] != visit) {
                    lastVisit[coalition] = visit;
                    change += penalty(coalition, uplift(coalition, after)) - penalties[coalition];
                }
            }
        }
        return change;
    }

    private double roomAfterNewCoalitions(IntList people, int[] after, double room) {
        double left = room;
        for (int place = 0; place < people.size; place++) {
            int seat = people.values[place];
            int utility = after[seat];
            if (utility < state.utilities[seat]) {
                int[] refused = refusedOffers[seat].values;
                int refusedCount = refusedOffers[seat].size;
                int index = 0;
                for (; index < refusedCount && left > 0; index++) {
                    if (refused[index] >= utility) {
                        int coalition = refusedBy[seat].values[index];
                        left -= penalty(coalition, uplift(coalition, after));
                    }
                }
                work += index / 4;
            }
        }
        return left;
    }

    private long uplift(int coalition, int[] utilities) {
        long sum = 0;
        int signs = 0;
        for (int entry = coalition * size; entry < (coalition + 1) * size; entry++) {
            int gain = offers[entry] - utilities[members[entry]];
            sum += gain;
            signs |= gain;
        }
        work += 2;
        return signs < 0 ? REFUSED : sum;
    }

    private double penalty(int coalition, long uplift) {
        return uplift > target ? weights[coalition] * (uplift - target + step) : 0;
    }

    private void setPenalty(int coalition, double penalty) {
        double change = penalty - penalties[coalition];
        penalties[coalition] = penalty;
        for (int entry = coalition * size; change != 0 && entry < (coalition + 1) * size; entry++) {
            penaltyOf[members[entry]] += change;
        }
    }

    /** Files a coalition under the member who refuses it most firmly or, if none does, under every member. */
    private void file(int coalition) {
        int firmest = coalition * size;
        for (int entry = firmest + 1; entry < (coalition + 1) * size; entry++) {
            if (offers[entry] - state.utilities[members[entry]] < offers[firmest] - state.utilities[members[firmest]]) {
                firmest = entry;
            }
        }
        penalties[coalition] = 0;
        work += 5;
        if (offers[firmest] < state.utilities[members[firmest]]) {
            refusedBy[members[firmest]].add(coalition);
            refusedOffers[members[firmest]].add(offers[firmest]);
            return;
        }
        open.add(coalition);
        for (int entry = coalition * size; entry < (coalition + 1) * size; entry++) {
            openWith[members[entry]].add(coalition);
        }
        uplifts[coalition] = uplift(coalition, state.utilities);
        lastOpen[coalition] = uplifts[coalition] > target ? visit : lastOpen[coalition];
        setPenalty(coalition, penalty(coalition, uplifts[coalition]));
    }

    private void close(int coalition) {
        open.remove(coalition);
        for (int entry = coalition * size; entry < (coalition + 1) * size; entry++) {
            openWith[members[entry]].remove(coalition);
        }
        file(coalition);
    }

    private void refileAll() {
        open.size = 0;
        Arrays.fill(penaltyOf, 0);
        for (int seat = 0; seat < penaltyOf.length; seat++) {
            refusedBy[seat].size = 0;
            refusedOffers[seat].size = 0;
            openWith[seat].size = 0;
        }
        for (int coalition = 0; coalition < count; coalition++) {
            file(coalition);
        }
    }

    private void forgetOlderHalf() {
        long[] times = lastOpen.clone();
        Arrays.sort(times);
        int kept = 0;
        fingerprints.clear();
        for (int coalition = 0; coalition < count; coalition++) {
            if (lastOpen[coalition] > times[capacity / 2]) {
                System.arraycopy(members, coalition * size, members, kept * size, size);
                System.arraycopy(offers, coalition * size, offers, kept * size, size);
                weights[kept] = weights[coalition];
                lastOpen[kept] = lastOpen[coalition];
                fingerprints.add(fingerprint(kept++));
            }
        }
        count = kept;
        refileAll();
    }

    /** The same in any order of the members. A clash only loses a coalition from the pool. */
    private long fingerprint(int coalition) {
        long sum = 0;
        for (int entry = coalition * size; entry < (coalition + 1) * size; entry++) {
            sum += Hashes.mix(members[entry]);
        }
        return sum;
    }
}
