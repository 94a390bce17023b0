package org.tfp.internal.bcp.tree;

import static org.tfp.internal.scaled.Prices.SCALE;

import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.learning.Learner;
import org.tfp.internal.learning.StableSearch;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Run;

/** Gives clause learning a share of a thread that runs the tree: the larger, the less the total prunes at the root. */
final class LearningShare {
    // Slacks are shares of a tight root's. The tree's work grows steeply with them, and the learner's not at all.
    private static final double SLACK_FOR_EQUAL_SHARES = 0.35;
    private static final double SLACK_TO_LEAVE_TO_TREE = 0.5;
    private static final double STEEPNESS = 4;
    private static final double MOST_SHARE = 10;

    // A tree that expects to finish within seconds is mostly the quicker, whatever its slack.
    private static final double OUTLOOK_FOR_EQUAL_SHARES = 300;

    private final Run run;
    private final Goal goal;
    private final StableSearch search;
    private final EnumerationLimits limits;
    private final Pacer pacer;
    private @Nullable Learner learner;
    private double owed;

    LearningShare(Run run, Goal goal, StableSearch search, EnumerationLimits limits, Pacer pacer) {
        this.run = run;
        this.goal = goal;
        this.search = search;
        this.limits = limits;
        this.pacer = pacer;
    }

    /**
     * @param work what the thread has put into this root since the last call
     * @param outlook the tree's estimate of the root's whole work, as a multiple of its work before learning
     */
    void worked(long work, Node root, double outlook) {
        if (!search.applies()) {
            return;
        }
        double tight = limits.tightSlack(root);
        double slack = Math.max(0, root.bound - root.target(goal)) / tight;
        double share = Math.min(MOST_SHARE, StrictMath.pow(slack / SLACK_FOR_EQUAL_SHARES, STEEPNESS));
        long looseTotal = Math.max(0, (long) ((double) root.bound - SLACK_TO_LEAVE_TO_TREE * tight) / SCALE);
        owed += Math.min(share, outlook / OUTLOOK_FOR_EQUAL_SHARES) * (double) work;
        while (owed > 0 && !run.isOver()) {
            Learner mine = search.aim(root.leastUplift, goal.mostUplift(0, looseTotal), learner);
            learner = mine;
            if (mine == null) {
                owed = 0;
                return;
            }
            long before = mine.work();
            mine.step();
            owed -= (double) (mine.work() - before);
            pacer.worked(mine.work() - before, Pacer.Outlook.PROVING);
        }
    }
}
