package org.tfp.peer;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.scaled.ScaledInstance;

/** Scores formations with tfp's own separation, and keeps the best of them and their strongest break-aways. */
final class Formations {
    private static final int ROWS_PER_FORMATION = 200;

    // The strongest break-away is always found; the others are worth only so much searching.
    private static final long WORK_FOR_ROWS = 50_000_000;

    final List<int[]> threats = new ArrayList<>();

    int @Nullable [][] best;
    long bestUplift;
    long bestValue = Long.MIN_VALUE;

    private final ScaledInstance scaled;
    private final long totalWeight;
    private final long upliftWeight;
    private final Runnable onFormation;
    private final Separation separation;
    private final CoalitionSearch coalitions;

    private record Threat(List<Integer> members, long value) {}

    Formations(ScaledInstance scaled, long totalWeight, long upliftWeight, BooleanSupplier stop, Runnable onFormation) {
        this.scaled = scaled;
        this.totalWeight = totalWeight;
        this.upliftWeight = upliftWeight;
        this.onFormation = onFormation;
        separation = new Separation(scaled, stop);
        coalitions = new CoalitionSearch(scaled, stop);
    }

    synchronized void consider(int[][] teams) {
        int[] utilities = scaled.utilities(teams);
        Uplift uplift = upliftWeight == 0 ? new Uplift(0, 0, List.of()) : separation.maxUplift(utilities);
        if (uplift.found() > 0) {
            threats.add(uplift.members());
            noteStrongest(utilities);
        }
        long value = totalWeight * Arrays.stream(utilities).asLongStream().sum() - upliftWeight * uplift.found();
        if (uplift.isExact() && value > bestValue) {
            best = teams;
            bestUplift = uplift.found();
            bestValue = value;
            onFormation.run();
        }
    }

    /** Notes every coalition that could gain against some formation. */
    void noteEveryCoalition() {
        coalitions.limitWork(Long.MAX_VALUE);
        coalitions.search(new long[scaled.seats()], new int[scaled.seats()], 1, (members, value) -> {
            threats.add(members.clone());
            return 1;
        });
    }

    private void noteStrongest(int[] utilities) {
        PriorityQueue<Threat> strongest = new PriorityQueue<>(Comparator.comparingLong(Threat::value));
        long[] prices = new long[utilities.length];
        CoalitionSearch.pricesOf(utilities, prices);
        coalitions.limitWork(WORK_FOR_ROWS);
        coalitions.search(prices, utilities, SCALE, (members, value) -> {
            strongest.add(new Threat(Arrays.stream(members).boxed().toList(), value));
            return strongest.size() > ROWS_PER_FORMATION ? strongest.remove().value() + 1 : SCALE;
        });
        strongest.forEach(threat ->
                threats.add(threat.members().stream().mapToInt(seat -> seat).toArray()));
    }
}
