package org.tfp.internal.coalition;

import java.util.Arrays;
import java.util.Comparator;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Lists the connected sets in which every member gets at least their floor. While a member lacks something the search
 * branches on their friends alone, so against a good formation it is short. One thread uses one.
 */
public final class WillingPieces {
    /** Receives each set. The arrays are reused. */
    @FunctionalInterface
    public interface Visitor {
        /** The surpluses are each member's utility above their floor. */
        void visit(int[] members, int[] surpluses, int size);
    }

    private final Network network;

    /** By person: those whom they score above their base, best first, and by how much. */
    private final int[][] friends;

    private final int[][] worths;

    /** By person: their utility among the current set, less their floor. */
    private final int[] surplus;

    private final boolean[] barred;
    private final IntList trail = new IntList();
    private final int[] members;
    private final int[] surpluses;
    private Visitor visitor = (set, gains, size) -> {};
    private int most;
    private long work;
    private long workLimit;

    public WillingPieces(ScaledInstance scaled, Network network) {
        this.network = network;
        int people = scaled.people();
        friends = new int[people][];
        worths = new int[people][];
        for (int each = 0; each < people; each++) {
            int person = each;
            friends[person] = Arrays.stream(network.links[person])
                    .filter(other -> network.departure(person, other) > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(other -> -network.departure(person, other)))
                    .mapToInt(other -> other)
                    .toArray();
            worths[person] = Arrays.stream(friends[person])
                    .map(other -> network.departure(person, other))
                    .toArray();
        }
        surplus = new int[people];
        barred = new boolean[people];
        members = new int[scaled.teamSize()];
        surpluses = new int[members.length];
    }

    public long work() {
        return work;
    }

    /** Visits the sets, for a team of the given size. Returns false if it ran out of work. */
    public boolean search(int[] floors, int teamSize, long mostWork, Visitor setVisitor) {
        visitor = setVisitor;
        most = teamSize;
        workLimit = work + mostWork;
        Arrays.setAll(surplus, person -> network.baseUtility(person, teamSize) - floors[person]);
        Arrays.fill(barred, false);
        for (int root = 0; root < barred.length; root++) {
            join(root, 0);
        }
        trail.size = 0;
        return work < workLimit;
    }

    /** Explores the sets with this person as the next member, and leaves them barred. */
    private void join(int person, int size) {
        barred[person] = true;
        trail.add(person);
        if (surplus[person] + reach(person, most - size - 1) < 0 || work >= workLimit) {
            return;
        }
        members[size] = person;
        shift(person, 1);
        int mark = trail.size;
        extend(size + 1);
        while (trail.size > mark) {
            barred[trail.values[--trail.size]] = false;
        }
        shift(person, -1);
    }

    private void extend(int size) {
        int open = most - size;
        int neediest = -1;
        long leastSpare = Long.MAX_VALUE;
        for (int place = 0; place < size; place++) {
            int member = members[place];
            surpluses[place] = surplus[member];
            long spare = surplus[member] < 0 ? surplus[member] + reach(member, open) : Long.MAX_VALUE;
            if (spare < leastSpare) {
                leastSpare = spare;
                neediest = member;
            }
        }
        if (neediest >= 0) {
            for (int friend : friends[neediest]) {
                if (!barred[friend] && surplus[neediest] + reach(neediest, open) >= 0) {
                    join(friend, size);
                }
            }
            return;
        }
        visitor.visit(members, surpluses, size);
        for (int place = 0; place < size && open > 0; place++) {
            for (int other : network.links[members[place]]) {
                if (!barred[other]) {
                    join(other, size);
                }
            }
        }
    }

    /** The most that so many further members could give a person. */
    private long reach(int person, int open) {
        long sum = 0;
        int left = open;
        int index = 0;
        for (; index < friends[person].length && left > 0; index++) {
            if (!barred[friends[person][index]]) {
                sum += worths[person][index];
                left--;
            }
        }
        work += 1 + index;
        return sum;
    }

    private void shift(int person, int sign) {
        int[] neighbours = network.neighbours[person];
        for (int index = 0; index < neighbours.length; index++) {
            surplus[neighbours[index]] += sign * network.received[person][index];
        }
        work += neighbours.length;
    }
}
