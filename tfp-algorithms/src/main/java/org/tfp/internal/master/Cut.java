package org.tfp.internal.master;

import java.util.Arrays;
import org.tfp.internal.lp.SparseProgram;

/** A row in which a column's coefficient follows from how many of the cut's people it gives more than their threshold. */
public final class Cut {
    private static final int ANSWERING = 0;

    public final int[] people;
    public final int[] thresholds;
    /** Of a subset-row cut. */
    public final int divisor;

    private Cut(int[] people, int[] thresholds, int divisor) {
        this.people = people;
        this.thresholds = thresholds;
        this.divisor = divisor;
    }

    /** Some column gives one of these people more than their threshold. */
    public static Cut answering(int[] people, int[] thresholds) {
        return new Cut(people, thresholds, ANSWERING);
    }

    /** The Chvatal-Gomory cut of these people's rows, each divided by the divisor. */
    public static Cut subsetRow(int[] people, int divisor) {
        int[] thresholds = new int[people.length];
        Arrays.fill(thresholds, Integer.MIN_VALUE);
        return new Cut(people, thresholds, divisor);
    }

    /** With {@code answersOnce}, a column that answers for two people still counts 1, which is stronger. */
    int coefficient(int count, boolean answersOnce) {
        return divisor != ANSWERING ? count / divisor : answersOnce ? Math.min(1, count) : count;
    }

    long least() {
        return divisor == ANSWERING ? 1 : -SparseProgram.FREE;
    }

    long most() {
        return divisor == ANSWERING ? SparseProgram.FREE : people.length / divisor;
    }
}
