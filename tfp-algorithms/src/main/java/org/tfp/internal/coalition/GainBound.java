package org.tfp.internal.coalition;

import java.util.stream.IntStream;
import org.tfp.internal.scaled.Largest;
import org.tfp.internal.scaled.Network;

/**
 * Bounds what free people can add to a coalition. Each friendship between two of them is split between its ends, and
 * the best hopes fill the open seats. Any split gives a bound, and the most even one gives that of the linear
 * relaxation, so each call levels the split a little further.
 */
final class GainBound {
    /** Hopes are in this fraction of a score. */
    static final int UNIT = 64;

    /** By free person, after {@link #measure}. */
    final long[] hopes;

    /** The same: the whole worth of their friendships with free people. */
    final long[] ties;

    /** The first so many friendships include all those between free people. The caller restores it on going back. */
    int live;

    long work;

    private final PartialCoalition coalition;
    private final Friendship[] friendships;
    private final long[] scratch;
    private final long[] sums;
    private long marginal;

    private static final class Friendship {
        final int one;
        final int other;
        final long worth;

        /** The part of the worth that goes to {@link #one}. */
        long share;

        Friendship(int one, int other, long worth) {
            this.one = one;
            this.other = other;
            this.worth = worth;
            share = worth / 2;
        }
    }

    GainBound(Network network, PartialCoalition coalition) {
        this.coalition = coalition;
        int people = network.neighbours.length;
        friendships = IntStream.range(0, people)
                .boxed()
                .flatMap(person -> IntStream.range(0, network.neighbours[person].length)
                        .mapToObj(index -> new Friendship(
                                person,
                                network.neighbours[person][index],
                                UNIT * ((long) network.given[person][index] + network.received[person][index]))))
                .filter(friendship -> friendship.one < friendship.other && friendship.worth > 0)
                .toArray(Friendship[]::new);
        hopes = new long[people];
        ties = new long[people];
        scratch = new long[people];
        sums = new long[people + 1];
    }

    void reset() {
        live = friendships.length;
    }

    /** The most that any completion gains, in {@link #UNIT}s. Some seat must be open, and enough people free. */
    long measure() {
        int free = coalition.freeCount;
        for (int place = 0; place < free; place++) {
            hopes[coalition.order[place]] = UNIT * coalition.added[coalition.order[place]];
            ties[coalition.order[place]] = 0;
        }
        work += 2L * (live + free);
        for (int index = live - 1; index >= 0; index--) {
            Friendship friendship = friendships[index];
            if (coalition.isFree(friendship.one) && coalition.isFree(friendship.other)) {
                hopes[friendship.one] += friendship.share;
                hopes[friendship.other] += friendship.worth - friendship.share;
                ties[friendship.one] += friendship.worth;
                ties[friendship.other] += friendship.worth;
            } else {
                friendships[index] = friendships[--live];
                friendships[live] = friendship;
            }
        }
        level();
        for (int place = 0; place < free; place++) {
            scratch[place] = hopes[coalition.order[place]];
        }
        int open = coalition.openSeats();
        Largest.prefixSums(scratch, free, open, sums);
        marginal = sums[open] - sums[open - 1];
        return UNIT * coalition.gain + sums[open];
    }

    /** The least hope that the last measure counted. Taking someone with less lowers the bound by the difference. */
    long marginal() {
        return marginal;
    }

    private void level() {
        for (int index = 0; index < live; index++) {
            Friendship friendship = friendships[index];
            long even = friendship.share + ((hopes[friendship.other] - hopes[friendship.one]) >> 1);
            long moved = Math.max(0, Math.min(friendship.worth, even)) - friendship.share;
            friendship.share += moved;
            hopes[friendship.one] += moved;
            hopes[friendship.other] -= moved;
        }
    }
}
