package org.tfp.internal.pieces.model;

import org.tfp.internal.scaled.Presolve;
import org.tfp.internal.scaled.ScaledInstance;

/** Counts the wishes that a growing piece can no longer meet. */
final class LostWishes {
    private final int[][] wished;
    private final int[] needed;

    LostWishes(ScaledInstance scaled) {
        wished = new int[scaled.people()][0];
        needed = new int[wished.length];
        // Of several requests by one person, any one gives a bound.
        for (Presolve.Wish wish : scaled.presolve().wishes) {
            wished[wish.person()] =
                    wish.others().stream().mapToInt(other -> other).toArray();
            needed[wish.person()] = wish.needed();
        }
    }

    /** Whether this person is a breach in any piece from which the barred people are missing, unless they are inside. */
    boolean isLost(int person, boolean[] inside, boolean[] barred) {
        int missing = needed[person];
        for (int other : wished[person]) {
            missing -= inside[other] || !barred[other] ? 1 : 0;
        }
        return missing > 0;
    }

    /** The fewest breaches among the members, once up to {@code open} people who are not barred have joined them. */
    int least(int[] members, int size, int open, boolean[] inside, boolean[] barred) {
        int lost = 0;
        int seats = 0;
        long promised = 0;
        for (int place = 0; place < size; place++) {
            int missing = needed[members[place]];
            int available = 0;
            long hashed = 0;
            for (int other : wished[members[place]]) {
                missing -= inside[other] ? 1 : 0;
                available += barred[other] ? 0 : 1;
                hashed |= barred[other] ? 0 : 1L << other;
            }
            if (missing > Math.min(available, open)) {
                lost++;
            } else if (missing > 0 && (hashed & promised) == 0) {
                // Members who wait for different people each need seats of their own.
                promised |= hashed;
                seats += missing;
            }
        }
        return lost + (seats > open ? 1 : 0);
    }
}
