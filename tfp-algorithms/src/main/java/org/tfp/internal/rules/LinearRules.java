package org.tfp.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/**
 * The rules as tallies that must all hold, over one team's 0-1 variables: the seats, and then a switch for each tally
 * that is allowed to fail.
 *
 * @param variables how many there are of both kinds
 */
public record LinearRules(List<Tally> tallies, int variables) {
    /** With larger coefficients, a solver's tolerances blur sums that differ by 1. */
    private static final long LARGEST_WEIGHT = 100_000;

    public static LinearRules of(List<Clause> rules, int seats, int teamSize) {
        List<Tally> tallies = new ArrayList<>();
        int next = seats;
        for (Clause rule : rules) {
            if (rule.mostFailing() == 0) {
                tallies.addAll(rule.tallies());
                continue;
            }
            List<Integer> switches = new ArrayList<>();
            for (Tally tally : rule.tallies()) {
                for (Tally row : tally.linearRows()) {
                    tallies.addAll(unless(next, row, teamSize));
                }
                switches.add(next++);
            }
            tallies.add(Tally.count(switches, 0, rule.mostFailing()));
        }
        return new LinearRules(List.copyOf(tallies), next);
    }

    /** With small weights only. It allows every team that this does, and perhaps a few more. */
    public LinearRules rounded() {
        return new LinearRules(tallies.stream().map(LinearRules::rounded).toList(), variables);
    }

    /** The sides of a range that can bind, each lifted out of reach when the switch is on. */
    private static List<Tally> unless(int failure, Tally tally, int teamSize) {
        LongSummaryStatistics weights =
                tally.weights().values().stream().mapToLong(weight -> weight).summaryStatistics();
        long above = Math.max(0, weights.getMax()) * teamSize - tally.max();
        long below = tally.min() - Math.min(0, weights.getMin()) * teamSize;
        List<Tally> sides = new ArrayList<>();
        if (above > 0) {
            sides.add(new Tally(with(tally, failure, -above), -Tally.UNLIMITED, tally.max(), false));
        }
        if (below > 0) {
            sides.add(new Tally(with(tally, failure, below), tally.min(), Tally.UNLIMITED, false));
        }
        return sides;
    }

    private static SortedMap<Integer, Long> with(Tally tally, int variable, long weight) {
        SortedMap<Integer, Long> weights = new TreeMap<>(tally.weights());
        weights.put(variable, weight);
        return weights;
    }

    private static Tally rounded(Tally tally) {
        long largest =
                tally.weights().values().stream().mapToLong(Math::abs).max().orElse(0);
        if (largest <= LARGEST_WEIGHT || tally.min() > -Tally.UNLIMITED) {
            return tally;
        }
        long divisor = largest / LARGEST_WEIGHT + 1;
        SortedMap<Integer, Long> weights = new TreeMap<>();
        tally.weights().forEach((index, weight) -> weights.put(index, Math.floorDiv(weight, divisor)));
        return new Tally(weights, tally.min(), Math.floorDiv(tally.max(), divisor), false);
    }
}
