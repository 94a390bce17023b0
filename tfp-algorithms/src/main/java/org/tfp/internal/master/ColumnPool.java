package org.tfp.internal.master;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.scaled.ScaledInstance;

/** Distinct columns, which are teams or pieces, in flat arrays and numbered in order of arrival. */
public final class ColumnPool {
    public static final int NO_KIND = -1;

    public int count;

    /** A column's members and their utilities run from its start to the next column's. */
    public int[] starts = new int[65];

    public final IntList members = new IntList();
    public final IntList utilities = new IntList();
    public final IntList breaches = new IntList();
    /** By column: its composition, or its place and size. */
    public final IntList kinds = new IntList();

    public long[] totals = new long[64];

    /** Open addressing: each entry is a column, counted from 1. */
    private int[] table = new int[256];

    public int size(int column) {
        return starts[column + 1] - starts[column];
    }

    public int[] membersOf(int column) {
        return Arrays.copyOfRange(members.values, starts[column], starts[column + 1]);
    }

    /** The place of a person among all columns' members, or -1 if this column does not hold them. */
    public int entryOf(int column, int person) {
        for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
            if (members.values[entry] == person) {
                return entry;
            }
        }
        return -1;
    }

    /** The column with these seats, in rising order, and this kind; -1 if there is none. */
    public int indexOf(int[] seats, int size, int kind) {
        return table[find(seats, 0, size, kind)] - 1;
    }

    /** The seats must be in rising order. Returns false if the column is here already. */
    public boolean add(int[] seats, int[] theirUtilities, int size, int kind, int breached, long total) {
        return add(seats, theirUtilities, 0, size, kind, breached, total);
    }

    /** Adds a padded team, as a column of no kind, and returns its number. */
    public int addTeam(ScaledInstance scaled, int[] members, int breached) {
        int[] team = members.clone();
        Arrays.sort(team);
        int known = indexOf(team, team.length, NO_KIND);
        if (known < 0) {
            add(
                    team,
                    IntStream.of(team).map(seat -> scaled.utility(team, seat)).toArray(),
                    team.length,
                    NO_KIND,
                    breached,
                    scaled.teamUtility(team));
        }
        return known < 0 ? count - 1 : known;
    }

    public void addAll(ColumnPool source) {
        IntStream.range(0, source.count).forEach(column -> add(source, column));
    }

    /** The best so many, best first. */
    public ColumnPool best(IntToLongFunction value, int most) {
        long[] gaps = IntStream.range(0, count)
                .mapToLong(column -> -value.applyAsLong(column))
                .toArray();
        long last = LongStream.of(gaps).sorted().limit(most).max().orElse(0);
        ColumnPool best = new ColumnPool();
        IntStream.range(0, count)
                .filter(column -> gaps[column] <= last)
                .boxed()
                .sorted(Comparator.comparingLong(column -> gaps[column]))
                .limit(most)
                .forEach(column -> best.add(this, column));
        return best;
    }

    public boolean add(ColumnPool source, int column) {
        return add(
                source.members.values,
                source.utilities.values,
                source.starts[column],
                source.size(column),
                source.kinds.values[column],
                source.breaches.values[column],
                source.totals[column]);
    }

    private boolean add(int[] people, int[] theirUtilities, int from, int size, int kind, int breached, long total) {
        int place = find(people, from, size, kind);
        if (table[place] > 0) {
            return false;
        }
        if (count == totals.length) {
            totals = Arrays.copyOf(totals, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        for (int entry = from; entry < from + size; entry++) {
            members.add(people[entry]);
            utilities.add(theirUtilities[entry]);
        }
        totals[count] = total;
        kinds.add(kind);
        breaches.add(breached);
        starts[++count] = members.size;
        table[place] = count;
        if (2 * count > table.length) {
            table = new int[4 * table.length];
            for (int column = 0; column < count; column++) {
                table[find(members.values, starts[column], size(column), kinds.values[column])] = column + 1;
            }
        }
        return true;
    }

    private int find(int[] people, int from, int size, int kind) {
        long key = kind;
        for (int entry = from; entry < from + size; entry++) {
            key += Hashes.mix(people[entry]);
        }
        int place = (int) key & (table.length - 1);
        for (; table[place] > 0; place = (place + 1) & (table.length - 1)) {
            int column = table[place] - 1;
            if (kinds.values[column] == kind
                    && Arrays.equals(members.values, starts[column], starts[column + 1], people, from, from + size)) {
                break;
            }
        }
        return place;
    }
}
