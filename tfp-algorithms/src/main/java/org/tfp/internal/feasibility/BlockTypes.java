package org.tfp.internal.feasibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/** People who must share a team joined into blocks, and blocks that the rules cannot tell apart grouped into types. */
final class BlockTypes {
    /**
     * Interchangeable blocks.
     *
     * @param size the people in one block
     */
    record Type(int size, List<List<Integer>> blocks) {}

    private record Signature(int size, SortedMap<Integer, Long> weights, List<Integer> barredFrom) {}

    final FeasibilityProblem problem;
    final AllowedSizes allowed;

    /** The rules that the blocks do not keep by themselves. */
    final List<Clause> rules = new ArrayList<>();

    final List<Type> types = new ArrayList<>();

    BlockTypes(FeasibilityProblem problem) {
        this.problem = problem;
        allowed = problem.padding().allowed();
        int[] leaders = IntStream.range(0, problem.padding().people()).toArray();
        for (Clause rule : problem.table().rules()) {
            if (FeasibilityProblem.tiesTwoPeople(rule)) {
                SortedMap<Integer, Long> pair = rule.tallies().get(0).weights();
                int first = leader(leaders, pair.firstKey());
                leaders[leader(leaders, pair.lastKey())] = first;
            } else {
                rules.add(rule);
            }
        }
        Map<Integer, List<Integer>> blocks = new TreeMap<>();
        for (int person = 0; person < leaders.length; person++) {
            blocks.computeIfAbsent(leader(leaders, person), key -> new ArrayList<>())
                    .add(person);
        }
        List<Tally> tallies =
                rules.stream().flatMap(rule -> rule.tallies().stream()).toList();
        Map<Integer, SortedMap<Integer, Long>> weights = new HashMap<>();
        for (int index = 0; index < tallies.size(); index++) {
            int tally = index;
            tallies.get(tally).weights().forEach((person, weight) -> weights.computeIfAbsent(
                            leader(leaders, person), key -> new TreeMap<>())
                    .merge(tally, weight, Long::sum));
        }
        Map<Signature, List<List<Integer>>> alike = new LinkedHashMap<>();
        blocks.forEach((leader, block) -> alike.computeIfAbsent(
                        new Signature(
                                block.size(),
                                weights.getOrDefault(leader, new TreeMap<>()),
                                IntStream.range(0, problem.places().places())
                                        .filter(place -> isBarred(block, place))
                                        .boxed()
                                        .toList()),
                        key -> new ArrayList<>())
                .add(block));
        alike.forEach((signature, same) -> types.add(new Type(signature.size(), same)));
    }

    boolean isBarred(List<Integer> block, int place) {
        return block.stream().anyMatch(person -> problem.places().isBarred(person, place));
    }

    /** What one block of a type adds to a tally. */
    static long weight(Type type, Tally tally) {
        return type.blocks().get(0).stream()
                .mapToLong(person -> tally.weights().getOrDefault(person, 0L))
                .sum();
    }

    /** Deals out the blocks as padded teams, given each team's types with one entry a block. */
    int[][] teams(List<int[]> typesByTeam) {
        int[] dealt = new int[types.size()];
        int[][] teams = new int[typesByTeam.size()][];
        for (int team = 0; team < teams.length; team++) {
            List<Integer> people = new ArrayList<>();
            for (int type : typesByTeam.get(team)) {
                people.addAll(types.get(type).blocks().get(dealt[type]++));
            }
            teams[team] = problem.padding()
                    .pad(people.stream().mapToInt(Integer::intValue).toArray());
        }
        return teams;
    }

    private static int leader(int[] leaders, int person) {
        int current = person;
        while (leaders[current] != current) {
            leaders[current] = leaders[leaders[current]];
            current = leaders[current];
        }
        return current;
    }
}
