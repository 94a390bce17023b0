package org.tfp.internal.bcp.pricing;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.run.Run;
import org.tfp.mip.Limits;
import org.tfp.mip.SolverException;

/** A root's set-partitioning relaxation, solved on the backend by column generation. */
final class Master {
    private static final int NEW_COLUMNS_PER_ROW = 2;
    private static final int FIRST_COLUMNS_PER_ROW = 4;
    private static final int PENALTY_RAISES = 2;
    private static final int PENALTY_GROWTH = 30;

    // The rows hold a column to 1. A bound that could bind would take part of their duals.
    private static final int SLACK_BOUND = 2;

    private final Node root;
    private final Pricer pricer;
    private final CheckedLp lp;
    private final long[] start;
    private final long[] prices;
    private final BitSet inModel = new BitSet();
    private final Terms terms = new Terms();
    private long breachPrice;

    private Master(Node root, Pricer pricer, long[] start, CheckedLp lp) {
        this.root = root;
        this.pricer = pricer;
        this.start = start;
        this.lp = lp;
        prices = start.clone();
    }

    /** Leaves the best prices and bound in the root, whatever becomes of the backend. */
    static void solve(Node root, Pricer pricer, long[] startingPrices, Run run) {
        try (CheckedLp lp = new CheckedLp(run.backend(), root.scaled.scoreSpread())) {
            new Master(root, pricer, startingPrices, lp).solve(run.limits());
        } catch (SolverException failure) {
            run.backend().report(failure);
        }
    }

    /** Costly artificial columns keep the model feasible whatever the rules, and the duals near the start. */
    private void solve(Limits limits) {
        for (int seat = 0; seat < prices.length; seat++) {
            lp.addRow(root.unseated[seat], root.unseated[seat], terms.clear());
            lp.addColumn(0, root.unseated[seat] + 1, terms.add(seat, 1));
        }
        if (root.rationsBreaches()) {
            lp.addRow(-SparseProgram.FREE, root.breachesLeft, terms.clear());
        }
        addBestColumns(Long.MIN_VALUE, FIRST_COLUMNS_PER_ROW);
        long penalty = 2 * Math.max(0, root.bound) / SCALE / root.teamsLeft() + 1;
        for (int raises = 0; raises <= PENALTY_RAISES; raises++, penalty *= PENALTY_GROWTH) {
            for (int seat = 0; seat < prices.length; seat++) {
                lp.setCost(seat, start[seat] / SCALE - penalty);
            }
            if (lp.solve(limits, this::price) != CheckedLp.Outcome.OPTIMAL
                    || root.bound < 0
                    || pricer.gaveUp()
                    || penalty > Integer.MAX_VALUE
                    || IntStream.range(0, prices.length).allMatch(seat -> lp.value(seat) < 1e-6)) {
                return;
            }
        }
    }

    private void price() {
        if (lp.scale() == 0) {
            return;
        }
        Arrays.setAll(prices, seat -> root.priceOf(lp.dual(seat), 0));
        breachPrice = root.rationsBreaches() ? Math.max(0, root.priceOf(lp.dual(prices.length), 0)) : 0;
        pricer.countWork(lp.iterations() * prices.length * 30);
        long noise = root.scaled.teamSize() + (long) (1e-5 * root.scaled.scoreSpread() * SCALE);
        pricer.addLikelyColumns(prices, noise);
        if (!addBestColumns(noise, NEW_COLUMNS_PER_ROW)) {
            pricer.certify(prices, breachPrice);
            if (!pricer.gaveUp() && root.bound >= 0) {
                addBestColumns(noise, NEW_COLUMNS_PER_ROW);
            }
        }
    }

    private boolean addBestColumns(long above, int perRow) {
        ColumnPool pool = pricer.pool;
        long[] values = new long[pool.size()];
        Arrays.setAll(values, column -> pool.reducedCost(column, prices) - pool.breaches(column) * breachPrice);
        List<Integer> best = IntStream.range(0, pool.size())
                .filter(column -> values[column] > above && !inModel.get(column) && pricer.admits(column))
                .boxed()
                .sorted(Comparator.comparingLong(column -> -values[column]))
                .limit((long) perRow * prices.length)
                .toList();
        for (int column : best) {
            inModel.set(column);
            terms.clear().add(prices.length, root.rationsBreaches() ? pool.breaches(column) : 0);
            Arrays.stream(pool.team(column)).forEach(member -> terms.add(member, 1));
            lp.addColumn(pool.total(column), SLACK_BOUND, terms);
        }
        return !best.isEmpty();
    }
}
