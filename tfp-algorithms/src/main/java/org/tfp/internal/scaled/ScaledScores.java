package org.tfp.internal.scaled;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;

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
    /** By person, then place: its weighted score. */
    final int[][] forPlace;

    /** Read without a lock: its fields are final, so a thread that sees it sees them filled. */
    @Nullable
    Tables built;

    private final Instance instance;
    private final int people;
    private final Scores source;
    private final int[] shifts;
    private final int unit;
    private final long placeShifts;

    /** With {@code anySize}, utilities stay whole in teams of any size, even those with more members than seats. */
    ScaledScores(Instance instance, int seats, boolean anySize) {
        this.instance = instance;
        people = instance.people().size();
        forEmptySeat = new int[seats];
        // Places may need more decimals, but the mean for an empty seat is still rounded as the scores are.
        int more = Math.max(0, instance.places().decimals() - instance.scores().decimals());
        int finer = BigInteger.TEN.pow(more).intValueExact();
        source = more == 0
                ? instance.scores()
                : times(instance.scores(), finer, instance.places().decimals());
        forPlace = new int[people][instance.places().all().size()];
        placeShifts = IntStream.range(0, people).mapToLong(this::scorePlaces).sum();
        shifts = new int[people];
        int divisor = anySize ? 1 : 0;
        int[] row = new int[people];
        for (int person = 0; person < people; person++) {
            divisor = IntStream.of(forPlace[person]).reduce(divisor, ScaledScores::greatestCommonDivisor);
            source.copyUnits(person, row);
            long sum = 0;
            for (int score : row) {
                sum += score;
                shifts[person] = Math.min(shifts[person], score);
            }
            long others = people - 1L;
            boolean average = instance.emptySeat() == EmptySeat.AVERAGE && others > 0;
            forEmptySeat[person] =
                    (average ? finer * (int) Math.floorDiv(2 * sum / finer + others, 2 * others) : 0) - shifts[person];
            divisor = seats > people ? greatestCommonDivisor(divisor, forEmptySeat[person]) : divisor;
            for (int other = 0; other < people && divisor != 1; other++) {
                divisor = other == person ? divisor : greatestCommonDivisor(divisor, row[other] - shifts[person]);
            }
        }
        unit = Math.max(1, divisor);
        Arrays.setAll(forEmptySeat, seat -> forEmptySeat[seat] / unit);
        Stream.of(forPlace).forEach(own -> Arrays.setAll(own, place -> own[place] / unit));
    }

    private static Scores times(Scores scores, int factor, int decimals) {
        return Scores.ofUnits(
                IntStream.range(0, scores.size())
                        .mapToObj(rater -> IntStream.range(0, scores.size())
                                .map(rated -> factor * scores.units(rater, rated))
                                .toArray())
                        .toArray(int[][]::new),
                decimals);
    }

    /** Returns by how much the person's scores were shifted. */
    private int scorePlaces(int person) {
        Places places = instance.places();
        int[] own = forPlace[person];
        for (Places.Choice choice : places.choicesOf(instance.people().get(person))) {
            own[places.indexOf(choice.place()).orElseThrow()] = choice.score()
                    .multiply(places.weight())
                    .movePointRight(source.decimals())
                    .intValueExact();
        }
        int shift = IntStream.of(own).reduce(0, Math::min);
        Arrays.setAll(own, place -> own[place] - shift);
        return shift;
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
        return rater == rated ? 0 : (source.units(rater, rated) - shifts[rater]) / unit;
    }

    /** A rater's scores for every seat, without building the tables. Not to be changed. */
    int[] row(int rater) {
        Tables known = built;
        if (known != null) {
            return known.given[rater];
        }
        int[] row = new int[forEmptySeat.length];
        if (rater < people) {
            source.copyUnits(rater, row);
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

    /** Without trailing zeros, and printed without an exponent where it is whole. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** A difference of utilities, such as an uplift, in the user's units. */
    public BigDecimal gainInUserUnits(long gain) {
        return BigDecimal.valueOf(gain * unit, source.decimals());
    }

    /** Of a person's teammates and empty seats. */
    public BigDecimal utilityInUserUnits(int person, long utility) {
        return BigDecimal.valueOf(
                utility * unit + (long) shifts[person] * (instance.teamSize() - 1), source.decimals());
    }

    public BigDecimal totalInUserUnits(long total) {
        long shift = Arrays.stream(shifts).asLongStream().sum() * (instance.teamSize() - 1);
        return BigDecimal.valueOf(total * unit + shift + placeShifts, source.decimals());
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
