package org.tfp.internal.formulation;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;

/** The utilities that a person can have: the sums of their scores for a team's worth of others, rules aside. */
final class UtilityLevels {
    private UtilityLevels() {}

    /** In rising order. Empty if there may be more than {@code most}, or if stopped. */
    static int[] of(ScaledInstance scaled, int person, int most, BooleanSupplier stop) {
        int others = scaled.teamSize() - 1;
        int[] scores = IntStream.range(0, scaled.seats())
                .filter(seat -> seat != person)
                .map(seat -> scaled.scoresBy(person)[seat])
                .sorted()
                .toArray();
        int[][] sumsByCount = new int[others + 1][0];
        sumsByCount[0] = new int[] {0};
        for (int index = 0; index < scores.length; index++) {
            if (index >= others && scores[index - others] == scores[index]) {
                continue;
            }
            int fewestUseful = Math.max(1, others - (scores.length - 1 - index));
            for (int count = Math.min(others, index + 1); count >= fewestUseful; count--) {
                sumsByCount[count] = union(sumsByCount[count], sumsByCount[count - 1], scores[index]);
                if (sumsByCount[count].length > most || stop.getAsBoolean()) {
                    return new int[0];
                }
            }
        }
        return sumsByCount[others];
    }

    private static int[] union(int[] sums, int[] shorter, int score) {
        int[] merged = new int[sums.length + shorter.length];
        int size = 0;
        int first = 0;
        int second = 0;
        while (first < sums.length || second < shorter.length) {
            int old = first < sums.length ? sums[first] : Integer.MAX_VALUE;
            int grown = second < shorter.length ? shorter[second] + score : Integer.MAX_VALUE;
            merged[size++] = Math.min(old, grown);
            first += old <= grown ? 1 : 0;
            second += grown <= old ? 1 : 0;
        }
        return Arrays.copyOf(merged, size);
    }
}
