package org.tfp.internal.places;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;

/**
 * Seats each person at a place with room, at the least total cost, by successive shortest paths. The paths run between
 * places, one person moving along each step. All of it is in whole numbers.
 */
final class Transportation {
    /** The cost of a place that someone cannot have. */
    static final long BARRED = Long.MAX_VALUE / 4;

    /** By place. */
    final IntList[] seated;

    private final long[][] costs;
    private final int[] seats;
    /** By place. With these added, everyone is seated at a place that costs them least. One with room has none. */
    private final long[] prices;

    private final long[] distances;
    private final int[] movers;
    private final int[] placeOf;
    private final boolean[] reached;
    private long work;

    /** The costs go by person, then place. */
    Transportation(long[][] costs, int[] seats) {
        this.costs = costs;
        this.seats = seats;
        seated = IntList.lists(seats.length);
        prices = new long[seats.length];
        distances = new long[seats.length];
        movers = new int[seats.length];
        reached = new boolean[seats.length];
        placeOf = new int[costs.length];
    }

    /** The work since this was last asked. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Keeps the seating the cheapest for those in it. Returns false if there is no room, however the others move. */
    boolean add(int person) {
        Arrays.fill(distances, BARRED);
        Arrays.fill(reached, false);
        relax(person, 0);
        for (int place = nearest(); place >= 0; place = nearest()) {
            if (seated[place].size < seats[place]) {
                augment(person, place);
                return true;
            }
            reached[place] = true;
            for (int index = 0; index < seated[place].size; index++) {
                int other = seated[place].values[index];
                relax(other, distances[place] - costs[other][place] - prices[place]);
            }
        }
        return false;
    }

    /** Seats a place's people elsewhere, and nobody there again. Returns false if there is no room. */
    boolean close(int place) {
        int[] people = seated[place].toArray();
        seated[place].size = 0;
        seats[place] = 0;
        return IntStream.of(people).allMatch(this::add);
    }

    private void relax(int person, long base) {
        long[] own = costs[person];
        for (int place = 0; place < own.length; place++) {
            long distance = base + own[place] + prices[place];
            if (distance < distances[place] && own[place] != BARRED) {
                distances[place] = distance;
                movers[place] = person;
            }
        }
        work += own.length / 4 + 1;
    }

    /** Among equals, one with room ends the search. */
    private int nearest() {
        int best = -1;
        for (int place = 0; place < distances.length; place++) {
            if (!reached[place]
                    && distances[place] < BARRED
                    && (best < 0
                            || distances[place] < distances[best]
                            || (distances[place] == distances[best] && seated[place].size < seats[place]))) {
                best = place;
            }
        }
        return best;
    }

    private void augment(int person, int end) {
        for (int place = 0; place < prices.length; place++) {
            prices[place] += reached[place] ? distances[end] - distances[place] : 0;
        }
        for (int place = end; place >= 0; ) {
            int mover = movers[place];
            int left = mover == person ? -1 : placeOf[mover];
            if (left >= 0) {
                seated[left].remove(mover);
            }
            seated[place].add(mover);
            placeOf[mover] = place;
            place = left;
        }
    }
}
