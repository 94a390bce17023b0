package org.tfp.internal.semidefinite;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.Prices;

/**
 * Turns any matrix and any multipliers into a proven bound on a node's total.
 *
 * <p>For a formation's matrix X and at most k teams, X - 1/k is positive semidefinite, so its product with L L' is at
 * least 0 for any L. In an equipartition it takes the weights w to 0, so its product with a w' + w a' is 0 for any a.
 * Adding these products and the cuts' slacks to the total gives a linear function that is no smaller, whose maximum
 * over the unit box is the bound. Floating point only chooses L, a and the multipliers. They are rounded to whole
 * numbers, and the rest is exact.
 */
final class DualCertificate {
    // The numbers are scaled to add up to about this many bits, which leaves room in a long.
    private static final int BITS = 56;

    private static final double FIRST_SHIFT = 1e-8;
    private static final double SHIFT_GROWTH = 100;
    private static final int MOST_SHIFTS = 6;

    private final Contraction graph;
    private final int groups;
    private final BooleanSupplier stop;

    private DualCertificate(Contraction graph, BooleanSupplier stop) {
        this.graph = graph;
        this.stop = stop;
        groups = graph.groups;
    }

    /**
     * In {@link Prices#SCALE}ths, rounded down. Absent if it is stopped, or the suggestions are of no use.
     *
     * @param dual symmetric, and best if nearly positive semidefinite; it is spoilt
     */
    static OptionalLong bound(Contraction graph, double[][] dual, Map<PairCut, Double> cuts, BooleanSupplier stop) {
        try {
            return new DualCertificate(graph, stop).certify(dual, cuts);
        } catch (ArithmeticException overflow) {
            return OptionalLong.empty();
        }
    }

    private OptionalLong certify(double[][] dual, Map<PairCut, Double> cuts) {
        long root = 1L << Math.max(0, Math.min(BITS, BITS - Math.getExponent(magnitude(dual, cuts))) / 2);
        long unit = root * root;
        double[] along = new double[groups];
        if (graph.model.isEquipartition) {
            double[] weights =
                    IntStream.range(0, groups).mapToDouble(graph::weight).toArray();
            along = Kernels.partAlong(dual, weights);
            Kernels.subtractProducts(dual, weights, along, groups);
        }
        double[][] factor = factor(dual);
        if (factor.length == 0) {
            return OptionalLong.empty();
        }
        long[][] whole = Arrays.stream(factor).map(row -> rounded(row, root)).toArray(long[][]::new);
        long[] wholeAlong = rounded(along, unit);
        long[] slopes = new long[groups * groups];
        long most = multiplyExact(graph.constant, unit);
        for (Map.Entry<PairCut, Double> priced : cuts.entrySet()) {
            PairCut cut = priced.getKey();
            long multiplier = Math.max(0, Math.round(priced.getValue() * (double) unit));
            most = addExact(most, multiplyExact(multiplier, cut.limit));
            for (int term = 0; term < cut.pairs.length; term++) {
                int pair = cut.pairs[term];
                slopes[pair] = subtractExact(slopes[pair], multiplyExact(multiplier, cut.coefficients[term]));
            }
        }
        long trace = 0;
        long belowDiagonal = 0;
        for (int group = 0; group < groups; group++) {
            trace = addExact(trace, entry(whole, wholeAlong, group, group));
            for (int other = 0; other < group; other++) {
                long entry = entry(whole, wholeAlong, group, other);
                long worth = multiplyExact(graph.worth[group][other], unit);
                long slope = addExact(addExact(worth, entry), slopes[group * groups + other]);
                belowDiagonal = addExact(belowDiagonal, entry);
                most = addExact(most, graph.apart[group][other] ? 0 : Math.max(0, slope));
            }
            if (mustStop(group)) {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(inScaledUnits(most, trace, belowDiagonal, unit));
    }

    /** The floor of {@code (most + trace * (1 - 1/k) / 2 - belowDiagonal / k) * SCALE / unit}. */
    private long inScaledUnits(long most, long trace, long belowDiagonal, long unit) {
        long teams = graph.model.teams;
        BigInteger dividend = product(most, 2 * teams)
                .add(product(trace, teams - 1))
                .subtract(product(belowDiagonal, 2))
                .multiply(BigInteger.valueOf(Prices.SCALE));
        BigInteger divisor = product(unit, 2 * teams);
        return dividend.subtract(dividend.mod(divisor)).divide(divisor).longValueExact();
    }

    /** Of L L' + a w' + w a'. */
    private long entry(long[][] factor, long[] along, int group, int earlier) {
        long sum = addExact(
                multiplyExact(along[group], graph.weight(earlier)), multiplyExact(along[earlier], graph.weight(group)));
        long[] one = factor[group];
        long[] other = factor[earlier];
        for (int index = 0; index <= earlier; index++) {
            sum = addExact(sum, multiplyExact(one[index], other[index]));
        }
        return sum;
    }

    /** The Cholesky factor of the matrix with its diagonal raised just enough; no rows if there is none. */
    private double[][] factor(double[][] matrix) {
        double largest = IntStream.range(0, groups)
                .mapToDouble(group -> Math.abs(matrix[group][group]))
                .reduce(1, Math::max);
        double[][] factor = new double[groups][];
        double shift = FIRST_SHIFT * largest;
        for (int attempt = 0; attempt < MOST_SHIFTS; attempt++, shift *= SHIFT_GROWTH) {
            int row = 0;
            while (row < groups && !mustStop(row) && factorRow(matrix[row], row, shift, factor)) {
                row++;
            }
            if (row == groups) {
                return factor;
            }
        }
        return new double[0][];
    }

    private static boolean factorRow(double[] entries, int row, double shift, double[][] factor) {
        double[] own = new double[row + 1];
        factor[row] = own;
        for (int column = 0; column < row; column++) {
            own[column] = (entries[column] - Kernels.dot(own, factor[column], column)) / factor[column][column];
        }
        own[row] = Math.sqrt(entries[row] + shift - Kernels.dot(own, own, row));
        return own[row] > 0;
    }

    private double magnitude(double[][] dual, Map<PairCut, Double> cuts) {
        double sum = 1 + Math.abs((double) graph.constant);
        for (int group = 0; group < groups; group++) {
            sum += Math.abs(dual[group][group]);
            for (int other = 0; other < group; other++) {
                sum += Math.abs(dual[group][other]) + Math.abs((double) graph.worth[group][other]);
            }
        }
        for (Map.Entry<PairCut, Double> priced : cuts.entrySet()) {
            for (long coefficient : priced.getKey().coefficients) {
                sum += Math.abs(priced.getValue() * (double) coefficient);
            }
        }
        return sum;
    }

    private boolean mustStop(int row) {
        return row % 64 == 63 && stop.getAsBoolean();
    }

    private static long[] rounded(double[] values, long scale) {
        return Arrays.stream(values)
                .mapToLong(value -> Math.round(value * (double) scale))
                .toArray();
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }
}
