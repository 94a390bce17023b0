package org.tfp.internal.bcp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.ColumnEnumerator;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.Cut;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.simplex.DualSimplex;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

/** Bounds are recomputed exactly from the duals, so a wrong simplex would otherwise show only as slowness. */
class NodeLpSolverTest {
    private static final double NO_CUTOFF = -1e9;

    @Property(seed = "95", tries = 80, shrinking = ShrinkingMode.OFF)
    void theSimplexAndTheBackendReachTheSameOptimumAsCutsArrive(@ForAll Random random) {
        Instance plain = RandomInstances.withoutRules(random, 9 + random.nextInt(6), 3 + random.nextInt(2), 25);
        Run run = Trial.of(
                        plain.withRequests(List.of(RandomInstances.request(random, plain, 1))),
                        0.5,
                        random.nextBoolean() ? "highs" : "scip",
                        tuning -> {})
                .run;
        ScaledInstance scaled = run.scaled();
        // A formation that answers every cut and keeps the budget makes the relaxation feasible.
        Partition partition = new Partition(scaled.padding(), scaled.places());
        partition.shuffle(new SplittableRandom(random.nextLong()));
        Solution witness = run.offer(partition.formation(partition.teamOf));
        Node node = Node.root(scaled, scaled.fewestTeams(), witness.breaches());
        Arrays.setAll(node.prices, scaled.completions()::bestShare);
        new ColumnEnumerator(scaled)
                .list(node, new CoalitionSearch(scaled, () -> false), Prices.NONE, Integer.MAX_VALUE);
        IntList all = new IntList();
        IntStream.range(0, node.columns.count).forEach(all::add);

        try (LayerLp layer = new LayerLp(run)) {
            List<NodeLpSolver> solvers = List.of(new SimplexLp(scaled, () -> false), layer);
            for (NodeLpSolver solver : solvers) {
                solver.load(node, new boolean[all.size]);
                solver.addColumns(node, all);
            }
            for (int round = 0; round < 4; round++) {
                double[] bounds = solvers.stream()
                        .mapToDouble(solver -> dualBound(solver, node))
                        .toArray();
                assertThat(bounds[0]).isCloseTo(bounds[1], within(0.2)).isGreaterThanOrEqualTo((double)
                        witness.total());
                int[] members =
                        random.ints(0, scaled.people()).distinct().limit(2).toArray();
                node.cuts.add(Cut.answering(
                        members, new int[] {witness.utilities()[members[0]] - 1, node.most[members[1]] - 1}));
                solvers.forEach(solver -> solver.loadNewCuts(node));
            }
        }
    }

    /** The Lagrangian bound of the solver's duals, with every column at most 1. */
    private static double dualBound(NodeLpSolver solver, Node node) {
        assertThat(solver.solve(node, NO_CUTOFF)).isEqualTo(DualSimplex.Ending.OPTIMAL);
        ColumnList list = node.columns;
        long breachPrice = Math.max(0, node.breachPrice);
        long[] weights = Arrays.stream(node.cuts.weights, 0, node.cuts.count)
                .map(weight -> Math.max(0, weight))
                .toArray();
        long bound = node.pricedTotal(node.prices, breachPrice)
                - LongStream.of(weights).sum();
        long largest = 0;
        long positives = 0;
        for (int column = 0; column < list.count; column++) {
            long[] reducedCost = {list.totals[column] * SCALE - list.breaches(column) * breachPrice};
            for (int place = 0; place < list.teamSize; place++) {
                int member = list.member(column, place);
                int utility = list.slotUtilities[list.slots[column * list.teamSize + place]];
                reducedCost[0] -= node.prices[member];
                for (int cut = 0; cut < weights.length; cut++) {
                    Cut original = node.cuts.original(cut);
                    for (int each = 0; each < original.people.length; each++) {
                        reducedCost[0] += original.people[each] == member && utility > original.thresholds[each]
                                ? weights[cut]
                                : 0;
                    }
                }
            }
            largest = Math.max(largest, reducedCost[0]);
            positives += Math.max(0, reducedCost[0]);
        }
        return (double) (bound + Math.min(positives, largest * node.teamsLeft())) / SCALE;
    }
}
