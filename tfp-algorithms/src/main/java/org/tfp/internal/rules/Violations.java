package org.tfp.internal.rules;

import java.util.Arrays;
import java.util.SortedMap;
import org.tfp.internal.collections.IntList;
import org.tfp.problem.Tally;

/**
 * How far each team of a partition is from keeping the rules and the requests, for annealers. One misplaced person, or
 * one breach, counts about 1.
 */
public final class Violations {
    // Any broken rule costs at least this, so that a near miss of a balance rule is still worth mending.
    private static final double LEAST_PENALTY = 0.15;

    // A breach counts once however wide it is; a slight slope still shows the way out.
    private static final double BREACH_SLOPE = 0.1;

    private static final long MOST_STORED_SUMS = 4_000_000;
    private static final int NARROW = 16;
    private static final int NOT_STORED = -1;

    /** By team. */
    public final double[] rulePenalties;

    public final double[] requestPenalties;

    private final ClauseTable table;
    private final Partition partition;
    private final double[] perUnit;
    private final int[] columnOf;
    private final long[][] sums;
    private final int[][] narrowPeople;
    private final long[][] narrowWeights;
    private final int[] brokenByTeam;
    private final int[] breachesByTeam;
    private final double[] misses;
    private int broken;
    private int breaches;

    // What the move under trial would change.
    private final long[] shifts;
    private final boolean[] isTouched;
    private final IntList touched = new IntList();
    private final double[] ruleChanges = new double[2];
    private final double[] requestChanges = new double[2];
    private final int[] brokenChanges = new int[2];
    private final int[] breachChanges = new int[2];

    public long work;

    public Violations(ClauseTable table, Partition partition) {
        this(table, partition, MOST_STORED_SUMS);
    }

    /** Where the sums of all teams and tallies are too many to store, those of a few people are added up when needed. */
    Violations(ClauseTable table, Partition partition, long mostStored) {
        this.table = table;
        this.partition = partition;
        int teams = partition.teams.length;
        int count = table.tallies.length;
        perUnit = new double[count];
        columnOf = new int[count];
        narrowPeople = new int[count][];
        narrowWeights = new long[count][];
        int stored = 0;
        for (int tally = 0; tally < count; tally++) {
            SortedMap<Integer, Long> weights = table.tallies[tally].weights();
            perUnit[tally] = 1
                    / Math.max(
                            1,
                            weights.values().stream()
                                    .mapToDouble(Math::abs)
                                    .average()
                                    .orElse(1));
            columnOf[tally] = (long) count * teams <= mostStored || weights.size() > NARROW ? stored++ : NOT_STORED;
            if (columnOf[tally] == NOT_STORED) {
                narrowPeople[tally] =
                        weights.keySet().stream().mapToInt(person -> person).toArray();
                narrowWeights[tally] =
                        weights.values().stream().mapToLong(weight -> weight).toArray();
            }
        }
        sums = new long[teams][stored];
        rulePenalties = new double[teams];
        requestPenalties = new double[teams];
        brokenByTeam = new int[teams];
        breachesByTeam = new int[teams];
        misses = new double[count];
        shifts = new long[count];
        isTouched = new boolean[table.mostFailing.length];
    }

    /** Whether any partition could have a penalty. */
    public boolean arePossible() {
        return !table.isEmpty() || partition.mayBeUndersize();
    }

    public boolean isLegal() {
        return broken == 0;
    }

    public boolean isLegal(int team) {
        return brokenByTeam[team] == 0;
    }

    public int breaches() {
        return breaches;
    }

    /** Call after the partition was loaded or shuffled. */
    public void recount() {
        broken = 0;
        breaches = 0;
        for (int team = 0; team < sums.length; team++) {
            int size = partition.sizes[team];
            Arrays.fill(sums[team], 0);
            store(team, partition.teams[team], size, 1);
            touch(partition.teams[team], size, 0);
            touchThoseFailingAtZero();
            clearChanges(0);
            count(0, team, size, 1);
            untouch();
            rulePenalties[team] = 0;
            requestPenalties[team] = 0;
            brokenByTeam[team] = 0;
            breachesByTeam[team] = 0;
            book(0, team);
        }
    }

    /** Works out what a move would change, for {@link #ruleChange()}, {@link #requestChange()} and {@link #commit}. */
    public void weigh(Move move) {
        touch(move.leaving[0], move.counts[0], 0);
        touch(move.leaving[1], move.counts[1], 0);
        for (int side = 0; side < 2; side++) {
            int size = partition.sizes[move.teams[side]];
            if (size == 0 || size + move.growth(side) == 0) {
                touchThoseFailingAtZero();
            }
        }
        for (int side = 0; side < 2; side++) {
            int team = move.teams[side];
            clearChanges(side);
            count(side, team, partition.sizes[team], -1);
            touch(move.leaving[side], move.counts[side], -1);
            touch(move.leaving[1 - side], move.counts[1 - side], 1);
            count(side, team, partition.sizes[team] + move.growth(side), 1);
            touch(move.leaving[side], move.counts[side], 1);
            touch(move.leaving[1 - side], move.counts[1 - side], -1);
        }
        untouch();
    }

    public double ruleChange() {
        return ruleChanges[0] + ruleChanges[1];
    }

    public double requestChange() {
        return requestChanges[0] + requestChanges[1];
    }

    /** Books the move that was last weighed. */
    public void commit(Move move) {
        for (int side = 0; side < 2; side++) {
            store(move.teams[side], move.leaving[side], move.counts[side], -1);
            store(move.teams[side], move.leaving[1 - side], move.counts[1 - side], 1);
            book(side, move.teams[side]);
        }
    }

    private void book(int side, int team) {
        broken += brokenChanges[side];
        breaches += breachChanges[side];
        brokenByTeam[team] += brokenChanges[side];
        breachesByTeam[team] += breachChanges[side];
        rulePenalties[team] = brokenByTeam[team] == 0 ? 0 : rulePenalties[team] + ruleChanges[side];
        requestPenalties[team] = breachesByTeam[team] == 0 ? 0 : requestPenalties[team] + requestChanges[side];
    }

    private void clearChanges(int side) {
        ruleChanges[side] = 0;
        requestChanges[side] = 0;
        brokenChanges[side] = 0;
        breachChanges[side] = 0;
    }

    /** Adds to a side's changes, or takes from them, the penalties of the team's size and of the touched clauses. */
    private void count(int side, int team, int size, int sign) {
        if (partition.undersize(size) > 0) {
            ruleChanges[side] += sign * (LEAST_PENALTY + partition.undersize(size));
            brokenChanges[side] += sign;
        }
        for (int index = 0; index < touched.size && size > 0; index++) {
            int clause = touched.values[index];
            double distance = distance(clause, team);
            if (distance > 0 && clause < table.firstRequest) {
                ruleChanges[side] += sign * (LEAST_PENALTY + distance);
                brokenChanges[side] += sign;
            } else if (distance > 0) {
                requestChanges[side] += sign * (1 - BREACH_SLOPE + BREACH_SLOPE * distance);
                breachChanges[side] += sign;
            }
        }
    }

    /** The widest miss among the tallies that must be mended, taking the nearest; 0 if the clause holds. */
    private double distance(int clause, int team) {
        int failing = 0;
        for (int tally = table.firstTally[clause]; tally < table.firstTally[clause + 1]; tally++) {
            Tally range = table.tallies[tally];
            long sum = sum(tally, team) + shifts[tally];
            if (!range.allows(sum)) {
                misses[failing++] = Math.max(1, Math.max(range.min() - sum, sum - range.max())) * perUnit[tally];
            }
            work++;
        }
        int toMend = failing - table.mostFailing[clause];
        if (toMend > 0 && failing > 1) {
            Arrays.sort(misses, 0, failing);
        }
        return toMend > 0 ? misses[toMend - 1] : 0;
    }

    private long sum(int tally, int team) {
        if (columnOf[tally] != NOT_STORED) {
            return sums[team][columnOf[tally]];
        }
        long sum = 0;
        for (int index = 0; index < narrowPeople[tally].length; index++) {
            sum += partition.teamOf[narrowPeople[tally][index]] == team ? narrowWeights[tally][index] : 0;
        }
        return sum;
    }

    private void store(int team, int[] people, int count, int sign) {
        for (int place = 0; place < count; place++) {
            int[] own = table.talliesOf[people[place]];
            for (int index = 0; index < own.length; index++) {
                if (columnOf[own[index]] != NOT_STORED) {
                    sums[team][columnOf[own[index]]] += sign * table.weightsOf[people[place]][index];
                }
            }
        }
    }

    /** Lists these people's clauses, and shifts their tallies by a multiple of their weights. */
    private void touch(int[] people, int count, int sign) {
        for (int place = 0; place < count; place++) {
            int[] own = table.talliesOf[people[place]];
            for (int index = 0; index < own.length; index++) {
                shifts[own[index]] += sign * table.weightsOf[people[place]][index];
                touch(table.clauseOf[own[index]]);
            }
        }
    }

    private void touchThoseFailingAtZero() {
        for (int tally : table.failingAtZero) {
            touch(table.clauseOf[tally]);
        }
    }

    private void touch(int clause) {
        if (!isTouched[clause]) {
            isTouched[clause] = true;
            touched.add(clause);
        }
    }

    private void untouch() {
        while (touched.size > 0) {
            isTouched[touched.values[--touched.size]] = false;
        }
    }
}
