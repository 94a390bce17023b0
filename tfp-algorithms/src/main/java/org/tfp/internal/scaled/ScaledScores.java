package org.tfp.internal.scaled;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;

/**
 * The scores as whole numbers of at least 0, with a column for each empty seat. A row with negative scores is shifted,
 * and all are divided by their greatest common divisor; neither changes which formation is best.
 *
 * <p>Square tables of them are built only when an algorithm asks for whole rows, which those for a few wishes each never do.
 */
public final class ScaledScores {
    /** By rater, by rated, and the sum of the two. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tables(int[][] given, int[][] received, int[][] pairs) {}

    /** By seat: what an empty seat is worth to it. */
    final int[] forEmptySeat;
    /** Read without a lock: its fields are final, so a thread that sees it sees them filled. */
    @Nullable
    Tables built;

    private final Instance instance;
    private final int people;
    private final int[] shifts;
    private final int unit;

    /** With {@code anySize}, utilities stay whole in teams of any size, even those with more members than seats. */
    ScaledScores(Instance instance, int seats, boolean anySize) {
        this.instance = instance;
        people = instance.people().size();
        forEmptySeat = new int[seats];
        shifts = new int[people];
        int divisor = anySize ? 1 : 0;
        int[] row = new int[people];
        for (int person = 0; person < people; person++) {
            instance.scores().copyUnits(person, row);
            long sum = 0;
            for (int score : row) {
                sum += score;
                shifts[person] = Math.min(shifts[person], score);
            }
            long others = people - 1L;
            boolean average = instance.emptySeat() == EmptySeat.AVERAGE && others > 0;
            forEmptySeat[person] = (average ? (int) Math.floorDiv(2 * sum + others, 2 * others) : 0) - shifts[person];
            divisor = seats > people ? greatestCommonDivisor(divisor, forEmptySeat[person]) : divisor;
            for (int other = 0; other < people && divisor != 1; other++) {
                divisor = other == person ? divisor : greatestCommonDivisor(divisor, row[other] - shifts[person]);
            }
        }
        unit = Math.max(1, divisor);
        Arrays.setAll(forEmptySeat, seat -> forEmptySeat[seat] / unit);
    }

    Tables tables() {
        Tables known = built;
        return known == null ? build() : known;
    }

    int score(int rater, int rated) {
        Tables known = built;
        if (known != null) {
            return known.given[rater][rated];
        }
        if (rater >= people || rated >= people) {
            return forEmptySeat[rater];
        }
        return rater == rated ? 0 : (instance.scores().units(rater, rated) - shifts[rater]) / unit;
    }

    /** A rater's scores for every seat, without building the tables. Not to be changed. */
    int[] row(int rater) {
        Tables known = built;
        if (known != null) {
            return known.given[rater];
        }
        int[] row = new int[forEmptySeat.length];
        if (rater < people) {
            instance.scores().copyUnits(rater, row);
            for (int other = 0; other < people && (unit > 1 || shifts[rater] < 0); other++) {
                row[other] = other == rater ? 0 : (row[other] - shifts[rater]) / unit;
            }
            Arrays.fill(row, people, row.length, forEmptySeat[rater]);
        }
        return row;
    }

    private synchronized Tables build() {
        Tables known = built;
        if (known == null) {
            int[][] given =
                    IntStream.range(0, forEmptySeat.length).mapToObj(this::row).toArray(int[][]::new);
            int[][] received = transposed(given);
            int[][] pairs = new int[given.length][given.length];
            for (int seat = 0; seat < given.length; seat++) {
                for (int other = 0; other < given.length; other++) {
                    pairs[seat][other] = given[seat][other] + received[seat][other];
                }
            }
            known = new Tables(given, received, pairs);
            built = known;
        }
        return known;
    }

    /** A difference of utilities, such as an uplift, in the user's units. */
    public BigDecimal gainInUserUnits(long gain) {
        return BigDecimal.valueOf(gain * unit, instance.scores().decimals());
    }

    public BigDecimal utilityInUserUnits(int person, long utility) {
        return BigDecimal.valueOf(
                utility * unit + (long) shifts[person] * (instance.teamSize() - 1),
                instance.scores().decimals());
    }

    public BigDecimal totalInUserUnits(long total) {
        long shift = Arrays.stream(shifts).asLongStream().sum() * (instance.teamSize() - 1);
        return BigDecimal.valueOf(total * unit + shift, instance.scores().decimals());
    }

    /** A person's utility among these people, of whom there may be any number. Needs {@code anySize} if too many. */
    public long utilityAmong(int[] members, int person) {
        long sum = 0;
        for (int other : members) {
            sum += score(person, other);
        }
        long empty = (long) instance.teamSize() - members.length;
        return sum + (empty > 0 ? empty * forEmptySeat[person] : -empty * shifts[person]);
    }

    // In blocks, because a plain double loop misses the cache on every write at thousands of people.
    private static int[][] transposed(int[][] table) {
        int block = 32;
        int[][] result = new int[table.length][table.length];
        for (int first = 0; first < table.length; first += block) {
            int end = Math.min(table.length, first + block);
            for (int column = 0; column < table.length; column++) {
                for (int row = first; row < end; row++) {
                    result[column][row] = table[row][column];
                }
            }
        }
        return result;
    }

    private static int greatestCommonDivisor(int first, int second) {
        return second == 0 ? first : greatestCommonDivisor(second, first % second);
    }
}
