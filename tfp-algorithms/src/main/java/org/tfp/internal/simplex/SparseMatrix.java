package org.tfp.internal.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Any coefficients, held both by row and by variable. */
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
        columns.clear();
    }

    int newRow() {
        rows.add(new Entries());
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
        for (int row = 0; row < rows.size(); row++) {
            if (Math.abs(rowVector[row]) > NEGLIGIBLE) {
                rows.get(row).addTo(products, rowVector[row]);
            }
        }
    }

    @Override
    public void addColumn(int variable, double factor, double[] byRow) {
        columns.get(variable).addTo(byRow, factor);
    }
}
