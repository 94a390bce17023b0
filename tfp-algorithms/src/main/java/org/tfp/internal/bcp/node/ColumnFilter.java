package org.tfp.internal.bcp.node;

import java.util.Arrays;

/** Copies the columns that a node still allows, and renumbers their slots. */
public final class ColumnFilter {
    private static final int BARRED = 1;

    /** By slot: first whether it is barred, then its new number. */
    private int[] marks = {};

    private int[] uses = {};

    /** Fills the node's list from {@code source}, which may be that same list. */
    public void filter(ColumnList source, Node node, long mostGap) {
        mark(source, node);
        copy(source, node.columns, mostGap, node.breachesLeft);
    }

    private void mark(ColumnList source, Node node) {
        int slotCount = source.slotCount();
        if (marks.length < slotCount) {
            marks = new int[slotCount];
            uses = new int[slotCount];
        }
        Arrays.fill(uses, 0, slotCount, 0);
        for (int slot = 0; slot < slotCount; slot++) {
            int seat = source.slotSeats[slot];
            int utility = source.slotUtilities[slot];
            boolean allowed = node.unseated[seat] > 0 && utility >= node.least[seat] && utility <= node.most[seat];
            marks[slot] = allowed ? 0 : BARRED;
        }
    }

    private void copy(ColumnList source, ColumnList target, long mostGap, int mostBreaches) {
        boolean hasBreaches = source.hasBreaches;
        target.hasBreaches = hasBreaches;
        int size = source.teamSize;
        int[] slots = source.slots;
        int sourceCount = source.count;
        int kept = 0;
        for (int column = 0; column < sourceCount; column++) {
            if (source.gaps[column] > mostGap || (hasBreaches && source.breaches[column] > mostBreaches)) {
                continue;
            }
            int mark = 0;
            for (int place = 0; place < size; place++) {
                mark |= marks[slots[column * size + place]];
            }
            if (mark == 0) {
                target.reserveColumns(kept + 1);
                for (int place = 0; place < size; place++) {
                    int slot = slots[column * size + place];
                    target.slots[kept * size + place] = slot;
                    uses[slot]++;
                }
                if (hasBreaches) {
                    target.breaches[kept] = source.breaches[column];
                }
                target.totals[kept] = source.totals[column];
                target.gaps[kept++] = source.gaps[column];
            }
        }
        target.count = kept;
        renumber(source, target);
    }

    private void renumber(ColumnList source, ColumnList target) {
        int sourceSlots = source.slotCount();
        target.reserveSlots(Math.min(sourceSlots, target.count * target.teamSize));
        int seats = source.firstSlot.length - 1;
        int next = 0;
        int slot = 0;
        for (int seat = 0; seat < seats; seat++) {
            int end = source.firstSlot[seat + 1];
            target.firstSlot[seat] = next;
            for (; slot < end; slot++) {
                if (uses[slot] > 0) {
                    target.slotSeats[next] = seat;
                    target.slotUtilities[next] = source.slotUtilities[slot];
                    target.slotUses[next] = uses[slot];
                    marks[slot] = next++;
                }
            }
        }
        target.firstSlot[seats] = next;
        if (next < sourceSlots) {
            int[] slots = target.slots;
            for (int entry = 0; entry < target.count * target.teamSize; entry++) {
                slots[entry] = marks[slots[entry]];
            }
        }
    }
}
