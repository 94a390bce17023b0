package org.tfp.peer;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/** The part of the model that puts people into legal teams. Teams are padded with empty seats. */
interface Seating {
    /** What this person gets from their teammates. It may say less, so long as each formation has an exact solution. */
    LinearExpr utility(int person);

    /** The number of breaches. It may say more, so long as each formation has an exact solution. */
    default LinearExpr breaches() {
        return LinearExpr.constant(0);
    }

    /** The teams of a solution, given its values. */
    int[][] teams(ToLongFunction<LinearArgument> valueOf);

    void hint(int[][] teams);

    /** For each person, the index of their team. */
    static int[] teamOf(int[][] teams, int people) {
        int[] teamOf = new int[people];
        for (int team = 0; team < teams.length; team++) {
            int index = team;
            Arrays.stream(teams[team]).filter(seat -> seat < people).forEach(person -> teamOf[person] = index);
        }
        return teamOf;
    }
}
