package org.tfp.internal.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tfp.internal.collections.IntList;

/** Any coefficients, held both by row and by variable. As a {@link Matrix} it has only the rows that are awake. */
final class SparseMatrix implements Matrix {
    private static final class Entries {
        int[] indices = new int[8];
        double[] values = new double[8];
        int size;

        void add(int index, double value) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            indices[size] = index;
            values[size++] = value;
        }

        void addTo(double[] vector, double factor) {
            for (int entry = 0; entry < size; entry++) {
                vector[indices[entry]] += factor * values[entry];
            }
        }
    }

    private static final double NEGLIGIBLE = 1e-13;

    /** The rows that are awake, in the order in which the simplex numbers them. */
    final IntList awake = new IntList();

    /** By row: that number, or -1. */
    private final IntList numbers = new IntList();

    private final List<Entries> rows = new ArrayList<>();
    private final List<Entries> columns = new ArrayList<>();

    int rows() {
        return rows.size();
    }

    int variables() {
        return columns.size();
    }

    void clear() {
        rows.clear();
        awake.size = 0;
        numbers.size = 0;
        columns.clear();
    }

    int newRow() {
        rows.add(new Entries());
        numbers.add(-1);
        wake(rows.size() - 1);
        return rows.size() - 1;
    }

    int newVariable() {
        columns.add(new Entries());
        return columns.size() - 1;
    }

    void add(int row, int variable, double value) {
        rows.get(row).add(variable, value);
        columns.get(variable).add(row, value);
    }

    @Override
    public void multiply(double[] rowVector, double[] products) {
        Arrays.fill(products, 0, columns.size(), 0);
        for (int number = 0; number < awake.size; number++) {
            if (Math.abs(rowVector[number]) > NEGLIGIBLE) {
                addRow(awake.values[number], rowVector[number], products);
            }
        }
    }

    @Override
    public void addColumn(int variable, double factor, double[] byRow) {
        Entries column = columns.get(variable);
        for (int entry = 0; entry < column.size; entry++) {
            int number = numbers.values[column.indices[entry]];
            if (number >= 0) {
                byRow[number] += factor * column.values[entry];
            }
        }
    }

    void addRow(int row, double factor, double[] byVariable) {
        rows.get(row).addTo(byVariable, factor);
    }

    /** By row, asleep or not: its value at this point. */
    double[] activities(double[] values) {
        double[] sums = new double[rows.size()];
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != 0) {
                columns.get(variable).addTo(sums, values[variable]);
            }
        }
        return sums;
    }

    boolean isAwake(int row) {
        return numbers.values[row] >= 0;
    }

    void wake(int row) {
        numbers.values[row] = awake.size;
        awake.add(row);
    }

    /** The last row that is awake takes this one's number. */
    void putToSleep(int number) {
        int row = awake.values[number];
        numbers.values[awake.values[awake.size - 1]] = number;
        numbers.values[row] = -1;
        awake.removeAt(number);
    }
}
