package org.tfp.internal.bcp.branching;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.function.BooleanSupplier;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.coalition.RecentCoalitions;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * At a node whose columns are not enumerated, finds the answering cut that the fewest teams satisfy, or else the person
 * with the fewest teams. The counts are estimates, which steer the branching and prove nothing.
 */
public final class BranchingCutSelector {
    private static final long WORK_LIMIT = 200_000;
    private static final long WORK_ON_LAST_TWO = 4000;
    private static final long WORK_AT_ROOT = 20_000_000;
    private static final double WIDENING = 8;
    private static final int REMEMBERED = 256;

    /** The cut's members who can still answer, and their thresholds. With none, the node has no formation. */
    final int[] seats;

    final int[] thresholds;
    public int size;
    public double answers;
    /** The coalitions that nobody could answer, at some node. */
    public final RecentCoalitions unanswered;

    private final ScaledInstance scaled;
    private final CoalitionSearch search;

    private final CoalitionSearch.Visitor visitor = this::visit;
    private final int[] best;
    private final double[] spread;
    private final double[] beyondMost;
    private final int[] floors;
    private final long[] prices;
    private final int[] trial;
    private double logHalfOfTeams;
    private Node node;
    private boolean found;

    public BranchingCutSelector(ScaledInstance scaled, BooleanSupplier stop) {
        this.scaled = scaled;
        search = new CoalitionSearch(scaled, stop);
        unanswered = new RecentCoalitions(scaled, REMEMBERED);
        node = new Node(scaled);
        int distinct = node.least.length;
        seats = new int[scaled.teamSize()];
        thresholds = new int[scaled.teamSize()];
        trial = new int[scaled.teamSize()];
        best = new int[distinct];
        spread = new double[distinct];
        beyondMost = new double[distinct];
        floors = new int[distinct];
        prices = new long[distinct];
    }

    public long work() {
        return search.work() + unanswered.work();
    }

    /** {@code teams} must be restricted to the node's open seats. */
    public void find(Node at, CoalitionSearch teams, int[] open, int openCount) {
        node = at;
        measure(teams, open, openCount);
        if (!node.limitsUplift()) {
            return;
        }
        found = false;

        search.limitWork(mostWork());
        // Tight floors are searched quickly, so widen them only until a coalition turns up.
        double personAnswers = answers;
        for (double widest = 0.5; !found; widest = Math.max(widest, 1) * WIDENING) {
            raiseFloors(Math.min(widest, personAnswers));
            if (!search.search(prices, floors, (node.mostUplift + 1) * SCALE, visitor) || widest >= answers) {
                return;
            }
            found &= answers <= widest * WIDENING;
        }
    }

    /** Two teams are soon searched under any cut. With more, a poor cut costs far more than a long search for a good one. */
    private long mostWork() {
        boolean isRoot = node.teamsSeated == 0;
        if (node.teamsLeft() <= 2) {
            return isRoot ? WORK_LIMIT : WORK_ON_LAST_TWO;
        }
        return isRoot ? WORK_AT_ROOT : WORK_LIMIT;
    }

    private void measure(CoalitionSearch teams, int[] open, int openCount) {
        int others = (openCount - 1) / node.teamsLeft();
        logHalfOfTeams = -Math.log(2);
        for (int chosen = 0; chosen < others; chosen++) {
            logHalfOfTeams += Math.log((openCount - 1.0 - chosen) / (chosen + 1));
        }
        logHalfOfTeams = Math.max(1, Math.min(600, logHalfOfTeams));
        answers = Double.POSITIVE_INFINITY;
        size = 1;
        for (int index = 0; index < openCount; index++) {
            int seat = open[index];
            long sum = 0;
            for (int other = 0; other < openCount; other++) {
                sum += scaled.scoresBy(seat)[open[other]];
            }
            best[seat] = teams.bestUtility(seat);
            spread[seat] = Math.max(
                    0.5,
                    best[seat]
                            - (double) sum * others / Math.max(1, openCount - 1)
                            - scaled.emptyWorth(seat, others + 1));
            beyondMost[seat] = teamsAbove(seat, node.most[seat]);
            double count = answersAbove(seat, node.least[seat] - 1);
            if (count < answers) {
                answers = count;
                seats[0] = seat;
                thresholds[0] = node.least[seat] - 1;
            }
        }
    }

    /** Like partitions of a number, teams grow in the exponential of the root of their distance from the best. */
    private double teamsAbove(int seat, long threshold) {
        double distance = (best[seat] - threshold - 0.5) / spread[seat];
        if (distance < 0) {
            return 0;
        }
        return distance <= 1
                ? Math.exp(logHalfOfTeams * Math.sqrt(distance))
                : Math.exp(logHalfOfTeams) * (2 - 1 / distance);
    }

    private double answersAbove(int seat, long threshold) {
        return threshold >= node.most[seat] ? 0 : teamsAbove(seat, threshold) - beyondMost[seat];
    }

    /** Sets each floor to the least threshold that at most so many teams beat. */
    private void raiseFloors(double mostAnswers) {
        for (int seat = 0; seat < floors.length; seat++) {
            int floor = node.most[seat];
            if (seat < scaled.people() && node.unseated[seat] > 0 && mostAnswers >= 1) {
                double root = Math.log(mostAnswers + beyondMost[seat]) / logHalfOfTeams;
                floor = (int)
                        Math.min(floor, Math.max(node.least[seat], best[seat] - 0.5 - root * root * spread[seat]));
            }
            floors[seat] = floor;
            prices[seat] = (long) floor * SCALE;
        }
    }

    private long visit(int[] coalition, long value) {
        long lacking = node.mostUplift + 1;
        double count = 0;
        for (int place = 0; place < coalition.length; place++) {
            int seat = coalition[place];
            int offer = scaled.utility(coalition, seat);
            trial[place] = Math.min(offer, node.most[seat]);
            lacking -= offer - trial[place];
            count += answersAbove(seat, trial[place]);
        }
        while (lacking > 0 && count < answers) {
            long step = Math.max(1, lacking / (2L * coalition.length));
            int cheapest = -1;
            double leastCost = Double.POSITIVE_INFINITY;
            for (int place = 0; place < coalition.length; place++) {
                int seat = coalition[place];
                if (trial[place] - step >= node.least[seat]) {
                    double cost = answersAbove(seat, trial[place] - step) - answersAbove(seat, trial[place]);
                    if (cost < leastCost) {
                        leastCost = cost;
                        cheapest = place;
                    }
                }
            }
            count += leastCost;
            if (cheapest >= 0) {
                trial[cheapest] -= (int) step;
                lacking -= step;
            }
        }
        if (count < answers) {
            keep(coalition, count);
        }
        if (size == 0) {
            unanswered.add(coalition);
        }
        return size == 0 ? Prices.NONE : (node.mostUplift + 1) * SCALE;
    }

    /** Keeps the members with the fewest answers first: the later ones then search under the earlier ones' ceilings. */
    private void keep(int[] coalition, double count) {
        answers = count;
        found = true;
        size = 0;
        for (int place = 0; place < coalition.length; place++) {
            int seat = coalition[place];
            if (trial[place] < node.most[seat]) {
                int at = size++;
                for (;
                        at > 0 && answersAbove(seats[at - 1], thresholds[at - 1]) > answersAbove(seat, trial[place]);
                        at--) {
                    seats[at] = seats[at - 1];
                    thresholds[at] = thresholds[at - 1];
                }
                seats[at] = seat;
                thresholds[at] = trial[place];
            }
        }
    }
}
