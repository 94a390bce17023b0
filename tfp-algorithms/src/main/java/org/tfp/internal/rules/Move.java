package org.tfp.internal.rules;

/** Some people of one team trade places with some, or none, of another's. Reused from one move to the next. */
public final class Move {
    /** The two teams. Each array here has an entry for each. */
    public final int[] teams = new int[2];

    public final int[][] leaving;
    public final int[] counts = new int[2];

    public Move(int teamSize) {
        leaving = new int[2][teamSize];
    }

    /** Starts a move between two teams, in which nobody leaves yet. */
    public Move between(int first, int second) {
        teams[0] = first;
        teams[1] = second;
        counts[0] = 0;
        counts[1] = 0;
        return this;
    }

    /** Has a member of the first team (side 0) or the second (side 1) go to the other. */
    public Move send(int side, int person) {
        leaving[side][counts[side]++] = person;
        return this;
    }

    /** How many people this side's team gains. */
    public int growth(int side) {
        return counts[1 - side] - counts[side];
    }

    public boolean sends(int side, int person) {
        for (int index = 0; index < counts[side]; index++) {
            if (leaving[side][index] == person) {
                return true;
            }
        }
        return false;
    }
}
