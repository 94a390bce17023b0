package org.tfp.internal.pieces.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.WillingPieces;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.pieces.lp.PieceCut;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Finds answering cuts that a solution over pieces violates. A blocking coalition is willing pieces glued up to a legal
 * size, so each willing piece is weighed once, at a few sets of thresholds, and then the best are glued.
 */
final class AnsweringSeparator {
    // A cut is violated below weight 1.
    private static final double MOST_WEIGHT = 0.9;
    private static final double MOST_MEMBER_WEIGHT = 0.7;
    private static final long MOST_WORK = 3_000_000;
    private static final int MOST_PARTS = 20_000;
    private static final int MOST_LEADS = 1500;
    private static final int FILLERS_OF_A_KIND = 4;
    private static final int TRIES_PER_LEAD = 400;
    private static final int MOST_CUTS_PER_PERSON = 3;

    /**
     * Some people with thresholds that together lie {@code gain} below what their piece offers them.
     *
     * @param weight of the solution's pieces that beat a threshold
     * @param room how many pieces might beat one, roughly: the fewer, the stronger the cut
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(int[] people, int[] thresholds, long gain, double weight, int room) {}

    private final PieceModel model;
    private final ScaledInstance scaled;
    private final WillingPieces willing;
    private final TeamCheck check;
    private final int[] floors;
    private final int[] most;
    private final boolean[] taken;
    private final List<Part> parts = new ArrayList<>();
    private final List<Part> glued = new ArrayList<>();
    private final List<Part> best = new ArrayList<>();
    private Part[] fillers = {};
    private long[] mostGain = {};
    private int[] stamps = {};
    private int stamp;
    private long allowed;
    private double bestWeight;
    private int triesLeft;
    private long work;

    AnsweringSeparator(PieceModel model) {
        this.model = model;
        scaled = model.scaled;
        willing = new WillingPieces(scaled, model.network);
        check = new TeamCheck(scaled.clauses());
        floors = new int[scaled.people()];
        most = new int[floors.length];
        taken = new boolean[floors.length];
    }

    /** The work done since this was last called. */
    long takeWork() {
        long done = work + willing.work();
        work = -willing.work();
        return done;
    }

    /** Cuts that hold while the uplift is at most {@code mostUplift}. It may miss some. */
    List<PieceCut> separate(Support support, long mostUplift, int mostCuts) {
        measure(support, mostUplift);

        int[] sizes = scaled.padding().sizes();
        boolean bySize = IntStream.range(0, floors.length).anyMatch(model::mindsSize);
        List<Part> found = new ArrayList<>();
        for (int size : bySize ? sizes : new int[] {sizes[0]}) {
            parts.clear();
            willing.search(
                    floors, size, MOST_WORK, (members, surpluses, count) -> weigh(support, members, surpluses, count));
            glueAll(support, bySize ? size : sizes[sizes.length - 1], size, found);
        }
        found.sort(Comparator.comparingDouble(Part::weight).thenComparingInt(Part::room));
        int[] uses = new int[floors.length];
        List<PieceCut> cuts = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (Part coalition : found) {
            if (cuts.size() < mostCuts
                    && IntStream.of(coalition.people)
                            .anyMatch(person -> uses[person] < MOST_CUTS_PER_PERSON && support.of[person].length > 0)
                    && IntStream.of(coalition.people)
                                    .filter(person -> uses[person] >= MOST_CUTS_PER_PERSON)
                                    .count()
                            <= coalition.people.length / 2
                    && seen.add(IntStream.of(coalition.people)
                            .mapToLong(Hashes::mix)
                            .sum())) {
                IntStream.of(coalition.people).forEach(person -> uses[person]++);
                cuts.add(cut(support.scope, coalition));
            }
        }
        return cuts;
    }

    /** The cut of a coalition against a whole solution, if it blocks that with more than the uplift allowed. */
    Optional<PieceCut> against(Support support, int[] coalition, long mostUplift) {
        measure(support, mostUplift);
        int[] people =
                IntStream.of(coalition).filter(seat -> seat < floors.length).toArray();
        return blocking(
                        support,
                        people,
                        IntStream.of(people).map(person -> floors[person]).toArray())
                .map(part -> cut(support.scope, part));
    }

    private void measure(Support support, long mostUplift) {
        allowed = mostUplift;
        stamps = new int[support.pieces.length];
        for (int person = 0; person < floors.length; person++) {
            int[] levels = support.utilities[person];
            int level = levels.length - 1;
            while (level > 0 && support.weightAbove(person, levels[level]) > MOST_MEMBER_WEIGHT) {
                level--;
            }
            floors[person] = level < 0 ? support.scope.fixedUtilities[person] : levels[level];
            most[person] = level < 0 ? floors[person] : scaled.completions().bestUtility(person);
        }
    }

    /** Starts from the highest thresholds, and lowers them, cheapest first, for as long as more gain could be of use. */
    private void weigh(Support support, int[] members, int[] surpluses, int count) {
        int[] people = Arrays.copyOf(members, count);
        int[] thresholds = new int[count];
        long gain = 0;
        for (int place = 0; place < count; place++) {
            int offer = floors[people[place]] + surpluses[place];
            thresholds[place] = levelAtOrBelow(support, people[place], offer);
            gain += offer - thresholds[place];
        }
        double weight = weight(support, people, thresholds);
        while (weight < MOST_WEIGHT && parts.size() < MOST_PARTS) {
            parts.add(new Part(people, thresholds.clone(), gain, weight, room(people, thresholds)));
            int cheapest = -1;
            double leastRate = Double.POSITIVE_INFINITY;
            for (int place = 0; place < count && gain <= allowed; place++) {
                int old = thresholds[place];
                if (old > floors[people[place]]) {
                    thresholds[place] = levelAtOrBelow(support, people[place], old - 1);
                    double rate = (weight(support, people, thresholds) - weight)
                            / (double) Math.min(allowed + 1 - gain, old - thresholds[place]);
                    cheapest = rate < leastRate ? place : cheapest;
                    leastRate = Math.min(rate, leastRate);
                    thresholds[place] = old;
                }
            }
            if (cheapest < 0) {
                return;
            }
            int lower = levelAtOrBelow(support, people[cheapest], thresholds[cheapest] - 1);
            gain += thresholds[cheapest] - lower;
            thresholds[cheapest] = lower;
            weight = weight(support, people, thresholds);
        }
    }

    private int levelAtOrBelow(Support support, int person, int utility) {
        for (int level : support.utilities[person]) {
            if (level <= utility) {
                return level;
            }
        }
        return floors[person];
    }

    private double weight(Support support, int[] people, int[] thresholds) {
        stamp++;
        double weight = 0;
        for (int place = 0; place < people.length; place++) {
            int[] numbers = support.of[people[place]];
            for (int index = 0;
                    index < numbers.length && support.utilities[people[place]][index] > thresholds[place];
                    index++) {
                weight += stamps[numbers[index]] == stamp ? 0 : support.values[numbers[index]];
                stamps[numbers[index]] = stamp;
            }
        }
        work += 3L * people.length;
        return weight;
    }

    private int room(int[] people, int[] thresholds) {
        int room = 0;
        for (int place = 0; place < people.length; place++) {
            room += most[people[place]] > thresholds[place] ? model.links[people[place]].length : 0;
        }
        return room;
    }

    /** Gives each of the most promising parts its lightest completion, from the few best parts of each kind. */
    private void glueAll(Support support, int leastSize, int mostSize, List<Part> found) {
        parts.sort(Comparator.comparingDouble(Part::weight)
                .thenComparingLong(part -> -part.gain)
                .thenComparingInt(Part::room));
        Map<List<Long>, Integer> kinds = new HashMap<>();
        fillers = parts.stream()
                .filter(part -> part.people.length < mostSize
                        && kinds.merge(kind(part), 1, Integer::sum)
                                <= FILLERS_OF_A_KIND + (part.people.length == 1 ? mostSize : 0))
                .toArray(Part[]::new);
        mostGain = new long[mostSize + 1];
        for (int seats = 1; seats <= mostSize; seats++) {
            for (Part filler : fillers) {
                mostGain[seats] = Math.max(
                        mostGain[seats],
                        filler.people.length <= seats ? mostGain[seats - filler.people.length] + filler.gain : 0);
            }
        }
        List<Part> leads = parts.stream()
                .filter(part -> part.gain * mostSize > allowed * part.people.length
                        && part.gain + mostGain[mostSize - part.people.length] > allowed)
                .limit(MOST_LEADS)
                .toList();
        for (Part lead : leads) {
            bestWeight = MOST_WEIGHT;
            triesLeft = TRIES_PER_LEAD;
            best.clear();
            glue(lead, 0, mostSize, mostSize - leastSize, 0, 0);
            work += TRIES_PER_LEAD - triesLeft;
            if (!best.isEmpty()) {
                blocking(
                                support,
                                best.stream()
                                        .flatMapToInt(part -> IntStream.of(part.people))
                                        .toArray(),
                                best.stream()
                                        .flatMapToInt(part -> IntStream.of(part.thresholds))
                                        .toArray())
                        .ifPresent(found::add);
            }
        }
    }

    private List<Long> kind(Part part) {
        int composition = 0;
        for (int person : part.people) {
            composition = model.compositions.with(composition, person);
        }
        return List.of((long) composition, Math.min(part.gain, allowed + 1) * 16 / (allowed + 1));
    }

    private void glue(
            Part part, int firstFiller, int seatsBefore, int mostEmpty, long gainBefore, double weightBefore) {
        int seats = seatsBefore - part.people.length;
        long gain = gainBefore + part.gain;
        double weight = weightBefore + part.weight;
        if (seats < 0
                || gain + mostGain[seats] <= allowed
                || IntStream.of(part.people).anyMatch(person -> taken[person])) {
            return;
        }
        glued.add(part);
        for (int person : part.people) {
            taken[person] = true;
            check.add(person);
        }
        int size = mostGain.length - 1 - seats;
        if (gain > allowed
                && seats <= mostEmpty
                && scaled.padding().allowed().allows(size)
                && check.leastBreaches(0) == 0) {
            bestWeight = weight - 1e-6;
            best.clear();
            best.addAll(glued);
        } else if (seats > 0 && check.leastBreaches(seats) == 0) {
            for (int next = firstFiller;
                    next < fillers.length && weight + fillers[next].weight < bestWeight && triesLeft-- > 0;
                    next++) {
                glue(fillers[next], next + 1, seats, mostEmpty, gain, weight);
            }
        }
        for (int person : part.people) {
            taken[person] = false;
            check.remove(person);
        }
        glued.remove(glued.size() - 1);
    }

    /** Checks a coalition by its true offers, and shares the gain beyond what the cut needs among the thresholds. */
    private Optional<Part> blocking(Support support, int[] people, int[] thresholds) {
        int[] team = scaled.padding().pad(people);
        int[] offers =
                IntStream.of(people).map(person -> scaled.utility(team, person)).toArray();
        long spare = IntStream.range(0, people.length)
                        .mapToLong(place -> offers[place] - thresholds[place])
                        .sum()
                - allowed
                - 1;
        if (spare < 0 || IntStream.range(0, people.length).anyMatch(place -> offers[place] < thresholds[place])) {
            return Optional.empty();
        }
        for (boolean raised = true; raised; ) {
            raised = false;
            long portion = Math.max(1, spare / people.length);
            for (int place = 0; place < people.length; place++) {
                long raise = Math.min(
                        Math.min(portion, spare), Math.min(offers[place], most[people[place]]) - thresholds[place]);
                if (raise > 0) {
                    thresholds[place] += (int) raise;
                    spare -= raise;
                    raised = true;
                }
            }
        }
        return Optional.of(new Part(
                people, thresholds, allowed + 1, weight(support, people, thresholds), room(people, thresholds)));
    }

    /** Those whose teams stay cannot answer. Nor can those who already have the most that there is. */
    private PieceCut cut(Scope scope, Part coalition) {
        int[] places = IntStream.range(0, coalition.people.length)
                .filter(place -> scope.rowOf[coalition.people[place]] >= 0
                        && coalition.thresholds[place] < most[coalition.people[place]])
                .toArray();
        return PieceCut.answering(
                IntStream.of(places).map(place -> coalition.people[place]).toArray(),
                IntStream.of(places).map(place -> coalition.thresholds[place]).toArray());
    }
}
