package org.tfp.internal.bcp.lp;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.function.BooleanSupplier;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.simplex.DualSimplex;

/** Node relaxations on the built-in dual simplex, which starts each node afresh from its parent's duals. */
final class SimplexLp implements NodeLpSolver {
    private static final int PIVOTS_PER_ROW = 20;

    private final BooleanSupplier stop;
    private final CoreMatrix matrix;
    private final DualSimplex simplex;
    private final double[] sides;
    private final double[] startingDuals;
    private double[] values = {};

    SimplexLp(ScaledInstance scaled, BooleanSupplier stop) {
        this.stop = stop;
        int mostRows = scaled.seats() + 1 + MOST_CUTS;
        matrix = new CoreMatrix(scaled.seats(), scaled.teamSize(), MOST_CUTS);
        simplex = new DualSimplex(matrix, NOISE);
        sides = new double[mostRows];
        startingDuals = new double[mostRows];
    }

    @Override
    public int load(Node node, boolean[] inCore) {
        matrix.reset(node);
        simplex.clear();
        for (int seat = 0; seat < node.unseated.length; seat++) {
            if (node.unseated[seat] > 0) {
                setRow(matrix.rowOfSeat(seat), node.unseated[seat], node.prices[seat]);
            }
        }
        if (node.rationsBreaches()) {
            setRow(matrix.rowOfBreaches(), node.breachesLeft, node.breachPrice);
        }
        loadNewCuts(node);
        if (node.rationsBreaches()) {
            matrix.addUnusedBreach();
            simplex.addVariable(0, 0, node.breachesLeft);
        }
        return 0;
    }

    @Override
    public void loadNewCuts(Node node) {
        int oldCuts = matrix.cutRows();
        matrix.loadCuts(node);
        for (int cut = oldCuts; cut < node.cuts.count; cut++) {
            setRow(matrix.rowOfCut(cut), 1, -node.cuts.weights[cut]);
        }
        simplex.addRows(matrix.rowOfCut(node.cuts.count), sides, startingDuals);

        for (int cut = oldCuts; cut < node.cuts.count; cut++) {
            matrix.addSurplus(cut);
            simplex.addVariable(0, 0, node.columns.teamSize);
        }
    }

    @Override
    public void addColumns(Node node, IntList columns) {

        for (int index = 0; index < columns.size; index++) {
            int column = columns.values[index];
            matrix.addTeam(node.columns, column);
            simplex.addVariable((double) node.columns.totals[column], 0, 1);
        }
    }

    @Override
    public DualSimplex.Ending solve(Node node, double cutoff) {
        DualSimplex.Ending outcome = simplex.solve(cutoff, PIVOTS_PER_ROW * matrix.rowOfCut(node.cuts.count), stop);
        double[] duals = simplex.duals;
        for (int seat = 0; seat < node.unseated.length; seat++) {
            if (node.unseated[seat] > 0) {
                node.prices[seat] = node.priceOf(duals[matrix.rowOfSeat(seat)], MOST_CUTS);
            }
        }
        node.breachPrice = node.rationsBreaches() ? node.priceOf(duals[matrix.rowOfBreaches()], MOST_CUTS) : 0;
        for (int cut = 0; cut < node.cuts.count; cut++) {
            node.cuts.weights[cut] = -node.priceOf(duals[matrix.rowOfCut(cut)], MOST_CUTS);
        }
        return outcome;
    }

    @Override
    public void readSolution(Node node, FractionalSolution solution) {
        if (values.length < matrix.variables()) {
            values = new double[2 * matrix.variables()];
        }
        simplex.readValues(values);
        for (int variable = 0; variable < matrix.variables(); variable++) {
            int column = matrix.source(variable);
            if (column >= 0 && solution.open(column, values[variable])) {
                ColumnList list = node.columns;
                for (int entry = column * list.teamSize; entry < (column + 1) * list.teamSize; entry++) {
                    solution.addMember(list.slotSeats[list.slots[entry]], list.slotUtilities[list.slots[entry]]);
                }
            }
        }
    }

    @Override
    public long work() {
        return simplex.work();
    }

    private void setRow(int row, int side, long price) {
        sides[row] = side;
        startingDuals[row] = (double) price / SCALE;
    }
}
