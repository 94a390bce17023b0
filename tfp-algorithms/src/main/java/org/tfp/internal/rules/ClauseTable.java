package org.tfp.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.problem.Clause;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Tally;

/** The rules and requests in primitive arrays, indexed by person, for testing teams in hot loops. Immutable. */
public final class ClauseTable {
    private final List<Clause> clauses = new ArrayList<>();

    /** The rules' clauses come first, and the requests' from here. */
    final int firstRequest;

    final Tally[] tallies;
    final int[] clauseOf;

    /** A clause's tallies run from its entry to the next. */
    final int[] firstTally;

    final int[] mostFailing;
    final int[][] talliesOf;
    final long[][] weightsOf;

    /** The tallies that a sum of 0 fails, which alone can fail in a team that holds none of their people. */
    final int[] failingAtZero;

    /** The first few rules that count some people, and by person a pair of bits for each: counted, or not. */
    final int[] quotas;

    /** By person, a bit for each of the first tallies that they fail whoever else is in the team; and each clause's bits. */
    private final long[] spoilt;

    private final long[] clauseBits;
    private final int[] mostSpoilt;
    private final int teamSize;
    private final long[] least;
    private final long[] most;
    private final boolean[] neverOne;
    private final int[] types;
    private final long[] traits;

    /** By person, a byte for each of the first quotas: 1 if it counts them. */
    private final long[] counted;

    private final int countedQuotas;

    private final long[][] mostAdded;
    private final long[][] mostRemoved;

    public ClauseTable(int people, int teamSize, List<Clause> rules, List<Clause> requests) {
        this.teamSize = teamSize;
        for (Clause rule : rules) {
            if (rule.mostFailing() == 0) {
                rule.tallies().forEach(tally -> clauses.add(Clause.of(tally)));
            } else {
                clauses.add(rule);
            }
        }
        firstRequest = clauses.size();
        clauses.addAll(requests);
        tallies = clauses.stream().flatMap(clause -> clause.tallies().stream()).toArray(Tally[]::new);
        mostFailing = clauses.stream().mapToInt(Clause::mostFailing).toArray();
        least = Arrays.stream(tallies).mapToLong(Tally::min).toArray();
        most = Arrays.stream(tallies).mapToLong(Tally::max).toArray();
        neverOne = new boolean[tallies.length];
        IntStream.range(0, tallies.length).forEach(tally -> neverOne[tally] = tallies[tally].neverOne());
        clauseOf = new int[tallies.length];
        firstTally = new int[clauses.size() + 1];
        for (int clause = 0; clause < clauses.size(); clause++) {
            firstTally[clause + 1] =
                    firstTally[clause] + clauses.get(clause).tallies().size();
            Arrays.fill(clauseOf, firstTally[clause], firstTally[clause + 1], clause);
        }
        IntList[] touching = IntList.lists(people);
        mostAdded = new long[tallies.length][];
        mostRemoved = new long[tallies.length][];
        for (int tally = 0; tally < tallies.length; tally++) {
            for (int person : tallies[tally].weights().keySet()) {
                touching[person].add(tally);
            }
            mostAdded[tally] = largestSums(tallies[tally], 1, teamSize);
            mostRemoved[tally] = largestSums(tallies[tally], -1, teamSize);
        }
        talliesOf = Arrays.stream(touching).map(IntList::toArray).toArray(int[][]::new);
        weightsOf = new long[people][];
        Arrays.setAll(weightsOf, person -> Arrays.stream(talliesOf[person])
                .mapToLong(tally -> tallies[tally].weights().getOrDefault(person, 0L))
                .toArray());
        failingAtZero = IntStream.range(0, tallies.length)
                .filter(tally -> !tallies[tally].allows(0))
                .toArray();
        quotas = IntStream.range(0, firstTally[firstRequest])
                .filter(tally -> mostFailing[clauseOf[tally]] == 0
                        && tallies[tally].weights().size() > teamSize)
                .filter(tally -> tallies[tally].weights().values().stream().allMatch(weight -> weight == 1))
                .limit(Long.SIZE / 2)
                .toArray();
        spoilt = new long[people];
        int[] lenient = IntStream.range(0, firstRequest)
                .filter(clause -> mostFailing[clause] > 0)
                .toArray();
        mostSpoilt = IntStream.of(lenient).map(clause -> mostFailing[clause]).toArray();
        clauseBits = markSpoilt(lenient);
        Map<Map<Integer, Long>, Integer> known = new HashMap<>();
        types = new int[people];
        Arrays.setAll(types, person -> {
            Map<Integer, Long> weights = new HashMap<>(weightsOf(person));
            weights.keySet().removeIf(tally -> tallies[tally].form() != Tally.Form.RANGE);
            return known.computeIfAbsent(weights, key -> known.size());
        });
        traits = new long[people];
        Arrays.setAll(traits, person -> IntStream.range(0, quotas.length)
                .mapToLong(quota -> (tallies[quotas[quota]].weights().containsKey(person) ? 1L : 2L) << (2 * quota))
                .sum());
        countedQuotas = teamSize <= 0xFF ? Math.min(Long.BYTES, quotas.length) : 0;
        counted = new long[people];
        Arrays.setAll(counted, person -> IntStream.range(0, countedQuotas)
                .mapToLong(quota -> (traits[person] >> (2 * quota) & 1) << (Byte.SIZE * quota))
                .sum());
    }

    public static ClauseTable of(Instance instance) {
        return new ClauseTable(
                instance.people().size(),
                instance.teamSize(),
                instance.rules().stream().map(rule -> rule.clause(instance)).toList(),
                instance.requests().stream()
                        .flatMap(request -> request.terms(instance).stream())
                        .map(Request.Term::clause)
                        .toList());
    }

    /** By person: which of {@link TeamCheck#needs} they meet. Shared, and not to be changed. */
    public long[] traits() {
        return traits;
    }

    /** By person: those whom a rule ties to them directly. */
    public int[][] ties() {
        IntList[] tied = IntList.lists(people());
        IntStream.range(0, firstTally[firstRequest])
                .filter(tally -> tallies[tally].form() == Tally.Form.TIE)
                .mapToObj(tally -> tallies[tally].weights())
                .forEach(pair -> {
                    tied[pair.firstKey()].add(pair.lastKey());
                    tied[pair.lastKey()].add(pair.firstKey());
                });
        return Arrays.stream(tied).map(IntList::toArray).toArray(int[][]::new);
    }

    /** People of one type differ only in their ties, partings and wishes. */
    public int typeOf(int person) {
        return types[person];
    }

    /** Bits to be joined over a team for {@link #mayHold}. */
    public long spoilt(int person) {
        return spoilt[person];
    }

    /** A quick test, false only if no legal team holds the people whose bits these are. It decides shared values. */
    public boolean mayHold(long bits) {
        for (int index = 0; index < clauseBits.length; index++) {
            if (Long.bitCount(bits & clauseBits[index]) > mostSpoilt[index]) {
                return false;
            }
        }
        return true;
    }

    /** Bytes to be summed over a team for {@link #mayMeetQuotas}. */
    public long counted(int person) {
        return counted[person];
    }

    /** A quick test, false only if the people whose sum this is and {@code open} others are never a legal team. */
    public boolean mayMeetQuotas(long counts, int open) {
        for (int quota = 0; quota < countedQuotas; quota++) {
            long count = counts >> (Byte.SIZE * quota) & 0xFF;
            if (count > most[quotas[quota]] || count + open < least[quotas[quota]]) {
                return false;
            }
        }
        return true;
    }

    public boolean isEmpty() {
        return clauses.isEmpty();
    }

    /** The rules' clauses. One whose tallies must all hold is split into one for each. */
    public List<Clause> rules() {
        return Collections.unmodifiableList(clauses.subList(0, firstRequest));
    }

    public List<Clause> requests() {
        return Collections.unmodifiableList(clauses.subList(firstRequest, clauses.size()));
    }

    /** A person's weights, by the number of the tally. No clause tells two people with the same ones apart. */
    public Map<Integer, Long> weightsOf(int person) {
        return IntStream.range(0, talliesOf[person].length)
                .boxed()
                .collect(Collectors.toMap(index -> talliesOf[person][index], index -> weightsOf[person][index]));
    }

    Clause clause(int number) {
        return clauses.get(number);
    }

    int people() {
        return talliesOf.length;
    }

    /** How far a sum is from keeping a tally; 0 if it does. */
    long miss(int tally, long sum) {
        return Math.max(Math.max(least[tally] - sum, sum - most[tally]), neverOne[tally] && sum == 1 ? 1 : 0);
    }

    /**
     * Whether no {@code leaving} members and {@code open} further people could bring this sum into the tally's range. The
     * sums stop at a team's size, so more leavers than that could do anything.
     */
    boolean isOutOfReach(int tally, long sum, int leaving, int open) {
        long[] added = mostAdded[tally];
        long[] removed = mostRemoved[tally];
        return leaving <= teamSize
                && (sum + added[Math.min(open, added.length - 1)] + removed[Math.min(leaving, removed.length - 1)]
                                < least[tally]
                        || sum
                                        - removed[Math.min(open, removed.length - 1)]
                                        - added[Math.min(leaving, added.length - 1)]
                                > most[tally]);
    }

    private long[] markSpoilt(int[] lenient) {
        long[] bits = new long[lenient.length];
        long bit = 1;
        for (int index = 0; index < lenient.length; index++) {
            for (int tally = firstTally[lenient[index]]; tally < firstTally[lenient[index] + 1]; tally++, bit <<= 1) {
                bits[index] |= bit;
                for (Map.Entry<Integer, Long> weight : tallies[tally].weights().entrySet()) {
                    long least = weight.getValue() - mostRemoved[tally][mostRemoved[tally].length - 1];
                    spoilt[weight.getKey()] |= least > tallies[tally].max() ? bit : 0;
                }
            }
        }
        return bits;
    }

    /** By count: the sum of that many of the largest weights of one sign. */
    private static long[] largestSums(Tally tally, int sign, int most) {
        long[] sizes = new long[tally.weights().size()];
        int count = 0;
        for (long weight : tally.weights().values()) {
            if (sign * weight > 0) {
                sizes[count++] = sign * weight;
            }
        }
        Arrays.sort(sizes, 0, count);
        long[] sums = new long[Math.min(most, count) + 1];
        for (int taken = 1; taken < sums.length; taken++) {
            sums[taken] = sums[taken - 1] + sizes[count - taken];
        }
        return sums;
    }
}
