package org.tfp.internal.coalition;

import static org.tfp.internal.coalition.GainBound.UNIT;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The strongest break-away on sparse scores, by branch and bound on whether a friend whom a member still needs is in or
 * out. Strangers are chosen only once every member is content. It computes in whole numbers, so it is exact.
 */
final class NetworkSearch implements UpliftSearch {
    private static final int WORK_BETWEEN_POLLS = 1 << 15;
    private static final int NOBODY = -1;

    // In choosing a stranger, their hope counts this much more than their ties.
    private static final int WEIGHT_OF_HOPE = 8;

    private final Padding padding;
    private final BooleanSupplier stop;
    private final Requirements rows;
    private final PartialCoalition coalition;
    private final GainBound bound;
    private final long[] seenAt;
    private final double[] urgency;
    private long visit;

    private long nextPoll;
    private long workLimit = Long.MAX_VALUE;
    private boolean cutShort;
    private long unexplored;
    private long enough;
    private long found;
    private int[] strongest = {};

    NetworkSearch(ScaledInstance scaled, Network network, BooleanSupplier stop) {
        this.stop = stop;
        padding = scaled.padding();
        rows = new Requirements(scaled, network);
        coalition = new PartialCoalition(scaled, network, rows);
        bound = new GainBound(network, coalition);
        seenAt = new long[scaled.people()];
        urgency = new double[scaled.people()];
    }

    @Override
    public Uplift maxUplift(int[] utilities, List<Integer> sizes, long tolerated) {
        found = 0;
        unexplored = 0;
        enough = tolerated;
        cutShort = false;
        for (int size : sizes) {
            bound.reset();
            if (!hasEnough() && coalition.reset(utilities, size)) {
                explore();
            }
        }
        return new Uplift(
                found,
                found > tolerated ? Prices.NONE : Math.max(found, unexplored),
                found == 0
                        ? List.of()
                        : Arrays.stream(padding.pad(strongest)).boxed().toList());
    }

    @Override
    public long work() {
        return coalition.work + bound.work;
    }

    @Override
    public void limitWork(long more) {
        workLimit = more > Prices.NONE ? Long.MAX_VALUE : work() + more;
        nextPoll = Math.min(nextPoll, workLimit);
    }

    /** Recurses to take someone in and loops to leave them out, so the depth is at most the size. */
    private void explore() {
        while (coalition.openSeats() > 0) {
            long most = bound.measure();
            long spare = most - UNIT * (found + 1);
            if (spare < 0) {
                return;
            }
            if (mustStop()) {
                unexplored = Math.max(unexplored, most / UNIT);
                return;
            }
            if (!dropHopeless(bound.marginal() - spare)) {
                if (seatsNeeded() > coalition.openSeats()) {
                    return;
                }
                int person = coalition.isWilling() ? mostPromising() : mostNeeded();
                exploreWith(person);
                coalition.decide(person, false);
            }
            if (hasEnough() || !coalition.propagate()) {
                return;
            }
        }
        if (coalition.gain > found && coalition.isWilling()) {
            found = coalition.gain;
            strongest = Arrays.copyOf(coalition.members, coalition.memberCount);
        }
    }

    private void exploreWith(int person) {
        int free = coalition.freeCount;
        int live = bound.live;
        coalition.decide(person, true);
        if (coalition.propagate()) {
            explore();
        }
        coalition.undoTo(free);
        bound.live = live;
    }

    /** Returns whether there were any. */
    private boolean dropHopeless(long leastHope) {
        int free = coalition.freeCount;
        for (int place = free - 1; place >= 0; place--) {
            if (bound.hopes[coalition.order[place]] < leastHope) {
                coalition.decide(coalition.order[place], false);
            }
        }
        return coalition.freeCount < free;
    }

    /** At least so many more must join. Friends whom an earlier member may need are taken as given, to count once. */
    private int seatsNeeded() {
        visit++;
        int seats = 0;
        for (int index = 0; index < coalition.memberCount; index++) {
            int member = coalition.members[index];
            int[] friends = rows.people[member];
            long[] weights = rows.weights[member];
            long lacking = coalition.lacking[member];
            for (int place = 0; place < friends.length && lacking > 0; place++) {
                lacking -= weights[place] > 0 && seenAt[friends[place]] == visit ? weights[place] : 0;
            }
            boolean needsMore = lacking > 0;
            for (int place = 0; place < friends.length && needsMore; place++) {
                if (weights[place] > 0 && coalition.isFree(friends[place]) && seenAt[friends[place]] != visit) {
                    seenAt[friends[place]] = visit;
                    seats += lacking > 0 ? 1 : 0;
                    lacking -= weights[place];
                }
            }
            coalition.work += friends.length;
        }
        return seats;
    }

    /** The friend whom the unwilling members can least spare, favouring those with ties: either choice then tells. */
    private int mostNeeded() {
        visit++;
        int chosen = NOBODY;
        for (int index = 0; index < coalition.memberCount; index++) {
            int member = coalition.members[index];
            int[] friends = rows.people[member];
            long lacking = coalition.lacking[member];
            for (int place = 0; place < friends.length && lacking > 0; place++) {
                int friend = friends[place];
                long help = Math.min(rows.weights[member][place], lacking);
                if (help > 0 && coalition.isFree(friend)) {
                    double need = (double) help / (double) (coalition.slack[member] + 1);
                    urgency[friend] =
                            (seenAt[friend] == visit ? urgency[friend] : 0) + need * (double) bound.ties[friend];
                    seenAt[friend] = visit;
                    chosen = chosen == NOBODY || urgency[friend] > urgency[chosen] ? friend : chosen;
                }
            }
        }
        return chosen;
    }

    private int mostPromising() {
        int chosen = NOBODY;
        long best = Long.MIN_VALUE;
        for (int place = 0; place < coalition.freeCount; place++) {
            int person = coalition.order[place];
            long promise = WEIGHT_OF_HOPE * bound.hopes[person] + bound.ties[person];
            if (promise > best) {
                best = promise;
                chosen = person;
            }
        }
        coalition.work += coalition.freeCount;
        return chosen;
    }

    private boolean hasEnough() {
        return found > Math.max(0, enough);
    }

    private boolean mustStop() {
        if (!cutShort && work() >= nextPoll) {
            cutShort = work() >= workLimit || stop.getAsBoolean();
            nextPoll = cutShort ? work() : Math.min(workLimit, work() + WORK_BETWEEN_POLLS);
        }
        return cutShort;
    }
}
