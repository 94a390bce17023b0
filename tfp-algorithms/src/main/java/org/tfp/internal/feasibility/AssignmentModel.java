package org.tfp.internal.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.rules.LinearRules;
import org.tfp.mip.Limits;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Tally;

/** A count of blocks for each type and team: the model of last resort, since its teams are symmetric. */
final class AssignmentModel {
    private static final long MOST_VARIABLES = 250_000;

    private final BlockTypes blocks;
    private final AllowedSizes allowed;
    private final IntegerProgram program;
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
        counts = new int[allowed.mostTeams()][blocks.types.size()];
    }

    /** Large weights are rounded in favour of the teams, so any that are found are checked. */
    static Feasibility<int[][]> solve(BlockTypes blocks, WatchedBackend backend, Limits limits) {
        long tallies =
                blocks.rules.stream().mapToLong(rule -> rule.tallies().size()).sum();
        if (blocks.allowed.mostTeams() * (blocks.types.size() + tallies) > MOST_VARIABLES) {
            return Feasibility.unknown();
        }
        Feasibility<int[][]> outcome = new AssignmentModel(blocks, new IntegerProgram(backend, limits)).solve();
        return outcome.solution().map(blocks.problem::allows).orElse(true) ? outcome : Feasibility.unknown();
    }

    private Feasibility<int[][]> solve() {
        int earlierBlocks = 0;
        for (int type = 0; type < blocks.types.size(); type++) {
            int count = blocks.types.get(type).blocks().size();
            earlierBlocks += count;
            Map<Integer, Long> everyBlock = new TreeMap<>();
            for (int team = 0; team < counts.length; team++) {
                // Where teams are alike, numbering them by their first block leaves a type no later team than this.
                boolean barred = allowed.listed().isEmpty() && team >= earlierBlocks;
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
        IntStream.range(0, counts.length).forEach(team -> addTeam(team, typeWeights));
        return program.solve()
                .map(values -> blocks.teams(Arrays.stream(counts)
                        .map(team -> IntStream.range(0, team.length)
                                .flatMap(type -> IntStream.generate(() -> type).limit(values[team[type]]))
                                .toArray())
                        .filter(types -> types.length > 0)
                        .toList()));
    }

    private void addTeam(int team, List<long[]> typeWeights) {
        int unused = program.addVariable(team < allowed.fewestTeams() ? 0 : 1);
        int least = allowed.listed().isEmpty()
                ? allowed.smallest()
                : allowed.listed().get(team);
        int most = allowed.listed().isEmpty() ? allowed.largest() : least;
        Map<Integer, Long> size =
                sum(team, blocks.types.stream().mapToLong(BlockTypes.Type::size).toArray());
        program.addRow(with(size, unused, least), least, Tally.UNLIMITED);
        program.addRow(with(size, unused, most), 0, most);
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
