package org.tfp.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Internal: a range for the sum of a team's members' weights. Every {@link Clause} is made of these.
 *
 * @param weights by person index; anyone absent weighs 0
 * @param neverOne whether a sum of exactly 1 is also barred; all weights are then 1
 * @param form what the rule declares the tally to be
 */
public record Tally(SortedMap<Integer, Long> weights, long min, long max, boolean neverOne, Form form) {
    /** Special meanings that an algorithm may rely on. Only the factory of that name makes one. */
    public enum Form {
        /** Any range at all. */
        RANGE,
        TIE,
        APART,
        WISH
    }

    /** The size of a side that never binds, small enough to add sums to without overflow. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    public Tally {
        weights = Collections.unmodifiableSortedMap(new TreeMap<>(weights));
    }

    public Tally(SortedMap<Integer, Long> weights, long min, long max, boolean neverOne) {
        this(weights, min, max, neverOne, Form.RANGE);
    }

    /** Two people share a team. */
    static Tally tie(int person, int other) {
        return new Tally(new TreeMap<>(Map.of(person, 1L, other, -1L)), 0, 0, false, Form.TIE);
    }

    /** No two of these people share a team. */
    static Tally apart(List<Integer> people) {
        return new Tally(count(people, 0, 1).weights, 0, 1, false, Form.APART);
    }

    /** A person's team holds so many of the others. The person alone has a weight below 0. */
    static Tally wish(int person, List<Integer> others, long needed) {
        SortedMap<Integer, Long> weights = new TreeMap<>(count(others, 0, 0).weights);
        weights.put(person, -needed);
        return new Tally(weights, 0, UNLIMITED, false, Form.WISH);
    }

    /** A range for the number of these people in a team. */
    public static Tally count(List<Integer> people, long min, long max) {
        SortedMap<Integer, Long> weights = new TreeMap<>();
        people.forEach(person -> weights.put(person, 1L));
        return new Tally(weights, min, max, false);
    }

    public boolean allows(long sum) {
        return sum >= min && sum <= max && !(neverOne && sum == 1);
    }

    public boolean allows(int[] members) {
        long sum = 0;
        for (int member : members) {
            sum += weights.getOrDefault(member, 0L);
        }
        return allows(sum);
    }

    /** The same condition as plain ranges, each a linear row over 0-1 membership variables. */
    public List<Tally> linearRows() {
        if (!neverOne) {
            return List.of(this);
        }
        List<Tally> rows = new ArrayList<>(List.of(new Tally(weights, min, max, false)));
        for (Map.Entry<Integer, Long> member : weights.entrySet()) {
            SortedMap<Integer, Long> othersMinusSelf = new TreeMap<>(weights);
            othersMinusSelf.put(member.getKey(), -1L);
            rows.add(new Tally(othersMinusSelf, 0, UNLIMITED, false));
        }
        return rows;
    }
}
