package org.tfp.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;

/** The problem solved from its definition, sharing no code with the product. For up to about 14 people. */
public final class BruteForce {
    /** A formation's two figures, in the units of the scores. */
    public record Outcome(BigDecimal total, BigDecimal uplift) {
        public BigDecimal objective(double alpha) {
            BigDecimal weight = BigDecimal.valueOf(alpha);
            return weight.multiply(total)
                    .subtract(BigDecimal.ONE.subtract(weight).multiply(uplift));
        }
    }

    /** A legal formation, with each team's people by index. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Listed(int[][] teams, int breaches, Outcome outcome) {}

    private final Instance instance;
    private final Definitions definitions;
    private final int people;
    private final int[] legalTeams;
    private final int[] breaches;
    private final long[][] offers;
    private final TreeMap<Long, Long> bestTotalByUplift = new TreeMap<>();
    private int fewestBreaches = Integer.MAX_VALUE;

    public BruteForce(Instance instance) {
        this.instance = instance;
        definitions = new Definitions(instance);
        people = instance.people().size();
        legalTeams = IntStream.range(1, 1 << people)
                .filter(team -> definitions.allowsSize(Integer.bitCount(team)) && definitions.isLegal(names(team)))
                .toArray();
        breaches = IntStream.of(legalTeams)
                .map(team -> definitions.breaches(names(team)))
                .toArray();
        offers = IntStream.of(legalTeams).mapToObj(this::utilitiesIn).toArray(long[][]::new);
        partition((1 << people) - 1, new ArrayList<>(), 0, new long[people]);
    }

    /** Of any legal formation. The optimum and the frontier are those of the formations with this many. */
    public int fewestBreaches() {
        return fewestBreaches;
    }

    public int breaches(List<List<String>> teams) {
        return teams.stream().mapToInt(definitions::breaches).sum();
    }

    public boolean isLegal(List<List<String>> teams) {
        List<String> everyone = teams.stream().flatMap(List::stream).sorted().toList();
        return everyone.equals(instance.people().stream().sorted().toList())
                && teams.stream().allMatch(definitions::isLegal)
                && definitions.allowsSizes(teams.stream().map(List::size).toList());
    }

    /** The best objective; empty if no formation is legal. */
    public Optional<BigDecimal> optimum(double alpha) {
        return frontier().stream().map(outcome -> outcome.objective(alpha)).max(Comparator.naturalOrder());
    }

    /** The outcomes that no other beats on both figures, most stable first. */
    public List<Outcome> frontier() {
        List<Outcome> frontier = new ArrayList<>();
        long best = Long.MIN_VALUE;
        for (Map.Entry<Long, Long> entry : bestTotalByUplift.entrySet()) {
            if (entry.getValue() > best) {
                best = entry.getValue();
                frontier.add(outcome(best, entry.getKey()));
            }
        }
        return frontier;
    }

    /** The figures of a formation, which must be legal. */
    public Outcome score(List<List<String>> teams) {
        if (!isLegal(teams)) {
            throw new AssertionError("not a legal formation: " + teams);
        }
        return measure(teams);
    }

    /** The figures of any teams. */
    public Outcome measure(List<List<String>> teams) {
        long[] utilities = new long[people];
        for (List<String> names : teams) {
            int team = names.stream()
                    .mapToInt(name -> 1 << instance.people().indexOf(name))
                    .sum();
            seat(team, utilitiesIn(team), utilities);
        }
        return outcome(total(utilities), maxUplift(utilities));
    }

    /** Every legal formation, whatever its breaches. */
    public List<Listed> all() {
        List<Listed> all = new ArrayList<>();
        list((1 << people) - 1, new ArrayList<>(), all);
        return all;
    }

    private void list(int unseated, List<Integer> chosen, List<Listed> all) {
        if (unseated == 0
                && definitions.allowsSizes(chosen.stream()
                        .map(index -> Integer.bitCount(legalTeams[index]))
                        .toList())) {
            long[] utilities = new long[people];
            chosen.forEach(index -> seat(legalTeams[index], offers[index], utilities));
            all.add(new Listed(
                    chosen.stream()
                            .map(index -> BitSet.valueOf(new long[] {legalTeams[index]}).stream()
                                    .toArray())
                            .toArray(int[][]::new),
                    chosen.stream().mapToInt(index -> breaches[index]).sum(),
                    outcome(total(utilities), maxUplift(utilities))));
        }
        for (int index = 0; index < legalTeams.length && unseated != 0; index++) {
            if ((legalTeams[index] & ~unseated) == 0 && (legalTeams[index] & Integer.lowestOneBit(unseated)) != 0) {
                chosen.add(index);
                list(unseated & ~legalTeams[index], chosen, all);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private void partition(int unseated, List<Integer> sizes, int breached, long[] utilities) {
        if (unseated == 0 && definitions.allowsSizes(sizes)) {
            if (breached < fewestBreaches) {
                fewestBreaches = breached;
                bestTotalByUplift.clear();
            }
            bestTotalByUplift.merge(maxUplift(utilities), total(utilities), Math::max);
        }
        for (int index = 0; index < legalTeams.length && unseated != 0; index++) {
            int team = legalTeams[index];
            if ((team & ~unseated) == 0
                    && (team & Integer.lowestOneBit(unseated)) != 0
                    && breached + breaches[index] <= fewestBreaches) {
                seat(team, offers[index], utilities);
                sizes.add(Integer.bitCount(team));
                partition(unseated & ~team, sizes, breached + breaches[index], utilities);
                sizes.remove(sizes.size() - 1);
            }
        }
    }

    private void seat(int team, long[] offered, long[] utilities) {
        for (int person = 0; person < people; person++) {
            if ((team >> person & 1) != 0) {
                utilities[person] = offered[person];
            }
        }
    }

    private long maxUplift(long[] utilities) {
        long most = 0;
        for (int index = 0; index < legalTeams.length; index++) {
            long uplift = breaches[index] > 0 ? -1 : 0;
            for (int rest = legalTeams[index]; rest != 0 && uplift >= 0; rest &= rest - 1) {
                int person = Integer.numberOfTrailingZeros(rest);
                long gain = offers[index][person] - utilities[person];
                uplift = gain < 0 ? -1 : uplift + gain;
            }
            most = Math.max(most, uplift);
        }
        return most;
    }

    private long[] utilitiesIn(int team) {
        long[] utilities = new long[people];
        for (int person = 0; person < people; person++) {
            long forEveryone = 0;
            for (int other = 0; other < people; other++) {
                long score = other == person ? 0 : instance.scores().units(person, other);
                forEveryone += score;
                utilities[person] += (team >> other & 1) * score;
            }
            int emptySeats = definitions.seats() - Integer.bitCount(team);
            if (emptySeats > 0 && people > 1 && instance.emptySeat() == EmptySeat.AVERAGE) {
                BigDecimal mean =
                        BigDecimal.valueOf(forEveryone).divide(BigDecimal.valueOf(people - 1), 9, RoundingMode.FLOOR);
                utilities[person] += emptySeats
                        * mean.add(new BigDecimal("0.5"))
                                .setScale(0, RoundingMode.FLOOR)
                                .longValue();
            }
        }
        return utilities;
    }

    private List<String> names(int team) {
        List<String> names = new ArrayList<>();
        for (int rest = team; rest != 0; rest &= rest - 1) {
            names.add(instance.people().get(Integer.numberOfTrailingZeros(rest)));
        }
        return names;
    }

    private Outcome outcome(long total, long uplift) {
        int decimals = instance.scores().decimals();
        return new Outcome(BigDecimal.valueOf(total, decimals), BigDecimal.valueOf(uplift, decimals));
    }

    private static long total(long[] utilities) {
        return Arrays.stream(utilities).sum();
    }
}
