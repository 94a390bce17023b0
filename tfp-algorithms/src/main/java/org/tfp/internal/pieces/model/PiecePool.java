package org.tfp.internal.pieces.model;

import java.util.Arrays;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.collections.IntList;

/** Distinct pieces in flat arrays, numbered in order of arrival. */
public final class PiecePool {
    public int count;

    /** A piece's members and their utilities run from its start to the next piece's. */
    public int[] starts = new int[65];

    public final IntList members = new IntList();
    public final IntList utilities = new IntList();
    public final IntList breaches = new IntList();
    public final IntList rows = new IntList();
    public long[] totals = new long[64];

    /** Open addressing: each entry is a piece, counted from 1. */
    private int[] table = new int[256];

    public int size(int piece) {
        return starts[piece + 1] - starts[piece];
    }

    public int[] membersOf(int piece) {
        return Arrays.copyOfRange(members.values, starts[piece], starts[piece + 1]);
    }

    /** The place of a person among all pieces' members, or -1 if this piece does not hold them. */
    public int entryOf(int piece, int person) {
        for (int entry = starts[piece]; entry < starts[piece + 1]; entry++) {
            if (members.values[entry] == person) {
                return entry;
            }
        }
        return -1;
    }

    public boolean contains(Piece piece) {
        return table[find(piece.members, 0, piece.size, piece.row)] > 0;
    }

    /** Returns false if the piece is here already. */
    public boolean add(Piece piece) {
        return add(piece.members, piece.utilities, 0, piece.size, piece.row, piece.breaches);
    }

    public boolean add(PiecePool source, int piece) {
        return add(
                source.members.values,
                source.utilities.values,
                source.starts[piece],
                source.size(piece),
                source.rows.values[piece],
                source.breaches.values[piece]);
    }

    private boolean add(int[] people, int[] theirUtilities, int from, int size, int row, int breached) {
        int place = find(people, from, size, row);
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
            totals[count] += theirUtilities[entry];
        }
        rows.add(row);
        breaches.add(breached);
        starts[++count] = members.size;
        table[place] = count;
        if (2 * count > table.length) {
            table = new int[4 * table.length];
            for (int piece = 0; piece < count; piece++) {
                table[find(members.values, starts[piece], size(piece), rows.values[piece])] = piece + 1;
            }
        }
        return true;
    }

    private int find(int[] people, int from, int size, int row) {
        long key = row;
        for (int entry = from; entry < from + size; entry++) {
            key += Hashes.mix(people[entry]);
        }
        int place = (int) key & (table.length - 1);
        for (; table[place] > 0; place = (place + 1) & (table.length - 1)) {
            int piece = table[place] - 1;
            if (rows.values[piece] == row
                    && Arrays.equals(members.values, starts[piece], starts[piece + 1], people, from, from + size)) {
                break;
            }
        }
        return place;
    }
}
