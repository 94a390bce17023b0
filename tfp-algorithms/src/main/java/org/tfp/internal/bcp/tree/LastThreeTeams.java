package org.tfp.internal.bcp.tree;

import java.util.Arrays;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.ColumnEnumerator;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Finishes a priced node with three teams left. Their gaps add up to no more than its slack, so the two smallest are
 * each within half of it, and those two teams fix the third. Far fewer columns lie within half the slack than within
 * all of it. For classes that fit in one word.
 */
final class LastThreeTeams {
    private static final int WORK_PER_COLUMN = 20;
    private static final int WORK_PER_FORMATION = 20;
    private static final int PAIRS_PER_WORK = 4;

    private final ScaledInstance scaled;
    private final ColumnEnumerator enumerator;
    private final Leaves leaves;
    private final TeamCheck check;
    private final Node whole;
    private final int[] team;
    private Node node;

    // The columns within half the slack, by rising gap. So many firsts are within a third of it.
    private long[] sets = {};
    private long[] gaps = {};
    private long[] totals = {};
    private int count;
    private int firsts;

    private long open;
    private long neededTotal;
    private long slack;
    private long workLeft;
    long work;

    LastThreeTeams(ScaledInstance scaled, ColumnEnumerator enumerator, Leaves leaves) {
        this.enumerator = enumerator;
        this.scaled = scaled;
        this.leaves = leaves;
        check = new TeamCheck(scaled.clauses());
        whole = new Node(scaled);
        node = whole;
        team = new int[scaled.teamSize()];
    }

    /**
     * Judges every formation of the node that reaches a scaled target. Returns false, having judged none, if the near
     * columns do not reach far enough or pairing them would take more than {@code mostWork}.
     */
    boolean search(Node at, long target, long mostWork, long treeWork) {
        node = at;
        slack = node.bound - target;
        if (!enumerator.reachNear(node, slack / 2, treeWork)) {
            return false;
        }
        workLeft = mostWork;
        count = 0;
        firsts = 0;
        neededTotal = target / Prices.SCALE - node.seatedTotal;
        enumerator.showNear(node, slack / 2, this::keep);
        if (workLeft >= 0) {
            pairUp();
        }
        return workLeft >= 0;
    }

    private long keep(int[] members, long value) {
        work += WORK_PER_COLUMN;
        workLeft -= WORK_PER_COLUMN;
        long set = 0;
        long total = 0;
        for (int member : members) {
            int utility = scaled.utility(members, member);
            if (utility < node.least[member] || utility > node.most[member]) {
                return 0;
            }
            set |= member < scaled.people() ? 1L << member : 0;
            total += utility;
        }
        if (count == sets.length) {
            sets = Arrays.copyOf(sets, 2 * count + 64);
            gaps = Arrays.copyOf(gaps, sets.length);
            totals = Arrays.copyOf(totals, sets.length);
        }
        totals[count] = total;
        sets[count] = set;
        gaps[count++] = -value;
        firsts += 3 * -value <= slack ? 1 : 0;
        workLeft -= firsts / PAIRS_PER_WORK;
        return workLeft < 0 ? Prices.NONE : 0;
    }

    private void pairUp() {
        open = 0;
        for (int person = 0; person < scaled.people(); person++) {
            open |= (long) node.unseated[person] << person;
        }
        for (int first = 0; first < firsts; first++) {
            int second = first + 1;
            for (; second < count && gaps[first] + 2 * gaps[second] <= slack; second++) {
                if ((sets[first] & sets[second]) == 0) {
                    judge(first, second);
                }
            }
            work += (second - first) / PAIRS_PER_WORK;
        }
    }

    /** Most pairs leave a poor third team, which its total shows sooner than the rules do. */
    private void judge(int first, int second) {
        work += WORK_PER_FORMATION;
        long third = open & ~sets[first] & ~sets[second];
        if (scaled.padding().allowed().allows(Long.bitCount(third))
                && totals[first] + totals[second] + scaled.teamUtility(teamOf(third)) >= neededTotal) {
            whole.inherit(node);
            if (whole.seat(teamOf(sets[first]), check) && whole.seat(teamOf(sets[second]), check)) {
                leaves.complete(whole);
            }
        }
    }

    private int[] teamOf(long set) {
        scaled.padding().unpack(set, team);
        return team;
    }
}
