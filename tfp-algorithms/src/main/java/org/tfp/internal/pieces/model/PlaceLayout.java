package org.tfp.internal.pieces.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * How columns fill places. A column's kind is its place and its size, and each place has a variable for its number of
 * teams. Each row says that the columns there, weighted by a function of their size, weigh no more than those teams can.
 * Counting heads is exact for a place with one team; the other functions stand in for packing several.
 */
public final class PlaceLayout {
    private static final double LEAST_VIOLATION = 0.05;
    private static final double NOISE = 1e-3;
    private static final int CUTS_PER_PLACE = 3;

    private record Row(int number, IntUnaryOperator weight, int perTeam) {}

    private final PlaceSlots places;
    private final boolean glued;
    private final int people;
    private final int kindsPerPlace;
    private final List<List<Row>> rowsOf = new ArrayList<>();
    private final List<PlaceSlots.Count> counts;
    private final int firstCountRow;

    PlaceLayout(ScaledInstance scaled, boolean glued, int largestPiece) {
        this.glued = glued;
        places = scaled.places();
        people = scaled.people();
        kindsPerPlace = scaled.teamSize() + 1;
        // A piece does not know the size of its team.
        counts = places.counts.stream()
                .filter(count -> glued || count.size() == 0)
                .toList();
        int next = people;
        for (int place = 0; place < places.places(); place++) {
            rowsOf.add(places.mostTeams(place) == 0 ? List.of() : rowsOf(place, next, largestPiece));
            next += rowsOf.get(place).size();
        }
        firstCountRow = next;
    }

    /** {@link Compositions#NONE} if no column of that size can sit there. */
    public int kind(int place, int size) {
        return (glued ? places.fits(place, size) : size <= places.mostSize(place))
                ? place * kindsPerPlace + size
                : Compositions.NONE;
    }

    public int placeOf(int kind) {
        return kind / kindsPerPlace;
    }

    /** Each row after the people's has a slack as its transfer, in the same order. The places' numbers of teams follow. */
    public int teamsAt(int place) {
        return firstCountRow - people + counts.size() + place;
    }

    MasterRows rows(int[] rowOf, int breaches) {
        int[] sides = new int[firstCountRow + counts.size() + 1];
        Arrays.fill(sides, 0, people, 1);
        sides[sides.length - 1] = breaches;
        List<MasterRows.Transfer> transfers = new ArrayList<>();
        for (int place = 0; place < places.places(); place++) {
            for (Row row : rowsOf.get(place)) {
                transfers.add(slack(row.number, glued ? 0 : places.mostTeams(place) * places.mostSize(place)));
            }
        }
        for (int index = 0; index < counts.size(); index++) {
            sides[firstCountRow + index] = counts.get(index).most();
            transfers.add(slack(
                    firstCountRow + index,
                    counts.get(index).most() - counts.get(index).least()));
        }
        for (int place = 0; place < places.places(); place++) {
            Terms terms = counted(place, 0);
            rowsOf.get(place).forEach(row -> terms.add(row.number, -row.perTeam));
            transfers.add(new MasterRows.Transfer(terms, places.mostTeams(place)));
        }
        return new MasterRows(rowOf, people, sides, transfers, this::termsOf);
    }

    private Terms termsOf(int kind) {
        int size = kind % kindsPerPlace;
        Terms terms = counted(placeOf(kind), size);
        rowsOf.get(placeOf(kind)).forEach(row -> terms.add(row.number, row.weight.applyAsInt(size)));
        return terms;
    }

    /** A 1 in each count of this place that is for this size, where 0 stands for any. */
    private Terms counted(int place, int size) {
        Terms terms = new Terms();
        IntStream.range(0, counts.size())
                .filter(index -> counts.get(index).size() == size
                        && counts.get(index).places().get(place))
                .forEach(index -> terms.add(firstCountRow + index, 1));
        return terms;
    }

    private List<Row> rowsOf(int place, int first, int largestPiece) {
        if (glued) {
            return List.of(new Row(first, size -> 1, 1));
        }
        int least = places.leastSize(place);
        int most = places.mostSize(place);
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(first, size -> size, most));
        rows.add(new Row(first + 1, size -> -Math.min(size, least), -least));
        IntStream.of(most / 2 + 1, most / 3 + 1)
                .distinct()
                .filter(part -> part <= largestPiece && most % part > 0)
                .forEach(part -> rows.add(new Row(first + rows.size(), size -> size / part, most / part)));
        if (least > 2 && least <= largestPiece + 1 && places.mostTeams(place) > 1) {
            rows.add(new Row(first + rows.size(), size -> size < least ? -1 : -2, -2));
        }
        return rows;
    }

    private static MasterRows.Transfer slack(int row, int most) {
        return new MasterRows.Transfer(new Terms().add(row, 1), most);
    }

    /** For each place, the cuts of those who sit there further than it has a team. */
    public List<Cut> linkingCuts(RestrictedMaster master, FractionalSolution solution) {
        List<Cut> cuts = new ArrayList<>();
        int[] added = new int[places.places()];
        for (int each = 0; each < people; each++) {
            int person = each;
            Map<Integer, Double> shares = new TreeMap<>();
            IntList holders = solution.holders[person];
            for (int index = 0; index < holders.size; index += 2) {
                int number = holders.values[index];
                shares.merge(
                        placeOf(master.pool.kinds.values[solution.columns[number]]),
                        solution.values[number],
                        Double::sum);
            }
            shares.forEach((place, share) -> {
                if (share > master.lp().value(teamsAt(place)) + LEAST_VIOLATION
                        && isHeldDown(master, place)
                        && added[place]++ < CUTS_PER_PLACE) {
                    cuts.add(Cut.linking(person, kind -> placeOf(kind) == place, teamsAt(place)));
                }
            });
        }
        return cuts;
    }

    /** Whether the slacks of a place's rows keep its number of teams from rising to the next whole one. */
    public boolean isHeldDown(RestrictedMaster master, int place) {
        CheckedLp lp = master.lp();
        double rise = Math.ceil(lp.value(teamsAt(place)) + NOISE) - lp.value(teamsAt(place));
        boolean[] blocked = {false};
        master.rows.transfers.get(teamsAt(place)).terms().forEach((row, entry) -> {
            double after = lp.value(row - people) - entry * rise;
            blocked[0] |= after < -NOISE || after > lp.upper(row - people) + NOISE;
        });
        return blocked[0];
    }
}
