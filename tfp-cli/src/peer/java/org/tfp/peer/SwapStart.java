package org.tfp.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tfp.generator.Seeds;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/** A first formation for CP-SAT's hint: the best of some climbs by swaps, from random teams. */
final class SwapStart {
    private static final int CLIMBS = 30;
    private static final double BREACHES_A_STEP = 100;

    private final ScaledInstance scaled;
    private final TeamCheck check;
    private final double breachCost;
    private final Map<Tally, long[]> weightsByTally = new IdentityHashMap<>();

    private SwapStart(ScaledInstance scaled) {
        this.scaled = scaled;
        check = new TeamCheck(scaled.clauses());
        int most = IntStream.range(0, scaled.people())
                .map(scaled.completions()::bestUtility)
                .max()
                .orElse(0);
        breachCost = 2.0 * scaled.teamSize() * most + 1;
    }

    /** Only those that end on legal teams. The first climb is made even if it is time to stop. */
    static void climb(ScaledInstance scaled, long seed, BooleanSupplier stop, Consumer<int[][]> reader) {
        SwapStart start = new SwapStart(scaled);
        Random random = Seeds.random(seed);
        List<Integer> people =
                new ArrayList<>(IntStream.range(0, scaled.people()).boxed().toList());
        for (int climb = 0; climb == 0 || (climb < CLIMBS && !stop.getAsBoolean()); climb++) {
            Collections.shuffle(people, random);
            int[][] teams = start.cut(people, random);
            boolean improved = true;
            while (improved && !stop.getAsBoolean()) {
                improved = false;
                for (int team = 0; team < teams.length; team++) {
                    for (int other = 0; other < team; other++) {
                        improved |= start.improve(teams[team], teams[other]);
                    }
                }
            }
            if (Arrays.stream(teams).allMatch(scaled::isLegal)) {
                reader.accept(teams);
            }
        }
    }

    private boolean improve(int[] one, int[] other) {
        double before = worth(one) + worth(other);
        for (int place = 0; place < one.length; place++) {
            for (int otherPlace = 0; otherPlace < other.length; otherPlace++) {
                boolean resizes = Math.max(one[place], other[otherPlace]) >= scaled.people();
                if (resizes && !scaled.padding().allowed().listed().isEmpty()) {
                    continue;
                }
                swap(one, place, other, otherPlace);
                if (worth(one) + worth(other) > before) {
                    return true;
                }
                swap(one, place, other, otherPlace);
            }
        }
        return false;
    }

    /** In a range, each climb has its own number of teams. */
    private int[][] cut(List<Integer> people, Random random) {
        AllowedSizes allowed = scaled.padding().allowed();
        int choices = allowed.mostTeams() - allowed.fewestTeams() + 1;
        int[][] teams = new int[allowed.fewestTeams() + random.nextInt(choices)][];
        int next = 0;
        for (int team = 0; team < teams.length; team++) {
            int size = allowed.listed().isEmpty()
                    ? (people.size() + team) / teams.length
                    : allowed.listed().get(team);
            teams[team] = scaled.padding()
                    .pad(people.subList(next, next + size).stream()
                            .mapToInt(person -> person)
                            .toArray());
            next += size;
        }
        return teams;
    }

    /** Rules come first, then breaches, then utility. */
    private double worth(int[] team) {
        if (!scaled.padding().allowed().allows(scaled.padding().size(team))) {
            return Double.NEGATIVE_INFINITY;
        }
        int breaches = check.breaches(team);
        double penalty = breaches == TeamCheck.ILLEGAL ? BREACHES_A_STEP * stepsFromLegal(team) : breaches;
        return scaled.teamUtility(team) - penalty * breachCost;
    }

    /** About how many members must change, so that a climb can tell when it is getting nearer. */
    private long stepsFromLegal(int[] team) {
        long steps = 0;
        for (Clause rule : scaled.clauses().rules()) {
            long[] each = new long[rule.tallies().size()];
            Arrays.setAll(each, index -> steps(rule.tallies().get(index), team));
            Arrays.sort(each);
            for (int index = 0; index < each.length - rule.mostFailing(); index++) {
                steps += each[index];
            }
        }
        return steps;
    }

    private long steps(Tally tally, int[] team) {
        long[] weights = weightsByTally.computeIfAbsent(tally, absent -> IntStream.range(0, scaled.seats())
                .mapToLong(seat -> tally.weights().getOrDefault(seat, 0L))
                .toArray());
        long sum = 0;
        long heaviest = 1;
        for (int seat : team) {
            sum += weights[seat];
            heaviest = Math.max(heaviest, Math.abs(weights[seat]));
        }
        return tally.allows(sum) ? 0 : 1 + Math.max(0, Math.max(tally.min() - sum, sum - tally.max())) / heaviest;
    }

    private static void swap(int[] one, int place, int[] other, int otherPlace) {
        int seat = one[place];
        one[place] = other[otherPlace];
        other[otherPlace] = seat;
    }
}
