package org.tfp.internal.formulation;

/** What a coalition is worth to the master problem, as a quadratic form in its members. */
public final class QuadraticPrices {
    private final double[][] matrix;

    QuadraticPrices(double[][] matrix) {
        this.matrix = matrix;
    }

    /** The reduced cost of a column with these members or, for an infeasible master, its weight in the Farkas ray. */
    public double of(int[] members) {
        double value = 0;
        for (int member : members) {
            for (int other : members) {
                value += matrix[member][other];
            }
        }
        return value;
    }

    /** Shared, and not to be changed. */
    public double[][] matrix() {
        return matrix;
    }
}
