package org.tfp.internal.bcp.tree;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.time.Duration;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.bcp.branching.BranchingCutSelector;
import org.tfp.internal.bcp.lp.NodeRelaxation;
import org.tfp.internal.bcp.node.ColumnFilter;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.ColumnEnumerator;
import org.tfp.internal.bcp.pricing.RootBounds;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backends;

/** The work at one node: 32 people in teams of 4, uplift 0, and the columns within 10 of the root's bound. */
@State(Scope.Thread)
public class NodeBenchmark {
    private static final long MOST_GAP = 10L * SCALE;

    private final ScaledInstance scaled = new ScaledInstance(new Generator(PreferenceModel.G1, 32, 4, 25).instance(1));
    private final Run run = Run.start(
            scaled,
            BestObjective::new,
            Backends.named("highs"),
            new Deadline(Duration.ofHours(1), () -> false),
            new Run.Settings(0.5, 1, 1, new Tuning()));
    private final Goal goal = run.goal();
    private final Node root = pricedRoot();
    private final Node child = new Node(scaled);
    private final int[] everyone = IntStream.range(0, scaled.people()).toArray();
    private final CoalitionSearch search = new CoalitionSearch(scaled, () -> false);
    private final ColumnEnumerator enumerator = new ColumnEnumerator(scaled);
    private final ColumnFilter filter = new ColumnFilter();
    private final NodeRelaxation relaxation = new NodeRelaxation(run, () -> false);
    private final BranchingCutSelector selector = new BranchingCutSelector(scaled, () -> false);

    private Node pricedRoot() {
        RootBounds roots = new RootBounds(run);
        roots.priceHighest(0, work -> false);
        return roots.root(scaled.fewestTeams(), 0);
    }

    @Setup
    public void enumerate() {
        enumerateColumns();
    }

    @Benchmark
    public boolean enumerateColumns() {
        return enumerator.list(root, search, MOST_GAP, Integer.MAX_VALUE);
    }

    @Benchmark
    public int filterColumns() {
        child.inherit(root);
        filter.filter(root.columns, child, MOST_GAP);
        return child.columns.count;
    }

    @Benchmark
    public long filterAndRelax() {
        filterColumns();
        relaxation.tighten(child, goal);
        return child.bound;
    }

    @Benchmark
    public int selectBranchingCut() {
        selector.find(root, search, everyone, everyone.length);
        return selector.size;
    }
}
