package org.tfp.internal.mechanism;

import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** Random captains pick their favourites in turn, and the order of picking reverses every round. */
public final class Draft {
    private Draft() {}

    public static void solve(Run run) {

        run.offer(teams(
                run.scaled(),
                Picking.randomOrder(run.scaled().people(), run.settings().seed())));
    }

    /** With an uneven head count, the last captains to pick find nobody left. */
    static int[][] teams(ScaledInstance scaled, int[] order) {
        Picking picking = new Picking(scaled, order);
        int captains = scaled.fewestTeams();
        for (int pick = captains; pick < captains * scaled.teamSize(); pick++) {
            int turn = pick % captains;
            int team = pick / captains % 2 == 1 ? turn : captains - 1 - turn;
            if (pick < scaled.people()) {
                picking.pickFavourite(order[team]);
            } else {
                picking.seat(scaled.people(), team);
            }
        }
        return picking.teams();
    }
}
