package org.tfp.internal.simplex;

import java.util.Arrays;
import org.tfp.internal.collections.IntList;
import org.tfp.mip.Budget;
import org.tfp.mip.LpEngine;
import org.tfp.mip.SolverException;
import org.tfp.mip.Vectors;
import org.tfp.problem.Result;

/**
 * The {@link DualSimplex} behind the layer's interface. Each row gets a variable for its value, and must equal that. Most
 * cuts soon stop binding, and a pivot costs the square of the rows, so such a row sleeps until a solution breaks it.
 */
final class SimplexEngine implements LpEngine {
    private static final double NOISE = 2e-5;
    private static final double MOST_RESIDUAL = 1e-5;
    private static final double LEAST_INFEASIBILITY = 1e-5;
    // Stands for a missing bound. No row of a master comes near it.
    private static final double FAR = 1e5;
    private static final int PIVOTS_PER_ROW = 100;
    private static final int TRIES = 3;
    private static final int IDLE_SOLVES_BEFORE_SLEEP = 2;

    private final SparseMatrix matrix = new SparseMatrix();
    private final DualSimplex simplex = new DualSimplex(matrix, NOISE);
    private final IntList variableOfRow = new IntList();
    private final IntList variableOfColumn = new IntList();

    /** By row: for how many solves on end it has not been binding. */
    private final IntList idle = new IntList();

    @Override
    public void addRows(Vectors rows) {
        for (int index = 0; index < rows.count(); index++) {
            int row = matrix.newRow();
            for (int entry = rows.starts()[index]; entry < rows.starts()[index + 1]; entry++) {
                matrix.add(row, variableOfColumn.values[rows.indices()[entry]], rows.values()[entry]);
            }
            matrix.add(row, newVariable(variableOfRow, 0, rows, index), -1);
            idle.add(0);
        }
        takeInRows();
    }

    @Override
    public void addColumns(double[] costs, Vectors columns) {
        for (int index = 0; index < costs.length; index++) {
            int variable = newVariable(variableOfColumn, costs[index], columns, index);
            for (int entry = columns.starts()[index]; entry < columns.starts()[index + 1]; entry++) {
                matrix.add(columns.indices()[entry], variable, columns.values()[entry]);
            }
        }
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        setBounds(variableOfRow, rows, lower, upper);
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        setBounds(variableOfColumn, columns, lower, upper);
    }

    @Override
    public void setCosts(int[] columns, double[] costs) {
        for (int index = 0; index < columns.length; index++) {
            simplex.costs[variableOfColumn.values[columns[index]]] = costs[index];
        }
        simplex.restart();
    }

    @Override
    public void clear() {
        matrix.clear();
        simplex.clear();
        variableOfRow.size = 0;
        idle.size = 0;
        variableOfColumn.size = 0;
    }

    @Override
    public Result solve(Budget budget) {
        long before = simplex.pivots;
        putIdleRowsToSleep();
        for (int failures = 0; failures < TRIES; ) {
            DualSimplex.Ending ending =
                    simplex.solve(Double.NEGATIVE_INFINITY, PIVOTS_PER_ROW * (1 + matrix.rows()), budget::isSpent);
            long pivots = simplex.pivots - before;
            if (ending == DualSimplex.Ending.UNFINISHED && budget.isSpent()) {
                return Result.of(budget.stopStatus(), pivots);
            }
            if (ending == DualSimplex.Ending.CUT_OFF && isRay()) {
                return Result.infeasible(dualsByRow(-1), pivots);
            }
            double[] values = new double[matrix.variables()];
            simplex.readValues(values);
            double[] residuals = matrix.activities(values);
            if (ending != DualSimplex.Ending.OPTIMAL || !keepsRows(residuals)) {
                simplex.restart();
                failures++;
            } else if (!wakeBrokenRows(values, residuals)) {
                return optimum(values, pivots);
            }
        }
        throw new SolverException("the built-in simplex did not converge");
    }

    @Override
    public void close() {}

    private Result optimum(double[] values, long pivots) {
        simplex.removeNudges();
        double[] reducedCosts = new double[values.length];
        matrix.multiply(simplex.duals, reducedCosts);
        Arrays.setAll(reducedCosts, variable -> simplex.costs[variable] - reducedCosts[variable]);
        return Result.optimal(ofColumns(values), dualsByRow(1), ofColumns(reducedCosts), pivots);
    }

    /** Rounding can make a row that others imply look impossible. */
    private boolean isRay() {
        double[] products = new double[matrix.variables()];
        matrix.multiply(simplex.duals, products);
        double most = 0;
        for (int variable = 0; variable < products.length; variable++) {
            most -= products[variable] * (products[variable] < 0 ? simplex.uppers[variable] : simplex.lowers[variable]);
        }
        return most
                < -LEAST_INFEASIBILITY
                        * Arrays.stream(simplex.duals, 0, matrix.awake.size)
                                .map(Math::abs)
                                .max()
                                .orElse(0);
    }

    private boolean keepsRows(double[] residuals) {
        return Arrays.stream(matrix.awake.values, 0, matrix.awake.size)
                .allMatch(row -> Math.abs(residuals[row]) <= MOST_RESIDUAL);
    }

    private void takeInRows() {
        double[] zeros = new double[matrix.awake.size];
        simplex.addRows(zeros.length, zeros, zeros);
    }

    private void putIdleRowsToSleep() {
        for (int number = matrix.awake.size - 1; number >= 0; number--) {
            int row = matrix.awake.values[number];
            int slack = variableOfRow.values[row];
            boolean isIdle = simplex.isBasic(slack) && simplex.lowers[slack] < simplex.uppers[slack];
            idle.values[row] = isIdle ? idle.values[row] + 1 : 0;
            if (idle.values[row] >= IDLE_SOLVES_BEFORE_SLEEP) {
                // Its dual is only noise, which the costs take over so that the basis stays optimal.
                matrix.addRow(row, -simplex.dropRow(number, slack), simplex.nudges);
                matrix.putToSleep(number);
            }
        }
    }

    /** Returns whether there were any. */
    private boolean wakeBrokenRows(double[] values, double[] residuals) {
        int awake = matrix.awake.size;
        for (int row = 0; row < residuals.length; row++) {
            int slack = variableOfRow.values[row];
            double activity = residuals[row] + values[slack];
            if (!matrix.isAwake(row)
                    && Math.max(simplex.lowers[slack] - activity, activity - simplex.uppers[slack]) > MOST_RESIDUAL) {
                matrix.wake(row);
                idle.values[row] = 0;
            }
        }
        boolean woken = matrix.awake.size > awake;
        if (woken) {
            takeInRows();
        }
        return woken;
    }

    private double[] dualsByRow(int sign) {
        double[] byRow = new double[matrix.rows()];
        for (int number = 0; number < matrix.awake.size; number++) {
            byRow[matrix.awake.values[number]] = sign * simplex.duals[number];
        }
        return byRow;
    }

    private double[] ofColumns(double[] byVariable) {
        double[] byColumn = new double[variableOfColumn.size];
        for (int column = 0; column < byColumn.length; column++) {
            byColumn[column] = byVariable[variableOfColumn.values[column]];
        }
        return byColumn;
    }

    private int newVariable(IntList numbers, double cost, Vectors vectors, int index) {
        simplex.addVariable(cost, Math.max(-FAR, vectors.lower()[index]), Math.min(FAR, vectors.upper()[index]));
        numbers.add(matrix.variables());
        return matrix.newVariable();
    }

    private void setBounds(IntList numbers, int[] indices, double[] lower, double[] upper) {
        for (int index = 0; index < indices.length; index++) {
            simplex.lowers[numbers.values[indices[index]]] = Math.max(-FAR, lower[index]);
            simplex.uppers[numbers.values[indices[index]]] = Math.min(FAR, upper[index]);
        }
    }
}
