package org.tfp.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.InvalidProblemException;

/** What the models share. */
final class Support {
    private Support() {}

    /** Whether the teams are even, and there is nothing to keep but rules that are plain ranges. */
    static boolean isPlain(ScaledInstance scaled) {
        return scaled.padding().allowed().even()
                && scaled.clauses().requests().isEmpty()
                && scaled.clauses().rules().stream().allMatch(clause -> clause.mostFailing() == 0);
    }

    static InvalidProblemException refusal(String takes) {
        return new InvalidProblemException("the CP-SAT model takes " + takes);
    }

    /** Holds the numbers of teams to what is allowed, given the terms that count the teams of each size. */
    static void limitTeams(CpModel model, ScaledInstance scaled, IntFunction<List<? extends LinearArgument>> ofSize) {
        AllowedSizes allowed = scaled.padding().allowed();
        LinearExprBuilder all = LinearExpr.newBuilder();
        for (int size : scaled.padding().sizes()) {
            LinearExpr count = LinearExpr.sum(ofSize.apply(size).toArray(LinearArgument[]::new));
            all.add(count);
            if (!allowed.listed().isEmpty()) {
                model.addEquality(count, Collections.frequency(allowed.listed(), size));
            }
        }
        model.addLinearConstraint(all, allowed.fewestTeams(), allowed.mostTeams());
    }
}
