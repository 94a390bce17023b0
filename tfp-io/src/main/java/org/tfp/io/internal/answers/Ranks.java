package org.tfp.io.internal.answers;

import org.tfp.io.internal.table.NumberCells;

/** Rows of ranks, in millionths, where 1 is best. */
final class Ranks {
    private Ranks() {}

    static boolean allRowsLookLikeRanks(long[][] rows) {
        int longest = 0;
        for (int rater = 0; rater < rows.length; rater++) {
            int length = Math.max(rankingLength(rows[rater], rater), rankingLength(rows[rater], -1));
            if (length < 0) {
                return false;
            }
            longest = Math.max(longest, length);
        }
        // A lone 1 in each row is a tick, and with two people it cannot matter.
        return longest > 1 && rows.length > 2;
    }

    /** Rank k is worth {@code size - k}, once those who have left, from {@code size} on, are taken out of the ranking. */
    static void toScores(long[] row, int size) {
        for (int rated = 0; rated < size; rated++) {
            long rank = row[rated];
            for (int leaver = size; leaver < row.length; leaver++) {
                rank -= row[leaver] > 0 && row[leaver] < row[rated] ? NumberCells.ONE : 0;
            }
            row[rated] = row[rated] <= 0 ? NumberCells.BLANK : Math.max(0, size * NumberCells.ONE - rank);
        }
    }

    /** How many people the row ranks as 1, 2, 3, ..., allowing a few ties (1, 2, 2, 4); -1 if it is no ranking. */
    private static int rankingLength(long[] row, int skipped) {
        int[] counts = new int[row.length + 1];
        int length = 0;
        for (int rated = 0; rated < row.length; rated++) {
            long value = row[rated];
            if (rated == skipped || value == NumberCells.BLANK) {
                continue;
            }
            if (value < NumberCells.ONE || value % NumberCells.ONE != 0 || value / NumberCells.ONE > row.length) {
                return -1;
            }
            counts[(int) (value / NumberCells.ONE)]++;
            length++;
        }
        int ties = 0;
        for (int rank = 1; rank <= length; rank += counts[rank]) {
            if (counts[rank] == 0) {
                return -1;
            }
            ties += counts[rank] - 1;
        }
        return 6 * ties <= length ? length : -1;
    }
}
