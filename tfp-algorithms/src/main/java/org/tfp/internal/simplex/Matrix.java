package org.tfp.internal.simplex;

/** The coefficients of a program, as a {@link DualSimplex} reads them. */
public interface Matrix {
    /** Sets {@code products[j]} to the row vector times variable j's column, for every variable. */
    void multiply(double[] rowVector, double[] products);

    /** Adds a multiple of a variable's column to a vector. */
    void addColumn(int variable, double factor, double[] byRow);
}
