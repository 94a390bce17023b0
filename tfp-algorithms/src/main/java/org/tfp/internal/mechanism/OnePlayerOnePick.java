package org.tfp.internal.mechanism;

import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Everyone has one turn, in a random order that starts with the captains. Someone still without a team joins the one
 * they expect most from; then, if their team has room, they pick one person for it.
 */
public final class OnePlayerOnePick {
    private OnePlayerOnePick() {}

    public static void solve(Run run) {

        run.offer(teams(
                run.scaled(),
                Picking.randomOrder(run.scaled().people(), run.settings().seed())));
    }

    /** With an uneven head count, the last captains lead the short teams. */
    static int[][] teams(ScaledInstance scaled, int[] order) {
        Picking picking = new Picking(scaled, order);
        for (int fromLast = scaled.instance().emptySeats(); fromLast > 0; fromLast--) {
            picking.seat(scaled.people(), scaled.fewestTeams() - fromLast);
        }
        for (int person : order) {
            if (picking.teamOf(person) == Picking.NO_TEAM) {
                picking.seat(person, favouriteTeam(scaled, picking, person));
            }
            if (picking.vacancies(picking.teamOf(person)) > 0) {
                picking.pickFavourite(person);
            }
        }
        return picking.teams();
    }

    /** Each seat left after joining is expected to be worth the mean of the others without a team. */
    private static int favouriteTeam(ScaledInstance scaled, Picking picking, int person) {
        long waitingWorth = 0;
        int waiting = 0;
        for (int other = 0; other < scaled.people(); other++) {
            if (other != person && picking.teamOf(other) == Picking.NO_TEAM) {
                waitingWorth += scaled.scoresBy(person)[other];
                waiting++;
            }
        }
        int favourite = Picking.NO_TEAM;
        long most = Long.MIN_VALUE;
        for (int team = 0; team < scaled.fewestTeams(); team++) {
            // Multiplied through by the number waiting, to compare exactly.
            long expected =
                    picking.worth(team, person) * Math.max(1, waiting) + (picking.vacancies(team) - 1) * waitingWorth;
            if (picking.vacancies(team) > 0 && expected > most) {
                most = expected;
                favourite = team;
            }
        }
        return favourite;
    }
}
