package org.tfp.internal.bcp.lp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Improves a node's inherited duals by dual simplex pivots on a {@link CoreMatrix}, with a dense inverse.
 *
 * <p>A node's relaxation is so small that handing it to a backend costs more than solving it. Nothing here is trusted:
 * the duals are only a suggestion, from which {@link NodeRelaxation} computes the bound in whole numbers.
 */
final class DualSimplex {

    private static final double FEASIBLE = 1e-6;
    private static final double SMALLEST_PIVOT = 1e-6;
    private static final double TIE = 1e-7;
    private static final double NEGLIGIBLE = 1e-11;
    private static final double OVERSHOOT = 0.5;
    private static final int PIVOTS_BETWEEN_POLLS = 64;
    private static final int ARTIFICIAL = -1;
    private static final int NOT_BASIC = -1;
    private static final double LEAST_NORM = 1e-6;

    private final CoreMatrix matrix;

    /** By row of the relaxation and then by place in the basis, so that every long loop runs along an array. */
    private final double[][] inverse;

    private final double[] leavingRow;
    private final double[] overlaps;
    private final double[] rowNorms;
    private final int[] basis;
    private final double[] basicValues;
    private final double[] basicUppers;
    private final double[] duals;
    private final double[] entering;
    private final int[] rowsMet;
    private int rows;

    /** Past a cutoff, the duals that prove it; otherwise the current ones. */
    final double[] suggestedDuals;

    private double[] reducedCosts = {};
    private double[] uppers = {};
    private double[] pivotRow = {};

    /** By variable: 1 at its lower bound, -1 at its upper, 0 in the basis. */
    private double[] freedom = {};

    private double objective;
    long work;

    DualSimplex(CoreMatrix matrix, int mostRows, int mostEntries) {
        this.matrix = matrix;
        inverse = new double[mostRows][mostRows];
        leavingRow = new double[mostRows];
        overlaps = new double[mostRows];
        rowNorms = new double[mostRows];
        basis = new int[mostRows];
        basicValues = new double[mostRows];
        basicUppers = new double[mostRows];
        duals = new double[mostRows];
        suggestedDuals = new double[mostRows];
        entering = new double[mostRows];
        rowsMet = new int[mostEntries];
    }

    void reset() {
        rows = 0;
        objective = 0;
    }

    /** Adds equality rows up to {@code newRows}, each held by an artificial variable that costs its starting dual. */
    void addRows(int newRows, double[] sides, double[] startingDuals) {
        int oldRows = rows;
        rows = newRows;
        for (int row = 0; row < rows; row++) {
            Arrays.fill(inverse[row], row < oldRows ? oldRows : 0, rows, 0);
        }
        for (int row = oldRows; row < rows; row++) {
            inverse[row][row] = 1;
            basis[row] = ARTIFICIAL;
            basicValues[row] = sides[row];
            basicUppers[row] = 0;
            duals[row] = startingDuals[row];
            objective += sides[row] * duals[row];
        }
        for (int position = 0; position < oldRows; position++) {
            if (basis[position] != ARTIFICIAL) {
                chargeNewRows(basis[position], oldRows, basicValues[position], position);
            }
        }
        for (int variable = 0; variable < matrix.variables(); variable++) {
            if (freedom[variable] < 0) {
                chargeNewRows(variable, oldRows, uppers[variable], NOT_BASIC);
            }
        }
        for (int row = oldRows; row < rows; row++) {
            readRow(row);
        }
    }

    /** Takes a variable's part in the new rows off their artificials and, if it is basic, into the inverse. */
    private void chargeNewRows(int variable, int oldRows, double value, int position) {
        for (int index = matrix.rowsOf(variable, rowsMet) - 1; index >= 0; index--) {
            int row = rowsMet[index];
            if (row >= oldRows) {
                basicValues[row] -= value;
                for (int old = 0; old < oldRows && position != NOT_BASIC; old++) {
                    inverse[old][row] -= inverse[old][position];
                }
            }
        }
    }

    /** Call before a run of {@link #addVariable}. */
    void beginVariables() {
        matrix.select(duals);
    }

    /** Takes in the matrix's newest variable, at whichever bound keeps the duals feasible. */
    void addVariable(int variable, double cost, double upper) {
        if (variable >= freedom.length) {
            int capacity = 2 * variable + 64;
            freedom = Arrays.copyOf(freedom, capacity);
            reducedCosts = Arrays.copyOf(reducedCosts, capacity);
            uppers = Arrays.copyOf(uppers, capacity);
            pivotRow = new double[capacity];
        }
        double reducedCost = cost - matrix.product(variable);
        uppers[variable] = upper;
        freedom[variable] = 1;
        if (reducedCost > NodeLpSolver.NOISE) {
            freedom[variable] = -1;
            objective += reducedCost * upper;
            solveColumn(variable);
            subtract(basicValues, entering, upper, rows);
        } else {
            // Unequal nudges break the ties on which the method would stall.
            reducedCost = Math.min(reducedCost, 0) - ((variable * 0x9E3779B9) >>> 24) * (NodeLpSolver.NOISE / 1024);
        }
        reducedCosts[variable] = reducedCost;
    }

    /** Pivots until the core is optimal or its bound is below the cutoff, and sets {@link #suggestedDuals}. */
    NodeLpSolver.Outcome solve(double cutoff, int mostPivots, BooleanSupplier stop) {
        NodeLpSolver.Outcome outcome = NodeLpSolver.Outcome.UNFINISHED;
        for (int pivots = 0; pivots < mostPivots; pivots++) {
            if (pivots % PIVOTS_BETWEEN_POLLS == PIVOTS_BETWEEN_POLLS - 1 && stop.getAsBoolean()) {
                break;
            }
            int leaving = leavingPosition();
            if (leaving < 0) {
                outcome = NodeLpSolver.Outcome.OPTIMAL;
                break;
            }
            double value = basicValues[leaving];
            double excess = value < 0 ? value : value - basicUppers[leaving];
            double sign = Math.signum(excess);
            readRow(leaving);
            matrix.multiply(leavingRow, pivotRow);
            int variable = enteringVariable(sign);
            double step = variable < 0
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, -reducedCosts[variable] / (sign * pivotRow[variable]));
            work += matrix.variables() + rows * (long) rows / 16;
            if (variable < 0 || (pivots > 0 && objective - step * Math.abs(excess) < cutoff)) {
                double needed = Math.min(step, (Math.max(0, objective - cutoff) + OVERSHOOT) / Math.abs(excess));
                System.arraycopy(duals, 0, suggestedDuals, 0, rows);
                subtract(suggestedDuals, leavingRow, sign * needed, rows);
                return NodeLpSolver.Outcome.CUT_OFF;
            }
            objective -= step * Math.abs(excess);
            pivot(leaving, variable, excess, sign * step);
        }
        System.arraycopy(duals, 0, suggestedDuals, 0, rows);
        return outcome;
    }

    /** Writes every variable's value. */
    void readValues(double[] values) {
        for (int variable = 0; variable < matrix.variables(); variable++) {
            values[variable] = freedom[variable] < 0 ? uppers[variable] : 0;
        }
        for (int position = 0; position < rows; position++) {
            if (basis[position] != ARTIFICIAL) {
                values[basis[position]] = basicValues[position];
            }
        }
    }

    /** Steepest edge: the largest violation for the length of its row of the inverse. */
    private int leavingPosition() {
        int best = -1;
        double bestScore = 0;
        for (int position = 0; position < rows; position++) {
            double value = basicValues[position];
            // The distance outside the range, with no branch on which side.
            double half = basicUppers[position] / 2;
            double violation = Math.abs(value - half) - half;
            if ((violation - FEASIBLE) * Math.abs(violation) > bestScore * rowNorms[position]) {
                best = position;
                bestScore = (violation - FEASIBLE) * violation / rowNorms[position];
            }
        }
        return best;
    }

    /** The ratio test, on inverted ratios so that its one branch is rarely taken. */
    private int enteringVariable(double sign) {
        int best = -1;
        double bestRate = 0;
        int count = matrix.variables();
        for (int variable = 0; variable < count; variable++) {
            double slope = sign * pivotRow[variable] * freedom[variable];
            double room = Math.abs(reducedCosts[variable]) + TIE;
            if (slope > bestRate * room + SMALLEST_PIVOT) {
                best = variable;
                bestRate = slope / room;
            }
        }
        return best;
    }

    private void pivot(int leaving, int variable, double excess, double signedStep) {
        subtract(duals, leavingRow, signedStep, rows);
        subtract(reducedCosts, pivotRow, -signedStep, matrix.variables());
        solveColumn(variable);
        double pivot = entering[leaving];
        double change = excess / pivot;
        subtract(basicValues, entering, change, rows);
        if (basis[leaving] != ARTIFICIAL) {
            freedom[basis[leaving]] = excess < 0 ? 1 : -1;
        }
        basicValues[leaving] = (freedom[variable] < 0 ? uppers[variable] : 0) + change;
        basicUppers[leaving] = uppers[variable];
        basis[leaving] = variable;
        freedom[variable] = 0;
        reducedCosts[variable] = 0;
        updateInverse(leaving, pivot);
    }

    /** The rows' squared lengths follow by the recurrence of Forrest and Goldfarb. */
    private void updateInverse(int leaving, double pivot) {
        Arrays.fill(overlaps, 0, rows, 0);
        for (int row = 0; row < rows; row++) {
            double factor = leavingRow[row] / pivot;
            if (Math.abs(factor) > NEGLIGIBLE) {
                subtract(overlaps, inverse[row], -factor, rows);
                subtract(inverse[row], entering, factor, rows);
            }
            inverse[row][leaving] = factor;
        }
        double norm = rowNorms[leaving] / (pivot * pivot);
        for (int position = 0; position < rows; position++) {
            double change = entering[position] * (entering[position] * norm - 2 * overlaps[position]);
            rowNorms[position] = Math.max(LEAST_NORM, rowNorms[position] + change);
        }
        rowNorms[leaving] = norm;
    }

    /** Sets {@link #leavingRow} to a row of the inverse, and measures that row afresh. */
    private void readRow(int position) {
        double norm = 0;
        for (int row = 0; row < rows; row++) {
            leavingRow[row] = inverse[row][position];
            norm += leavingRow[row] * leavingRow[row];
        }
        rowNorms[position] = norm;
    }

    /** Sets {@link #entering} to the inverse times the variable's column. */
    private void solveColumn(int variable) {
        Arrays.fill(entering, 0, rows, 0);
        for (int index = matrix.rowsOf(variable, rowsMet) - 1; index >= 0; index--) {
            subtract(entering, inverse[rowsMet[index]], -matrix.sign(variable), rows);
        }
    }

    private static void subtract(double[] target, double[] source, double factor, int length) {
        for (int index = 0; index < length; index++) {
            target[index] -= factor * source[index];
        }
    }
}
