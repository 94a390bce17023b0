package org.tfp.internal.run;

import java.util.Arrays;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/** A legal formation in scaled units, with what is known of its uplift. Its arrays must not be changed. */
public final class Solution {
    private final int[][] teams;
    private final int[] utilities;
    private final long total;
    private final int breaches;
    private final Uplift uplift;
    private final Change change;

    /** Copies the teams. */
    public Solution(ScaledInstance scaled, int[][] teams, Uplift uplift) {
        this.teams = Arrays.stream(teams).map(int[]::clone).toArray(int[][]::new);
        this.uplift = uplift;
        change = Change.of(scaled, teams);
        utilities = scaled.utilities(teams);
        total = scaled.total(teams, utilities);
        breaches = new TeamCheck(scaled.clauses()).breaches(teams, scaled.places());
        if (breaches == TeamCheck.ILLEGAL) {
            throw new IllegalStateException("an algorithm gave a formation that breaks a rule");
        }
    }

    /** Padded. With places, there is an entry for each slot. */
    public int[][] teams() {
        return teams;
    }

    /** From teammates and empty seats alone. */
    public int[] utilities() {
        return utilities;
    }

    public long total() {
        return total;
    }

    public int breaches() {
        return breaches;
    }

    public Uplift uplift() {
        return uplift;
    }

    public Change change() {
        return change;
    }
}
