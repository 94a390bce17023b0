package org.tfp.io.internal.answers;

import org.tfp.io.internal.table.NumberCells;

/** Passes over one rater's first {@code size} scores. The JVM compiles these much sooner than a loop over all raters. */
final class ScoreRows {
    static final long NORMAL_TOP = 100;

    private ScoreRows() {}

    /** From the least score to the greatest, with 0 among them. */
    static long span(long[] row, int size) {
        long least = 0;
        long most = 0;
        for (int rated = 0; rated < size; rated++) {
            least = Math.min(least, row[rated]);
            most = Math.max(most, row[rated]);
        }
        return most - least;
    }

    static void fillBlanks(long[] row, int rater, int size, long worth) {
        for (int rated = 0; rated < size; rated++) {
            row[rated] = row[rated] == NumberCells.BLANK ? worth : row[rated];
        }
        row[rater] = 0;
    }

    static void toUnits(long[] row, long step, int[] units) {
        for (int rated = 0; rated < units.length; rated++) {
            long size = Math.abs(row[rated]) + step / 2;
            // Most scores are whole, and dividing by a constant is many times faster.
            units[rated] =
                    (int) (Long.signum(row[rated]) * (step == NumberCells.ONE ? size / NumberCells.ONE : size / step));
        }
    }

    static void normalize(long[] row, int rater, int size) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int rated = 0; rated < size; rated++) {
            least = rated == rater ? least : Math.min(least, row[rated]);
            most = rated == rater ? most : Math.max(most, row[rated]);
        }
        for (int rated = 0; rated < size; rated++) {
            long span = most - least;
            row[rated] = rated == rater || span == 0
                    ? 0
                    : (2 * NORMAL_TOP * (row[rated] - least) + span) / (2 * span) * NumberCells.ONE;
        }
    }
}
