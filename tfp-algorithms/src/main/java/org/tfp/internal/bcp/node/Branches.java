package org.tfp.internal.bcp.node;

import java.util.Arrays;

/** A node's children that wait to be explored: either teams to seat, or the two sides of a split on a utility. */
public final class Branches {
    // A team's sort key holds its gap, cut to fit, above its index.
    private static final int INDEX_BITS = 24;
    private static final long MOST_SORTED_GAP = Long.MAX_VALUE >> INDEX_BITS;

    private static final int NO_SPLIT = -1;

    private final int teamSize;
    private int[] members = {};
    private long[] gaps = {};
    private long[] order = {};
    private int count;
    private int taken;

    private int splitPerson = NO_SPLIT;
    private int splitThreshold;
    private boolean aboveFirst;

    Branches(int teamSize) {
        this.teamSize = teamSize;
    }

    public void clear() {
        splitPerson = NO_SPLIT;
        count = 0;
        taken = 0;
    }

    public void split(int person, int threshold, boolean startAbove) {
        splitPerson = person;
        splitThreshold = threshold;
        aboveFirst = startAbove;
        count = 2;
    }

    public boolean isSplit() {
        return splitPerson != NO_SPLIT;
    }

    public void addTeam(int[] team, long gap) {
        if (count == gaps.length) {
            gaps = Arrays.copyOf(gaps, 2 * count + 16);
            order = Arrays.copyOf(order, gaps.length);
            members = Arrays.copyOf(members, gaps.length * teamSize);
        }
        System.arraycopy(team, 0, members, count * teamSize, teamSize);
        gaps[count] = gap;
        order[count] = (Math.min(gap, MOST_SORTED_GAP) << INDEX_BITS) | count;
        count++;
    }

    public void sortTeamsByGap() {
        Arrays.sort(order, 0, count);
    }

    public int size() {
        return count;
    }

    public int waiting() {
        return count - taken;
    }

    /** Writes the next team's members and returns its gap. */
    public long takeTeam(int[] team) {
        int index = (int) (order[taken++] & ((1 << INDEX_BITS) - 1));
        System.arraycopy(members, index * teamSize, team, 0, teamSize);
        return gaps[index];
    }

    /** Narrows the child to the next side of the split. */
    public void takeSide(Node child) {
        if ((taken++ == 0) == aboveFirst) {
            child.least[splitPerson] = splitThreshold + 1;
        } else {
            child.most[splitPerson] = splitThreshold;
        }
    }
}
