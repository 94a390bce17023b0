package org.tfp.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.collections.IntList;

/** Cuts filed by person, to find the coefficients of one column in all of them. */
public final class CutIndex {
    final List<Cut> cuts = new ArrayList<>();

    /** After {@link #meet}: each cut in which the column has a coefficient, and that coefficient. */
    public final IntList met = new IntList();

    public final IntList coefficients = new IntList();

    /** By person: cut and threshold, in turn. */
    private final @Nullable IntList[] entries;

    private final IntList counts = new IntList();

    private final boolean answersOnce;

    public CutIndex(int people, boolean answersOnce) {
        this.answersOnce = answersOnce;
        entries = new IntList[people];
    }

    public void add(Cut cut) {
        for (int place = 0; place < cut.people.length; place++) {
            IntList own = Objects.requireNonNullElseGet(entries[cut.people[place]], IntList::new);
            entries[cut.people[place]] = own;
            own.add(cuts.size());
            own.add(cut.thresholds[place]);
        }
        cuts.add(cut);
        counts.add(0);
    }

    public void meet(int[] members, int[] utilities, int from, int to, int kind) {
        met.size = 0;
        coefficients.size = 0;
        for (int entry = from; entry < to; entry++) {
            IntList own = entries[members[entry]];
            for (int index = 0; own != null && index < own.size; index += 2) {
                if (utilities[entry] > own.values[index + 1] && counts.values[own.values[index]]++ == 0) {
                    met.add(own.values[index]);
                }
            }
        }
        int touched = met.size;
        met.size = 0;
        for (int index = 0; index < touched; index++) {
            int cut = met.values[index];
            int coefficient = cuts.get(cut).coefficient(counts.values[cut], kind, answersOnce);
            counts.values[cut] = 0;
            if (coefficient > 0) {
                met.add(cut);
                coefficients.add(coefficient);
            }
        }
    }
}
