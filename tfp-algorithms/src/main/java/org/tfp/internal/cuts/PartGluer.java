package org.tfp.internal.cuts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/** Completes a part of a blocking coalition with the lightest others that make it a legal team and gain enough. */
final class PartGluer {
    private static final int FILLERS_OF_A_KIND = 4;
    private static final int GAIN_CLASSES = 16;
    private static final int TRIES_PER_LEAD = 400;

    /** A willing piece, with thresholds that together lie {@code gain} below what it offers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Part(int[] people, int[] thresholds, long gain, double weight) {}

    long work;
    private final ScaledInstance scaled;
    private final TeamCheck check;
    private final boolean[] taken;
    private final List<Part> glued = new ArrayList<>();
    private List<Part> lightest = List.of();
    private Part[] fillers = {};
    /** By seats to fill: the most that fillers could gain there. */
    private long[] mostGain = {};

    private int leastSize;
    private int mostSize;
    private long allowed;
    private double lightestWeight;
    private int triesLeft;

    PartGluer(ScaledInstance scaled) {
        this.scaled = scaled;
        check = new TeamCheck(scaled.clauses());
        taken = new boolean[scaled.people()];
    }

    /** Takes the first few parts of each kind as fillers, so they must come lightest first. */
    void prepare(List<Part> parts, int smallest, int largest, long mostUplift) {
        leastSize = smallest;
        mostSize = largest;
        allowed = mostUplift;
        Map<Long, Integer> kinds = new HashMap<>();
        fillers = parts.stream()
                .filter(part -> part.people.length < largest
                        && kinds.merge(kind(part), 1, Integer::sum)
                                <= FILLERS_OF_A_KIND + (part.people.length == 1 ? largest : 0))
                .toArray(Part[]::new);
        mostGain = new long[largest + 1];
        for (int seats = 1; seats <= largest; seats++) {
            for (Part filler : fillers) {
                mostGain[seats] = Math.max(
                        mostGain[seats],
                        filler.people.length <= seats ? mostGain[seats - filler.people.length] + filler.gain : 0);
            }
        }
    }

    /** Every blocking coalition has a part that gains more than its share. */
    boolean canLead(Part part) {
        return part.gain * mostSize > allowed * part.people.length
                && part.gain + mostGain[mostSize - part.people.length] > allowed;
    }

    Optional<BlockingSearch.Blocking> complete(Part lead) {
        lightestWeight = BlockingSearch.MOST_WEIGHT;
        lightest = List.of();
        triesLeft = TRIES_PER_LEAD;
        glue(lead, 0, mostSize, 0, 0);
        work += 10L * (TRIES_PER_LEAD - triesLeft);
        return lightest.isEmpty()
                ? Optional.empty()
                : Optional.of(new BlockingSearch.Blocking(
                        lightest.stream()
                                .flatMapToInt(part -> IntStream.of(part.people))
                                .toArray(),
                        lightest.stream()
                                .flatMapToInt(part -> IntStream.of(part.thresholds))
                                .toArray(),
                        lightestWeight));
    }

    /** Parts of one kind gain about the same, and the wide rules cannot tell them apart. */
    private long kind(Part part) {
        long kind = Math.min(part.gain, allowed + 1) * GAIN_CLASSES / (allowed + 1);
        for (int person : part.people) {
            kind += Hashes.mix(scaled.clauses().typeOf(person));
        }
        return kind;
    }

    private void glue(Part part, int firstFiller, int seatsBefore, long gainBefore, double weightBefore) {
        int seats = seatsBefore - part.people.length;
        long gain = gainBefore + part.gain;
        double weight = weightBefore + part.weight;
        if (seats < 0
                || gain + mostGain[seats] <= allowed
                || IntStream.of(part.people).anyMatch(person -> taken[person])) {
            return;
        }
        take(part, true);
        int size = mostSize - seats;
        if (gain > allowed
                && size >= leastSize
                && scaled.padding().allowed().allows(size)
                && check.leastBreaches(0) == 0) {
            lightestWeight = weight;
            lightest = List.copyOf(glued);
        } else if (seats > 0 && check.leastBreaches(seats) == 0) {
            for (int next = firstFiller;
                    next < fillers.length && weight + fillers[next].weight < lightestWeight - 1e-5 && triesLeft-- > 0;
                    next++) {
                glue(fillers[next], next + 1, seats, gain, weight);
            }
        }
        take(part, false);
    }

    private void take(Part part, boolean joins) {
        if (joins) {
            glued.add(part);
        } else {
            glued.remove(glued.size() - 1);
        }
        for (int person : part.people) {
            taken[person] = joins;
            check.shift(person, joins ? 1 : -1);
        }
    }
}
