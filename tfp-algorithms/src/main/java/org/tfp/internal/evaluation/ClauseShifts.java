package org.tfp.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/** Tells how some clauses fare in one team when a member leaves or joins, from the clauses that those people are in. */
final class ClauseShifts {
    static final int NOBODY = -1;

    private final List<Clause> clauses;
    private final int[] firstTally;
    private final double[] steps;
    private final List<List<Weight>> byPerson = new ArrayList<>();

    // The clauses of the change under trial, and by clause how far each was from holding.
    private final IntList touched = new IntList();
    private final long[] touchedAt;
    private final double[] before;
    private long trial;

    private record Weight(int clause, int tally, long value) {}

    /**
     * What a change does to the clauses.
     *
     * @param failures the change in how many fail
     * @param distance the change in how far they are from holding, in people who would have to change
     * @param harms whether any is further from holding than before
     */
    record Shift(int failures, double distance, boolean harms) {
        Shift plus(Shift other) {
            return new Shift(failures + other.failures, distance + other.distance, harms || other.harms);
        }
    }

    ClauseShifts(List<Clause> clauses, int people) {
        this.clauses = clauses;
        IntStream.range(0, people).forEach(person -> byPerson.add(new ArrayList<>()));
        firstTally = new int[clauses.size()];
        touchedAt = new long[clauses.size()];
        before = new double[clauses.size()];
        steps = new double
                [clauses.stream().mapToInt(clause -> clause.tallies().size()).sum()];
        int next = 0;
        for (int clause = 0; clause < clauses.size(); clause++) {
            firstTally[clause] = next;
            for (Tally tally : clauses.get(clause).tallies()) {
                steps[next] = 1;
                for (Map.Entry<Integer, Long> weight : tally.weights().entrySet()) {
                    byPerson.get(weight.getKey()).add(new Weight(clause, next, weight.getValue()));
                    steps[next] = Math.max(steps[next], (double) Math.abs(weight.getValue()));
                }
                next++;
            }
        }
    }

    /** Each tally's sum over a team. */
    long[] sums(int[] team) {
        long[] sums = new long[steps.length];
        IntStream.of(team).forEach(member -> add(sums, member, 1));
        return sums;
    }

    /** Either person may be {@link #NOBODY}. The sums are left as they were. */
    Shift shift(long[] sums, int leaver, int joiner) {
        touched.size = 0;
        trial++;
        touch(leaver, sums);
        touch(joiner, sums);
        add(sums, leaver, -1);
        add(sums, joiner, 1);
        Shift shift = new Shift(0, 0, false);
        for (int index = 0; index < touched.size; index++) {
            double was = before[touched.values[index]];
            double after = distance(touched.values[index], sums);
            shift = shift.plus(new Shift((after > 0 ? 1 : 0) - (was > 0 ? 1 : 0), after - was, after > was));
        }
        add(sums, leaver, 1);
        add(sums, joiner, -1);
        return shift;
    }

    private void touch(int person, long[] sums) {
        for (Weight weight : weights(person)) {
            if (touchedAt[weight.clause] != trial) {
                touchedAt[weight.clause] = trial;
                touched.add(weight.clause);
                before[weight.clause] = distance(weight.clause, sums);
            }
        }
    }

    /** A team that closes fails nothing any more. */
    Shift closing(long[] sums) {
        Shift shift = new Shift(0, 0, false);
        for (int clause = 0; clause < clauses.size(); clause++) {
            double was = distance(clause, sums);
            shift = shift.plus(new Shift(was > 0 ? -1 : 0, -was, false));
        }
        return shift;
    }

    /** Above 0 just if the clause fails. Where some tallies may fail, the nearest of the others count. */
    private double distance(int index, long[] sums) {
        Clause clause = clauses.get(index);
        double[] misses = new double[clause.tallies().size()];
        int failing = 0;
        for (int own = 0; own < misses.length; own++) {
            Tally tally = clause.tallies().get(own);
            long sum = sums[firstTally[index] + own];
            if (!tally.allows(sum)) {
                misses[failing++] =
                        Math.max(1, Math.max(tally.min() - sum, sum - tally.max())) / steps[firstTally[index] + own];
            }
        }
        Arrays.sort(misses, 0, failing);
        double distance = 0;
        for (int miss = 0; miss < failing - clause.mostFailing(); miss++) {
            distance += misses[miss];
        }
        return distance;
    }

    private void add(long[] sums, int person, int sign) {
        for (Weight weight : weights(person)) {
            sums[weight.tally] += sign * weight.value;
        }
    }

    private List<Weight> weights(int person) {
        return person == NOBODY ? List.of() : byPerson.get(person);
    }
}
