package org.tfp.internal.bcp.tree;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** Takes the whole formations that the tree reaches to the judge. */
final class Leaves {
    private final ScaledInstance scaled;
    private final Judge judge;
    private final TeamCheck check;
    private final Node whole;
    private final int[] team;

    Leaves(Run run, BooleanSupplier stop) {
        scaled = run.scaled();
        judge = new Judge(run, work -> stop.getAsBoolean());
        check = new TeamCheck(scaled.clauses());
        whole = new Node(scaled);
        team = new int[scaled.teamSize()];
    }

    long work() {
        return judge.work();
    }

    /** Judges a node with one team left, which it seats. */
    void complete(Node node) {
        scaled.padding().fill(team, node.openPeople(team));
        if (node.seat(team, check)) {
            judge(node);
        }
    }

    /** Judges a relaxation's solution that happens to be whole. */
    void complete(Node node, FractionalSolution fractional) {
        whole.inherit(node);
        if (IntStream.range(0, fractional.count).allMatch(number -> whole.seat(fractional.membersOf(number), check))
                && IntStream.of(whole.unseated).allMatch(left -> left == 0)) {
            judge(whole);
        }
    }

    /** Once everyone is seated, their least utilities are their utilities. */
    private void judge(Node node) {
        if (!judge.dismisses(node.least, node.seatedTotal, node.breachBudget - node.breachesLeft)) {
            judge.judge(node.teams());
        }
    }
}
