package org.tfp.internal.pieces.model;

import org.tfp.internal.master.ColumnPool;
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
    private final TeamCheck whole;
    private int composition;

    public Piece(PieceModel model) {
        this.model = model;
        members = new int[model.mostMembers()];
        utilities = new int[members.length];
        local = new TeamCheck(model.local);
        broad = new TeamCheck(model.broadRules);
        whole = new TeamCheck(model.scaled.clauses());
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
        if (composition == Compositions.NONE) {
            return;
        }
        if (model.glued) {
            row = model.compositions.row(composition, 0);
            measure(count);
            visitor.run();
            return;
        }
        int[] sizes = model.scaled.padding().sizes();
        for (int form = 0; form < (mindsSize ? sizes.length : 1) && sizes[form] >= count; form++) {
            row = model.compositions.row(composition, mindsSize ? 1 + form : 0);
            measure(sizes[form]);
            visitor.run();
        }
    }

    /** Whether the column can be chosen. Counts its breaches. */
    public boolean isLegal() {
        breaches = model.glued ? whole.leastBreaches(members, size, 0) : breachesAsPiece(members, size);
        return breaches != TeamCheck.ILLEGAL;
    }

    /** The breaches that any team has of which these people are a piece, or {@link TeamCheck#ILLEGAL}. */
    public int breachesAsPiece(int[] people, int count) {
        int found = local.leastBreaches(people, count, 0);
        return found == TeamCheck.ILLEGAL
                        || broad.leastBreaches(people, count, members.length - count) == TeamCheck.ILLEGAL
                ? TeamCheck.ILLEGAL
                : found;
    }

    /** Returns false if it is there already. */
    public boolean addTo(ColumnPool pool) {
        return pool.add(members, utilities, size, row, breaches);
    }

    public boolean isIn(ColumnPool pool) {
        return pool.indexOf(members, size, row) >= 0;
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
}
