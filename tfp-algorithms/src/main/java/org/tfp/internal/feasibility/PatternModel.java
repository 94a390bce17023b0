package org.tfp.internal.feasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.mip.Limits;
import org.tfp.problem.AllowedSizes;

/**
 * A count of teams for each legal mix of types. Teams have no labels here, so there is no symmetry, and the rules are
 * checked in whole numbers before the solver sees anything.
 */
final class PatternModel {
    private static final int MOST_PATTERNS = 20_000;
    private static final long MOST_WORK = 1_000_000;
    private static final int MOST_NODES = 2_000;

    private final BlockTypes blocks;
    private final TeamCheck check;
    private final List<int[]> patterns = new ArrayList<>();
    private final int[] used;
    private final int[] chosen;
    private long work;

    private PatternModel(BlockTypes blocks) {
        this.blocks = blocks;
        check = new TeamCheck(blocks.problem.table());
        used = new int[blocks.types.size()];
        chosen = new int[blocks.allowed.largest()];
    }

    /** Unknown if there are too many patterns. */
    static Feasibility<int[][]> solve(BlockTypes blocks, WatchedBackend backend, Limits limits) {
        PatternModel model = new PatternModel(blocks);
        return model.list(0, 0, 0)
                ? model.count(new IntegerProgram(backend, limits.withNodeLimit(MOST_NODES)))
                : Feasibility.unknown();
    }

    private boolean list(int firstType, int depth, int size) {
        if (blocks.allowed.allows(size) && check.leastBreaches(0) == 0) {
            patterns.add(Arrays.copyOf(chosen, depth));
        }
        int room = chosen.length - size;
        for (int index = firstType; index < used.length && room > 0; index++) {
            BlockTypes.Type type = blocks.types.get(index);
            if (++work > MOST_WORK || patterns.size() > MOST_PATTERNS) {
                return false;
            }
            if (type.size() <= room && used[index] < type.blocks().size()) {
                chosen[depth] = index;
                List<Integer> block = type.blocks().get(used[index]++);
                block.forEach(check::add);
                if (check.leastBreaches(room - type.size()) == 0 && !list(index, depth + 1, size + type.size())) {
                    return false;
                }
                block.forEach(check::remove);
                used[index]--;
            }
        }
        return true;
    }

    private Feasibility<int[][]> count(IntegerProgram program) {
        AllowedSizes allowed = blocks.allowed;
        List<Map<Integer, Long>> byType = Stream.<Map<Integer, Long>>generate(TreeMap::new)
                .limit(used.length)
                .toList();
        Map<Integer, Long> all = new TreeMap<>();
        Map<Integer, Map<Integer, Long>> bySize = new TreeMap<>();
        for (int[] pattern : patterns) {
            int column = program.addVariable(allowed.mostTeams());
            Arrays.stream(pattern).forEach(type -> byType.get(type).merge(column, 1L, Long::sum));
            int size = Arrays.stream(pattern)
                    .map(type -> blocks.types.get(type).size())
                    .sum();
            bySize.computeIfAbsent(size, key -> new TreeMap<>()).put(column, 1L);
            all.put(column, 1L);
        }
        for (int type = 0; type < used.length; type++) {
            int count = blocks.types.get(type).blocks().size();
            program.addRow(byType.get(type), count, count);
        }
        program.addRow(all, allowed.fewestTeams(), allowed.mostTeams());
        for (int size : new TreeSet<>(allowed.listed())) {
            int count = Collections.frequency(allowed.listed(), size);
            program.addRow(bySize.getOrDefault(size, Map.of()), count, count);
        }
        return program.solve()
                .map(copies -> blocks.teams(IntStream.range(0, copies.length)
                        .boxed()
                        .flatMap(index -> Collections.nCopies(copies[index], patterns.get(index)).stream())
                        .toList()));
    }
}
