package org.tfp.internal.search;

import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.Move;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.scaled.ScaledInstance;

/** A formation that changes by moves, with everyone's utility. */
final class SearchState {
    final ScaledInstance scaled;
    final Partition partition;

    /** By seat. Moves keep them up only while blocking coalitions are penalised. */
    final int[] utilities;

    long total;

    /** By seat: the utilities if the move under trial is made. Between trials, the same as {@link #utilities}. */
    final int[] after;

    /** The members of the two teams of the move under trial. */
    final IntList affected = new IntList();

    SearchState(ScaledInstance scaled) {
        this.scaled = scaled;
        partition = new Partition(scaled.padding(), scaled.places());
        utilities = new int[scaled.seats()];
        after = new int[scaled.seats()];
    }

    /** Call after the partition was loaded or shuffled. */
    void recount() {
        total = 0;
        for (int person = 0; person < scaled.people(); person++) {
            int team = partition.teamOf[person];
            utilities[person] = scaled.emptyWorth(person, partition.sizes[team])
                    + sum(person, partition.teams[team], partition.sizes[team]);
            after[person] = utilities[person];
            total += utilities[person] + placeWorth(person, team);
        }
    }

    /** Fills in {@link #after} and {@link #affected}. Then call {@link #keepTrial} or {@link #rollBack}. */
    void tryOut(Move move) {
        affected.size = 0;
        for (int side = 0; side < 2; side++) {
            int[] members = partition.teams[move.teams[side]];
            int size = partition.sizes[move.teams[side]];
            for (int place = 0; place < size; place++) {
                affected.add(members[place]);
            }
            shift(members, size, move.leaving[side], move.counts[side], -1);
            shift(members, size, move.leaving[1 - side], move.counts[1 - side], 1);
            for (int place = 0; place < size && move.growth(side) != 0; place++) {
                after[members[place]] += scaled.emptyWorth(members[place], size + move.growth(side))
                        - scaled.emptyWorth(members[place], size);
            }
        }
        for (int side = 0; side < 2; side++) {
            int team = move.teams[1 - side];
            for (int index = 0; index < move.counts[side]; index++) {
                int person = move.leaving[side][index];

                after[person] = scaled.emptyWorth(person, partition.sizes[team] + move.growth(1 - side))
                        + sum(person, partition.teams[team], partition.sizes[team])
                        - sum(person, move.leaving[1 - side], move.counts[1 - side])
                        + sum(person, move.leaving[side], move.counts[side]);
            }
        }
    }

    /** What the movers gain from their new places. */
    long placeGain(Move move) {
        long gain = 0;
        for (int side = 0; side < 2 && !partition.seating.isEmpty(); side++) {
            for (int index = 0; index < move.counts[side]; index++) {
                int person = move.leaving[side][index];
                gain += placeWorth(person, move.teams[1 - side]) - placeWorth(person, move.teams[side]);
            }
        }
        return gain;
    }

    void keepTrial() {
        for (int index = 0; index < affected.size; index++) {
            utilities[affected.values[index]] = after[affected.values[index]];
        }
    }

    void rollBack() {
        for (int index = 0; index < affected.size; index++) {
            after[affected.values[index]] = utilities[affected.values[index]];
        }
    }

    private int placeWorth(int person, int team) {
        return partition.seating.isEmpty() ? 0 : scaled.placeWorth(person, partition.seating.placeOf[team]);
    }

    private void shift(int[] members, int size, int[] movers, int count, int sign) {
        for (int index = 0; index < count; index++) {

            for (int place = 0; place < size; place++) {
                after[members[place]] += sign * scaled.score(members[place], movers[index]);
            }
        }
    }

    private int sum(int rater, int[] people, int count) {
        int sum = 0;
        for (int place = 0; place < count; place++) {
            sum += scaled.score(rater, people[place]);
        }
        return sum;
    }
}
