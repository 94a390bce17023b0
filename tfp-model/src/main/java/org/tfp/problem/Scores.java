package org.tfp.problem;

import java.math.BigDecimal;

/** A square table of exact scores: the row rates the column. The diagonal is ignored and reads as 0. */
public final class Scores {
    /** The most decimal places a score may have. */
    public static final int MAX_DECIMALS = 6;

    /** The largest size of a score, counted in units of the table's last decimal place. */
    public static final int MAX_UNITS = 1_000_000_000;

    private final int[][] units;
    private final int decimals;

    private Scores(int[][] units, int decimals) {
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
        for (int row = 0; row < units.length; row++) {
            if (units[row].length != units.length) {
                throw new InvalidProblemException("row " + (row + 1) + " has " + units[row].length
                        + " scores; give one for each of the " + units.length + " people");
            }
            copy[row] = units[row].clone();
            copy[row][row] = 0;
            for (int column = 0; column < units.length; column++) {
                if (Math.abs((long) copy[row][column]) > MAX_UNITS) {
                    throw new InvalidProblemException("the score in row " + (row + 1) + ", column " + (column + 1)
                            + " has more than 9 digits; use a smaller scale or fewer decimals");
                }
            }
        }
        return new Scores(copy, decimals);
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
        for (int rater = 0; rater < size(); rater++) {
            for (int rated = 0; rated < size(); rated++) {
                if (units(rater, rated) != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
