package org.tfp.internal.rules;

import java.util.Arrays;
import org.tfp.problem.Tally;

/** Tests one team against the rules and requests while it grows and shrinks. One thread uses one check. */
public final class TeamCheck {
    /** In place of a number of breaches, for a team that breaks a rule. Above any budget. */
    public static final int ILLEGAL = Integer.MAX_VALUE;

    private final ClauseTable table;
    private final long[] sums;
    private final int[] lostByClause;

    // The tallies that fail as the team stands, and each one's place among them counted from 1.
    private final int[] failing;
    private final int[] places;
    private int failingCount;

    public TeamCheck(ClauseTable table) {
        this.table = table;
        sums = new long[table.tallies.length];
        lostByClause = new int[table.mostFailing.length];
        failing = new int[sums.length];
        places = new int[sums.length];
        for (int tally : table.failingAtZero) {
            failing[failingCount++] = tally;
            places[tally] = failingCount;
        }
    }

    public void add(int person) {
        shift(person, 1);
    }

    public void remove(int person) {
        shift(person, -1);
    }

    /** The breaches that the team has whichever {@code open} people join it, or {@link #ILLEGAL}. Exact with none. */
    public int leastBreaches(int open) {
        int breaches = 0;
        int seen = 0;
        for (; seen < failingCount && breaches != ILLEGAL; seen++) {
            int tally = failing[seen];
            int clause = table.clauseOf[tally];
            if ((open == 0 || table.isOutOfReach(tally, sums[tally], 0, open))
                    && lostByClause[clause]++ == table.mostFailing[clause]) {
                breaches = clause < table.firstRequest ? ILLEGAL : breaches + 1;
            }
        }
        while (seen > 0) {
            lostByClause[table.clauseOf[failing[--seen]]] = 0;
        }
        return breaches;
    }

    /** The same for these people, whom it holds only meanwhile. */
    public int leastBreaches(int[] people, int count, int open) {
        if (sums.length == 0) {
            return 0;
        }
        for (int place = 0; place < count; place++) {
            shift(people[place], 1);
        }
        int breaches = leastBreaches(open);
        for (int place = 0; place < count; place++) {
            shift(people[place], -1);
        }
        return breaches;
    }

    /** False only if the team breaks a rule, whichever members leave and others join, up to these numbers. */
    public boolean mayBecomeLegal(int leaving, int joining) {
        boolean may = true;
        int seen = 0;
        for (; seen < failingCount && may; seen++) {
            int tally = failing[seen];
            int clause = table.clauseOf[tally];
            may = clause >= table.firstRequest
                    || (leaving + joining > 0 && !table.isOutOfReach(tally, sums[tally], leaving, joining))
                    || lostByClause[clause]++ < table.mostFailing[clause];
        }
        while (seen > 0) {
            lostByClause[table.clauseOf[failing[--seen]]] = 0;
        }
        return may;
    }

    /** A bit for each kind of person of whom the {@code open} people still to join must include one. */
    public long needs(int open) {
        long needs = 0;
        for (int quota = 0; quota < table.quotas.length; quota++) {
            Tally range = table.tallies[table.quotas[quota]];
            long sum = sums[table.quotas[quota]];
            needs |= ((sum < range.min() ? 1L : 0) | (sum + open > range.max() ? 2L : 0)) << (2 * quota);
        }
        return needs;
    }

    /** A whole team's breaches, or {@link #ILLEGAL}. Empty seats are passed over, and the check must hold nobody. */
    public int breaches(int[] team) {
        if (sums.length == 0) {
            return 0;
        }
        shift(team, 1);
        int breaches = leastBreaches(0);
        shift(team, -1);
        return breaches;
    }

    /** The same for a whole formation, with its places if it has any. */
    public int breaches(int[][] teams, PlaceSlots seating) {
        long sum = seating.breaches(teams)
                + Arrays.stream(teams)
                        .filter(team -> team.length > 0)
                        .mapToLong(this::breaches)
                        .sum();
        return (int) Math.min(ILLEGAL, sum);
    }

    private void shift(int[] team, int sign) {
        for (int seat : team) {
            if (seat < table.people()) {
                shift(seat, sign);
            }
        }
    }

    /** Adds a person for a sign of 1, and removes them for -1. */
    public void shift(int person, int sign) {
        int[] touched = table.talliesOf[person];
        long[] weights = table.weightsOf[person];
        for (int index = 0; index < touched.length; index++) {
            int tally = touched[index];
            sums[tally] += sign * weights[index];
            boolean holds = table.miss(tally, sums[tally]) == 0;
            if (holds && places[tally] > 0) {
                int last = failing[--failingCount];
                failing[places[tally] - 1] = last;
                places[last] = places[tally];
                places[tally] = 0;
            } else if (!holds && places[tally] == 0) {
                failing[failingCount++] = tally;
                places[tally] = failingCount;
            }
        }
    }
}
