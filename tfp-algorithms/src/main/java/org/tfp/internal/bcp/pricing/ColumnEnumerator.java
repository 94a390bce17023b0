package org.tfp.internal.bcp.pricing;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/** Lists a node's live columns, if few enough survive its prices. */
public final class ColumnEnumerator {
    private static final long EMPTY = -1;

    private final ScaledInstance scaled;

    // An open-addressed map from (seat, utility) to the order in which such keys were first seen.
    private long[] table = LongStream.generate(() -> EMPTY).limit(1 << 10).toArray();
    private int[] tableIds = new int[table.length];
    private long[] keys = new long[table.length / 2];
    private int keyCount;

    public ColumnEnumerator(ScaledInstance scaled) {
        this.scaled = scaled;
    }

    /** The search must be restricted to the node's open seats. Returns whether the list is whole. */
    public boolean list(Node node, CoalitionSearch search, long mostGap, int mostColumns) {
        ColumnList list = begin(node);
        search.allowBreaches(node.breachesLeft, node.breachPrice);
        boolean finished = search.search(node.prices, node.least, -mostGap, (members, value) -> {
            add(node, members, value, search.breaches());
            return list.count > mostColumns ? Prices.NONE : -mostGap;
        });
        if (!finished || list.count > mostColumns) {
            list.release();
            return false;
        }
        numberSlots(list);
        return true;
    }

    private ColumnList begin(Node node) {
        ColumnList list = node.columns;
        list.count = 0;
        list.hasBreaches = node.breachesLeft > 0 && !scaled.clauses().requests().isEmpty();
        for (int id = keyCount - 1; id >= 0; id--) {
            table[find(keys[id])] = EMPTY;
        }
        keyCount = 0;
        return list;
    }

    private void add(Node node, int[] members, long value, int breaches) {
        ColumnList list = node.columns;
        list.reserveColumns(list.count + 1);
        long total = 0;
        for (int place = 0; place < members.length; place++) {
            int seat = members[place];
            int utility = scaled.utility(members, seat);
            if (utility > node.most[seat]) {
                return;
            }
            list.slots[list.count * members.length + place] = idOf(((long) seat << Integer.SIZE) | utility);
            total += utility;
        }
        if (list.hasBreaches) {
            list.breaches[list.count] = breaches;
        }
        list.totals[list.count] = total;
        list.gaps[list.count++] = Math.max(0, -value);
    }

    private void numberSlots(ColumnList list) {
        long[] sorted = Arrays.copyOf(keys, keyCount);
        Arrays.sort(sorted);
        int[] slotOfId = new int[keyCount];
        list.reserveSlots(keyCount);
        Arrays.fill(list.firstSlot, 0);
        for (int slot = 0; slot < sorted.length; slot++) {
            slotOfId[tableIds[find(sorted[slot])]] = slot;
            list.slotSeats[slot] = (int) (sorted[slot] >>> Integer.SIZE);
            list.slotUtilities[slot] = (int) sorted[slot];
            list.firstSlot[list.slotSeats[slot] + 1]++;
        }
        for (int seat = 1; seat < list.firstSlot.length; seat++) {
            list.firstSlot[seat] += list.firstSlot[seat - 1];
        }
        for (int entry = 0; entry < list.count * list.teamSize; entry++) {
            list.slots[entry] = slotOfId[list.slots[entry]];
        }
    }

    private int idOf(long key) {
        int place = find(key);
        if (table[place] == key) {
            return tableIds[place];
        }
        if (keyCount == keys.length) {
            grow();
            place = find(key);
        }
        table[place] = key;
        tableIds[place] = keyCount;
        keys[keyCount] = key;
        return keyCount++;
    }

    private int find(long key) {
        int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> 36) & (table.length - 1);
        while (table[place] != key && table[place] != EMPTY) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }

    private void grow() {
        table = new long[2 * table.length];
        tableIds = new int[table.length];
        keys = Arrays.copyOf(keys, table.length / 2);
        Arrays.fill(table, EMPTY);
        for (int id = 0; id < keyCount; id++) {
            int place = find(keys[id]);
            table[place] = keys[id];
            tableIds[place] = id;
        }
    }
}
