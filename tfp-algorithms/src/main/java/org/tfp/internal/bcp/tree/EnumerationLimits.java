package org.tfp.internal.bcp.tree;

import static org.tfp.internal.run.Objective.UNLIMITED;
import static org.tfp.internal.scaled.Prices.SCALE;

import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * When a thread holds a node's columns in memory: the {@link Tuning}, as far as the heap allows.
 *
 * @param mostColumns in one list
 * @param mostOnPath in all the lists from the root down
 */
record EnumerationLimits(int mostColumns, long mostOnPath, Tuning tuning) {
    private static final int LEAST_LISTS_ON_PATH = 2;
    // Every enumerated subtree starts without cuts, so many small ones cost far more than one large one.
    private static final double SLACK_SHARE_BELOW_ROOT = 0.45;
    // With fine scores, nearly every member of every column has a slot of their own.
    private static final double MOST_SPREAD_OF_COARSE_SCORES = 200;
    private static final int SLOT_BYTES = 24;
    // Leaves room for the lists' growth, for those of the seated levels, and for everything else.
    private static final int HEAP_PARTS = 5;

    // Each further team left makes a child of a priced node about this much dearer.
    private static final double CHILD_COST_GROWTH = 100;

    // Priced nodes find out only team by team that the breaches do not go round, so a root lists this many regardless.
    private static final int WORTH_LISTING_FOR_BREACHES = 100_000;

    static EnumerationLimits of(Run run) {
        ScaledInstance scaled = run.scaled();
        boolean fineScores = scaled.scoreSpread() > MOST_SPREAD_OF_COARSE_SCORES;
        long columnBytes = 2L * Long.BYTES + (long) scaled.teamSize() * (Integer.BYTES + (fineScores ? SLOT_BYTES : 0));
        long onPath =
                Runtime.getRuntime().maxMemory() / HEAP_PARTS / run.settings().threads() / columnBytes;
        int lists = Math.max(LEAST_LISTS_ON_PATH, scaled.mostTeams() / scaled.teamSize());
        Tuning tuning = run.tuning();
        return new EnumerationLimits(
                (int) Math.min(tuning.mostListedTeams, onPath / lists),
                Math.min(tuning.mostTeamsOnPath, onPath),
                tuning);
    }

    /** Whether the relaxation is likely to prune, by the breaches or by a bound near the target. */
    boolean isTight(Node node, Goal goal) {
        // Whatever the total, the relaxation prunes by showing that a budget cannot be kept: one that the
        // teams left must share, or one below the best formation's.
        if (node.rationsBreaches()
                || (goal.leastTotal(node.breachBudget, UNLIMITED) == 0 && node.breachBudget < Goal.ANY_BREACHES)) {
            return true;
        }
        double allowed = tuning.tightSlack * (node.teamsSeated == 0 ? 1 : SLACK_SHARE_BELOW_ROOT);
        return (double) (node.bound - node.target(goal))
                <= allowed * node.teamsLeft() * node.scaled.teamSpread() * SCALE;
    }

    /** The longest list that is less work than trying each of so many answers to a cut. */
    int worthListing(Node node, double answers) {
        double worth = answers * tuning.columnsPerAnswer * StrictMath.pow(CHILD_COST_GROWTH, node.teamsLeft() - 3);
        int least = node.teamsSeated == 0 && node.rationsBreaches() ? WORTH_LISTING_FOR_BREACHES : 0;
        return (int) Math.min(mostColumns, Math.max(least, worth));
    }
}
