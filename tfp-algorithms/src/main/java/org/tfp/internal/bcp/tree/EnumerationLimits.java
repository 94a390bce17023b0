package org.tfp.internal.bcp.tree;

import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * When a thread holds a node's columns in memory, or every team for clause learning.
 *
 * @param mostColumns in one list
 * @param mostOnPath in all the lists from the root down, past which the tree seats teams, so that lists shrink fast
 * @param columnsPerAnswer with three teams left, how many columns are worth listing to save trying one team
 * @param mostSlack how far the bound may be above the target, for each team left, in spreads of a team's utility
 * @param leastWorkToSave how dear selecting a cut must be for the near columns to be tried first
 * @param workBeforeLearning the work on one root after which clause learning joins in
 */
record EnumerationLimits(
        int mostColumns,
        long mostOnPath,
        double columnsPerAnswer,
        double mostSlack,
        long leastWorkToSave,
        long workBeforeLearning) {
    private static final int MOST_COLUMNS = 1_000_000;
    private static final int LEAST_LISTS_ON_PATH = 6;
    private static final double COLUMNS_PER_ANSWER = 0.3;
    private static final double MOST_SLACK = 0.95;
    private static final long LEAST_WORK_TO_SAVE = 20_000;
    private static final long WORK_BEFORE_LEARNING = 30_000_000;

    // Every enumerated subtree starts without cuts, so many small ones cost far more than one large one.
    private static final double SLACK_SHARE_BELOW_ROOT = 0.45;

    // With fine scores, nearly every member of every column has a slot of their own.
    private static final double MOST_SPREAD_OF_COARSE_SCORES = 200;
    private static final int SLOT_BYTES = 24;

    // Leaves room for the lists' growth, for those of the seated levels, and for everything else.
    private static final int HEAP_PARTS = 5;

    static EnumerationLimits forThreads(int threads, ScaledInstance scaled) {
        boolean fineScores = scaled.scoreSpread() > MOST_SPREAD_OF_COARSE_SCORES;
        long columnBytes = 2L * Long.BYTES + (long) scaled.teamSize() * (Integer.BYTES + (fineScores ? SLOT_BYTES : 0));
        long onPath = Runtime.getRuntime().maxMemory() / HEAP_PARTS / threads / columnBytes;
        int lists = Math.max(LEAST_LISTS_ON_PATH, scaled.mostTeams() / scaled.teamSize());
        return new EnumerationLimits(
                (int) Math.min(MOST_COLUMNS, onPath / lists),
                onPath,
                COLUMNS_PER_ANSWER,
                MOST_SLACK,
                LEAST_WORK_TO_SAVE,
                WORK_BEFORE_LEARNING);
    }

    /** Whether the bound is near enough to the target for the relaxation to prune. */
    boolean isTight(Node node, Goal goal) {
        // While the budget is below the best formation's, the relaxation prunes by showing that it cannot be kept.
        if (goal.leastTotal(node.breachBudget, Objective.UNLIMITED) == 0 && node.breachBudget < Goal.ANY_BREACHES) {
            return true;
        }
        return node.bound - node.target(goal) <= tightSlack(node);
    }

    /** How far, scaled, the bound of a tight node may be above its target. */
    double tightSlack(Node node) {
        int size = node.scaled.teamSize();
        double teamSpread = node.scaled.scoreSpread() * Math.sqrt(Math.max(1, size * (size - 1.0) / 2));
        double allowed = mostSlack * (node.teamsSeated == 0 ? 1 : SLACK_SHARE_BELOW_ROOT);
        return allowed * node.teamsLeft() * teamSpread * Prices.SCALE;
    }
}
