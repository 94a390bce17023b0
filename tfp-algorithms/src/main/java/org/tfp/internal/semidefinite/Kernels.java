package org.tfp.internal.semidefinite;

/** The inner loops, over the first {@code count} entries. */
final class Kernels {
    private Kernels() {}

    /** In four sums, because the JIT may not reorder one. */
    static double dot(double[] one, double[] other, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = 0;
        for (; index + 3 < count; index += 4) {
            first += one[index] * other[index];
            second += one[index + 1] * other[index + 1];
            third += one[index + 2] * other[index + 2];
            fourth += one[index + 3] * other[index + 3];
        }
        for (; index < count; index++) {
            first += one[index] * other[index];
        }
        return first + second + third + fourth;
    }

    static void addMultiple(double[] sum, double factor, double[] term, int count) {
        for (int index = 0; index < count; index++) {
            sum[index] += factor * term[index];
        }
    }

    static void scale(double[] vector, double factor, int count) {
        for (int index = 0; index < count; index++) {
            vector[index] *= factor;
        }
    }

    /** Takes {@code one * other' + other * one'} from the leading block of a matrix. */
    static void subtractProducts(double[][] matrix, double[] one, double[] other, int count) {
        for (int row = 0; row < count; row++) {
            double[] entries = matrix[row];
            double first = one[row];
            double second = other[row];
            for (int index = 0; index < count; index++) {
                entries[index] -= first * other[index] + second * one[index];
            }
        }
    }

    /** The vector {@code a} for which {@code matrix - a * normal' - normal * a'} takes {@code normal} to 0. */
    static double[] partAlong(double[][] matrix, double[] normal) {
        int count = normal.length;
        double squared = dot(normal, normal, count);
        double[] part = new double[count];
        for (int row = 0; row < count; row++) {
            addMultiple(part, normal[row] / squared, matrix[row], count);
        }
        addMultiple(part, -dot(part, normal, count) / (2 * squared), normal, count);
        return part;
    }
}
