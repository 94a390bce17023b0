package org.tfp.internal.run;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * How a formation departs from the published teams. Of two that are otherwise as good, the lesser is preferred.
 *
 * @param unevenness the squared differences in size, over all pairs of teams
 */
public record Change(int moves, long unevenness) {
    /** Of every formation, where nothing is revised. */
    public static final Change NONE = new Change(0, 0);

    static Change of(ScaledInstance scaled, int[][] teams) {
        if (scaled.homes().isEmpty()) {
            return NONE;
        }
        long[] sizes = Arrays.stream(teams)
                .mapToLong(scaled.padding()::size)
                .filter(size -> size > 0)
                .toArray();
        return new Change(
                scaled.homes().moves(teams),
                unevenness(
                        scaled.people(),
                        sizes.length,
                        LongStream.of(sizes).map(size -> size * size).sum()));
    }

    public static long unevenness(long people, int teams, long squaredSizes) {
        return teams * squaredSizes - people * people;
    }

    boolean isLessThan(Change other) {
        return moves != other.moves ? moves < other.moves : unevenness < other.unevenness;
    }
}
