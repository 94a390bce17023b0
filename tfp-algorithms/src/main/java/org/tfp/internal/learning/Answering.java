package org.tfp.internal.learning;

import java.util.Arrays;
import org.tfp.internal.cdcl.Propagator;
import org.tfp.internal.cdcl.Trail;
import org.tfp.internal.collections.IntList;

/**
 * Every answering cut at once. When all of a coalition's members but one are sure to be willing, the last must get
 * more than it offers, or so nearly as much that the coalition gains no more than is allowed.
 */
final class Answering implements Propagator, Trail.Reason {
    private static final int NOT_WAITING = -1;

    private final TeamTable table;
    private final Trail trail;
    private final int[] ranks;

    // The people whose most has fallen since their coalitions were last looked at.
    private final IntList waiting = new IntList();

    /** By person: their most at that time, or {@link #NOT_WAITING}. */
    private final int[] formerMost;

    private int head;
    private long allowed;
    long work;

    Answering(TeamTable table, Trail trail) {
        this.table = table;
        this.trail = trail;
        ranks = new int[table.size];
        formerMost = new int[table.people];
        Arrays.fill(formerMost, NOT_WAITING);
    }

    /** Call with no decision made, and with less uplift each time. */
    void allow(long uplift) {
        allowed = uplift;
        for (int person = 0; person < table.people; person++) {
            enqueue(person, table.utilities[person].length - 1);
        }
    }

    @Override
    public boolean propagate() {
        for (; head < trail.size(); head++) {
            int literal = trail.literalAt(head);
            if (Trail.isUpperBound(literal) && trail.variable(literal) < table.people) {
                enqueue(trail.variable(literal), trail.value(literal) + 1);
            }
        }
        while (waiting.size > 0 && head == trail.size()) {
            int person = waiting.values[0];
            System.arraycopy(waiting.values, 1, waiting.values, 0, --waiting.size);
            int former = formerMost[person];
            formerMost[person] = NOT_WAITING;
            if (!answerCoalitionsOf(person, former)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void undo(int position) {
        if (position < trail.size()) {
            head = Math.min(head, position);
            waiting.size = 0;
            Arrays.fill(formerMost, NOT_WAITING);
        }
    }

    /** The causes are the other members' upper bounds, loosened until the coalition only just gains too much. */
    @Override
    public void explain(int literal, int team, int before, IntList causes) {
        int answerer = trail.variable(literal);
        int first = team * table.size;
        long spare = -(allowed + 1);
        for (int place = 0; place < table.size; place++) {
            int member = table.members[first + place];
            int rank = member == answerer ? trail.value(literal) - 1 : trail.most[member];
            while (member != answerer && trail.position(trail.atMost(member, rank)) >= before) {
                rank++;
            }
            ranks[place] = rank;
            spare += table.utilities[member][table.ranks[first + place]] - table.utilities[member][rank];
        }
        for (int place = placeToLoosen(first, answerer, spare);
                place >= 0;
                place = placeToLoosen(first, answerer, spare)) {
            int[] utilities = table.utilities[table.members[first + place]];
            spare -= utilities[ranks[place] + 1] - utilities[ranks[place]];
            ranks[place]++;
        }
        for (int place = 0; place < table.size; place++) {
            if (table.members[first + place] != answerer) {
                causes.add(trail.atMost(table.members[first + place], ranks[place]));
            }
        }
    }

    /** The latest bound that the spare gain lets rise by a rank, so that the clause reaches further back; or -1. */
    private int placeToLoosen(int first, int answerer, long spare) {
        int latest = -1;
        int latestLevel = -1;
        for (int place = 0; place < table.size; place++) {
            int member = table.members[first + place];
            int rank = ranks[place];
            if (member != answerer
                    && rank < table.ranks[first + place]
                    && table.utilities[member][rank + 1] - table.utilities[member][rank] <= spare
                    && trail.level(trail.atMost(member, rank)) > latestLevel) {
                latest = place;
                latestLevel = trail.level(trail.atMost(member, rank));
            }
        }
        return latest;
    }

    private void enqueue(int person, int former) {
        if (formerMost[person] == NOT_WAITING) {
            waiting.add(person);
        }
        formerMost[person] = Math.max(formerMost[person], former);
    }

    /** Passes over the coalitions in which the person alone already gained too much, since nothing is new there. */
    private boolean answerCoalitionsOf(int person, int former) {
        int[] entries = table.entries[person];
        int[] least = trail.least;
        int[] most = trail.most;
        int stride = table.stride;
        int from = table.starts[person][most[person]];
        int end = table.starts[person][table.firstRankWith(person, table.utilities[person][former] + allowed + 1)];
        work += end - from;
        for (int entry = from; entry < end; entry += stride) {
            int refusing = 0;
            int doubtful = 0;
            for (int at = entry + 1; at < entry + stride; at += 2) {
                refusing |= entries[at + 1] - least[entries[at]];
                doubtful += (entries[at + 1] - most[entries[at]]) >>> 31;
            }
            if (refusing >= 0
                    && doubtful <= 1
                    && table.coalitions.get(entries[entry])
                    && !answer(entries[entry], doubtful == 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean answer(int team, boolean allWilling) {
        int first = team * table.size;
        long sureGain = 0;
        for (int place = first; place < first + table.size; place++) {
            sureGain += Math.max(0, sureGain(place));
        }
        for (int place = first; place < first + table.size; place++) {
            if (allWilling || sureGain(place) < 0) {
                int member = table.members[place];
                long room = allowed - (sureGain - Math.max(0, sureGain(place)));
                long needed = table.utilities[member][table.ranks[place]] - Math.max(-1, room);
                if (needed > table.utilities[member][trail.least[member]]
                        && !trail.imply(trail.atLeast(member, table.firstRankWith(member, needed)), this, team)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Negative if the member may yet get more than the team offers. */
    private int sureGain(int place) {
        int[] utilities = table.utilities[table.members[place]];
        return utilities[table.ranks[place]] - utilities[trail.most[table.members[place]]];
    }
}
