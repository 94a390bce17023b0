package org.tfp.internal.simplex;

import java.util.Arrays;
import org.tfp.internal.collections.IntList;
import org.tfp.mip.Budget;
import org.tfp.mip.LpEngine;
import org.tfp.mip.SolverException;
import org.tfp.mip.Vectors;
import org.tfp.problem.Result;

/** The {@link DualSimplex} behind the layer's interface. Each row gets a variable for its value, and must equal that. */
final class SimplexEngine implements LpEngine {
    private static final double NOISE = 2e-5;
    private static final double MOST_RESIDUAL = 1e-5;
    private static final double LEAST_INFEASIBILITY = 1e-5;
    // Stands for a missing bound. No row of a master comes near it.
    private static final double FAR = 1e5;
    private static final int PIVOTS_PER_ROW = 100;
    private static final int TRIES = 3;

    private final SparseMatrix matrix = new SparseMatrix();
    private final DualSimplex simplex = new DualSimplex(matrix, NOISE);
    private final IntList variableOfRow = new IntList();
    private final IntList variableOfColumn = new IntList();

    @Override
    public void addRows(Vectors rows) {
        for (int index = 0; index < rows.count(); index++) {
            int row = matrix.newRow();
            for (int entry = rows.starts()[index]; entry < rows.starts()[index + 1]; entry++) {
                matrix.add(row, variableOfColumn.values[rows.indices()[entry]], rows.values()[entry]);
            }
            matrix.add(row, newVariable(variableOfRow, 0, rows, index), -1);
        }
        double[] zeros = new double[matrix.rows()];
        simplex.addRows(zeros.length, zeros, zeros);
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
        variableOfColumn.size = 0;
    }

    @Override
    public Result solve(Budget budget) {
        long before = simplex.pivots;
        for (int tries = 0; tries < TRIES; tries++) {
            DualSimplex.Ending ending =
                    simplex.solve(Double.NEGATIVE_INFINITY, PIVOTS_PER_ROW * (1 + matrix.rows()), budget::isSpent);
            long pivots = simplex.pivots - before;
            if (ending == DualSimplex.Ending.UNFINISHED && budget.isSpent()) {
                return Result.of(budget.stopStatus(), pivots);
            }
            if (ending == DualSimplex.Ending.CUT_OFF && isRay()) {
                return Result.infeasible(
                        Arrays.stream(simplex.duals, 0, matrix.rows())
                                .map(weight -> -weight)
                                .toArray(),
                        pivots);
            }
            double[] values = new double[matrix.variables()];
            simplex.readValues(values);
            if (ending == DualSimplex.Ending.OPTIMAL && keepsRows(values)) {
                return optimum(values, pivots);
            }
            simplex.restart();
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
        return Result.optimal(
                ofColumns(values), Arrays.copyOf(simplex.duals, matrix.rows()), ofColumns(reducedCosts), pivots);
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
                        * Arrays.stream(simplex.duals, 0, matrix.rows())
                                .map(Math::abs)
                                .max()
                                .orElse(0);
    }

    private boolean keepsRows(double[] values) {
        double[] residuals = new double[matrix.rows()];
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != 0) {
                matrix.addColumn(variable, values[variable], residuals);
            }
        }
        return Arrays.stream(residuals).allMatch(residual -> Math.abs(residual) <= MOST_RESIDUAL);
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
