package org.tfp.peer;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.time.Duration;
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
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.scaled.ScaledInstance;

/** Scores formations with tfp's own separation, and keeps the best of them and their strongest break-aways. */
final class Formations {
    private static final int ROWS_PER_FORMATION = 200;

    // The strongest break-away is always found; the others are worth only so much searching.
    private static final long WORK_FOR_ROWS = 50_000_000;

    private static final int MOST_SCORED_AT_ONCE = 5;
    private static final Duration FOR_MORE_SCORING = Duration.ofMillis(50);

    final List<int[]> threats = new ArrayList<>();

    int @Nullable [][] best;
    int bestBreaches;
    long bestUplift;
    long bestValue = Long.MIN_VALUE;

    /** Whether the search for the best formation's uplift was finished. If not, its value may be too high. */
    boolean bestIsExact;

    private final ScaledInstance scaled;
    private final Weights weights;
    private final Runnable onFormation;
    private final TeamCheck check;
    private final Separation separation;
    private final CoalitionSearch coalitions;
    private final List<int[][]> unscored = new ArrayList<>();

    private record Threat(List<Integer> members, long value) {}

    Formations(ScaledInstance scaled, Weights weights, BooleanSupplier stop, Runnable onFormation) {
        this.scaled = scaled;
        this.weights = weights;
        this.onFormation = onFormation;
        check = new TeamCheck(scaled.clauses());
        separation = new Separation(scaled, stop);
        coalitions = new CoalitionSearch(scaled, stop);
    }

    synchronized boolean isEmpty() {
        return best == null && unscored.isEmpty();
    }

    /** Scores the formation now. */
    synchronized void consider(int[][] teams) {
        consider(teams, WORK_FOR_ROWS);
    }

    private void consider(int[][] teams, long workForRows) {
        int[] utilities = scaled.utilities(teams);
        Uplift uplift = weights.uplift == 0 ? new Uplift(0, 0, List.of()) : separation.maxUplift(utilities);
        if (uplift.found() > 0) {
            threats.add(uplift.members());
            noteStrongest(utilities, workForRows);
        }
        long value = value(teams, uplift.found());
        // An unfinished search may have missed a break-away, so it must win with the best formation's uplift too.
        boolean better = uplift.isExact()
                ? value > bestValue || (value == bestValue && !bestIsExact)
                : Math.min(value, value(teams, bestUplift)) > bestValue;
        if (better) {
            best = teams;
            bestBreaches = breaches(teams);
            bestUplift = uplift.found();
            bestValue = value;
            bestIsExact = uplift.isExact();
            onFormation.run();
        }
    }

    /** Keeps the formation for {@link #scoreDeferred}, so that a run of small improvements is not held up. */
    synchronized void defer(int[][] teams) {
        unscored.add(teams);
        onFormation.run();
    }

    /** Scores the most promising, and a few more if that is quick. Drops the rest. */
    synchronized void scoreDeferred() {
        Deadline slice = new Deadline(FOR_MORE_SCORING, () -> false);
        unscored.sort(Comparator.comparingLong(teams -> -value(teams, 0)));
        for (int[][] teams : unscored.subList(0, Math.min(MOST_SCORED_AT_ONCE, unscored.size()))) {
            if (value(teams, 0) >= bestValue) {
                consider(teams, WORK_FOR_ROWS / MOST_SCORED_AT_ONCE);
            }
            if (slice.isOver()) {
                break;
            }
        }
        unscored.clear();
    }

    /** Notes every coalition that could gain against some formation. */
    void noteEveryCoalition() {
        coalitions.limitWork(Long.MAX_VALUE);
        coalitions.search(new long[scaled.seats()], new int[scaled.seats()], 1, (members, value) -> {
            threats.add(members.clone());
            return 1;
        });
    }

    private long value(int[][] teams, long uplift) {
        return weights.value(Arrays.stream(teams).mapToLong(scaled::teamUtility).sum(), uplift, breaches(teams));
    }

    private int breaches(int[][] teams) {
        return Arrays.stream(teams).mapToInt(check::breaches).sum();
    }

    private void noteStrongest(int[] utilities, long work) {
        PriorityQueue<Threat> strongest = new PriorityQueue<>(Comparator.comparingLong(Threat::value));
        long[] prices = new long[utilities.length];
        CoalitionSearch.pricesOf(utilities, prices);
        coalitions.limitWork(work);
        coalitions.search(prices, utilities, SCALE, (members, value) -> {
            strongest.add(new Threat(Arrays.stream(members).boxed().toList(), value));
            return strongest.size() > ROWS_PER_FORMATION ? strongest.remove().value() + 1 : SCALE;
        });
        strongest.forEach(threat ->
                threats.add(threat.members().stream().mapToInt(seat -> seat).toArray()));
    }
}
