package org.tfp.internal.scaled;

import java.math.BigDecimal;
import java.util.Arrays;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;

/**
 * The scores as whole numbers of at least 0, with a column for each empty seat. A row with negative scores is shifted,
 * and all are divided by their greatest common divisor; neither changes which formation is best.
 */
public final class ScaledScores {
    /** By rater, by rated, and the sum of the two. */
    final int[][] given;

    final int[][] received;
    final int[][] pairs;

    private final Instance instance;
    private final int people;
    private final int[] shifts;
    private final long unit;

    /** With {@code anySize}, utilities stay whole in teams of any size, even those with more members than seats. */
    ScaledScores(Instance instance, int seats, boolean anySize) {
        this.instance = instance;
        people = instance.people().size();
        given = new int[seats][seats];
        shifts = new int[people];
        int divisor = anySize ? 1 : 0;
        for (int person = 0; person < people; person++) {
            fillRow(person);
            for (int other = 0; other < seats && divisor != 1; other++) {
                divisor = greatestCommonDivisor(divisor, given[person][other]);
            }
        }
        unit = Math.max(1, divisor);
        for (int person = 0; person < people && divisor > 1; person++) {
            for (int other = 0; other < seats; other++) {
                given[person][other] /= divisor;
            }
        }
        received = transposed(given);
        pairs = new int[seats][seats];
        for (int seat = 0; seat < seats; seat++) {
            for (int other = 0; other < seats; other++) {
                pairs[seat][other] = given[seat][other] + received[seat][other];
            }
        }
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
            sum += given[person][other];
        }
        long empty = (long) instance.teamSize() - members.length;
        return sum + (empty > 0 ? empty * given[person][people] : -empty * shifts[person]);
    }

    private void fillRow(int person) {
        Scores scores = instance.scores();
        int[] row = given[person];
        long sum = 0;
        int least = 0;
        for (int other = 0; other < people; other++) {
            row[other] = scores.units(person, other);
            sum += row[other];
            least = Math.min(least, row[other]);
        }
        if (instance.emptySeat() == EmptySeat.AVERAGE && people > 1) {
            long others = people - 1L;
            Arrays.fill(row, people, row.length, (int) Math.floorDiv(2 * sum + others, 2 * others));
        }
        shifts[person] = least;
        for (int other = 0; other < row.length && least < 0; other++) {
            row[other] -= other == person ? 0 : least;
        }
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
