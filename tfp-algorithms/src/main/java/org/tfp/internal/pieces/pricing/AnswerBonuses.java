package org.tfp.internal.pieces.pricing;

import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.Duals;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;

/** What answering cuts add to a piece's reduced cost: at most, and for a piece that is partly grown. */
final class AnswerBonuses {
    private final PieceModel model;
    private final long[] weights;
    private final int[] stamps;

    /** By person: cut and threshold, in turn. */
    private final IntList[] entries;

    private final long[] most;
    private int stamp;

    AnswerBonuses(Scope scope, Duals duals) {
        int firstCut = duals.values().length - duals.cuts().size();
        model = scope.model;
        weights = new long[duals.cuts().size()];
        stamps = new int[weights.length];
        entries = IntList.lists(scope.rowOf.length);
        most = new long[entries.length];
        for (int number = 0; number < weights.length; number++) {
            Cut cut = duals.cuts().get(number);
            weights[number] = -duals.values()[firstCut + number];
            for (int place = 0; place < cut.people.length && weights[number] > 0; place++) {
                entries[cut.people[place]].add(number);
                entries[cut.people[place]].add(cut.thresholds[place]);
                most[cut.people[place]] += weights[number];
            }
        }
    }

    /** If the person answered all of their cuts, and alone. */
    long most(int person) {
        return most[person];
    }

    /** How much of these members' {@link #most} they cannot earn, whichever {@code open} people join their piece. */
    long unearned(int[] members, int size, int open) {
        stamp++;
        long unearned = 0;
        for (int place = 0; place < size; place++) {
            int person = members[place];
            IntList own = entries[person];
            int utility = own.size == 0 ? 0 : model.mostUtility(members, size, person, open);
            for (int index = 0; index < own.size; index += 2) {
                int cut = own.values[index];
                if (utility > own.values[index + 1] && stamps[cut] != stamp) {
                    stamps[cut] = stamp;
                } else {
                    unearned += weights[cut];
                }
            }
        }
        return unearned;
    }
}
