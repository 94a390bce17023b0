package org.tfp.internal.pieces.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.tfp.internal.pieces.lp.PieceLp;
import org.tfp.internal.pieces.model.PiecePool;
import org.tfp.internal.pieces.model.Scope;

/** The pieces that a solution of the relaxation uses, numbered from 0, and who is in which. */
final class Support {
    static final double WHOLE = 1 - 1e-5;

    final Scope scope;
    final PiecePool pool;
    final int[] pieces;
    final double[] values;

    /** By person: the numbers of their pieces here, and their utility in each, highest first. Empty if their team stays. */
    final int[][] of;

    final int[][] utilities;

    Support(PieceLp lp) {
        scope = lp.scope;
        pool = lp.pool();
        pieces = lp.support().toArray();
        values = new double[pieces.length];
        of = new int[scope.rowOf.length][];
        utilities = new int[of.length][];
        Arrays.fill(of, new int[0]);
        Arrays.fill(utilities, new int[0]);
        for (int number = 0; number < pieces.length; number++) {
            values[number] = lp.value(pieces[number]);
            for (int entry = pool.starts[pieces[number]]; entry < pool.starts[pieces[number] + 1]; entry++) {
                insert(pool.members.values[entry], number, pool.utilities.values[entry]);
            }
        }
    }

    boolean isWhole() {
        return Arrays.stream(values).allMatch(value -> value > WHOLE || value < 1 - WHOLE);
    }

    /** The number of the fractional piece with the highest value. */
    int mostNearlyWhole() {
        return IntStream.range(0, values.length)
                .filter(number -> values[number] <= WHOLE)
                .boxed()
                .max(Comparator.comparingDouble(number -> values[number]))
                .orElseThrow();
    }

    /** The weight of the pieces that give a person more than this. */
    double weightAbove(int person, int utility) {
        double weight = 0;
        for (int index = 0; index < of[person].length && utilities[person][index] > utility; index++) {
            weight += values[of[person][index]];
        }
        return weight;
    }

    private void insert(int person, int number, int utility) {
        int at = of[person].length;
        of[person] = Arrays.copyOf(of[person], at + 1);
        utilities[person] = Arrays.copyOf(utilities[person], at + 1);
        for (; at > 0 && utilities[person][at - 1] < utility; at--) {
            of[person][at] = of[person][at - 1];
            utilities[person][at] = utilities[person][at - 1];
        }
        of[person][at] = number;
        utilities[person][at] = utility;
    }
}
