package org.tfp.internal.bcp.pricing;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.DualAscent;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.mip.SolverException;

/** Looks for the prices that bound a root best, by dual ascent and by column generation. Its pricer keeps the best. */
final class RootPrices {
    // Softness is in spreads of the scores.
    private static final double FIRST_SOFTNESS = 1;
    private static final double LAST_SOFTNESS = 0.05;
    private static final int HEURISTIC_ROUNDS = 40;
    private static final int MOST_EXACT_ROUNDS = 8;
    private static final int SWEEPS = 25;
    private static final double CLOSE_ENOUGH = 5e-4;
    private static final int FIRST_COLUMNS_PER_ROW = 4;
    private static final int PENALTY_RAISES = 2;
    private static final int PENALTY_GROWTH = 30;

    private final Run run;
    private final Node root;
    private final TeamPricer pricer;
    private final LongPredicate stop;
    private final MasterRows rows;
    private final long[] prices;

    RootPrices(Run run, Node root, TeamPricer pricer, LongPredicate stop) {
        this.run = run;
        this.root = root;
        this.pricer = pricer;
        this.stop = stop;
        rows = MasterRows.ofSeats(root.unseated, root.breachBudget);
        prices = root.prices.clone();
    }

    /** Alternates pricing and balancing: by heuristics and ever less softly, then exactly while the bound still falls. */
    void ascend() {
        // The prices are for the seats alone, so the breaches get a row only to bar them.
        MasterRows seats = MasterRows.ofSeats(root.unseated, root.breachBudget == 0 ? 0 : Goal.ANY_BREACHES);
        DualAscent ascent = new DualAscent(seats, pricer.pool, root.bound / SCALE, stop);
        IntStream.range(0, prices.length).forEach(seat -> ascent.duals[seat] = (double) prices[seat] / SCALE);
        double spread = root.scaled.scoreSpread();
        for (int round = 0; round < HEURISTIC_ROUNDS && !pricer.mustStop(); round++) {
            double softness = spread
                    * FIRST_SOFTNESS
                    * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, (double) round / HEURISTIC_ROUNDS);
            pricer.addLikelyColumns(prices, round == 0 ? Long.MIN_VALUE : (long) (-4 * softness * SCALE));
            ascent.balance(softness, SWEEPS);
            Arrays.setAll(prices, seat -> root.priceOf(ascent.duals[seat], 0));
        }
        for (int round = 0; round < MOST_EXACT_ROUNDS && !pricer.mustStop(); round++) {
            pricer.certify(prices, 0);
            if (pricer.gaveUp()
                    || (double) (root.bound - root.pricedTotal(prices, 0)) <= CLOSE_ENOUGH * (double) root.bound) {
                return;
            }
            for (int softer = 4; softer >= 1; softer /= 2) {
                ascent.balance(spread * LAST_SOFTNESS * softer, 4 * SWEEPS);
            }
            Arrays.setAll(prices, seat -> root.priceOf(ascent.duals[seat], 0));
        }
    }

    /** Costly artificial columns keep the master feasible whatever the rules, and its duals near the prices so far. */
    void generateColumns() {
        long[] start = Arrays.copyOf(prices, prices.length + 1);
        ColumnPool pool = pricer.pool;
        try (RestrictedMaster master =
                new RestrictedMaster(run, run.backend(), rows, pool, false, CheckedLp.NO_GUESSES, stop)) {
            CheckedLp lp = master.lp();
            master.loosenColumns();
            IntStream.range(0, prices.length)
                    .forEach(seat -> lp.addColumn(0, root.unseated[seat] + 1, new Terms().add(seat, 1)));
            IntStream.range(0, pool.count)
                    .boxed()
                    .sorted(Comparator.comparingLong(column -> -rows.reducedCost(pool, column, start, SCALE)))
                    .limit((long) FIRST_COLUMNS_PER_ROW * prices.length)
                    .forEach(master::addToCore);
            long penalty = 2 * Math.max(0, root.bound) / SCALE / root.teamsLeft() + 1;
            for (int raises = 0; raises <= PENALTY_RAISES; raises++, penalty *= PENALTY_GROWTH) {
                for (int seat = 0; seat < prices.length; seat++) {
                    lp.setCost(seat, start[seat] / SCALE - penalty);
                }
                master.solve(Prices.ANY, duals -> price(lp), RestrictedMaster.Separator.NONE);
                if (pricer.mustStop()
                        || root.bound < 0
                        || pricer.gaveUp()
                        || penalty > Integer.MAX_VALUE
                        || IntStream.range(0, prices.length).allMatch(seat -> lp.value(seat) < 1e-6)) {
                    return;
                }
            }
        } catch (SolverException failure) {
            run.backend().report(failure);
        }
    }

    /** The pricer certifies a bound of its own, so the master is told of none. */
    private long price(CheckedLp lp) {
        if (lp.scale() > 0 && !pricer.gaveUp() && root.bound >= 0) {
            Arrays.setAll(prices, seat -> root.priceOf(lp.dual(seat), 0));
            long breachPrice = root.rationsBreaches() ? Math.max(0, root.priceOf(lp.dual(prices.length), 0)) : 0;
            long[] duals = Arrays.copyOf(prices, prices.length + 1);
            duals[prices.length] = breachPrice;
            long noise = root.scaled.teamSize() + (long) (1e-5 * root.scaled.scoreSpread() * SCALE);
            ColumnPool pool = pricer.pool;
            int known = pool.count;
            pricer.addLikelyColumns(prices, noise);
            if (IntStream.range(known, pool.count)
                    .noneMatch(column -> pool.breaches.values[column] <= root.breachBudget
                            && rows.reducedCost(pool, column, duals, SCALE) > noise)) {
                pricer.certify(prices, breachPrice);
            }
        }
        return Prices.NONE;
    }
}
