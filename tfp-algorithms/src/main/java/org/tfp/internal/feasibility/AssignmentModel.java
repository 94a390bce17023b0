package org.tfp.internal.feasibility;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.rules.LinearRules;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.mip.Limits;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Tally;

/** A count of blocks for each type and team: the model of last resort, since its teams are symmetric, unless they are the slots of places. */
final class AssignmentModel {
    private static final long MOST_VARIABLES = 250_000;

    private final BlockTypes blocks;
    private final AllowedSizes allowed;
    private final IntegerProgram program;
    private final PlaceSlots places;
    private final int people;
    private final LinearRules rules;

    /** By team, then type. */
    private final int[][] counts;

    private AssignmentModel(BlockTypes blocks, IntegerProgram program) {
        this.blocks = blocks;
        this.program = program;
        allowed = blocks.allowed;
        people = blocks.problem.padding().people();
        rules = LinearRules.of(blocks.rules, people, allowed.largest()).rounded();
        places = blocks.problem.places();
        counts = new int[teams(blocks)][blocks.types.size()];
    }

    /** Large weights are rounded in favour of the teams, so any that are found are checked. */
    static Feasibility<int[][]> solve(BlockTypes blocks, WatchedBackend backend, Limits limits) {
        long tallies =
                blocks.rules.stream().mapToLong(rule -> rule.tallies().size()).sum();
        if (teams(blocks) * (blocks.types.size() + tallies) > MOST_VARIABLES) {
            return Feasibility.unknown();
        }
        Feasibility<int[][]> outcome = new AssignmentModel(blocks, new IntegerProgram(backend, limits)).solve();
        return outcome.solution().map(blocks.problem::allows).orElse(true) ? outcome : Feasibility.unknown();
    }

    private static int teams(BlockTypes blocks) {
        PlaceSlots places = blocks.problem.places();
        return places.isEmpty() ? blocks.allowed.mostTeams() : places.placeOf.length;
    }

    private Feasibility<int[][]> solve() {
        int earlierBlocks = 0;
        for (int type = 0; type < blocks.types.size(); type++) {
            int count = blocks.types.get(type).blocks().size();
            earlierBlocks += count;
            Map<Integer, Long> everyBlock = new TreeMap<>();
            for (int team = 0; team < counts.length; team++) {
                // Where teams are alike, numbering them by their first block leaves a type no later team than this.
                boolean barred = places.isEmpty()
                        ? allowed.listed().isEmpty() && team >= earlierBlocks
                        : blocks.isBarred(blocks.types.get(type).blocks().get(0), places.placeOf[team]);
                counts[team][type] = program.addVariable(barred ? 0 : count);
                everyBlock.put(counts[team][type], 1L);
            }
            program.addRow(everyBlock, count, count);
        }
        List<long[]> typeWeights = rules.tallies().stream()
                .map(tally -> blocks.types.stream()
                        .mapToLong(type -> BlockTypes.weight(type, tally))
                        .toArray())
                .toList();
        List<Map<Integer, Integer>> uses = IntStream.range(0, counts.length)
                .mapToObj(team -> addTeam(team, typeWeights))
                .toList();
        for (PlaceSlots.Count count : places.counts) {
            Map<Integer, Long> used = new TreeMap<>();
            IntStream.range(0, counts.length).forEach(slot -> uses.get(slot).forEach((size, use) -> {
                if (count.holds(places.placeOf[slot], size)) {
                    used.put(use, 1L);
                }
            }));
            program.addRow(used, count.least(), count.most());
        }
        return program.solve()
                .map(values -> blocks.teams(Arrays.stream(counts)
                        .map(team -> IntStream.range(0, team.length)
                                .flatMap(type -> IntStream.generate(() -> type).limit(values[team[type]]))
                                .toArray())
                        .filter(types -> types.length > 0 || !places.isEmpty())
                        .toList()));
    }

    /** Returns, by its largest size, the variable that says whether the team is in each of its ranges of sizes. */
    private Map<Integer, Integer> addTeam(int team, List<long[]> typeWeights) {
        int unused = program.addVariable(places.isEmpty() && team < allowed.fewestTeams() ? 0 : 1);
        Map<Integer, Long> size =
                sum(team, blocks.types.stream().mapToLong(BlockTypes.Type::size).toArray());
        Map<Integer, Long> lessLeast = new TreeMap<>(size);
        Map<Integer, Long> lessMost = new TreeMap<>(size);
        Map<Integer, Integer> uses = new TreeMap<>();
        for (int[] range : ranges(team)) {
            int use = program.addVariable(1);
            uses.put(range[1], use);
            lessLeast.put(use, (long) -range[0]);
            lessMost.put(use, (long) -range[1]);
        }
        program.addRow(lessLeast, 0, Tally.UNLIMITED);
        program.addRow(lessMost, -Tally.UNLIMITED, 0);
        program.addRow(with(Tally.count(List.copyOf(uses.values()), 0, 0).weights(), unused, 1), 1, 1);
        int most = Collections.max(uses.keySet());
        int[] switches = IntStream.range(people, rules.variables())
                .map(each -> program.addVariable(1))
                .toArray();
        for (int index = 0; index < typeWeights.size(); index++) {
            Tally tally = rules.tallies().get(index);
            Map<Integer, Long> sum = sum(team, typeWeights.get(index));
            tally.weights().tailMap(people).forEach((each, weight) -> sum.put(switches[each - people], weight));
            program.addRow(with(sum, unused, Math.max(0, tally.min())), tally.min(), tally.max());
            if (tally.neverOne()) {
                int any = program.addVariable(1);
                program.addRow(with(sum, any, -2), 0, Tally.UNLIMITED);
                program.addRow(with(sum, any, -most), -Tally.UNLIMITED, 0);
            }
        }
        return uses;
    }

    /** Each is a least and a largest size. */
    private List<int[]> ranges(int team) {
        if (allowed.listed().isEmpty()) {
            return List.of(
                    places.isEmpty()
                            ? new int[] {allowed.smallest(), allowed.largest()}
                            : new int[] {places.leastSize(places.placeOf[team]), places.mostSize(places.placeOf[team])
                            });
        }
        IntStream sizes = places.isEmpty()
                ? IntStream.of(allowed.listed().get(team))
                : IntStream.of(places.sizes(places.placeOf[team]));
        return sizes.mapToObj(size -> new int[] {size, size}).toList();
    }

    private Map<Integer, Long> sum(int team, long[] typeWeights) {
        Map<Integer, Long> sum = new TreeMap<>();
        IntStream.range(0, typeWeights.length)
                .filter(type -> typeWeights[type] != 0)
                .forEach(type -> sum.put(counts[team][type], typeWeights[type]));
        return sum;
    }

    private static Map<Integer, Long> with(Map<Integer, Long> sum, int variable, long weight) {
        Map<Integer, Long> longer = new TreeMap<>(sum);
        longer.put(variable, weight);
        return longer;
    }
}
