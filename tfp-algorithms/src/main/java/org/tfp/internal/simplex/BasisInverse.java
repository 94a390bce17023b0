package org.tfp.internal.simplex;

import java.util.Arrays;

/**
 * The inverse of a simplex basis, held dense, with the steepest-edge weights. Its long loops all run along an array, so
 * up to several hundred rows it is quicker than a sparse factorisation.
 */
final class BasisInverse {
    private static final double NEGLIGIBLE = 1e-11;
    private static final double LEAST_NORM = 1e-6;

    /** By position in the basis: the squared length of that row of the inverse. */
    double[] norms = {};

    /** The row that was read last. */
    double[] row = {};

    long work;

    /** By row of the program, and then by position in the basis. */
    private double[][] columns = {};

    private double[] overlaps = {};
    private int size;

    void clear() {
        size = 0;
    }

    /** Borders the inverse with the identity. */
    void grow(int newSize) {
        if (newSize > columns.length) {
            int capacity = newSize + newSize / 4 + 16;
            double[][] old = columns;
            columns = new double[capacity][];
            Arrays.setAll(columns, at -> at < size ? Arrays.copyOf(old[at], capacity) : new double[capacity]);
            norms = Arrays.copyOf(norms, capacity);
            row = new double[capacity];
            overlaps = new double[capacity];
        }
        for (int at = 0; at < newSize; at++) {
            Arrays.fill(columns[at], at < size ? size : 0, newSize, 0);
            if (at >= size) {
                columns[at][at] = 1;
            }
        }
        size = newSize;
    }

    /** Takes in an entry of a basic variable in a row that was just added, after the first {@code oldSize}. */
    void border(int oldSize, int newRow, int position, double entry) {
        for (int old = 0; old < oldSize; old++) {
            columns[old][newRow] -= entry * columns[old][position];
        }
    }

    /** Takes out a row, and the position of a variable that is in no other. The last of each fills the gap. */
    void shrink(int oldRow, int position) {
        size--;
        double[] spare = columns[oldRow];
        columns[oldRow] = columns[size];
        columns[size] = spare;
        norms[position] = norms[size];
        for (int at = 0; at < size; at++) {
            columns[at][position] = columns[at][size];
        }
    }

    /** Sets {@link #row}, and measures it afresh. */
    void readRow(int position) {
        double norm = 0;
        for (int at = 0; at < size; at++) {
            row[at] = columns[at][position];
            norm += row[at] * row[at];
        }
        norms[position] = norm;
    }

    /** Adds the inverse times a vector to the result, and clears the vector. */
    void solve(double[] byRow, double[] byPosition) {
        for (int at = 0; at < size; at++) {
            if (byRow[at] != 0) {
                subtract(byPosition, columns[at], -byRow[at], size);
                byRow[at] = 0;
            }
        }
    }

    /** Adds a vector times the inverse to the result. */
    void solveTransposed(double[] byPosition, double[] byRow) {
        for (int at = 0; at < size; at++) {
            double[] column = columns[at];
            // Two sums, since each addition must wait for the last one to its own.
            double even = size % 2 == 0 ? 0 : column[size - 1] * byPosition[size - 1];
            double odd = 0;
            for (int position = 1; position < size; position += 2) {
                even += column[position - 1] * byPosition[position - 1];
                odd += column[position] * byPosition[position];
            }
            byRow[at] += even + odd;
        }
        work += (long) size * size / 4;
    }

    /** Replaces the variable whose row was read last. The weights follow by the recurrence of Forrest and Goldfarb. */
    void update(int leaving, double[] entering) {
        double pivot = entering[leaving];
        Arrays.fill(overlaps, 0, size, 0);
        for (int at = 0; at < size; at++) {
            double factor = row[at] / pivot;
            if (Math.abs(factor) > NEGLIGIBLE) {
                eliminate(columns[at], entering, factor);
                columns[at][leaving] = factor;
            } else {
                columns[at][leaving] = 0;
            }
        }
        double norm = norms[leaving] / (pivot * pivot);
        for (int position = 0; position < size; position++) {
            double change = entering[position] * (entering[position] * norm - 2 * overlaps[position]);
            norms[position] = Math.max(LEAST_NORM, norms[position] + change);
        }
        norms[leaving] = norm;
        work += (long) size * size / 16;
    }

    /** One pass for both sums, since reading the column is most of the cost. */
    private void eliminate(double[] column, double[] entering, double factor) {
        double[] sums = overlaps;
        for (int position = 0; position < size; position++) {
            double old = column[position];
            sums[position] += factor * old;
            column[position] = old - factor * entering[position];
        }
    }

    static void subtract(double[] target, double[] source, double factor, int length) {
        for (int index = 0; index < length; index++) {
            target[index] -= factor * source[index];
        }
    }
}
