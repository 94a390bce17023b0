package org.tfp.internal.bcp.tree;

import java.util.function.BooleanSupplier;
import org.tfp.internal.bcp.node.FractionalSolution;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.CoalitionExchange;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;

/** Judges the whole formations that the tree reaches, and offers those that improve. */
final class LeafEvaluator {
    private static final int REMEMBERED = 32;

    private final ScaledInstance scaled;
    private final Goal goal;
    private final CoalitionExchange.Port exchange;
    private final Separation separation;
    private final TeamCheck check;
    private final Node whole;
    private final int[] team;
    private final int[] utilities;

    // Neighbouring leaves mostly fall to the same few coalitions, which are kept most recent first.
    private final int[][] coalitions;
    private final int[][] offers;
    private int coalitionCount;

    LeafEvaluator(ScaledInstance scaled, Goal goal, CoalitionExchange exchange, BooleanSupplier stop) {
        this.exchange = exchange.port();
        this.scaled = scaled;
        this.goal = goal;
        separation = new Separation(scaled, stop);
        check = new TeamCheck(scaled.clauses());
        whole = new Node(scaled);
        team = new int[scaled.teamSize()];
        utilities = new int[scaled.seats()];
        coalitions = new int[REMEMBERED][team.length];
        offers = new int[REMEMBERED][team.length];
    }

    long work() {
        return separation.work();
    }

    /** Judges a node with one team left, which it seats. */
    void complete(Node node) {
        int size = node.openPeople(team);
        scaled.padding().fill(team, size);
        if (node.seat(team, check)) {
            judge(node);
        }
    }

    /** Judges a relaxation's solution that happens to be whole. */
    void complete(Node node, FractionalSolution fractional) {
        whole.inherit(node);
        boolean legal = true;
        for (int index = 0; index < fractional.count; index++) {
            System.arraycopy(fractional.members, index * team.length, team, 0, team.length);
            legal &= whole.seat(team, check);
        }
        for (int unseated : whole.unseated) {
            legal &= unseated == 0;
        }
        if (legal) {
            judge(whole);
        }
    }

    private void judge(Node node) {
        long allowed = goal.mostUplift(node.breachBudget - node.breachesLeft, node.seatedTotal);
        System.arraycopy(node.least, 0, utilities, 0, scaled.people());
        if (allowed < 0 || isBlocked(allowed)) {
            return;
        }
        separation.limitWork(goal.ignoresUplift() ? Separation.WORK_WHEN_IRRELEVANT : Long.MAX_VALUE);
        Uplift uplift = separation.maxUplift(utilities, allowed);
        if (uplift.found() <= allowed) {
            // Otherwise the search was stopped, and this interval is either given up or searched again.
            if (uplift.isExact() || goal.ignoresUplift()) {
                goal.offer(new Solution(scaled, node.teams(), uplift));
            }
            return;
        }
        exchange.publish(uplift.members());
        exchange.collect(this::remember);
        remember(uplift.members());
    }

    private void remember(int[] coalition) {
        coalitionCount = Math.min(REMEMBERED, coalitionCount + 1);
        moveToFront(coalitionCount - 1);
        coalitions[0] = coalition;
        for (int place = 0; place < team.length; place++) {
            offers[0][place] = scaled.utility(coalition, coalition[place]);
        }
    }

    private boolean isBlocked(long allowed) {
        for (int index = 0; index < coalitionCount; index++) {
            long uplift = 0;
            for (int place = 0; place < team.length && uplift >= 0; place++) {
                int gain = offers[index][place] - utilities[coalitions[index][place]];
                uplift = gain < 0 ? -1 : uplift + gain;
            }
            if (uplift > allowed) {
                moveToFront(index);
                return true;
            }
        }
        return false;
    }

    private void moveToFront(int index) {
        int[] coalition = coalitions[index];
        int[] offer = offers[index];
        System.arraycopy(coalitions, 0, coalitions, 1, index);
        System.arraycopy(offers, 0, offers, 1, index);
        coalitions[0] = coalition;
        offers[0] = offer;
    }
}
