package org.tfp.internal.pieces.pricing;

import java.util.Arrays;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.Duals;
import org.tfp.internal.pieces.model.ConnectedSets;
import org.tfp.internal.pieces.model.PieceModel;

/** What cuts do to the reduced cost of a piece that is partly grown: answering cuts add to it, and subset-row cuts take away. So do linking cuts, which are left to the exact test. */
final class CutPrices implements ConnectedSets.Discount {
    private final PieceModel model;
    private long[] weights = {};
    private int[] stamps = {};

    /** By person: cut and threshold, in turn. */
    private final IntList[] entries;

    private final long[] most;
    /** By person: their subset-row cuts that have a price. By cut: its divisor, and the members in it. */
    private final IntList[] subsets;

    private int[] divisors = {};
    private int[] counts = {};
    private int stamp;

    CutPrices(PieceModel model) {
        this.model = model;
        entries = IntList.lists(model.links.length);
        subsets = IntList.lists(entries.length);
        most = new long[entries.length];
    }

    void load(Duals duals) {
        int firstCut = duals.values().length - duals.cuts().size();
        weights = new long[duals.cuts().size()];
        stamps = new int[weights.length];
        Stream.of(entries, subsets).flatMap(Arrays::stream).forEach(list -> list.size = 0);
        Arrays.fill(most, 0);
        divisors = new int[weights.length];
        counts = new int[weights.length];
        for (int number = 0; number < weights.length; number++) {
            Cut cut = duals.cuts().get(number);
            weights[number] = -duals.values()[firstCut + number];
            divisors[number] = cut.divisor;
            for (int place = 0;
                    place < cut.people.length && weights[number] < 0 && cut.transfer == Cut.NO_TRANSFER;
                    place++) {
                subsets[cut.people[place]].add(number);
            }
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

    @Override
    public long enter(int person) {
        long charge = 0;
        IntList own = subsets[person];
        for (int index = 0; index < own.size; index++) {
            int cut = own.values[index];
            if (++counts[cut] == divisors[cut]) {
                counts[cut] = 0;
                charge -= weights[cut];
            }
        }
        return charge;
    }

    @Override
    public void leave(int person) {
        IntList own = subsets[person];
        for (int index = 0; index < own.size; index++) {
            int cut = own.values[index];
            counts[cut] = (counts[cut] == 0 ? divisors[cut] : counts[cut]) - 1;
        }
    }

    @Override
    public long of(int[] members, int size) {
        return unearned(members, size, model.mostMembers() - size);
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
