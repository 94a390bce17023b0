package org.tfp.internal.bcp.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Counters;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/** The distinct columns generated at the roots. */
final class ColumnPool {
    private final ScaledInstance scaled;
    private final List<int[]> teams = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Counters counters;
    private final TeamCheck check;
    private final IntList breaches = new IntList();
    private long[] totals = new long[64];

    ColumnPool(ScaledInstance scaled, Counters counters) {
        this.scaled = scaled;
        this.counters = counters;
        check = new TeamCheck(scaled.clauses());
    }

    /** Passes over a team that breaks a rule. */
    void add(int[] members) {
        int breached = check.breaches(members);
        int[] team = members.clone();
        Arrays.sort(team);
        if (breached != TeamCheck.ILLEGAL && seen.add(new String(team, 0, team.length))) {
            counters.columns.increment();
            breaches.add(breached);
            if (teams.size() == totals.length) {
                totals = Arrays.copyOf(totals, 2 * totals.length);
            }
            totals[teams.size()] = scaled.teamUtility(team);
            teams.add(team);
        }
    }

    int size() {
        return teams.size();
    }

    int[] team(int column) {
        return teams.get(column);
    }

    long total(int column) {
        return totals[column];
    }

    int breaches(int column) {
        return breaches.values[column];
    }

    /** Leaving its breaches aside. */
    long reducedCost(int column, long[] prices) {
        long value = totals[column] * Prices.SCALE;
        for (int member : teams.get(column)) {
            value -= prices[member];
        }
        return value;
    }
}
