package org.tfp.internal.lp;

import java.util.Arrays;
import org.tfp.internal.collections.IntList;
import org.tfp.problem.Tally;

/** A linear program to maximise, all in whole numbers and with bounded columns, and what duals prove about it. */
public final class SparseProgram {
    /** The size of a row's side that is missing. */
    public static final long FREE = Tally.UNLIMITED;

    // The entries in order of arrival. Those of one row and column add up.
    final IntList entryRows = new IntList();
    final IntList entryColumns = new IntList();
    final IntList entryValues = new IntList();

    long[] rowLower = new long[64];
    long[] rowUpper = new long[64];
    long[] costs = new long[64];
    int[] lower = new int[64];
    int[] upper = new int[64];
    int rows;
    int columns;

    int addRow(long least, long most) {
        if (rows == rowLower.length) {
            rowLower = Arrays.copyOf(rowLower, 2 * rows);
            rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
        }
        rowLower[rows] = least;
        rowUpper[rows] = most;
        return rows++;
    }

    int addColumn(long cost, int most) {
        if (columns == costs.length) {
            costs = Arrays.copyOf(costs, 2 * columns);
            lower = Arrays.copyOf(lower, 2 * columns);
            upper = Arrays.copyOf(upper, 2 * columns);
        }
        costs[columns] = cost;
        lower[columns] = 0;
        upper[columns] = most;
        return columns++;
    }

    void addEntry(int row, int column, int value) {
        entryRows.add(row);
        entryColumns.add(column);
        entryValues.add(value);
    }

    /** Whether a dual of this sign presses on a side that the row has. */
    boolean admits(int row, double dual) {
        return dual > 0 ? rowUpper[row] < FREE : rowLower[row] > -FREE;
    }

    /**
     * The Lagrangian bound on {@code costScale} times the objective, which holds for any duals of admitted sign. Also
     * writes the reduced costs.
     *
     * @throws ArithmeticException if a sum does not fit a long
     */
    long bound(long[] duals, long costScale, long[] reducedCosts) {
        long bound = 0;
        for (int row = 0; row < rows; row++) {
            long side = duals[row] > 0 ? rowUpper[row] : rowLower[row];
            bound = Math.addExact(bound, Math.multiplyExact(duals[row], side));
        }
        for (int column = 0; column < columns; column++) {
            reducedCosts[column] = Math.multiplyExact(costs[column], costScale);
        }
        for (int entry = 0; entry < entryRows.size; entry++) {
            int column = entryColumns.values[entry];
            long charge = Math.multiplyExact(duals[entryRows.values[entry]], entryValues.values[entry]);
            reducedCosts[column] = Math.subtractExact(reducedCosts[column], charge);
        }
        for (int column = 0; column < columns; column++) {
            int best = reducedCosts[column] > 0 ? upper[column] : lower[column];
            bound = Math.addExact(bound, Math.multiplyExact(reducedCosts[column], best));
        }
        return bound;
    }

    /** Whether the values keep every bound and row to within a relative tolerance. Not if one is not a number. */
    boolean isFeasible(double[] values, double tolerance) {
        boolean feasible = true;
        for (int column = 0; column < columns; column++) {
            feasible &= values[column] >= lower[column] - tolerance && values[column] <= upper[column] + tolerance;
        }
        double[] sums = new double[rows];
        int[] largest = new int[rows];
        for (int entry = 0; entry < entryRows.size; entry++) {
            int row = entryRows.values[entry];
            sums[row] += values[entryColumns.values[entry]] * entryValues.values[entry];
            largest[row] = Math.max(largest[row], Math.abs(entryValues.values[entry]));
        }
        for (int row = 0; row < rows; row++) {
            double slack = tolerance * largest[row];
            feasible &= sums[row] >= (double) rowLower[row] - slack && sums[row] <= (double) rowUpper[row] + slack;
        }
        return feasible;
    }
}
