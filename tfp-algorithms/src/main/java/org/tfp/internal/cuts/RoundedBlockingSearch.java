package org.tfp.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Rounds everyone's utility up to one that they are unlikely to beat, and asks the exact search for a break-away. In large
 * teams the willing pieces are too many to list, but against such utilities that search is short.
 */
final class RoundedBlockingSearch implements BlockingSearch {
    private static final double[] CHANCES_TO_BEAT = {0, 0.2, 0.35, 0.5};
    private static final int MOST_TRIES = 6;
    private static final long MOST_WORK = 1_000_000;

    private final ScaledInstance scaled;
    private final FractionalSolution solution;
    private final Thresholds thresholds;
    private final Separation separation;

    RoundedBlockingSearch(ScaledInstance scaled, FractionalSolution solution) {
        this.scaled = scaled;
        this.solution = solution;
        thresholds = new Thresholds(solution, scaled.teamSize(), true);
        separation = new Separation(scaled, () -> false);
    }

    @Override
    public List<Blocking> find(int[] most, long mostUplift) {
        List<Blocking> found = new ArrayList<>();
        int[] earlier = {};
        for (double chance : CHANCES_TO_BEAT) {
            int[] rounded = solution.floors(chance);
            if (!Arrays.equals(rounded, earlier)) {
                collect(rounded.clone(), mostUplift, found);
            }
            earlier = rounded;
        }
        found.sort(Comparator.comparingDouble(Blocking::weight));
        return found;
    }

    @Override
    public long work() {
        return separation.work();
    }

    private void collect(int[] utilities, long mostUplift, List<Blocking> found) {
        separation.limitWork(MOST_WORK);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Uplift uplift = separation.maxUplift(utilities, mostUplift);
            if (uplift.found() <= mostUplift) {
                return;
            }
            int[] team = uplift.members();
            thresholds.weigh(scaled, team, mostUplift);
            if (thresholds.weight < MOST_WEIGHT) {
                found.add(new Blocking(thresholds.people(), thresholds.values(), thresholds.weight));
            }
            // Leaving out whoever is likeliest to answer, or else gains most, leads to another and a lighter one.
            int left = IntStream.of(thresholds.people())
                    .boxed()
                    .max(Comparator.<Integer>comparingDouble(
                                    person -> solution.shareAbove(person, scaled.utility(team, person)))
                            .thenComparingInt(person -> scaled.utility(team, person) - utilities[person]))
                    .orElseThrow();
            utilities[left] = scaled.completions().bestUtility(left) + 1;
        }
    }
}
