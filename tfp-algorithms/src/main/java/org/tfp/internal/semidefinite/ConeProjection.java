package org.tfp.internal.semidefinite;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Projects symmetric matrices onto the positive semidefinite cone. No proof relies on its accuracy.
 *
 * <p>It is our own because it finds only the eigenvectors of the few positive eigenvalues, where EJML finds all and takes
 * three to five times as long.
 */
final class ConeProjection {
    private static final int ROWS_BETWEEN_POLLS = 64;

    private final int order;
    private final Tridiagonal tridiagonal;
    private final BooleanSupplier stop;

    ConeProjection(int order, BooleanSupplier stop) {
        this.order = order;
        this.stop = stop;
        tridiagonal = new Tridiagonal(order);
    }

    /** Sets the lower triangle of {@code result}, and spoils {@code matrix}. Returns false if it was stopped. */
    boolean project(double[][] matrix, double[][] result) {
        if (!reduce(matrix)) {
            return false;
        }
        double[] values = tridiagonal.positiveEigenvalues();
        double[][] vectors = tridiagonal.eigenvectors(values);
        for (int row = 2; row < order; row++) {
            for (double[] vector : vectors) {
                Kernels.addMultiple(vector, -Kernels.dot(vector, matrix[row], row), matrix[row], row);
            }
            if (mustStop(row)) {
                return false;
            }
        }
        for (int row = 0; row < order; row++) {
            Arrays.fill(result[row], 0);
            for (int index = 0; index < values.length; index++) {
                Kernels.addMultiple(result[row], values[index] * vectors[index][row], vectors[index], row + 1);
            }
        }
        return true;
    }

    /** Householder's reduction, which leaves each reflection's vector in the row that it cleared. */
    private boolean reduce(double[][] matrix) {
        double[] image = new double[order];
        for (int row = order - 1; row > 1; row--) {
            double[] reflector = matrix[row];
            double length = Math.copySign(Math.sqrt(Kernels.dot(reflector, reflector, row)), reflector[row - 1]);
            tridiagonal.diagonal[row] = reflector[row];
            tridiagonal.beside[row - 1] = -length;
            reflector[row - 1] += length;
            double half = length * reflector[row - 1];
            Kernels.scale(reflector, half > Double.MIN_NORMAL ? 1 / Math.sqrt(half) : 0, row);
            multiply(matrix, reflector, image, row);
            Kernels.addMultiple(image, -Kernels.dot(image, reflector, row) / 2, reflector, row);
            Kernels.subtractProducts(matrix, reflector, image, row);
            if (mustStop(row)) {
                return false;
            }
        }
        tridiagonal.diagonal[0] = matrix[0][0];
        if (order > 1) {
            tridiagonal.diagonal[1] = matrix[1][1];
            tridiagonal.beside[0] = matrix[1][0];
        }
        return true;
    }

    /** As a sum of rows, two at a time, which the JIT turns into vector instructions. */
    private static void multiply(double[][] matrix, double[] vector, double[] image, int count) {
        Arrays.fill(image, 0, count, 0);
        for (int row = 0; row + 1 < count; row += 2) {
            double[] upper = matrix[row];
            double[] lower = matrix[row + 1];
            double first = vector[row];
            double second = vector[row + 1];
            for (int index = 0; index < count; index++) {
                image[index] += first * upper[index] + second * lower[index];
            }
        }
        if (count % 2 == 1) {
            Kernels.addMultiple(image, vector[count - 1], matrix[count - 1], count);
        }
    }

    private boolean mustStop(int row) {
        return row % ROWS_BETWEEN_POLLS == 0 && stop.getAsBoolean();
    }
}
