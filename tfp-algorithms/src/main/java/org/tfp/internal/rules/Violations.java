package org.tfp.internal.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.tfp.problem.Tally;

/**
 * How far each team of a partition is from keeping the rules and the requests, for annealers. One misplaced person, or
 * one breach, counts about 1.
 *
 * <p>A clause on a few people is added up afresh when one of them moves. The sums of the wide ones are kept by team.
 */
public final class Violations {
    // Any broken rule costs at least this, so that a near miss of a balance rule is still worth mending.
    private static final double LEAST_PENALTY = 0.15;
    // A breach counts once however wide it is; a slight slope still shows the way out.
    private static final double BREACH_SLOPE = 0.1;
    private static final int MOST_NARROW_PEOPLE = 16;
    // Opening or closing a team passes through sizes that cost less than this.
    private static final double PER_TEAM_MISCOUNTED = 2;

    /** What a unit of each kind of penalty costs. */
    public static final class Weights {
        public double rule;
        public double breach;
        public double move;
    }

    public long work;
    private final ClauseTable table;
    private final Partition partition;
    private final TeamCounts counts;
    private final double[] perUnit;
    private final int[][] narrowOf;

    /** By clause: whose wish it is, or -1. */
    private final int[] wishers;

    /** By tally of a narrow clause. */
    private final int[][] narrowPeople;

    private final long[][] narrowWeights;
    private final int[] wideClauses;
    /** By person, and by team: an entry for each tally of the wide clauses, in their order. */
    private final long[][] wideWeights;

    private final long[][] wideSums;
    private final Penalty[] ofTeam;
    private final Penalty[] wideOfTeam;
    private final Penalty total = new Penalty();
    private final double[] misses;

    // The move under trial: by side, the change in the narrow clauses, and the wide ones as they would be.
    private final Penalty[] narrowChange = Penalty.many(2);
    private final Penalty[] wideAfter = Penalty.many(2);
    private final long[][] sumsAfter;
    /** For one narrow clause: the sums of the first team and the second, before the move and then after it. */
    private final long[][] narrowSums;

    private final long[] movedAt;
    private final long[] seenAt;
    private long trial;

    public Violations(ClauseTable table, Partition partition) {
        this(table, partition, MOST_NARROW_PEOPLE);
    }

    Violations(ClauseTable table, Partition partition, int mostNarrowPeople) {
        this.table = table;
        this.partition = partition;
        counts = new TeamCounts(partition);
        Tally[] tallies = table.tallies;
        perUnit = Arrays.stream(tallies)
                .mapToDouble(tally -> 1
                        / Math.max(
                                1,
                                tally.weights().values().stream()
                                        .mapToDouble(Math::abs)
                                        .average()
                                        .orElse(1)))
                .toArray();
        BitSet wide = new BitSet();
        IntStream.range(0, tallies.length)
                .filter(tally -> tallies[tally].weights().size() > mostNarrowPeople || !tallies[tally].allows(0))
                .forEach(tally -> wide.set(table.clauseOf[tally]));
        wideClauses = wide.stream().toArray();
        wishers = IntStream.range(0, table.mostFailing.length)
                .map(clause -> table.clause(clause).wisher())
                .toArray();
        int[] wideTallies = IntStream.range(0, tallies.length)
                .filter(tally -> wide.get(table.clauseOf[tally]))
                .toArray();
        wideWeights = new long[table.people()][wideTallies.length];
        for (int index = 0; index < wideTallies.length; index++) {
            for (Map.Entry<Integer, Long> weight :
                    tallies[wideTallies[index]].weights().entrySet()) {
                wideWeights[weight.getKey()][index] = weight.getValue();
            }
        }
        narrowOf = Arrays.stream(table.talliesOf)
                .map(own -> IntStream.of(own)
                        .map(tally -> table.clauseOf[tally])
                        .filter(clause -> !wide.get(clause))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        narrowPeople = Arrays.stream(tallies)
                .map(tally -> tally.weights().keySet().stream()
                        .mapToInt(person -> person)
                        .toArray())
                .toArray(int[][]::new);
        narrowWeights = Arrays.stream(tallies)
                .map(tally -> tally.weights().values().stream()
                        .mapToLong(weight -> weight)
                        .toArray())
                .toArray(long[][]::new);
        wideSums = new long[partition.teams.length][wideTallies.length];
        ofTeam = Penalty.many(wideSums.length);
        wideOfTeam = Penalty.many(wideSums.length);
        misses = new double[tallies.length];
        sumsAfter = new long[2][wideTallies.length];
        narrowSums = new long[4][tallies.length];
        movedAt = new long[table.people()];
        seenAt = new long[table.mostFailing.length];
    }

    /** Whether any partition could have a penalty. */
    public boolean arePossible() {
        return !table.isEmpty() || partition.mayBeUndersize();
    }

    public boolean isLegal() {
        return total.broken == 0 && counts.miss == 0;
    }

    public boolean isLegal(int team) {
        return ofTeam[team].broken == 0;
    }

    public int breaches() {
        return total.breaches;
    }

    /** Under the labels that the teams had when they were loaded. Others may need fewer. */
    public int moves() {
        return total.moves;
    }

    /** A team's whole penalty. */
    public double cost(int team, Weights weights) {
        return ofTeam[team].cost(weights) + weights.rule * PER_TEAM_MISCOUNTED * counts.miss;
    }

    /** Call after the partition was loaded or shuffled. */
    public void recount() {
        total.clear();
        counts.recount();
        Move nobody = new Move(0);
        for (int team = 0; team < ofTeam.length; team++) {
            trial++;
            Arrays.fill(wideSums[team], 0);
            ofTeam[team].clear();
            for (int place = 0; place < partition.sizes[team]; place++) {
                int person = partition.teams[team][place];
                shift(wideSums[team], person, 1);
                ofTeam[team].addSeat(partition, person, team, 1);
                for (int clause : narrowOf[person]) {
                    if (sumNarrow(clause, nobody.between(team, team))) {
                        charge(clause, narrowSums[0], 0, ofTeam[team], 1);
                    }
                }
            }
            measureWide(team, wideSums[team], partition.sizes[team], wideOfTeam[team]);
            ofTeam[team].add(wideOfTeam[team], 1);
            total.add(ofTeam[team], 1);
        }
    }

    /** What is left of {@code room} after a move's weighted penalties. Only if that is above 0 is it exact, and can the move be committed. */
    public double roomAfter(Move move, double room, Weights weights) {
        weighNarrow(move);
        int missed = counts.miss;
        counts.book(move, 1);
        double left = room - weights.rule * PER_TEAM_MISCOUNTED * (counts.miss - missed);
        counts.book(move, -1);
        for (int side = 0; side < 2; side++) {
            left += wideOfTeam[move.teams[side]].cost(weights) - narrowChange[side].cost(weights);
        }
        for (int side = 0; side < 2 && left > 0; side++) {
            long[] sums = sumsAfter[side];
            System.arraycopy(wideSums[move.teams[side]], 0, sums, 0, sums.length);
            for (int index = 0; index < move.counts[side]; index++) {
                shift(sums, move.leaving[side][index], -1);
            }
            for (int index = 0; index < move.counts[1 - side]; index++) {
                shift(sums, move.leaving[1 - side][index], 1);
            }
            measureWide(move.teams[side], sums, partition.sizes[move.teams[side]] + move.growth(side), wideAfter[side]);
            left -= wideAfter[side].cost(weights);
        }
        return left;
    }

    /** Books the move that last left room, before the partition makes it. */
    public void commit(Move move) {
        counts.book(move, 1);
        for (int side = 0; side < 2; side++) {
            int team = move.teams[side];
            Penalty change = narrowChange[side];
            change.add(wideOfTeam[team], -1);
            change.add(wideAfter[side], 1);
            ofTeam[team].add(change, 1);
            total.add(change, 1);
            wideOfTeam[team].clear();
            wideOfTeam[team].add(wideAfter[side], 1);
            System.arraycopy(sumsAfter[side], 0, wideSums[team], 0, sumsAfter[side].length);
        }
    }

    private void weighNarrow(Move move) {
        trial++;
        for (int side = 0; side < 2; side++) {
            narrowChange[side].clear();
            for (int index = 0; index < move.counts[side]; index++) {
                movedAt[move.leaving[side][index]] = trial;
            }
        }
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < move.counts[side]; index++) {
                narrowChange[side].addSeat(partition, move.leaving[side][index], move.teams[side], -1);
                narrowChange[1 - side].addSeat(partition, move.leaving[side][index], move.teams[1 - side], 1);
                for (int clause : narrowOf[move.leaving[side][index]]) {
                    int wisher = wishers[clause];
                    if (wisher >= 0) {
                        weighWish(clause, wisher, move);
                    }
                    for (int which = wisher < 0 && sumNarrow(clause, move) ? 0 : 4; which < 4; which++) {
                        charge(clause, narrowSums[which], 0, narrowChange[which & 1], which < 2 ? -1 : 1);
                    }
                }
            }
        }
    }

    /** Wishes are most of the clauses, and can fail in one team alone. */
    private void weighWish(int clause, int wisher, Move move) {
        int[] teamOf = partition.teamOf;
        int home = teamOf[wisher];
        if ((home != move.teams[0] && home != move.teams[1]) || seenAt[clause] == trial) {
            return;
        }
        seenAt[clause] = trial;
        int side = home == move.teams[0] ? 0 : 1;
        boolean moves = movedAt[wisher] == trial;
        int tally = table.firstTally[clause];
        int[] people = narrowPeople[tally];
        long before = 0;
        long after = 0;
        for (int index = 0; index < people.length; index++) {
            int team = teamOf[people[index]];
            before += team == home ? narrowWeights[tally][index] : 0;
            after += team == ((movedAt[people[index]] == trial) == moves ? home : move.teams[1 - side])
                    ? narrowWeights[tally][index]
                    : 0;
        }
        work += people.length;
        if (before < 0) {
            charge(clause, (double) -before * perUnit[tally], narrowChange[side], -1);
        }
        if (after < 0) {
            charge(clause, (double) -after * perUnit[tally], narrowChange[moves ? 1 - side : side], 1);
        }
    }

    /** Fills {@link #narrowSums}, unless the clause was seen in this trial. */
    private boolean sumNarrow(int clause, Move move) {
        if (seenAt[clause] == trial) {
            return false;
        }
        seenAt[clause] = trial;
        int[] teamOf = partition.teamOf;
        for (int tally = table.firstTally[clause], at = 0; tally < table.firstTally[clause + 1]; tally++, at++) {
            int[] people = narrowPeople[tally];
            long first = 0;
            long second = 0;
            long toFirst = 0;
            for (int index = 0; index < people.length; index++) {
                int team = teamOf[people[index]];
                long inFirst = team == move.teams[0] ? narrowWeights[tally][index] : 0;
                long inSecond = team == move.teams[1] ? narrowWeights[tally][index] : 0;
                first += inFirst;
                second += inSecond;
                toFirst += movedAt[people[index]] == trial ? inSecond - inFirst : 0;
            }
            narrowSums[0][at] = first;
            narrowSums[1][at] = second;
            narrowSums[2][at] = first + toFirst;
            narrowSums[3][at] = second - toFirst;
            work += people.length;
        }
        return true;
    }

    /** An unused team breaks nothing. */
    private void measureWide(int team, long[] sums, int size, Penalty into) {
        into.clear();
        if (partition.undersize(team, size) > 0) {
            into.rules = LEAST_PENALTY + partition.undersize(team, size);
            into.broken = 1;
        }
        for (int index = 0, at = 0; index < wideClauses.length && size > 0; index++) {
            int clause = wideClauses[index];
            charge(clause, sums, at, into, 1);
            at += table.firstTally[clause + 1] - table.firstTally[clause];
        }
        work += sums.length / 2;
    }

    /** A failing clause costs the widest miss among the tallies that must be mended, taking the nearest. */
    private void charge(int clause, long[] sums, int at, Penalty into, int sign) {
        int first = table.firstTally[clause];
        int failing = 0;
        for (int tally = first; tally < table.firstTally[clause + 1]; tally++) {
            long miss = table.miss(tally, sums[at + tally - first]);
            misses[failing] = (double) miss * perUnit[tally];
            failing += miss > 0 ? 1 : 0;
        }
        int toMend = failing - table.mostFailing[clause];
        if (toMend > 0) {
            charge(clause, smallest(failing, toMend), into, sign);
        }
    }

    private void charge(int clause, double distance, Penalty into, int sign) {
        if (clause < table.firstRequest) {
            into.rules += sign * (LEAST_PENALTY + distance);
            into.broken += sign;
        } else {
            into.requests += sign * (1 - BREACH_SLOPE + BREACH_SLOPE * distance);
            into.breaches += sign;
        }
    }

    /** The miss of this rank, counted from 1. Ranks are small, so each is selected in turn. */
    private double smallest(int count, int rank) {
        for (int place = 0; place < rank; place++) {
            for (int other = place + 1; other < count; other++) {
                if (misses[other] < misses[place]) {
                    double larger = misses[place];
                    misses[place] = misses[other];
                    misses[other] = larger;
                }
            }
        }
        return misses[rank - 1];
    }

    private void shift(long[] sums, int person, int sign) {
        long[] weights = wideWeights[person];
        for (int index = 0; index < sums.length; index++) {
            sums[index] += sign > 0 ? weights[index] : -weights[index];
        }
    }
}
