package org.tfp.internal.coalition;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The coalitions that blocked last, most recent first. Neighbouring nodes and formations mostly fall to the same few, so
 * trying these spares most searches. One thread uses one.
 */
public final class RecentCoalitions {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Known(int[] team, int[] offers) {}

    private final ScaledInstance scaled;
    private final Known[] known;
    private int count;
    private long work;

    public RecentCoalitions(ScaledInstance scaled, int most) {
        this.scaled = scaled;
        known = new Known[most];
    }

    public long work() {
        return work;
    }

    /** The team must be legal and padded, and have no breach. */
    public void add(int[] team) {
        count = Math.min(known.length, count + 1);
        putFirst(
                new Known(
                        team.clone(),
                        IntStream.of(team)
                                .map(seat -> scaled.utility(team, seat))
                                .toArray()),
                count - 1);
    }

    /** Whether one of them gains more than is allowed against these utilities, and so against any lower ones. */
    public boolean block(int[] utilities, long allowed) {
        int index = nextBlocking(0, utilities, allowed);
        if (index < count) {
            putFirst(known[index], index);
        }
        return index < count;
    }

    /** Shows each that does. The array must not be changed. */
    public void forEachBlocking(int[] utilities, long allowed, Consumer<int[]> visitor) {
        for (int index = nextBlocking(0, utilities, allowed);
                index < count;
                index = nextBlocking(index + 1, utilities, allowed)) {
            visitor.accept(known[index].team);
        }
    }

    private int nextBlocking(int from, int[] utilities, long allowed) {
        for (int index = from; index < count; index++) {
            int[] team = known[index].team;
            int[] offers = known[index].offers;
            long uplift = 0;
            int signs = 0;
            for (int place = 0; place < team.length; place++) {
                int gain = offers[place] - utilities[team[place]];
                uplift += gain;
                signs |= gain;
            }
            work += 2;
            if (signs >= 0 && uplift > allowed) {
                return index;
            }
        }
        return count;
    }

    private void putFirst(Known coalition, int from) {
        System.arraycopy(known, 0, known, 1, from);
        known[0] = coalition;
    }
}
