package org.tfp.internal.bcp.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.ColumnEnumerator;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backends;
import org.tfp.testing.RandomInstances;

class LastThreeTeamsTest {
    /** A whole tree is too forgiving a test: a formation that is passed over is seldom the optimum. */
    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void judgesEveryFormationThatReachesTheTarget(@ForAll Random random) {
        ScaledInstance scaled = new ScaledInstance(RandomInstances.withoutRules(random, 7 + random.nextInt(3), 3, 25));
        List<int[]> teams = IntStream.range(1, 1 << scaled.people())
                .filter(set -> scaled.padding().allowed().allows(Integer.bitCount(set)))
                .mapToObj(set -> scaled.padding()
                        .pad(IntStream.range(0, scaled.people())
                                .filter(person -> (set >> person & 1) == 1)
                                .toArray()))
                .toList();
        List<int[][]> formations = formations(scaled, teams);
        long target = total(scaled, formations.get(random.nextInt(formations.size())));
        Node node = Node.root(scaled, 3, 0);
        Arrays.fill(
                node.prices, teams.stream().mapToLong(scaled::teamUtility).max().orElseThrow() * SCALE / 3 + 1);
        node.bound = node.pricedTotal(node.prices, 0);
        Collector goal = new Collector();
        Run run = Run.start(
                scaled,
                incumbent -> goal,
                Backends.named("highs"),
                new Deadline(Duration.ofMinutes(1), () -> false),
                new Run.Settings(0.5, 1, 1, new Tuning()));
        LastThreeTeams search =
                new LastThreeTeams(scaled, new ColumnEnumerator(scaled, () -> false), new Leaves(run, () -> false));

        assertThat(search.search(node, target * SCALE, Integer.MAX_VALUE, Integer.MAX_VALUE))
                .isTrue();
        assertThat(goal.offered)
                .hasSameElementsAs(formations.stream()
                        .filter(formation -> total(scaled, formation) >= target)
                        .map(LastThreeTeamsTest::describe)
                        .toList());
    }

    private static List<int[][]> formations(ScaledInstance scaled, List<int[]> teams) {
        List<int[][]> formations = new ArrayList<>();
        int[] sets = teams.stream()
                .mapToInt(team -> Arrays.stream(team)
                        .filter(seat -> seat < scaled.people())
                        .map(person -> 1 << person)
                        .sum())
                .toArray();
        int everyone = (1 << scaled.people()) - 1;
        for (int first = 0; first < sets.length; first++) {
            for (int second = 0; second < first; second++) {
                int third = Arrays.binarySearch(sets, everyone - sets[first] - sets[second]);
                if ((sets[first] & sets[second]) == 0 && third > first) {
                    formations.add(new int[][] {teams.get(first), teams.get(second), teams.get(third)});
                }
            }
        }
        return formations;
    }

    private static long total(ScaledInstance scaled, int[][] formation) {
        return Arrays.stream(formation).mapToLong(scaled::teamUtility).sum();
    }

    private static Set<String> describe(int[][] formation) {
        return Arrays.stream(formation).map(Arrays::toString).collect(Collectors.toSet());
    }

    /** Wants every formation. */
    private static final class Collector implements Goal {
        final List<Set<String>> offered = new ArrayList<>();

        @Override
        public boolean offer(Solution solution) {
            return offered.add(describe(solution.teams()));
        }

        @Override
        public long leastTotal(int breaches, long uplift) {
            return 0;
        }

        @Override
        public long mostUplift(int breaches, long total) {
            return Objective.UNLIMITED;
        }

        @Override
        public boolean ignoresUplift() {
            return false;
        }

        @Override
        public boolean upliftMatters() {
            return true;
        }

        @Override
        public boolean prefers(long total, long uplift, long otherTotal, long otherUplift) {
            return false;
        }

        @Override
        public long upliftToAimAt(double draw) {
            return -1;
        }

        @Override
        public List<Solution> points() {
            return List.of();
        }
    }
}
