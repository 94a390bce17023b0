package org.tfp.internal.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.cdcl.Trail;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.Duals;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.pricing.PiecePricer;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Every team that keeps the rules and requests, filed under each member by the utility that it gives them. On sparse
 * scores the connected pieces stand in for the teams, which is a relaxation: they need not pack, and may promise too much.
 *
 * <p>A person's distinct utilities are ranked from 0, lowest first. On a {@link Trail}, a person's variable is their
 * rank, and the teams follow with a 0-1 variable each. A kind of empty seat has one rank, and any number of teams. So has
 * the last seat, which pads the pieces.
 */
final class TeamTable {
    final int people;
    final int seats;
    final int size;
    final int count;

    /** By person and rank. */
    final int[][] utilities;

    /**
     * By person: for each of their teams, its number and then each other member and their rank. The entries for a rank
     * run from its {@link #starts} to the next.
     */
    final int[][] entries;

    final int[][] starts;
    final int stride;

    // By team and place.
    final int[] members;
    final int[] ranks;

    /** Those that can break away just as they are listed. */
    final BitSet coalitions;

    private TeamTable(ScaledInstance scaled, int[] members, int[] theirUtilities, BitSet coalitions) {
        this.coalitions = coalitions;
        this.members = members;
        people = scaled.people();
        seats = scaled.seats() + 1;
        size = scaled.teamSize();
        count = members.length / size;
        stride = 2 * size - 1;
        ranks = theirUtilities;
        IntList[] placesOf = IntList.lists(seats);

        for (int place = 0; place < members.length; place++) {

            placesOf[members[place]].add(place);
        }
        utilities = new int[seats][];
        starts = new int[seats][];
        entries = new int[people][];
        for (int person = 0; person < seats; person++) {
            rank(person, placesOf[person].toArray());
        }
        for (int person = 0; person < people; person++) {
            file(person, placesOf[person].toArray());
        }
    }

    static TeamTable ofTeams(ScaledInstance scaled) {
        IntList members = new IntList();
        IntList utilities = new IntList();
        new CoalitionSearch(scaled, () -> false)
                .search(new long[scaled.seats()], new int[scaled.seats()], 0, (team, value) -> {
                    for (int seat : team) {
                        members.add(seat);
                        utilities.add(scaled.utility(team, seat));
                    }
                    return 0;
                });
        BitSet all = new BitSet();
        all.set(0, members.size / scaled.teamSize());
        return new TeamTable(scaled, members.toArray(), utilities.toArray(), all);
    }

    static TeamTable ofPieces(PieceModel model) {
        ScaledInstance scaled = model.scaled;
        IntList members = new IntList();
        IntList utilities = new IntList();
        BitSet coalitions = new BitSet();
        Scope scope = Scope.everyone(model);
        MasterRows rows = scope.rows(0);
        new PiecePricer(scope, rows, work -> false)
                .search(new Duals(new long[rows.sides.length], 0, List.of()), 0, (piece, value) -> {
                    coalitions.set(members.size / scaled.teamSize(), piece.isFlawlessTeam());
                    for (int place = 0; place < scaled.teamSize(); place++) {
                        members.add(place < piece.size ? piece.members[place] : scaled.seats());
                        utilities.add(place < piece.size ? piece.utilities[place] : 0);
                    }
                    return 0;
                });
        return new TeamTable(scaled, members.toArray(), utilities.toArray(), coalitions);
    }

    Trail newTrail() {
        return new Trail(IntStream.range(0, seats + count)
                .map(variable -> variable < seats ? Math.max(1, utilities[variable].length) : 2)
                .toArray());
    }

    /** The team's variable. */
    int variable(int team) {
        return seats + team;
    }

    int[] team(int team) {
        return Arrays.copyOfRange(members, team * size, (team + 1) * size);
    }

    int[] withoutEmptySeats(int[] seats) {
        return Arrays.stream(seats).filter(seat -> seat < people).toArray();
    }

    /** The person's first rank with at least this utility; one past their last if there is none. */
    int firstRankWith(int person, long utility) {
        int found = Arrays.binarySearch(utilities[person], (int) Math.max(-1, utility));
        return found >= 0 ? found : -found - 1;
    }

    /** Turns the utilities at these places into ranks. */
    private void rank(int person, int[] places) {
        utilities[person] = Arrays.stream(places)
                .map(place -> ranks[place])
                .sorted()
                .distinct()
                .toArray();
        starts[person] = new int[utilities[person].length + 1];
        for (int place : places) {
            ranks[place] = firstRankWith(person, ranks[place]);
            starts[person][ranks[place] + 1] += stride;
        }
        Arrays.parallelPrefix(starts[person], Integer::sum);
    }

    private void file(int person, int[] places) {
        int[] next = starts[person].clone();
        entries[person] = new int[places.length * stride];
        for (int place : places) {
            int team = place / size;
            entries[person][next[ranks[place]]++] = team;
            for (int other = team * size; other < (team + 1) * size; other++) {
                if (other != place) {
                    entries[person][next[ranks[place]]++] = members[other];
                    entries[person][next[ranks[place]]++] = ranks[other];
                }
            }
        }
    }
}
