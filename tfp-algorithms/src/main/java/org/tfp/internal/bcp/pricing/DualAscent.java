package org.tfp.internal.bcp.pricing;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import org.tfp.internal.bcp.node.Node;

/**
 * Near-optimal root prices without a simplex, for classes where one would take minutes. Each column gets the weight
 * {@code exp(reduced cost / softness)}, and each seat's price in turn is set so that its weights add up to one.
 */
final class DualAscent {
    private static final int HEURISTIC_ROUNDS = 40;
    private static final int MOST_EXACT_ROUNDS = 8;
    private static final int SWEEPS = 25;
    private static final double FIRST_SOFTNESS = 1;
    private static final double LAST_SOFTNESS = 0.05;
    private static final double LARGEST_EXPONENT = 300;
    private static final double CLOSE_ENOUGH = 5e-4;

    final long[] prices;

    private final Node root;
    private final Pricer pricer;

    private final double spread;

    DualAscent(Node root, Pricer pricer) {
        this.root = root;
        this.pricer = pricer;

        prices = root.prices.clone();
        spread = root.scaled.scoreSpread() * SCALE;
    }

    void run() {
        approach();
        prove();
    }

    /** Alternates heuristic pricing and balancing, ever less softly. */
    private void approach() {
        for (int round = 0; round < HEURISTIC_ROUNDS && !pricer.mustStop(); round++) {
            double softness = spread
                    * FIRST_SOFTNESS
                    * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, (double) round / HEURISTIC_ROUNDS);
            pricer.addLikelyColumns(prices, round == 0 ? Long.MIN_VALUE : (long) (-4 * softness));
            balance(softness, SWEEPS);
        }
    }

    /** Alternates exact pricing and balancing while the bound still falls. */
    private void prove() {
        for (int round = 0; round < MOST_EXACT_ROUNDS && !pricer.mustStop(); round++) {
            pricer.certify(prices, 0);
            if (pricer.gaveUp() || root.bound - root.pricedTotal(prices, 0) <= CLOSE_ENOUGH * root.bound) {
                return;
            }
            for (int softer = 4; softer >= 1; softer /= 2) {
                balance(spread * LAST_SOFTNESS * softer, 4 * SWEEPS);
            }
        }
    }

    private void balance(double softness, int sweeps) {
        ColumnPool pool = pricer.pool;
        int[][] columnsOf = columnsBySeat(pool);
        double[] weights = new double[pool.size()];
        Arrays.setAll(
                weights,
                column -> !pricer.admits(column)
                        ? 0
                        : StrictMath.exp(Math.max(
                                -2 * LARGEST_EXPONENT,
                                Math.min(LARGEST_EXPONENT, pool.reducedCost(column, prices) / softness))));
        for (int sweep = 0; sweep < sweeps && !pricer.mustStop(); sweep++) {
            for (int seat = 0; seat < prices.length; seat++) {
                double sum = 0;
                for (int column : columnsOf[seat]) {
                    sum += weights[column];
                }
                if (sum > 0) {
                    // Small steps keep the first seats from taking all of an error that everyone shares.
                    double step = Math.max(-2, Math.min(2, StrictMath.log(sum / root.unseated[seat])));
                    double factor = StrictMath.exp(-step);
                    prices[seat] += Math.round(step * softness);
                    for (int column : columnsOf[seat]) {
                        weights[column] *= factor;
                    }
                }
            }
            pricer.countWork((long) pool.size() * root.scaled.teamSize() / 4);
        }
    }

    private int[][] columnsBySeat(ColumnPool pool) {
        int[] counts = new int[prices.length];
        for (int column = 0; column < pool.size(); column++) {
            for (int member : pool.team(column)) {
                counts[member]++;
            }
        }
        int[][] columnsOf = new int[prices.length][];
        Arrays.setAll(columnsOf, seat -> new int[counts[seat]]);
        for (int column = 0; column < pool.size(); column++) {
            for (int member : pool.team(column)) {
                columnsOf[member][--counts[member]] = column;
            }
        }
        return columnsOf;
    }
}
