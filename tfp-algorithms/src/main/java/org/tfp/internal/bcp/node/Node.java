package org.tfp.internal.bcp.node;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.tree.Subtree;

/**
 * A set of formations with one number of teams: some teams seated, a range for each person's utility, an interval for
 * the uplift and a budget of breaches. Its bound is scaled. Nodes are reused from one sibling to the next.
 */
public final class Node extends Subtree {
    public final ScaledInstance scaled;

    /** By seat: 1 for a person with no team yet, and the number left of each kind of empty seat. */
    public final int[] unseated;

    public final int[] least;
    public final int[] most;
    public int teamsSeated;
    public long seatedTotal;

    /** The most breaches in all, and what the seated teams have left of that. */
    public int breachBudget;

    public int breachesLeft;

    /** Formations with less uplift are searched elsewhere. */
    public long leastUplift;

    public long mostUplift;

    /** Scaled duals. Until the columns are enumerated, no legal team of open seats is worth more than its prices. */
    public final long[] prices;

    public long breachPrice;

    public boolean enumerated;
    public final ColumnList columns;
    public final AnsweringCuts cuts;
    public final Branches branches;

    private final int[] seatedMembers;
    private int teamCount;

    public Node(ScaledInstance scaled) {
        this.scaled = scaled;
        int seats = scaled.seats();
        unseated = new int[seats];
        least = new int[seats];
        most = new int[seats];
        prices = new long[seats];
        seatedMembers = new int[scaled.mostTeams() * scaled.teamSize()];
        columns = new ColumnList(seats, scaled.teamSize());
        cuts = new AnsweringCuts(scaled.teamSize());
        branches = new Branches(scaled.teamSize());
    }

    /** Every formation of this many teams and at most this many breaches, with prices and bound still to be set. */
    public static Node root(ScaledInstance scaled, int teams, int breaches) {
        Node root = new Node(scaled);
        root.teamCount = teams;
        root.breachBudget = breaches;
        root.breachesLeft = breaches;

        System.arraycopy(scaled.padding().demands(teams), 0, root.unseated, 0, root.unseated.length);
        Arrays.setAll(root.most, scaled.completions()::bestUtility);
        return root;
    }

    /** Copies all but the columns and branches. */
    public void inherit(Node parent) {
        System.arraycopy(parent.unseated, 0, unseated, 0, unseated.length);
        System.arraycopy(parent.least, 0, least, 0, least.length);
        System.arraycopy(parent.most, 0, most, 0, most.length);
        System.arraycopy(parent.prices, 0, prices, 0, prices.length);
        System.arraycopy(parent.seatedMembers, 0, seatedMembers, 0, parent.teamsSeated * scaled.teamSize());
        teamCount = parent.teamCount;
        teamsSeated = parent.teamsSeated;
        seatedTotal = parent.seatedTotal;
        breachBudget = parent.breachBudget;
        breachesLeft = parent.breachesLeft;
        breachPrice = parent.breachPrice;
        leastUplift = parent.leastUplift;
        mostUplift = parent.mostUplift;
        bound = parent.bound;
        enumerated = parent.enumerated;
        cuts.inherit(parent.cuts);
        branches.clear();
    }

    public int teamsLeft() {
        return teamCount - teamsSeated;
    }

    /** Whether the relaxation needs a row for the breaches: some are allowed, but not any number. */
    public boolean rationsBreaches() {
        return breachesLeft > 0 && breachBudget < Goal.ANY_BREACHES;
    }

    /** Seats a team, and says whether it keeps to the ranges of utility and the budget, and the empty seats still fit. */
    public boolean seat(int[] team, TeamCheck check) {
        int breaches = check.breaches(team);
        boolean allowed = breaches <= breachesLeft;
        breachesLeft -= breaches;
        System.arraycopy(team, 0, seatedMembers, teamsSeated++ * team.length, team.length);
        for (int member : team) {
            int utility = scaled.utility(team, member);
            allowed &= utility >= least[member] && utility <= most[member];
            least[member] = utility;
            most[member] = utility;
            unseated[member]--;
            seatedTotal += utility;
        }
        return allowed && scaled.padding().fits(unseated, teamsLeft());
    }

    /** Writes the people who still need a team, and returns their number. */
    public int openPeople(int[] people) {
        int count = 0;
        for (int person = 0; person < scaled.people(); person++) {
            if (unseated[person] > 0) {
                people[count++] = person;
            }
        }
        return count;
    }

    /** The seated total plus the prices of the open seats and of the breaches left, scaled. */
    public long pricedTotal(long[] seatPrices, long priceOfBreach) {
        long sum = seatedTotal * SCALE + breachesLeft * priceOfBreach;
        for (int seat = 0; seat < unseated.length; seat++) {
            sum += unseated[seat] * seatPrices[seat];
        }
        return sum;
    }

    /** A solver's dual as a price that keeps this node's sums in range, with up to so many cuts beside the seats. */
    public long priceOf(double dual, int mostCuts) {
        long perTeam = scaled.teamSize() * (1L + mostCuts);
        return Prices.of(dual, teamCount * perTeam + (rationsBreaches() ? breachBudget : 0));
    }

    /** The scaled total that a formation here needs in order to improve. */
    public long target(Goal goal) {
        return Math.max(0, goal.leastTotal(breachBudget, leastUplift)) * SCALE;
    }

    public boolean limitsUplift() {
        return mostUplift < Objective.UNLIMITED;
    }

    /** Narrows the interval to what could improve, and says whether anything still can. */
    public boolean canImprove(Goal goal) {
        if (bound < target(goal)) {
            return false;
        }
        mostUplift = Math.min(mostUplift, goal.mostUplift(breachBudget, bound / SCALE));
        return mostUplift >= leastUplift;
    }

    /** The formation of a fully seated node. */
    public int[][] teams() {
        int size = scaled.teamSize();
        int[][] teams = new int[teamCount][];
        Arrays.setAll(teams, team -> Arrays.copyOfRange(seatedMembers, team * size, (team + 1) * size));
        return teams;
    }
}
