package org.tfp.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A square table of exact scores: the row rates the column. The diagonal is ignored and reads as 0. */
public final class Scores {
    /** The most decimal places a score may have. */
    public static final int MAX_DECIMALS = 6;

    /** The largest size of a score, counted in units of the table's last decimal place. */
    public static final int MAX_UNITS = 1_000_000_000;

    // A row of a large table is stored sparsely if at most one score in so many is not 0.
    private static final int LEAST_SPARSE_SIZE = 500;
    private static final int SPARSE_RATIO = 20;

    /** By rater: every score, or only those of the people in {@link #listed}. */
    private final int[][] units;
    /** By rater: the people whose score is not 0, in rising order; null for a row that is stored whole. */
    private final int[] @Nullable [] listed;

    private final int decimals;
    private final long[] spans;

    private Scores(int[][] units, int[] @Nullable [] listed, int decimals, long[] spans) {
        this.listed = listed;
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
        int[] @Nullable [] listed = new int[units.length][];
        long[] spans = new long[units.length];
        for (int row = 0; row < units.length; row++) {
            if (units[row].length != units.length) {
                throw new InvalidProblemException("row " + (row + 1) + " has " + units[row].length
                        + " scores; give one for each of the " + units.length + " people");
            }
            copy[row] = units[row].clone();
            copy[row][row] = 0;
            spans[row] = checkedSpan(copy[row], row);
            int[] whole = copy[row];
            int[] rated = units.length < LEAST_SPARSE_SIZE ? null : fewRated(whole);
            if (rated != null) {
                listed[row] = rated;
                copy[row] = Arrays.stream(rated).map(person -> whole[person]).toArray();
            }
        }
        return new Scores(copy, listed, decimals, spans);
    }

    private static int @Nullable [] fewRated(int[] scores) {
        int[] rated = new int[scores.length / SPARSE_RATIO];
        int count = 0;
        for (int person = 0; person < scores.length; person++) {
            if (scores[person] != 0) {
                if (count == rated.length) {
                    return null;
                }
                rated[count++] = person;
            }
        }
        return Arrays.copyOf(rated, count);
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
        return BigDecimal.valueOf(units(rater, rated), decimals);
    }

    /** The score times {@code 10^decimals()}. */
    public int units(int rater, int rated) {
        int[] few = listed[rater];
        int place = few == null ? rated : Arrays.binarySearch(few, Objects.checkIndex(rated, units.length));
        return few != null && place < 0 ? 0 : units[rater][place];
    }

    /** Writes all of a rater's {@link #units} at the start of an array. */
    public void copyUnits(int rater, int[] into) {
        int[] few = listed[rater];
        if (few == null) {
            System.arraycopy(units[rater], 0, into, 0, units.length);
            return;
        }
        Arrays.fill(into, 0, units.length, 0);
        for (int place = 0; place < few.length; place++) {
            into[few[place]] = units[rater][place];
        }
    }

    public int decimals() {
        return decimals;
    }

    /** Whether every score is 0, so that nobody prefers one classmate to another. */
    public boolean areAllZero() {
        return Arrays.stream(spans).allMatch(span -> span == 0);
    }
}
