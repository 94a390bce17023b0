package org.tfp.internal.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;

/** A solution of a relaxation: the columns that it uses, numbered from 0, and the spread of utilities that it gives each seat. */
public final class FractionalSolution {
    private static final double ZERO = 1e-5;

    public int count;
    /** By number: the column's own name for itself, and its value. */
    public int[] columns = {};

    public double[] values = {};
    /** By seat: the number of each column that holds it and its utility there, in turn. */
    public final IntList[] holders;
    /** By seat: its distinct utilities, highest first, and the weight on utilities above each. */
    public final int[][] levels;

    public final double[][] weightAbove;
    public final int[] levelCounts;
    private final IntList members = new IntList();
    private int[] starts = {0};

    public FractionalSolution(int seats) {
        holders = IntList.lists(seats);
        levels = new int[seats][4];
        weightAbove = new double[seats][4];
        levelCounts = new int[seats];
    }

    public void clear() {
        count = 0;
        members.size = 0;
        Arrays.fill(levelCounts, 0);
        for (IntList own : holders) {
            own.size = 0;
        }
    }

    /** Begins a column, whose members are to follow. Returns false if its value is too small to count. */
    public boolean open(int column, double value) {
        if (value <= ZERO) {
            return false;
        }
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count + 16);
            columns = Arrays.copyOf(columns, values.length);
            starts = Arrays.copyOf(starts, values.length + 1);
        }
        columns[count] = column;
        values[count++] = value;
        return true;
    }

    public void addMember(int seat, int utility) {
        members.add(seat);
        starts[count] = members.size;
        holders[seat].add(count - 1);
        holders[seat].add(utility);
        addLevel(seat, utility, values[count - 1]);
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

    public int[] membersOf(int number) {
        return Arrays.copyOfRange(members.values, starts[number], starts[number + 1]);
    }

    /** The seat's first level that is not above this utility; past its last level if there is none. */
    public int levelAtOrBelow(int seat, int utility) {
        int level = 0;
        while (level < levelCounts[seat] && levels[seat][level] > utility) {
            level++;
        }
        return level;
    }

    /** By seat: its lowest level that it beats with at most this weight. */
    public int[] floors(double mostWeight) {
        int[] floors = new int[levels.length];
        for (int seat = 0; seat < floors.length; seat++) {
            int level = levelCounts[seat] - 1;
            while (weightAbove[seat][level] > mostWeight) {
                level--;
            }
            floors[seat] = levels[seat][level];
        }
        return floors;
    }

    /** The weight of the columns that give a seat more than this. */
    public double shareAbove(int seat, int utility) {
        int level = levelAtOrBelow(seat, utility);
        return level < levelCounts[seat] ? weightAbove[seat][level] : 1;
    }

    public boolean isWhole(int number) {
        return values[number] >= 1 - ZERO;
    }

    public boolean isWhole() {
        return IntStream.range(0, count).allMatch(this::isWhole);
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
