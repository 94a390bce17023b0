package org.tfp.internal.pieces.lp;

import java.util.Arrays;
import org.tfp.internal.lp.SparseProgram;

/**
 * A row over pieces, in which a piece's coefficient follows from how many of the cut's people it gives more than their
 * threshold.
 */
public final class PieceCut {
    private static final int ANSWERING = 0;

    public final int[] people;
    public final int[] thresholds;
    private final int divisor;

    private PieceCut(int[] people, int[] thresholds, int divisor) {
        this.people = people;
        this.thresholds = thresholds;
        this.divisor = divisor;
    }

    /** Some piece gives one of these people more than their threshold. A piece that answers twice still counts once. */
    public static PieceCut answering(int[] people, int[] thresholds) {
        return new PieceCut(people, thresholds, ANSWERING);
    }

    /** The Chvatal-Gomory cut of these people's rows, each divided by the divisor. */
    public static PieceCut subsetRow(int[] people, int divisor) {
        int[] thresholds = new int[people.length];
        Arrays.fill(thresholds, Integer.MIN_VALUE);
        return new PieceCut(people, thresholds, divisor);
    }

    public boolean isAnswering() {
        return divisor == ANSWERING;
    }

    int coefficient(int count) {
        return isAnswering() ? Math.min(1, count) : count / divisor;
    }

    long least() {
        return isAnswering() ? 1 : -SparseProgram.FREE;
    }

    long most() {
        return isAnswering() ? SparseProgram.FREE : people.length / divisor;
    }
}
