package org.tfp.internal.master;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tfp.internal.lp.SparseProgram;

/** A row in which a column's coefficient follows from how many of the cut's people it gives more than their threshold. */
public final class Cut {
    public static final int NO_TRANSFER = -1;
    private static final int ANSWERING = 0;

    public final int[] people;
    public final int[] thresholds;

    /** Of a subset-row cut. */
    public final int divisor;

    /** Of a linking cut. */
    public final int transfer;

    private final IntPredicate ofKind;

    private Cut(int[] people, int[] thresholds, int divisor, int transfer, IntPredicate ofKind) {
        this.people = people;
        this.thresholds = thresholds;
        this.divisor = divisor;
        this.transfer = transfer;
        this.ofKind = ofKind;
    }

    /** Some column gives one of these people more than their threshold. */
    public static Cut answering(int[] people, int[] thresholds) {
        return new Cut(people, thresholds, ANSWERING, NO_TRANSFER, kind -> true);
    }

    /** The Chvatal-Gomory cut of these people's rows, each divided by the divisor. */
    public static Cut subsetRow(int[] people, int divisor) {
        int[] thresholds = new int[people.length];
        Arrays.fill(thresholds, Integer.MIN_VALUE);
        return new Cut(people, thresholds, divisor, NO_TRANSFER, kind -> true);
    }

    /** A person's columns of some kinds add up to no more than a transfer: whoever sits at a place needs a team there. */
    public static Cut linking(int person, IntPredicate ofKind, int transfer) {
        return new Cut(new int[] {person}, new int[] {Integer.MIN_VALUE}, 1, transfer, ofKind);
    }

    /** With {@code answersOnce}, a column that answers for two people still counts 1, which is stronger. */
    int coefficient(int count, int kind, boolean answersOnce) {
        return !ofKind.test(kind)
                ? 0
                : divisor != ANSWERING ? count / divisor : answersOnce ? Math.min(1, count) : count;
    }

    long least() {
        return divisor == ANSWERING ? 1 : -SparseProgram.FREE;
    }

    long most() {
        return divisor == ANSWERING ? SparseProgram.FREE : transfer == NO_TRANSFER ? people.length / divisor : 0;
    }
}
