package org.tfp.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;

/** How far the slots in use are from keeping the places' {@link PlaceSlots.Count counts}, for annealers. */
final class TeamCounts {
    /** In teams, over all the counts. */
    int miss;

    private final Partition partition;
    private final List<PlaceSlots.Count> counts;
    /** By place. */
    private final IntList[] countsOf;

    private final int[] used;

    TeamCounts(Partition partition) {
        this.partition = partition;
        counts = partition.seating.counts;
        countsOf = IntList.lists(partition.seating.places());
        IntStream.range(0, counts.size())
                .forEach(count -> counts.get(count).places().stream().forEach(place -> countsOf[place].add(count)));
        used = new int[counts.size()];
    }

    void recount() {
        Arrays.fill(used, 0);
        miss = counts.stream().mapToInt(PlaceSlots.Count::least).sum();
        IntStream.range(0, partition.seating.placeOf.length).forEach(slot -> resize(slot, 0, partition.sizes[slot]));
    }

    /** Books a move that the partition has not made yet or, with a sign of -1, takes that back. */
    void book(Move move, int sign) {
        for (int side = 0; side < 2 && used.length > 0 && move.growth(0) != 0; side++) {
            int size = partition.sizes[move.teams[side]];
            resize(
                    move.teams[side],
                    sign > 0 ? size : size + move.growth(side),
                    sign > 0 ? size + move.growth(side) : size);
        }
    }

    private void resize(int slot, int from, int to) {
        int place = partition.seating.placeOf[slot];
        for (int index = 0; index < countsOf[place].size; index++) {
            int number = countsOf[place].values[index];
            PlaceSlots.Count count = counts.get(number);
            miss -= missOf(number);
            used[number] += (count.holds(place, to) ? 1 : 0) - (count.holds(place, from) ? 1 : 0);
            miss += missOf(number);
        }
    }

    private int missOf(int number) {
        return Math.max(
                0,
                Math.max(
                        counts.get(number).least() - used[number],
                        used[number] - counts.get(number).most()));
    }
}
