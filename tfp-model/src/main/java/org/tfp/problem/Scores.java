package org.tfp.problem;

import java.math.BigDecimal;
import java.util.Arrays;

/** A square table of exact scores: the row rates the column. The diagonal is ignored and reads as 0. */
public final class Scores {
    /** The most decimal places a score may have. */
    public static final int MAX_DECIMALS = 6;

    /** The largest size of a score, counted in units of the table's last decimal place. */
    public static final int MAX_UNITS = 1_000_000_000;

    private final int[][] units;
    private final int decimals;
    private final long[] spans;

    private Scores(int[][] units, int decimals, long[] spans) {
        this.spans = spans;
        this.units = units;
        this.decimals = decimals;
    }

    public static Scores of(int[][] scores) {
        return ofUnits(scores, 0);
    }

    /** Scores of {@code units / 10^decimals}: 25 with one decimal is 2.5. */
    public static Scores ofUnits(int[][] units, int decimals) {
        if (decimals < 0 || decimals > MAX_DECIMALS) {
            throw new InvalidProblemException("scores have " + decimals + " decimals; use 0 to " + MAX_DECIMALS);
        }
        int[][] copy = new int[units.length][];
        long[] spans = new long[units.length];
        for (int row = 0; row < units.length; row++) {
            if (units[row].length != units.length) {
                throw new InvalidProblemException("row " + (row + 1) + " has " + units[row].length
                        + " scores; give one for each of the " + units.length + " people");
            }
            copy[row] = units[row].clone();
            copy[row][row] = 0;
            spans[row] = checkedSpan(copy[row], row);
        }
        return new Scores(copy, decimals, spans);
    }

    // One row a call, since the JVM compiles this much sooner than a loop over the whole table.
    private static long checkedSpan(int[] scores, int row) {
        int least = 0;
        int most = 0;
        for (int score : scores) {
            least = Math.min(least, score);
            most = Math.max(most, score);
        }
        for (int column = 0; least < -MAX_UNITS || most > MAX_UNITS; column++) {
            if (Math.abs((long) scores[column]) > MAX_UNITS) {
                throw new InvalidProblemException("the score in row " + (row + 1) + ", column " + (column + 1)
                        + " has more than 9 digits; use a smaller scale or fewer decimals");
            }
        }
        return (long) most - least;
    }

    /** From the rater's least score to their greatest, in units, with 0 among them. */
    long span(int rater) {
        return spans[rater];
    }

    /** The number of people. */
    public int size() {
        return units.length;
    }

    public BigDecimal get(int rater, int rated) {
        return BigDecimal.valueOf(units[rater][rated], decimals);
    }

    /** The score times {@code 10^decimals()}. */
    public int units(int rater, int rated) {
        return units[rater][rated];
    }

    public int decimals() {
        return decimals;
    }

    /** Whether every score is 0, so that nobody prefers one classmate to another. */
    public boolean areAllZero() {
        return Arrays.stream(spans).allMatch(span -> span == 0);
    }
}
