package org.tfp.internal.coalition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * A break-away of a given size in the making: who is in, who is out and who is still free. Each choice is followed
 * through the {@link Requirements}, so a member brings the friends they cannot do without, and whoever is left out
 * takes along those who cannot do without them. Choices are undone in reverse.
 */
final class PartialCoalition {
    /** Everyone; the first {@link #freeCount} are free, and the rest were decided from the back. */
    final int[] order;

    int freeCount;

    final int[] members;
    int memberCount;

    /** The members' summed gain, were the open seats filled with strangers. */
    long gain;

    /** By person: what they would add to that. */
    final long[] added;

    /** By row: what the members lack, and by how much the best choice of free people would exceed it. */
    final long[] lacking;

    final long[] slack;

    long work;

    private final Network network;
    private final Requirements rows;
    private final TeamCheck check;
    private final int[] places;
    private final boolean[] isMember;
    private int size;

    // The decisions at this place in the order, and after it, have been followed through.
    private int followed;

    PartialCoalition(ScaledInstance scaled, Network network, Requirements rows) {
        this.network = network;
        this.rows = rows;
        check = new TeamCheck(scaled.clauses());
        order = IntStream.range(0, scaled.people()).toArray();
        places = order.clone();
        freeCount = order.length;
        members = new int[order.length];
        isMember = new boolean[order.length];
        added = new long[order.length];
        lacking = new long[rows.least.length];
        slack = new long[rows.least.length];
    }

    /** Frees everyone who could be willing. Returns false if no coalition of this size is possible. */
    boolean reset(int[] utilities, int coalitionSize) {
        undoTo(order.length);
        size = coalitionSize;
        Arrays.setAll(added, person -> (long) network.baseUtility(person, size) - utilities[person]);
        Arrays.setAll(lacking, row -> row < added.length ? -added[row] : rows.least[row]);
        Arrays.setAll(slack, row -> rows.reach[row] - lacking[row]);
        work += slack.length;
        return IntStream.range(0, slack.length).allMatch(this::enforce) && propagate();
    }

    int openSeats() {
        return size - memberCount;
    }

    boolean isFree(int person) {
        return places[person] < freeCount;
    }

    /** Whether the members, as they stand, are all willing. */
    boolean isWilling() {
        for (int index = 0; index < memberCount; index++) {
            if (lacking[members[index]] > 0) {
                return false;
            }
        }
        return true;
    }

    /** Puts a free person in or out. It takes {@link #propagate} to follow that through. */
    void decide(int person, boolean joins) {
        int last = order[--freeCount];
        order[places[person]] = last;
        places[last] = places[person];
        order[freeCount] = person;
        places[person] = freeCount;
        isMember[person] = joins;
        book(person, 1);
    }

    /** Returns false if no coalition is left. */
    boolean propagate() {
        while (followed > freeCount && memberCount <= size) {
            int person = order[--followed];
            boolean joined = isMember[person];
            int[] touched = rows.rowsOf[person];
            for (int index = 0; index < touched.length; index++) {
                if (rows.weightsOf[person][index] < 0 == joined && !enforce(touched[index])) {
                    return false;
                }
            }
            if (joined && !enforce(person)) {
                return false;
            }
            work += touched.length;
        }
        return memberCount <= size && freeCount >= openSeats() && check.leastBreaches(openSeats()) == 0;
    }

    /** Goes back to when so many were free. */
    void undoTo(int free) {
        while (freeCount < free) {
            int person = order[freeCount++];
            book(person, -1);
            isMember[person] = false;
        }
        followed = free;
    }

    private boolean enforce(int row) {
        if (row < order.length && !isMember[row]) {
            if (slack[row] < 0 && isFree(row)) {
                decide(row, false);
            }
            return true;
        }
        if (slack[row] < 0) {
            return false;
        }
        long[] weights = rows.weights[row];
        for (int place = 0; place < weights.length && Math.abs(weights[place]) > slack[row]; place++) {
            if (isFree(rows.people[row][place])) {
                decide(rows.people[row][place], weights[place] > 0);
            }
            work++;
        }
        return true;
    }

    private void book(int person, int sign) {
        int[] touched = rows.rowsOf[person];
        long[] weights = rows.weightsOf[person];
        work += touched.length;
        if (!isMember[person]) {
            for (int index = 0; index < touched.length; index++) {
                slack[touched[index]] -= sign * Math.max(0, weights[index]);
            }
            return;
        }
        for (int index = 0; index < touched.length; index++) {
            lacking[touched[index]] -= sign * weights[index];
            slack[touched[index]] += sign * Math.min(0, weights[index]);
        }
        int[] neighbours = network.neighbours[person];
        for (int index = 0; index < neighbours.length; index++) {
            added[neighbours[index]] += sign * ((long) network.given[person][index] + network.received[person][index]);
        }
        gain += sign * added[person];
        if (sign > 0) {
            members[memberCount++] = person;
            check.add(person);
        } else {
            memberCount--;
            check.remove(person);
        }
    }
}
