package org.tfp.internal.cuts;

import java.util.Arrays;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Thresholds for some people, chosen among their utilities in a fractional solution. They start as high as the offers
 * allow, and are lowered where that adds the least weight for the gain. Reused from one coalition to the next.
 */
final class Thresholds {
    final int[] people;
    int size;
    /** How far the thresholds lie below the offers, together. */
    long gain;
    /** Of the columns that beat a threshold. A cut is violated below 1. */
    double weight;

    private final FractionalSolution solution;
    private final boolean answersOnce;
    private final int[] levels;
    private int[] stamps = {};
    private int stamp;

    Thresholds(FractionalSolution solution, int teamSize, boolean answersOnce) {
        this.solution = solution;
        this.answersOnce = answersOnce;
        people = new int[teamSize];
        levels = new int[teamSize];
    }

    void clear() {
        size = 0;
        gain = 0;
    }

    /** The offer must reach one of the person's levels. Call {@link #weigh()} after the last. */
    void add(int person, int offer) {
        people[size] = person;
        levels[size] = solution.levelAtOrBelow(person, offer);
        gain += offer - threshold(size++);
    }

    void weigh() {
        weight = measure();
    }

    /** Takes a padded team, and lowers its thresholds until it gains more than is allowed or weighs too much. */
    void weigh(ScaledInstance scaled, int[] team, long allowed) {
        clear();
        for (int seat : team) {
            if (seat < scaled.people()) {
                add(seat, scaled.utility(team, seat));
            }
        }
        weigh();
        for (boolean lowered = true; lowered && weight < BlockingSearch.MOST_WEIGHT; ) {
            lowered = lower(allowed);
        }
    }

    int[] people() {
        return Arrays.copyOf(people, size);
    }

    int[] values() {
        int[] values = new int[size];
        Arrays.setAll(values, this::threshold);
        return values;
    }

    /** Lowers one threshold, unless the gain is above this already or none can be. */
    boolean lower(long allowed) {
        int cheapest = -1;
        double leastRate = Double.POSITIVE_INFINITY;
        double cheapestWeight = 0;
        for (int place = 0; place < size && gain <= allowed; place++) {
            if (levels[place] + 1 < solution.levelCounts[people[place]]) {
                double[] above = solution.weightAbove[people[place]];
                int old = threshold(place);
                levels[place]++;
                double lowered = answersOnce ? measure() : weight + above[levels[place]] - above[levels[place] - 1];
                double rate = (lowered - weight) / (double) Math.min(allowed + 1 - gain, old - threshold(place));
                levels[place]--;
                if (rate < leastRate) {
                    leastRate = rate;
                    cheapest = place;
                    cheapestWeight = lowered;
                }
            }
        }
        if (cheapest >= 0) {
            gain += threshold(cheapest);
            levels[cheapest]++;
            gain -= threshold(cheapest);
            weight = cheapestWeight;
        }
        return cheapest >= 0;
    }

    private int threshold(int place) {
        return solution.levels[people[place]][levels[place]];
    }

    private double measure() {
        double sum = 0;
        for (int place = 0; place < size && !answersOnce; place++) {
            sum += solution.weightAbove[people[place]][levels[place]];
        }
        stamps = stamps.length < solution.count ? new int[2 * solution.count] : stamps;
        stamp++;
        for (int place = 0; place < size && answersOnce; place++) {
            IntList holders = solution.holders[people[place]];
            for (int index = 0; index < holders.size; index += 2) {
                int number = holders.values[index];
                if (holders.values[index + 1] > threshold(place) && stamps[number] != stamp) {
                    stamps[number] = stamp;
                    sum += solution.values[number];
                }
            }
        }
        return sum;
    }
}
