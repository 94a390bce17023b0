package org.tfp.internal.bcp.node;

import java.util.Arrays;

/**
 * The columns that are still live at a node. A column is a run of slots, one for each member. A slot is one utility
 * that one seat gets in some live column, so tables indexed by slot stay small however large the scores are.
 */
public final class ColumnList {
    private static final int MOST_KEPT = 1 << 15;

    public final int teamSize;
    public int count;
    public int[] slots = {};
    public long[] totals = {};

    /** Reduced-cost gaps: how far the node's bound falls if the column is seated, scaled. */
    public long[] gaps = {};

    /** Whether any column may have a breach. If none may, they are not stored. */
    public boolean hasBreaches;

    public int[] breaches = {};

    /** A seat's slots run from its entry to the next, by rising utility. */
    public final int[] firstSlot;

    public int[] slotSeats = {};
    public int[] slotUtilities = {};

    /** The number of live columns that hold each slot. */
    int[] slotUses = {};

    ColumnList(int seats, int teamSize) {
        this.teamSize = teamSize;
        firstSlot = new int[seats + 1];
    }

    public int slotCount() {
        return firstSlot[firstSlot.length - 1];
    }

    public int breaches(int column) {
        return hasBreaches ? breaches[column] : 0;
    }

    public int member(int column, int place) {
        return slotSeats[slots[column * teamSize + place]];
    }

    public boolean holds(int column, int seat) {
        for (int place = 0; place < teamSize; place++) {
            if (member(column, place) == seat) {
                return true;
            }
        }
        return false;
    }

    public int columnsOf(int seat) {
        int sum = 0;
        for (int slot = firstSlot[seat]; slot < firstSlot[seat + 1]; slot++) {
            sum += slotUses[slot];
        }
        return sum;
    }

    /** The seat's first slot with more than this utility, or the end of its slots. */
    public int firstSlotAbove(int seat, int utility) {
        int found = Arrays.binarySearch(slotUtilities, firstSlot[seat], firstSlot[seat + 1], utility);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public void reserveColumns(int columns) {
        if (totals.length < columns) {
            int capacity = Math.max(columns, totals.length + totals.length / 2);
            slots = Arrays.copyOf(slots, capacity * teamSize);
            totals = Arrays.copyOf(totals, capacity);
            gaps = Arrays.copyOf(gaps, capacity);
        }
        if (hasBreaches && breaches.length < columns) {
            breaches = Arrays.copyOf(breaches, totals.length);
        }
    }

    /** Lets go of large arrays, which would otherwise stay held at every depth that ever needed them. */
    public void release() {
        count = 0;
        if (totals.length > MOST_KEPT) {
            slots = new int[0];
            totals = new long[0];
            gaps = new long[0];
            breaches = new int[0];
        }
        if (slotSeats.length > MOST_KEPT) {
            slotSeats = new int[0];
            slotUtilities = new int[0];
            slotUses = new int[0];
        }
    }

    public void reserveSlots(int slotCount) {
        if (slotSeats.length < slotCount) {
            slotSeats = Arrays.copyOf(slotSeats, slotCount + slotCount / 4);
            slotUtilities = Arrays.copyOf(slotUtilities, slotSeats.length);
            slotUses = Arrays.copyOf(slotUses, slotSeats.length);
        }
    }
}
