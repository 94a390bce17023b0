package org.tfp.internal.bcp.pricing;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.coalition.SwapPricer;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Goal;
import org.tfp.internal.scaled.ScaledInstance;

/** Generates a root's columns, and turns trial prices into a proven bound. */
final class TeamPricer {
    private static final int MOST_NEW_PER_SEAT = 20;

    // Exact pricing of larger teams either ends soon or not at all, so it gets seconds instead of minutes.
    private static final int LARGEST_PATIENT_TEAM = 6;
    private static final double MOST_LARGE_TEAMS = 1e15;
    private static final long PATIENT_WORK = 40_000_000_000L;
    private static final long BRIEF_WORK = 600_000_000;

    final ColumnPool pool;

    private final ScaledInstance scaled;
    private final Runnable onTighterBound;
    private final Node root;
    private final LongPredicate stop;
    private final CoalitionSearch search;
    private final SwapPricer builder;
    private final TeamCheck check;
    private final int[] noFloors;
    private final long[] bestValues;
    private long threshold;

    private boolean gaveUp;
    private long work;
    private long reported;

    /** The stop is told the work done since it was last asked. */
    TeamPricer(Node root, ColumnPool pool, long seed, LongPredicate stop, Runnable onTighterBound) {
        this.root = root;
        this.pool = pool;
        this.stop = stop;
        this.onTighterBound = onTighterBound;
        scaled = root.scaled;
        search = new CoalitionSearch(scaled, this::mustStop);
        builder = new SwapPricer(scaled.padding(), scaled::pairScores, seed);
        check = new TeamCheck(scaled.clauses());
        noFloors = new int[root.prices.length];
        bestValues = new long[root.prices.length];
        double teams = 1;
        for (int chosen = 0; chosen < Math.min(scaled.teamSize(), scaled.people()); chosen++) {
            teams *= (double) (scaled.people() - chosen) / (chosen + 1);
        }
        gaveUp = scaled.teamSize() > LARGEST_PATIENT_TEAM && teams > MOST_LARGE_TEAMS;
    }

    boolean mustStop() {
        long fresh = work + search.work() - reported;
        reported += fresh;
        return stop.test(fresh);
    }

    /** Passes over a team that breaks a rule. */
    void add(int[] team) {
        int breaches = check.breaches(team);
        if (breaches != TeamCheck.ILLEGAL) {
            pool.addTeam(scaled, team, breaches);
        }
    }

    /** Whether exact pricing proved too slow for this instance. */
    boolean gaveUp() {
        return gaveUp;
    }

    /** Adds the teams worth more than {@code least} that a local search finds. */
    void addLikelyColumns(long[] prices, long least) {
        CoalitionSearch.Visitor keep = (members, value) -> {
            if (value > least) {
                add(members);
            }

            return least;
        };
        for (int seat = 0; seat < scaled.people() && !mustStop(); seat++) {
            builder.build(seat, prices, keep);
            work += (long) prices.length * scaled.teamSize() / 4;
        }
    }

    /** Searches every team, adds those worth more than their prices, and keeps the bound if it is the best so far. */
    void certify(long[] prices, long breachPrice) {
        // Any number for one team, so that the prices hold for larger budgets too.
        search.allowBreaches(root.breachBudget > 0 ? Goal.ANY_BREACHES : 0, breachPrice);
        int full = pool.count + MOST_NEW_PER_SEAT * prices.length;
        Arrays.fill(bestValues, 0);
        threshold = 1;
        search.limitWork(scaled.teamSize() <= LARGEST_PATIENT_TEAM ? PATIENT_WORK : BRIEF_WORK);
        gaveUp = !search.search(prices, noFloors, threshold, (members, value) -> {
            add(members);
            for (int member : members) {
                bestValues[member] = Math.max(bestValues[member], value);
            }
            threshold = pool.count < full ? threshold : value + 1;
            return threshold;
        });
        long unseen = Math.max(threshold - 1, search.unexploredBound());
        long[] safe = new long[prices.length];
        // Spreading a team's excess over its members leaves no team worth more than its prices.
        Arrays.setAll(
                safe, seat -> prices[seat] - Math.floorDiv(-Math.max(bestValues[seat], unseen), scaled.teamSize()));

        if (root.pricedTotal(safe, breachPrice) < root.bound) {
            System.arraycopy(safe, 0, root.prices, 0, safe.length);
            root.breachPrice = breachPrice;
            root.bound = root.pricedTotal(safe, breachPrice);
            onTighterBound.run();
        }
    }
}
