package org.tfp.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Internal: pairs later teams with earlier ones so that the most people stay under their label. This is the assignment
 * problem, solved by shortest augmenting paths over just the pairs that share someone.
 */
public final class Overlaps {
    // One lock outweighs everyone who could stay.
    private static final long LOCK = Instance.MAX_PEOPLE + 1L;

    private record Step(long distance, int column) {}

    private final int earlier;

    /** By later team. Beyond the earlier teams, each has a column of its own, which stands for none. */
    private final List<Map<Integer, Long>> weights = new ArrayList<>();

    private final long[] prices;
    private final int[] holders;
    private final int[] columns;

    public Overlaps(int later, int earlier) {
        this.earlier = earlier;
        IntStream.range(0, later).forEach(team -> weights.add(new TreeMap<>(Map.of(earlier + team, 0L))));
        prices = new long[earlier + later];
        holders = new int[earlier + later];
        columns = new int[later];
        Arrays.fill(holders, -1);
        Arrays.fill(columns, -1);
    }

    /** By person: which of these labels the rules lock them under. Only the first lock counts, as two could disagree. */
    public static Map<String, Integer> locks(List<String> labels, List<? extends TeamRule> rules) {
        Map<String, Integer> locks = new HashMap<>();
        rules.stream()
                .filter(TeamRule.Lock.class::isInstance)
                .map(TeamRule.Lock.class::cast)
                .limit(1)
                .forEach(lock -> lock.teams().forEach((label, people) -> {
                    int index = labels.indexOf(label);
                    people.stream().filter(person -> index >= 0).forEach(person -> locks.put(person, index));
                }));
        return locks;
    }

    /** Counts a member of a later team, with the earlier team that they were in and the one they are locked under, or -1. */
    public void add(int team, int home, int lock) {
        if (home >= 0) {
            weights.get(team).merge(home, 1L, Long::sum);
        }
        if (lock >= 0) {
            weights.get(team).merge(lock, LOCK, Long::sum);
        }
    }

    /** By later team: its earlier one, or -1. A team that keeps nobody takes one that is left over, if that fits it. */
    public int[] match(BiPredicate<Integer, Integer> fits) {
        IntStream.range(0, columns.length).forEach(this::augment);
        int[] sources = IntStream.of(columns)
                .map(column -> column < earlier ? column : -1)
                .toArray();
        for (int team = 0; team < sources.length; team++) {
            for (int source = 0; source < earlier && sources[team] < 0; source++) {
                if (holders[source] < 0 && fits.test(team, source)) {
                    holders[source] = team;
                    sources[team] = source;
                }
            }
        }
        return sources;
    }

    private void augment(int team) {
        Map<Integer, Long> distances = new HashMap<>();
        Map<Integer, Integer> reachedFrom = new HashMap<>();
        Map<Integer, Long> settled = new HashMap<>();
        PriorityQueue<Step> queue =
                new PriorityQueue<>(Comparator.comparingLong(Step::distance).thenComparingInt(Step::column));
        int row = team;
        long base = 0;
        Step step;
        do {
            for (Map.Entry<Integer, Long> pair : weights.get(row).entrySet()) {
                long distance = base - pair.getValue() + prices[pair.getKey()];
                if (distance < distances.getOrDefault(pair.getKey(), Long.MAX_VALUE)) {
                    distances.put(pair.getKey(), distance);
                    reachedFrom.put(pair.getKey(), row);
                    queue.add(new Step(distance, pair.getKey()));
                }
            }
            do {
                step = queue.remove();
            } while (settled.putIfAbsent(step.column, step.distance) != null);
            row = holders[step.column];
            base = row < 0 ? 0 : step.distance + weights.get(row).getOrDefault(step.column, 0L) - prices[step.column];
        } while (row >= 0);

        long length = step.distance;
        settled.forEach((column, distance) -> prices[column] += length - distance);
        for (int column = step.column; column >= 0; ) {
            int mover = Objects.requireNonNull(reachedFrom.get(column));
            int left = columns[mover];
            columns[mover] = column;
            holders[column] = mover;
            column = left;
        }
    }
}
