package org.tfp.internal.pieces.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.scaled.Prices;

/**
 * Pricing over pieces: grows connected sets, each once, and shows those whose value may reach a threshold. A set's value
 * is its pairs' departures times a scale, plus each member's own value, plus a bonus for its size, less
 * a price for each wish that it fails. One thread uses one.
 */
public final class ConnectedSets {
    private static final int WORK_BETWEEN_POLLS = 1 << 18;
    // The bounds tighten as people are done with, but measuring them takes time too.
    private static final int WORK_PER_PERSON_BETWEEN_MEASURES = 2000;

    /** Receives each set that may reach the threshold. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns the threshold from here on. The members' array is reused, and the value has no bonus. */
        long visit(int[] members, int size, long value);
    }

    /** Values that are too hopeful are taken back as a set grows. */
    public interface Discount {
        /** What this person's joining costs the set, whoever else joins it. */
        long enter(int person);

        void leave(int person);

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

    private final Hopes hopes;

    /** By person: what they would add to the current set. */
    private final long[] added;

    /** By person: whether they are no new candidate, because they are or were one, or are left out. */
    private final boolean[] seen;

    /** By person: the member who made them a candidate, or -1. */
    private final int[] finders;

    private final boolean[] barred;
    private final boolean[] inside;
    private final LostWishes wishes;
    private final int mostBreaches;
    private long breachPrice;
    /** By size of the current set: those who may join it. */
    private final int[][] candidates;

    private final int[] members;
    private final long[] largest;
    private long[] bonuses = {};

    private Visitor visitor = (set, size, value) -> Prices.NONE;
    private final Discount discount;
    private long scale;
    private long threshold;
    private long work;
    private long reported;
    private boolean cutShort;

    /** The stop is told the work done since it was last asked. */
    public ConnectedSets(PieceModel model, int most, int mostBreaches, Discount discount, LongPredicate stop) {
        this.discount = discount;
        this.most = most;
        this.mostBreaches = mostBreaches;
        wishes = new LostWishes(model.scaled);
        inside = new boolean[model.links.length];
        clauses = model.scaled.clauses();
        spoilt = new long[most + 1];
        this.stop = stop;
        links = model.links;

        int people = links.length;
        pairs = new int[people][];
        Arrays.setAll(pairs, person -> Arrays.stream(links[person])
                .map(other -> model.network.departure(person, other) + model.network.departure(other, person))
                .toArray());
        hopes = new Hopes(links, pairs, most);
        added = new long[people];
        seen = new boolean[people];
        finders = new int[people];
        Arrays.fill(finders, -1);
        barred = new boolean[people];
        candidates = new int[most][people];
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
            long perBreach,
            long[] bonusBySize,
            long firstThreshold,
            Visitor setVisitor) {
        breachPrice = perBreach;
        prepare(people, values, pairScale);
        bonuses = bonusBySize;

        threshold = firstThreshold;
        visitor = setVisitor;
        cutShort = false;
        // With the best-linked done first, the rest soon falls apart.
        int[] order = IntStream.of(people)
                .boxed()
                .sorted(Comparator.comparingInt(person -> -links[person].length))
                .mapToInt(person -> person)
                .toArray();
        long measuredAt = Long.MIN_VALUE / 2;
        for (int index = 0; index < people.length && !cutShort; index++) {
            if (work - measuredAt > (long) WORK_PER_PERSON_BETWEEN_MEASURES * people.length) {
                measureHopes(people);
                measuredAt = work;
            }
            seen[order[index]] = true;
            join(0, 0, order[index], 0);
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

    private void measureHopes(int[] people) {
        long[] values = added.clone();
        for (int person : people) {
            values[person] -= wishes.isLost(person, inside, barred) ? breachPrice : 0;
        }
        hopes.measure(people, barred, values, scale);
    }

    /** Adds a person, leaves them barred, and goes on with the first so many candidates. */
    private void join(int size, long valueBefore, int person, int count) {
        members[size] = person;
        barred[person] = true;
        spoilt[size + 1] = spoilt[size] | clauses.spoilt(person);
        if (clauses.mayHold(spoilt[size + 1])) {
            inside[person] = true;
            visit(size + 1, valueBefore + added[person] - discount.enter(person), count);
            discount.leave(person);
            inside[person] = false;
        }
    }

    private void visit(int size, long value, int inherited) {
        long hoped = value + bonuses[size];
        if (hoped >= threshold && reaches(hoped, size)) {
            threshold = visitor.visit(members, size, value);
        }
        if (size == most) {
            return;
        }
        int person = members[size - 1];
        int[] own = candidates[size];
        int count = 0;
        for (int index = 0; index < inherited; index++) {
            own[count] = candidates[size - 1][index];
            count += clauses.mayHold(spoilt[size] | clauses.spoilt(own[count])) ? 1 : 0;
        }
        for (int other : links[person]) {
            if (!seen[other]) {
                seen[other] = true;
                finders[other] = person;
                own[count++] = other;
            }
        }
        shift(person, scale);
        extend(size, value, count);
        shift(person, -scale);
        for (int other : links[person]) {
            if (finders[other] == person) {
                seen[other] = false;
                finders[other] = -1;
            }
        }
    }

    /** Whether the members alone are worth enough, once all that is known against them is taken off. */
    private boolean reaches(long hoped, int size) {
        int lost = wishes.least(members, size, 0, inside, barred);
        long left = hoped - lost * breachPrice;
        return lost <= mostBreaches && left >= threshold && left - discount.of(members, size) >= threshold;
    }

    /** Tries the candidates from the end of their list, the most promising first, for as long as the rest are worth it. */
    private void extend(int size, long value, int all) {
        int open = most - size;
        int[] own = candidates[size];
        work += 20 + all;
        if (work - reported >= WORK_BETWEEN_POLLS) {
            cutShort |= stop.test(work - reported);
            reported = work;
        }
        long discounted = value - discount.of(members, size);
        int count = all;
        while (count > 0 && !cutShort) {
            int lost = wishes.least(members, size, open, inside, barred);
            long needed = threshold - discounted + lost * breachPrice;
            if (lost > mostBreaches || mostAdded(size, count) < needed) {
                break;
            }
            if (open > 1) {
                count--;
                join(size, value, own[count], count);
            }
            for (; open == 1 && count > 0; count--) {
                if (added[own[count - 1]] + bonuses[most] >= needed) {
                    join(size, value, own[count - 1], 0);
                }
            }
        }
        for (int index = count; index < all; index++) {
            barred[own[index]] = false;
        }
    }

    /** A bound on what a candidate and any more people could add, with the bonus. Moves the best candidate to the end. */
    private long mostAdded(int size, int count) {
        int open = most - size;
        int[] own = candidates[size];
        long[] bestShares = hopes.bestShares[open];
        Arrays.fill(largest, 0, open, Prices.ANY);
        long further = Prices.ANY;
        int best = 0;
        for (int index = 0; index < count; index++) {
            int person = own[index];
            long hope = added[person] + bestShares[person];
            further = Math.max(further, hopes.beyond[open][person]);
            if (hope > largest[open - 1] && open > 1) {
                hope = added[person]
                        + hopes.openShares(person, open, barred)
                        - (breachPrice > 0 && wishes.isLost(person, inside, barred) ? breachPrice : 0);
            }
            best = hope > largest[0] ? index : best;
            for (int rank = 0; rank < open && hope > largest[open - 1]; rank++) {
                long displaced = Math.min(hope, largest[rank]);
                largest[rank] = Math.max(hope, largest[rank]);
                hope = displaced;
            }
        }
        work += 3L * count;
        int last = own[count - 1];
        own[count - 1] = own[best];
        own[best] = last;
        long sum = largest[0];
        long bound = sum + bonuses[size + 1];
        for (int rank = 1; rank < open; rank++) {
            sum += Math.max(further, largest[rank]);
            bound = Math.max(bound, sum + bonuses[size + 1 + rank]);
        }
        return bound;
    }

    private void shift(int person, long factor) {
        int[] own = links[person];
        for (int index = 0; index < own.length; index++) {
            added[own[index]] += pairs[person][index] * factor;
        }
        work += own.length;
    }
}
