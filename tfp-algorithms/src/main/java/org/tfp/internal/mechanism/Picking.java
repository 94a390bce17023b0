package org.tfp.internal.mechanism;

import java.util.Arrays;
import java.util.Random;
import org.tfp.generator.Seeds;
import org.tfp.internal.scaled.ScaledInstance;

/** Teams being filled: everyone stands in one order, whose first people are the captains. Ties go by that order. */
final class Picking {
    static final int NO_TEAM = -1;

    private final ScaledInstance scaled;
    private final int[] order;
    private final int[][] teams;
    private final int[] filled;
    private final int[] teamOf;

    Picking(ScaledInstance scaled, int[] order) {
        this.scaled = scaled;
        this.order = order;
        teams = new int[scaled.fewestTeams()][scaled.teamSize()];
        filled = new int[teams.length];
        teamOf = new int[scaled.seats()];
        Arrays.fill(teamOf, NO_TEAM);
        for (int team = 0; team < teams.length; team++) {
            seat(order[team], team);
        }
    }

    static int[] randomOrder(int people, long seed) {
        Random random = Seeds.random(seed);
        int[] order = new int[people];
        for (int person = 0; person < people; person++) {
            int place = random.nextInt(person + 1);
            order[person] = order[place];
            order[place] = person;
        }
        return order;
    }

    int[][] teams() {
        return teams;
    }

    int teamOf(int person) {
        return teamOf[person];
    }

    int vacancies(int team) {
        return scaled.teamSize() - filled[team];
    }

    void seat(int seat, int team) {
        teams[team][filled[team]++] = seat;
        teamOf[seat] = team;
    }

    /** The picker's favourite among the people without a team joins the picker's. */
    void pickFavourite(int picker) {
        int[] scores = scaled.scoresBy(picker);
        int favourite = -1;
        for (int person : order) {
            if (teamOf[person] == NO_TEAM && (favourite < 0 || scores[person] > scores[favourite])) {
                favourite = person;
            }
        }
        seat(favourite, teamOf[picker]);
    }

    /** The sum of the person's scores for those already in the team. */
    long worth(int team, int person) {
        long sum = 0;
        for (int place = 0; place < filled[team]; place++) {
            sum += scaled.scoresBy(person)[teams[team][place]];
        }
        return sum;
    }
}
