package org.tfp.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;

/**
 * Finds violated subset-row cuts: of a set of people, columns can hold at most {@code size / k} whole groups of k. The
 * cut is violated by the set's own remainder less the weight of the remainders that its columns leave, over k.
 */
public final class SubsetRowSeparator {
    private static final int MOST_PEOPLE = 9;
    private static final double LEAST_VIOLATION = 0.1;
    private static final int MOST_CUTS_PER_PERSON = 3;

    private static final int MOST_DIVISOR = 3;
    private static final int SEEDS_PER_PERSON = 5;

    private record Found(Cut cut, double violation) {}

    private final FractionalSolution solution;
    private final int[] counts;
    private final int[] chosen = new int[MOST_PEOPLE];
    private final Map<Long, Found> found = new LinkedHashMap<>();
    private final int[][] near;

    /** By person: the numbers of their columns. */
    private final int[][] of;

    private final int[] triedAt;
    private int step;

    private SubsetRowSeparator(FractionalSolution solution) {
        triedAt = new int[solution.holders.length];
        this.solution = solution;
        counts = new int[solution.count];
        of = Arrays.stream(solution.holders)
                .map(own -> IntStream.range(0, own.size / 2)
                        .map(index -> own.values[2 * index])
                        .toArray())
                .toArray(int[][]::new);
        near = new int[of.length][];
        Arrays.setAll(near, person -> Arrays.stream(of[person])
                .filter(number -> !solution.isWhole(number))
                .flatMap(number -> Arrays.stream(solution.membersOf(number)))
                .filter(other -> other != person)
                .distinct()
                .toArray());
    }

    /** The columns must hold people only. */
    public static List<Cut> separate(FractionalSolution solution, int most) {
        SubsetRowSeparator separator = new SubsetRowSeparator(solution);
        for (int person = 0; person < separator.near.length; person++) {
            int first = person;
            int[] later = IntStream.of(separator.near[person])
                    .filter(other -> other > first)
                    .toArray();
            for (int index = 0; index < later.length; index += 1 + later.length / SEEDS_PER_PERSON) {
                for (int divisor = 2; divisor <= MOST_DIVISOR; divisor++) {
                    separator.grow(person, later[index], divisor);
                }
            }
        }
        return separator.varied(most);
    }

    /** Adds, again and again, whoever leaves the least weight of remainders. */
    private void grow(int first, int second, int divisor) {
        double remainders = add(0, first, divisor) + add(1, second, divisor);
        int size = 2;
        int bestSize = 0;
        double bestViolation = LEAST_VIOLATION;
        while (size < MOST_PEOPLE && remainders < 2.0 * divisor) {
            int next = bestNext(size, divisor);
            if (next < 0) {
                break;
            }
            remainders += add(size++, next, divisor);
            double violation = (size % divisor - remainders) / divisor;
            if (violation > bestViolation + 1e-3) {
                bestViolation = violation;
                bestSize = size;
            }
        }
        if (bestSize > 0) {
            int[] people = Arrays.copyOf(chosen, bestSize);
            long key = divisor + Arrays.stream(people).mapToLong(Hashes::mix).sum();
            found.putIfAbsent(key, new Found(Cut.subsetRow(people, divisor), bestViolation));
        }
        while (size > 0) {
            Arrays.stream(of[chosen[--size]]).forEach(number -> counts[number] = 0);
        }
    }

    private int bestNext(int size, int divisor) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        step++;
        for (int place = 0; place < size; place++) {
            triedAt[chosen[place]] = step;
        }
        for (int place = 0; place < size; place++) {
            for (int other : near[chosen[place]]) {
                double change = triedAt[other] == step ? least : change(other, divisor);
                triedAt[other] = step;
                if (change < least - 1e-9) {
                    least = change;
                    best = other;
                }
            }
        }
        return best;
    }

    private double change(int person, int divisor) {
        double change = 0;
        for (int number : of[person]) {
            change += solution.values[number] * (counts[number] == divisor - 1 ? 1 - divisor : 1);
        }
        return change;
    }

    private double add(int place, int person, int divisor) {
        double change = change(person, divisor);
        chosen[place] = person;
        for (int number : of[person]) {
            counts[number] = (counts[number] + 1) % divisor;
        }
        return change;
    }

    /** The most violated for their size, with nobody in many. */
    private List<Cut> varied(int most) {
        int[] uses = new int[near.length];
        List<Cut> cuts = new ArrayList<>();
        List<Found> ranked = new ArrayList<>(found.values());
        ranked.sort(Comparator.comparingDouble(each -> -each.violation / Math.sqrt(each.cut.people.length)));
        for (Found each : ranked) {
            if (cuts.size() < most
                    && Arrays.stream(each.cut.people).allMatch(person -> uses[person] < MOST_CUTS_PER_PERSON)) {
                Arrays.stream(each.cut.people).forEach(person -> uses[person]++);
                cuts.add(each.cut);
            }
        }
        return cuts;
    }
}
