package org.tfp.internal.paper;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import org.tfp.internal.coalition.SwapPricer;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.formulation.ExponentialModel;
import org.tfp.internal.formulation.QuadraticPrices;
import org.tfp.internal.formulation.Subproblems;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Column;
import org.tfp.mip.ColumnHook;
import org.tfp.mip.LpSolution;
import org.tfp.mip.Variable;

/** The column hook of one node. It keeps the node's bound valid at every step, whether or not pricing finishes. */
final class NodePricer implements ColumnHook {
    private static final double LEAST_GAIN = 1e-5;
    private static final int CLIMBS_PER_PERSON = 4;

    /** The size of the largest price once they are all made whole numbers. */
    private static final double RESOLUTION = 1 << 20;

    private static final int MOST_COLUMNS_A_ROUND = 20;

    /** On the weights of {@link ExponentialModel#prices}, less than this is rounding. */
    private static final double LEAST_RAY_WEIGHT = 1e-4;

    private final BoundCertifier certifier;
    private final ExponentialModel master;
    private final Subproblems subproblems;
    private final BranchNode node;
    private final Queue<Coalition> offered = new ArrayDeque<>();
    private double bound;

    NodePricer(BoundCertifier certifier, ExponentialModel master, Subproblems subproblems, BranchNode node) {
        this.certifier = certifier;
        this.master = master;
        this.subproblems = subproblems;
        this.node = node;
        bound = node.relaxation;
    }

    /** No formation of this node is worth more; minus infinity if it has none. */
    double bound() {
        return bound;
    }

    @Override
    public List<Column> price(LpSolution restricted) {
        if (!restricted.hasRay() && cannotTighten(restricted)) {
            return List.of();
        }
        QuadraticPrices prices = master.prices(restricted);
        climb(prices);
        if (offered.isEmpty()) {
            priceExactly(restricted, prices);
        }
        return offered.stream().map(master::column).toList();
    }

    @Override
    public void added(Column column, Variable variable) {
        master.register(offered.remove(), variable);
    }

    /** Looks for columns by swaps, so that (RC) is solved only when this finds none. */
    private void climb(QuadraticPrices prices) {
        ScaledInstance scaled = certifier.scaled;
        double[][] matrix = prices.matrix();
        double unit = Arrays.stream(matrix)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .reduce(LEAST_GAIN, Math::max)
                / RESOLUTION;
        int[][] pairs = new int[matrix.length][matrix.length];
        long[] seatPrices = new long[matrix.length];
        for (int seat = 0; seat < matrix.length; seat++) {
            for (int other = 0; other < seat; other++) {
                pairs[seat][other] = (int) (matrix[seat][other] / unit);
                pairs[other][seat] = pairs[seat][other];
            }
            seatPrices[seat] = (long) (-matrix[seat][seat] / unit * SCALE);
        }
        BitSet taken = new BitSet();
        node.seated.forEach(team -> Arrays.stream(team.seats())
                .filter(seat -> seat < scaled.people())
                .forEach(taken::set));
        taken.stream().forEach(person -> seatPrices[person] = Prices.NONE / 16 / scaled.teamSize());
        SwapPricer swaps = new SwapPricer(
                scaled.padding(), seat -> pairs[seat], master.columns().size());
        for (int climb = 0;
                climb < CLIMBS_PER_PERSON * scaled.people() && offered.size() < MOST_COLUMNS_A_ROUND;
                climb++) {
            swaps.build(climb % scaled.people(), seatPrices, (team, value) -> {
                if (value > 0
                        && prices.of(team) > 2 * LEAST_GAIN
                        && isNew(Coalition.of(team))
                        && scaled.isLegal(team)) {
                    offered.add(Coalition.of(team));
                }
                return 0;
            });
        }
    }

    private boolean isNew(Coalition column) {
        return !master.columns().containsKey(column) && !offered.contains(column);
    }

    private void priceExactly(LpSolution restricted, QuadraticPrices prices) {
        Subproblems.Answer best = subproblems.bestColumn(prices, node.seated, node.barred);
        if (!restricted.hasRay()) {
            // No formation has more than this many new columns.
            int openTeams = certifier.scaled.mostTeams() - node.seated.size();
            bound = Math.min(bound, restricted.objective() + openTeams * Math.max(0, best.bound()));
        } else if (best.bound() < LEAST_RAY_WEIGHT) {
            bound = Double.NEGATIVE_INFINITY;
        }
        if (certifier.leavesRoom(bound)) {
            best.coalition()
                    .filter(column -> prices.of(column.seats()) > LEAST_GAIN && isNew(column))
                    .ifPresent(offered::add);
        }
    }

    private boolean cannotTighten(LpSolution restricted) {
        return certifier.weights.mostWithin(restricted.objective()) >= certifier.weights.mostWithin(bound);
    }
}
