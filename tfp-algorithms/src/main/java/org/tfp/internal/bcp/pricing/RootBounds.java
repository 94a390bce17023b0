package org.tfp.internal.bcp.pricing;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Prices the roots of the tree, of which there is one for each number of teams and each budget of breaches. Prices
 * under which no team is worth more than its seats bound all the other roots too, so most need no pricing of their own.
 */
public final class RootBounds {
    private static final int LEAST_PEOPLE_FOR_ASCENT = 65;

    // Beyond this the master's simplex alone would take many seconds.
    private static final int MOST_PEOPLE_FOR_MASTER = 300;

    /** Prices that hold for every team or, unless {@code withBreaches}, for every team without a breach. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Certificate(long[] prices, long forPeople, long breachPrice, boolean withBreaches) {}

    private final Run run;
    private final ScaledInstance scaled;

    private final ColumnPool pool = new ColumnPool();
    private final List<Certificate> certificates = new ArrayList<>();
    private final Set<List<Integer>> priced = new HashSet<>();
    private boolean gaveUp;

    /** The first prices are each person's best conceivable share of a team. */
    public RootBounds(Run run) {
        this.run = run;

        scaled = run.scaled();

        long[] shares = new long[scaled.seats()];
        Arrays.setAll(shares, scaled.completions()::bestShare);
        keep(shares, 0, true);
    }

    /** Whether exact pricing proved too slow for this instance. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** Tells the agenda the bound on every formation with at most this many breaches, by the prices so far. */
    private void report(int breaches) {
        run.agenda().record(breaches, Math.floorDiv(bound(mostPromising(breaches), breaches), SCALE));
    }

    /** Prices roots until the one with the highest bound has prices of its own. */
    public void priceHighest(int breaches, LongPredicate stop) {
        while (!priced.contains(List.of(mostPromising(breaches), breaches)) && !gaveUp && !run.isOver()) {
            price(mostPromising(breaches), breaches, stop);
        }
        report(breaches);
    }

    /**
     * Solves a root's master, unless that was done before.
     *
     * @param stop is told the work done since it was last asked
     */
    public void price(int teams, int breaches, LongPredicate stop) {
        if (!priced.add(List.of(teams, breaches)) || teams <= 2 || scaled.teamSize() == 1) {
            return;
        }
        Node root = root(teams, breaches);
        int known = pool.count;
        TeamPricer pricer = new TeamPricer(root, pool, run.settings().seed(), stop, () -> {
            keep(root.prices.clone(), root.breachPrice, breaches > 0);
            report(run.incumbent().breaches());
        });
        Solution best = run.incumbent().best();
        Arrays.stream(best == null ? new int[0][] : best.teams()).forEach(pricer::add);
        RootPrices prices = new RootPrices(run, root, pricer, stop);
        boolean large = scaled.people() >= LEAST_PEOPLE_FOR_ASCENT;
        if (large && !pricer.gaveUp()) {
            prices.ascend();
        }
        if (scaled.people() <= MOST_PEOPLE_FOR_MASTER
                && !pricer.gaveUp()
                && run.backend().works()) {
            prices.generateColumns();
        }
        if (!large && !pricer.gaveUp() && !run.backend().works()) {
            prices.ascend();
        }
        gaveUp = pricer.gaveUp();
        run.counters().add(Event.COLUMN, pool.count - known);
    }

    /** A root under the best prices so far. */
    public Node root(int teams, int breaches) {
        Certificate best = tightest(teams, breaches);
        Node root = Node.root(scaled, teams, breaches);
        System.arraycopy(best.prices, 0, root.prices, 0, root.prices.length);
        root.breachPrice = best.breachPrice;
        root.bound = root.pricedTotal(root.prices, root.breachPrice);
        return root;
    }

    public long bound(int teams, int breaches) {
        return bound(tightest(teams, breaches), scaled.padding().demands(teams), breaches);
    }

    private int mostPromising(int breaches) {
        return IntStream.rangeClosed(scaled.fewestTeams(), scaled.mostTeams())
                .boxed()
                .max(Comparator.comparingLong(teams -> bound(teams, breaches)))
                .orElseThrow();
    }

    private Certificate tightest(int teams, int breaches) {
        int[] demands = scaled.padding().demands(teams);
        return Collections.min(certificates, Comparator.comparingLong(each -> bound(each, demands, breaches)));
    }

    private long bound(Certificate certificate, int[] demands, int breaches) {
        if ((breaches > 0 && !certificate.withBreaches)
                || (breaches == Goal.ANY_BREACHES && certificate.breachPrice > 0)) {
            return Long.MAX_VALUE;
        }
        try {
            long sum = Math.addExact(certificate.forPeople, Math.multiplyExact(certificate.breachPrice, breaches));
            for (int seat = scaled.people(); seat < demands.length; seat++) {
                sum = Math.addExact(sum, Math.multiplyExact(certificate.prices[seat], demands[seat]));
            }
            return sum;
        } catch (ArithmeticException overflow) {
            return Long.MAX_VALUE;
        }
    }

    private void keep(long[] prices, long breachPrice, boolean withBreaches) {
        certificates.add(new Certificate(
                prices, Arrays.stream(prices, 0, scaled.people()).sum(), breachPrice, withBreaches));
    }
}
