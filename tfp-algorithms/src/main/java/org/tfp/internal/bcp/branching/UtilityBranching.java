package org.tfp.internal.bcp.branching;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import org.tfp.internal.bcp.node.AnsweringCuts;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.ScaledInstance;

/** Chooses how to divide an enumerated node. */
public final class UtilityBranching {
    private static final int FEW_COLUMNS = 4;
    private static final int WORK_OF_RELAXATION = 1_000_000;

    // What a split counts for, beside the weights of the cuts that it decides, in spreads of the scores.
    private static final double WORTH_OF_ANY_SPLIT = 0.25;
    private static final double WORTH_OF_UTILITY_STEP = 0.03;
    private static final double WORTH_OF_OTHER_CUTS = 0.3;

    private final ScaledInstance scaled;
    private final int[] team;
    private final double scoreSpread;

    // For one person at a time, by level of the fractional solution: the cuts whose thresholds lie just above it.
    private double[] cutWeights = {};
    private long[] heaviestWeights = {};
    private int[] heaviestThresholds = {};

    public UtilityBranching(ScaledInstance scaled) {
        this.scaled = scaled;
        team = new int[scaled.teamSize()];
        scoreSpread = scaled.scoreSpread();
    }

    public boolean isQuickerOverColumns(Node node) {
        long children = node.columns.columnsOf(scarcestPerson(node));
        return children == 1
                || node.teamsLeft() <= 2
                || (node.teamsLeft() == 3 && children * node.columns.count <= WORK_OF_RELAXATION);
    }

    /** One child for each column of the person who has fewest. */
    public void overColumns(Node node) {
        int person = scarcestPerson(node);
        ColumnList list = node.columns;
        for (int column = 0; column < list.count; column++) {
            if (list.holds(column, person)) {
                for (int place = 0; place < team.length; place++) {
                    team[place] = list.member(column, place);
                }
                node.branches.addTeam(team, list.gaps[column]);
            }
        }
        node.branches.sortTeamsByGap();
    }

    /**
     * Splits a person's utility where the fractional solution lies on both sides and heavy cuts depend on it: one child
     * answers those cuts, and the other shortens them. Returns false if seating a team is the better step.
     */
    public boolean split(Node node, FractionalSolution fractional) {
        if (fractional.count == 0 || node.columns.columnsOf(scarcestPerson(node)) <= FEW_COLUMNS) {
            return false;
        }
        double bestScore = 0;
        for (int person = 0; person < scaled.people(); person++) {
            double allCuts = fractional.levelCounts[person] > 1 ? weighCuts(node.cuts, fractional, person) : 0;
            for (int level = 1; level < fractional.levelCounts[person]; level++) {
                double above = fractional.weightAbove[person][level];
                int low = fractional.levels[person][level];
                int step = fractional.levels[person][level - 1] - low;
                int threshold = heaviestWeights[level] > 0 ? heaviestThresholds[level] : low + (step - 1) / 2;
                double worth = WORTH_OF_ANY_SPLIT * scoreSpread
                        + WORTH_OF_UTILITY_STEP * step
                        + cutWeights[level]
                        + WORTH_OF_OTHER_CUTS * (allCuts - cutWeights[level]);
                double score = above * Math.sqrt(Math.max(0, 1 - above)) * worth;
                if (score > bestScore && threshold >= node.least[person] && threshold < node.most[person]) {
                    bestScore = score;
                    node.branches.split(person, threshold, above >= 0.5);
                }
            }
        }
        return bestScore > 0;
    }

    /** Sorts the person's cuts into their levels, and returns the weight of them all. */
    private double weighCuts(AnsweringCuts cuts, FractionalSolution fractional, int person) {
        int levels = fractional.levelCounts[person];
        if (cutWeights.length <= levels) {
            cutWeights = new double[2 * levels];
            heaviestWeights = new long[2 * levels];
            heaviestThresholds = new int[2 * levels];
        }
        Arrays.fill(cutWeights, 0, levels + 1, 0);
        Arrays.fill(heaviestWeights, 0, levels + 1, 0);
        double all = 0;
        for (int cut = 0; cut < cuts.count; cut++) {
            for (int entry = cut * cuts.width; entry < cut * cuts.width + cuts.sizes[cut]; entry++) {
                if (cuts.seats[entry] == person) {
                    int level = fractional.levelAtOrBelow(person, cuts.thresholds[entry]);
                    double weight = (double) cuts.weights[cut] / SCALE;
                    all += weight;
                    cutWeights[level] += weight;
                    if (cuts.weights[cut] > heaviestWeights[level]) {
                        heaviestWeights[level] = cuts.weights[cut];
                        heaviestThresholds[level] = cuts.thresholds[entry];
                    }
                }
            }
        }
        return all;
    }

    private int scarcestPerson(Node node) {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int person = 0; person < scaled.people(); person++) {
            int count = node.unseated[person] > 0 ? node.columns.columnsOf(person) : Integer.MAX_VALUE;
            if (count < fewest) {
                fewest = count;
                best = person;
            }
        }
        return best;
    }
}
