package org.tfp.peer;

import java.util.List;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Tally;
import org.tfp.problem.TeamRule;

/** What the models can express: even teams, and rules that are plain ranges. */
final class Support {
    private Support() {}

    /** @throws InvalidProblemException naming the first thing that the models would ignore */
    static void require(Instance instance) {
        if (!instance.allowedSizes().even()) {
            throw refusal(
                    "no range or list of sizes: " + instance.allowedSizes().describe());
        }
        if (!instance.requests().isEmpty()) {
            throw refusal("no requests: " + instance.requests().get(0).describe());
        }
        for (TeamRule rule : instance.rules()) {
            if (rule.clause(instance).mostFailing() > 0) {
                throw refusal("no rule that leaves a choice of values: " + rule.describe());
            }
        }
    }

    static InvalidProblemException refusal(String takes) {
        return new InvalidProblemException("the CP-SAT model takes " + takes);
    }

    /** The rules as linear rows over the members of one team. */
    static List<Tally> ruleRows(ScaledInstance scaled) {
        return scaled.clauses().rules().stream()
                .flatMap(clause -> clause.tallies().stream())
                .flatMap(tally -> tally.linearRows().stream())
                .toList();
    }
}
