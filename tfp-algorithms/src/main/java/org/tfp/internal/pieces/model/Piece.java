package org.tfp.internal.pieces.model;

import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.TeamCheck;

/** One piece while it is looked at. Reused from one to the next. */
public final class Piece {
    /** In rising order. */
    public final int[] members;

    public final int[] utilities;
    public int size;
    public long total;
    public int breaches;

    /** In the {@link Compositions}. */
    public int row;

    private final PieceModel model;
    private final TeamCheck local;
    private final TeamCheck broad;
    private int composition;

    public Piece(PieceModel model) {
        this.model = model;
        members = new int[model.mostMembers()];
        utilities = new int[members.length];
        local = new TeamCheck(model.local);
        broad = new TeamCheck(model.broadRules);
    }

    /**
     * Becomes each form of these people in turn: one, or one for each size of team if a member minds that. Its breaches
     * are not counted until {@link #isLegal()} is called.
     */
    public void forEachForm(int[] people, int count, Runnable visitor) {
        size = count;
        composition = 0;
        boolean mindsSize = false;
        for (int place = 0; place < count; place++) {
            int at = place;
            for (; at > 0 && members[at - 1] > people[place]; at--) {
                members[at] = members[at - 1];
            }
            members[at] = people[place];
            composition = model.compositions.with(composition, people[place]);
            mindsSize |= model.mindsSize(people[place]);
        }
        int[] sizes = model.scaled.padding().sizes();
        for (int form = 0;
                form < (mindsSize ? sizes.length : 1) && sizes[form] >= count && composition != Compositions.NONE;
                form++) {
            row = model.compositions.row(composition, mindsSize ? 1 + form : 0);
            measure(sizes[form]);
            visitor.run();
        }
    }

    /** Whether some legal team may hold the piece. Counts its breaches. */
    public boolean isLegal() {
        breaches = breaches(local, model.local, 0);
        return breaches != TeamCheck.ILLEGAL
                && breaches(broad, model.broadRules, members.length - size) != TeamCheck.ILLEGAL;
    }

    private void measure(int teamSize) {
        total = 0;
        for (int place = 0; place < size; place++) {
            int utility = model.network.baseUtility(members[place], teamSize);
            for (int other = 0; other < size; other++) {
                utility += other == place ? 0 : model.network.departure(members[place], members[other]);
            }
            utilities[place] = utility;
            total += utility;
        }
    }

    private int breaches(TeamCheck check, ClauseTable table, int open) {
        if (table.isEmpty()) {
            return 0;
        }
        for (int place = 0; place < size; place++) {
            check.add(members[place]);
        }
        int found = check.leastBreaches(open);
        for (int place = 0; place < size; place++) {
            check.remove(members[place]);
        }
        return found;
    }
}
