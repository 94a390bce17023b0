package org.tfp.internal.semidefinite;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The eigenvalues and chosen eigenvectors of a symmetric tridiagonal matrix. */
final class Tridiagonal {
    private static final double PRECISION = 1e-14;
    private static final double CLUSTER = 1e-5;
    private static final int MOST_SWEEPS = 50;
    private static final int INVERSE_ITERATIONS = 2;

    final double[] diagonal;

    /** Between each row and the next; the last is 0. */
    final double[] beside;

    private final int order;
    private final SplittableRandom random = new SplittableRandom(1);
    private double norm;

    // The shifted matrix after elimination with row exchanges.
    private final double[] inversePivots;
    private final double[] firstAbove;
    private final double[] secondAbove;
    private final double[] factors;
    private final boolean[] exchanged;

    Tridiagonal(int order) {
        this.order = order;
        diagonal = new double[order];
        beside = new double[order];
        inversePivots = new double[order];
        firstAbove = new double[order];
        secondAbove = new double[order];
        factors = new double[order];
        exchanged = new boolean[order];
    }

    /** Those above rounding noise, smallest first, by the implicit QL method. */
    double[] positiveEigenvalues() {
        double[] values = diagonal.clone();
        double[] links = beside.clone();
        norm = Double.MIN_NORMAL;
        for (int row = 0; row < order; row++) {
            norm = Math.max(norm, Math.abs(values[row]) + Math.abs(links[row]));
        }
        double noise = PRECISION * norm;
        for (int first = 0; first < order; first++) {
            for (int sweep = 0; sweep < MOST_SWEEPS && Math.abs(links[first]) > noise; sweep++) {
                int last = first + 1;
                while (Math.abs(links[last]) > noise) {
                    last++;
                }
                sweep(values, links, first, last);
            }
        }
        return Arrays.stream(values)
                .filter(value -> value > order * noise)
                .sorted()
                .toArray();
    }

    /** Orthonormal ones for the eigenvalues last found, by inverse iteration. */
    double[][] eigenvectors(double[] values) {
        double[][] vectors = new double[values.length][order];
        for (int index = 0; index < values.length; index++) {
            double[] vector = vectors[index];
            Arrays.setAll(vector, row -> random.nextDouble() - 0.5);
            // Just off the eigenvalue, so that all of a repeated one's vectors grow alike.
            factor(values[index] + order * PRECISION * norm);
            for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
                solve(vector);
                for (int near = index - 1; near >= 0 && values[index] - values[near] < CLUSTER * norm; near--) {
                    Kernels.addMultiple(vector, -Kernels.dot(vector, vectors[near], order), vectors[near], order);
                }
                Kernels.scale(vector, 1 / Math.sqrt(Kernels.dot(vector, vector, order)), order);
            }
        }
        return vectors;
    }

    /** Chases the bulge of one Wilkinson shift from the last row of a block to its first. */
    private static void sweep(double[] values, double[] links, int first, int last) {
        double ratio = (values[first + 1] - values[first]) / (2 * links[first]);
        double shift = values[first] - links[first] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
        double lead = values[last] - shift;
        double sine = 1;
        double cosine = 1;
        double moved = 0;
        for (int row = last - 1; row >= first; row--) {
            double bulge = sine * links[row];
            double link = cosine * links[row];
            double length = Math.sqrt(bulge * bulge + lead * lead);
            links[row + 1] = length;
            sine = length == 0 ? 0 : bulge / length;
            cosine = length == 0 ? 1 : lead / length;
            double below = values[row + 1] - moved;
            double turned = (values[row] - below) * sine + 2 * cosine * link;
            moved = sine * turned;
            values[row + 1] = below + moved;
            lead = cosine * turned - link;
        }
        values[first] -= moved;
        links[first] = lead;
        links[last] = 0;
    }

    private void factor(double shift) {
        double pivot = diagonal[0] - shift;
        double right = beside[0];
        for (int row = 0; row < order; row++) {
            double below = beside[row];
            double next = row + 1 < order ? diagonal[row + 1] - shift : 0;
            double further = row + 1 < order ? beside[row + 1] : 0;
            boolean exchange = Math.abs(below) > Math.abs(pivot);
            double chosen = exchange ? below : pivot;
            exchanged[row] = exchange;
            inversePivots[row] = 1 / Math.copySign(Math.max(Math.abs(chosen), PRECISION * norm), chosen);
            firstAbove[row] = exchange ? next : right;
            secondAbove[row] = exchange ? further : 0;
            factors[row] = (exchange ? pivot : below) * inversePivots[row];
            pivot = (exchange ? right : next) - factors[row] * firstAbove[row];
            right = exchange ? -factors[row] * further : further;
        }
    }

    private void solve(double[] vector) {
        for (int row = 0; row + 1 < order; row++) {
            double upper = exchanged[row] ? vector[row + 1] : vector[row];
            double lower = exchanged[row] ? vector[row] : vector[row + 1];
            vector[row] = upper;
            vector[row + 1] = lower - factors[row] * upper;
        }
        double next = 0;
        double afterNext = 0;
        for (int row = order - 1; row >= 0; row--) {
            vector[row] = (vector[row] - secondAbove[row] * afterNext - firstAbove[row] * next) * inversePivots[row];
            afterNext = next;
            next = vector[row];
        }
    }
}
