package org.tfp.internal.bcp.node;

import java.util.Arrays;

/** A fractional solution at an enumerated node: its columns, and the spread of utilities that it gives each seat. */
public final class FractionalSolution {
    private static final double ZERO = 1e-5;

    private final int teamSize;
    private double[] values = {};

    public int count;
    public int[] members = {};

    /** By seat: its distinct utilities, highest first, and the weight on utilities above each. */
    public final int[][] levels;

    public final double[][] weightAbove;
    public final int[] levelCounts;

    public FractionalSolution(int seats, int teamSize) {
        this.teamSize = teamSize;
        levels = new int[seats][4];
        weightAbove = new double[seats][4];
        levelCounts = new int[seats];
    }

    public void clear() {
        count = 0;
        Arrays.fill(levelCounts, 0);
    }

    /** Call after the last column is added. A seat that is in none counts as having this much. */
    public void finish(int[] otherwise) {
        for (int seat = 0; seat < levelCounts.length; seat++) {
            if (levelCounts[seat] == 0) {
                addLevel(seat, otherwise[seat], 1);
            }
            double above = 0;
            for (int level = 0; level < levelCounts[seat]; level++) {
                double weight = weightAbove[seat][level];
                weightAbove[seat][level] = above;
                above += weight;
            }
        }
    }

    /** The seat's first level that is not above this utility; past its last level if there is none. */
    public int levelAtOrBelow(int seat, int utility) {
        int level = 0;
        while (level < levelCounts[seat] && levels[seat][level] > utility) {
            level++;
        }
        return level;
    }

    public boolean isWhole() {
        for (int index = 0; index < count; index++) {
            if (values[index] < 1 - ZERO) {
                return false;
            }
        }
        return true;
    }

    public void add(ColumnList list, int column, double value) {
        if (value <= ZERO) {
            return;
        }
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count + 16);
            members = Arrays.copyOf(members, values.length * teamSize);
        }
        for (int place = 0; place < teamSize; place++) {
            int slot = list.slots[column * teamSize + place];
            members[count * teamSize + place] = list.slotSeats[slot];
            addLevel(list.slotSeats[slot], list.slotUtilities[slot], value);
        }
        values[count++] = value;
    }

    private void addLevel(int seat, int utility, double weight) {
        int used = levelCounts[seat];
        int level = levelAtOrBelow(seat, utility);
        if (level < used && levels[seat][level] == utility) {
            weightAbove[seat][level] += weight;
            return;
        }
        if (used == levels[seat].length) {
            levels[seat] = Arrays.copyOf(levels[seat], 2 * used);
            weightAbove[seat] = Arrays.copyOf(weightAbove[seat], 2 * used);
        }
        for (int moved = used; moved > level; moved--) {
            levels[seat][moved] = levels[seat][moved - 1];
            weightAbove[seat][moved] = weightAbove[seat][moved - 1];
        }
        levels[seat][level] = utility;
        weightAbove[seat][level] = weight;
        levelCounts[seat]++;
    }
}
