package org.tfp.internal.coalition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Tally;

/**
 * What a break-away must reach, as rows {@code sum of its members' weights >= least}. The first rows are the people's
 * own, which say that they are willing and bind only if they are members. The rest are sides of tallies. Immutable.
 */
final class Requirements {
    /** By row, with the heaviest weights of either sign first. */
    final int[][] people;

    final long[][] weights;

    /** By row: the sum of its positive weights. */
    final long[] reach;

    /** By row; 0 for a person's own, where it depends on their utility. */
    final long[] least;

    /** By person: the rows in which they have a weight. */
    final int[][] rowsOf;

    final long[][] weightsOf;

    private static final class Side {
        final int[] people;
        final long[] weights;
        final long least;

        Side(int[] among, IntToLongFunction weightOf, long least) {
            people = Arrays.stream(among)
                    .filter(person -> weightOf.applyAsLong(person) != 0)
                    .boxed()
                    .sorted(Comparator.comparingLong(person -> -Math.abs(weightOf.applyAsLong(person))))
                    .mapToInt(person -> person)
                    .toArray();
            weights = Arrays.stream(people).mapToLong(weightOf).toArray();
            this.least = least;
        }

        static Side of(Tally tally, int sign, long least) {
            int[] people =
                    tally.weights().keySet().stream().mapToInt(person -> person).toArray();
            return new Side(people, person -> sign * tally.weights().getOrDefault(person, 0L), least);
        }

        boolean canFail() {
            return Arrays.stream(weights).filter(weight -> weight < 0).sum() < least;
        }
    }

    Requirements(ScaledInstance scaled, Network network) {
        List<Side> rows = new ArrayList<>();
        IntStream.range(0, scaled.people())
                .forEach(person ->
                        rows.add(new Side(network.neighbours[person], other -> network.departure(person, other), 0)));
        Stream.concat(scaled.clauses().rules().stream(), scaled.clauses().requests().stream())
                .filter(clause -> clause.mostFailing() == 0)
                .flatMap(clause -> clause.tallies().stream())
                .flatMap(tally -> Stream.of(Side.of(tally, 1, tally.min()), Side.of(tally, -1, -tally.max())))
                .filter(Side::canFail)
                .forEach(rows::add);
        people = rows.stream().map(side -> side.people).toArray(int[][]::new);
        weights = rows.stream().map(side -> side.weights).toArray(long[][]::new);
        least = rows.stream().mapToLong(side -> side.least).toArray();
        reach = Arrays.stream(weights)
                .mapToLong(
                        row -> Arrays.stream(row).filter(weight -> weight > 0).sum())
                .toArray();
        IntList[] touching = IntList.lists(scaled.people());
        for (int row = 0; row < people.length; row++) {
            for (int person : people[row]) {
                touching[person].add(row);
            }
        }
        rowsOf = Arrays.stream(touching).map(IntList::toArray).toArray(int[][]::new);
        weightsOf = Arrays.stream(rowsOf).map(own -> new long[own.length]).toArray(long[][]::new);
        int[] filled = new int[scaled.people()];
        for (int row = 0; row < people.length; row++) {
            for (int place = 0; place < people[row].length; place++) {
                weightsOf[people[row][place]][filled[people[row][place]]++] = weights[row][place];
            }
        }
    }
}
