package org.tfp.internal.pieces.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.TeamCheck;

/** One piece while it is looked at. Reused from one to the next. */
public final class Piece {
    private static final int ANY_SIZE = 0;

    /** In rising order. */
    public final int[] members;

    public final int[] utilities;
    public int size;
    public long total;
    public int breaches;

    /** Its row in the {@link Compositions}, or its kind in the {@link PlaceLayout}. */
    public int kind;

    /** Where it is to sit, in a model with places. */
    public int place;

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
        for (int index = 0; index < count; index++) {
            int at = index;
            for (; at > 0 && members[at - 1] > people[index]; at--) {
                members[at] = members[at - 1];
            }
            members[at] = people[index];
            composition = model.places.isPresent() ? 0 : model.compositions.with(composition, people[index]);
            mindsSize |= model.mindsSize(people[index]);
        }
        if (model.places.isPresent()) {
            seat(model.places.get(), visitor);
            return;
        }
        if (composition == Compositions.NONE) {
            return;
        }
        if (model.glued) {
            kind = model.compositions.row(composition, 0);
            measure(count);
            visitor.run();
            return;
        }
        int[] sizes = model.scaled.padding().sizes();
        for (int form = 0; form < (mindsSize ? sizes.length : 1) && sizes[form] >= count; form++) {
            kind = model.compositions.row(composition, mindsSize ? 1 + form : 0);
            measure(sizes[form]);
            visitor.run();
        }
    }

    /** Whether the column can be chosen. Counts its breaches. */
    public boolean isLegal() {
        breaches = model.glued ? whole.leastBreaches(members, size, 0) : breachesAsPiece(members, size);
        for (int index = 0; index < size && breaches != TeamCheck.ILLEGAL && model.places.isPresent(); index++) {
            breaches += model.scaled.places().isOutside(members[index], place) ? 1 : 0;
        }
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

    /** Whether its people alone are a legal team with no breach, which gives them just these utilities. */
    public boolean isFlawlessTeam() {
        Padding padding = model.scaled.padding();
        if (!padding.allowed().allows(size)) {
            return false;
        }
        int[] team = padding.pad(Arrays.copyOf(members, size));
        return whole.breaches(team) == 0
                && IntStream.range(0, size)
                        .allMatch(index -> model.scaled.utility(team, members[index]) == utilities[index]);
    }

    /** Returns false if it is there already. */
    public boolean addTo(ColumnPool pool) {
        return pool.add(members, utilities, size, kind, breaches, total);
    }

    public boolean isIn(ColumnPool pool) {
        return pool.indexOf(members, size, kind) >= 0;
    }

    private void seat(PlaceLayout places, Runnable visitor) {
        kind = places.kind(place, size);
        if (kind != Compositions.NONE) {
            measure(model.glued ? size : ANY_SIZE);
            for (int index = 0; index < size; index++) {
                total += model.scaled.placeWorth(members[index], place);
            }
            visitor.run();
        }
    }

    private void measure(int teamSize) {
        total = 0;
        for (int index = 0; index < size; index++) {
            int utility = teamSize == ANY_SIZE
                    ? model.mostBase(members[index])
                    : model.network.baseUtility(members[index], teamSize);
            for (int other = 0; other < size; other++) {
                utility += other == index ? 0 : model.network.departure(members[index], members[other]);
            }
            utilities[index] = utility;
            total += utility;
        }
    }
}
