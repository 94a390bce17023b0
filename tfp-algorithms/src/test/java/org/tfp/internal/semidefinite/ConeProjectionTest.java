package org.tfp.internal.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ConeProjectionTest {
    /** A diagonal matrix and its positive part are turned by the same reflections. Ties and zeros are common. */
    @Property(seed = "41", tries = 200, shrinking = ShrinkingMode.OFF)
    void keepsJustThePositiveEigenvalues(@ForAll Random random) {
        int order = 1 + random.nextInt(40);
        boolean ties = random.nextBoolean();
        double[][] matrix = new double[order][order];
        double[][] expected = new double[order][order];
        for (int row = 0; row < order; row++) {
            matrix[row][row] = ties ? random.nextInt(5) - 2 : random.nextGaussian();
            expected[row][row] = Math.max(0, matrix[row][row]);
        }
        for (int left = random.nextInt(6); left > 0; left--) {
            double[] normal = random.doubles(order, -1, 1).toArray();
            matrix = reflected(matrix, normal);
            expected = reflected(expected, normal);
        }
        double[][] result = new double[order][order];
        assertThat(new ConeProjection(order, () -> false).project(matrix, result))
                .isTrue();
        double error = 0;
        for (int row = 0; row < order; row++) {
            for (int column = 0; column <= row; column++) {
                error = Math.max(error, Math.abs(result[row][column] - expected[row][column]));
            }
        }
        assertThat(error).isLessThan(1e-7);
    }

    private static double[][] reflected(double[][] matrix, double[] normal) {
        int order = normal.length;
        double factor = -2 / Kernels.dot(normal, normal, order);
        double[][] result = matrix;
        for (int side = 0; side < 2; side++) {
            double[][] transposed = new double[order][order];
            for (int row = 0; row < order; row++) {
                double[] turned = Arrays.copyOf(result[row], order);
                Kernels.addMultiple(turned, factor * Kernels.dot(turned, normal, order), normal, order);
                for (int column = 0; column < order; column++) {
                    transposed[column][row] = turned[column];
                }
            }
            result = transposed;
        }
        return result;
    }
}
