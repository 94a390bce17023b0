package org.tfp.internal.pieces.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.scaled.Prices;

/**
 * Pricing over pieces: grows connected sets, each once, and shows those whose value may reach a threshold. A set's value
 * is its pairs' departures times a scale, plus each member's own value, plus a bonus for its size. One thread uses one.
 */
public final class ConnectedSets {
    private static final int WORK_BETWEEN_POLLS = 1 << 18;

    /** Receives each set that may reach the threshold. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns the threshold from here on. The members' array is reused, and the value has no bonus. */
        long visit(int[] members, int size, long value);
    }

    /** Values that are too hopeful are taken back as a set grows. */
    @FunctionalInterface
    public interface Discount {
        /** What these members' own values overstate, whoever else joins them. */
        long of(int[] members, int size);
    }

    private final int[][] links;
    private final int[][] pairs;
    private final ClauseTable clauses;
    /** By size of the current set. */
    private final long[] spoilt;

    private final int most;
    private final LongPredicate stop;

    /** By number of further links, then person: half the sum of their best pairs. */
    private final long[][] halfBest;

    /** By people left to add, then person: the most that anyone whom they lead to could add. */
    private final long[][] beyond;

    /** By person: what they would add to the current set. */
    private final long[] added;

    /** By person: whether they are no new candidate, because they are or were one, or are left out. */
    private final boolean[] seen;

    private final boolean[] barred;
    private final int[] candidates;
    private final int[] members;
    private final long[] largest;
    private long[] bonuses = {};
    private long[] bestBonuses = {};
    private Visitor visitor = (set, size, value) -> Prices.NONE;
    private Discount discount = (set, size) -> 0;
    private long scale;
    private long threshold;
    private long work;
    private boolean cutShort;

    /** The stop is told the work done since it was last asked. */
    public ConnectedSets(PieceModel model, int most, LongPredicate stop) {
        this.most = most;
        clauses = model.scaled.clauses();
        spoilt = new long[most + 1];
        this.stop = stop;
        links = model.links;

        int people = links.length;
        pairs = new int[people][];
        Arrays.setAll(pairs, person -> Arrays.stream(links[person])
                .map(other -> model.network.departure(person, other) + model.network.departure(other, person))
                .toArray());
        halfBest = new long[most][people];
        for (int person = 0; person < people; person++) {
            int[] rising = Arrays.stream(pairs[person])
                    .filter(pair -> pair > 0)
                    .sorted()
                    .toArray();
            for (int count = 1; count < most; count++) {
                halfBest[count][person] =
                        halfBest[count - 1][person] + (count <= rising.length ? rising[rising.length - count] : 0);
            }
        }
        beyond = new long[most][people];
        added = new long[people];
        seen = new boolean[people];
        barred = new boolean[people];
        candidates = new int[people];
        members = new int[most];
        largest = new long[most];
    }

    /**
     * Visits the sets of these people. Returns false if it was stopped.
     *
     * @param bonusBySize from size 0
     */
    public boolean search(
            int[] people,
            long[] values,
            long pairScale,
            long[] bonusBySize,
            Discount overstated,
            long firstThreshold,
            Visitor setVisitor) {
        discount = overstated;
        prepare(people, values, pairScale);
        bonuses = bonusBySize;
        bestBonuses = bonusBySize.clone();
        for (int size = most - 1; size >= 0; size--) {
            bestBonuses[size] = Math.max(bestBonuses[size], bestBonuses[size + 1]);
        }
        threshold = firstThreshold;
        visitor = setVisitor;
        cutShort = false;
        measureBeyond(people);
        for (int index = 0; index < people.length && !cutShort; index++) {
            seen[people[index]] = true;
            candidates[0] = people[index];
            join(0, 0, 0, 1);
        }
        return !cutShort;
    }

    /** Shows each set on the way as a piece grows from each person by the best next member, after a random one. */
    public void growGreedily(int[] people, long[] values, long pairScale, SplittableRandom random, Visitor setVisitor) {
        prepare(people, values, pairScale);
        for (int first : people) {
            int size = 0;
            for (int next = first;
                    next >= 0;
                    next = size == most ? -1 : bestNeighbour(size, size == 1 ? random : null)) {
                members[size++] = next;
                barred[next] = true;
                shift(next, scale);
                setVisitor.visit(members, size, 0);
            }
            while (size > 0) {
                barred[members[--size]] = false;
                shift(members[size], -scale);
            }
        }
    }

    private int bestNeighbour(int size, @Nullable SplittableRandom random) {
        int best = -1;
        for (int place = 0; place < size; place++) {
            for (int other : links[members[place]]) {
                if (!barred[other]
                        && (best < 0 || added[other] > added[best])
                        && (random == null || random.nextBoolean())) {
                    best = other;
                }
            }
        }
        return best;
    }

    private void prepare(int[] people, long[] values, long pairScale) {
        scale = pairScale;
        Arrays.fill(seen, true);
        Arrays.fill(barred, true);
        for (int person : people) {
            seen[person] = false;
            barred[person] = false;
            added[person] = values[person];
        }
    }

    private void measureBeyond(int[] people) {
        for (int open = 2; open < most; open++) {
            long[] reach = beyond[open];
            for (int person : people) {
                reach[person] = Math.max(0, hope(person, open));
            }
            for (int step = 1; step < open; step++) {
                long[] nearer = reach.clone();
                for (int person : people) {
                    for (int other : links[person]) {
                        reach[person] = barred[other] ? reach[person] : Math.max(reach[person], nearer[other]);
                    }
                }
            }
        }
    }

    /** The most that a person adds as one of {@code open} newcomers, counting half of their pairs with the others. */
    private long hope(int person, int open) {
        return added[person] + (halfBest[open - 1][person] * scale + 1) / 2;
    }

    /** Adds the candidate at an index, leaves them barred, and goes on with the candidates after them. */
    private void join(int size, long valueBefore, int index, int end) {
        int person = candidates[index];
        long value = valueBefore + added[person];
        members[size] = person;
        barred[person] = true;
        spoilt[size + 1] = spoilt[size] | clauses.spoilt(person);
        if (!clauses.mayHold(spoilt[size + 1])) {
            return;
        }
        long hoped = value + bonuses[size + 1];
        if (hoped >= threshold && hoped - discount.of(members, size + 1) >= threshold) {
            threshold = visitor.visit(members, size + 1, value);
        }
        if (size + 1 == most) {
            return;
        }
        int grown = end;
        for (int other : links[person]) {
            if (!seen[other]) {
                seen[other] = true;
                candidates[grown++] = other;
            }
        }
        shift(person, scale);
        extend(size + 1, value, index + 1, grown);
        shift(person, -scale);
        while (grown > end) {
            seen[candidates[--grown]] = false;
        }
    }

    private void extend(int size, long value, int from, int end) {
        int open = most - size;
        work += 20 + end - from;
        if (work >= WORK_BETWEEN_POLLS) {
            cutShort |= stop.test(work);
            work = 0;
        }
        long discounted = value - discount.of(members, size) + bestBonuses[size + 1];
        if (cutShort || (open > 1 && discounted + mostAdded(open, from, end) < threshold)) {
            return;
        }
        long bestLast = 0;
        for (int index = from; index < end && open == 2; index++) {
            bestLast = Math.max(bestLast, added[candidates[index]]);
        }
        for (int index = from; index < end; index++) {
            int person = candidates[index];
            long hoped = discounted + added[person];
            if (open > 2 || hoped + (open == 2 ? bestAfter(person, bestLast) : 0) >= threshold) {
                join(size, value, index, end);
            }
            barred[person] = true;
        }
        for (int index = from; index < end; index++) {
            barred[candidates[index]] = false;
        }
    }

    /** The most that one last member could add after this person. */
    private long bestAfter(int person, long bestOfCandidates) {
        long best = bestOfCandidates;
        int[] own = links[person];
        for (int index = 0; index < own.length; index++) {
            best = barred[own[index]] ? best : Math.max(best, added[own[index]] + pairs[person][index] * scale);
        }
        work += own.length;
        return best;
    }

    /** A bound on what one candidate and up to {@code open - 1} more people could add. */
    private long mostAdded(int open, int from, int end) {
        Arrays.fill(largest, 0, open, Prices.ANY);
        long further = 0;
        for (int index = from; index < end; index++) {
            long hope = hope(candidates[index], open);
            further = Math.max(further, beyond[open][candidates[index]]);
            for (int rank = 0; rank < open && hope > largest[open - 1]; rank++) {
                long displaced = Math.min(hope, largest[rank]);
                largest[rank] = Math.max(hope, largest[rank]);
                hope = displaced;
            }
        }
        long sum = largest[0];
        for (int rank = 1; rank < open; rank++) {
            sum += Math.max(further, largest[rank]);
        }
        return sum;
    }

    private void shift(int person, long factor) {
        int[] own = links[person];
        for (int index = 0; index < own.length; index++) {
            added[own[index]] += pairs[person][index] * factor;
        }
        work += own.length;
    }
}
