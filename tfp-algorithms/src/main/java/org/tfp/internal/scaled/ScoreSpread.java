package org.tfp.internal.scaled;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the size of the score differences that matter when people change teams. */
final class ScoreSpread {
    private static final int MOST_SAMPLED = 200;

    private ScoreSpread() {}

    /** The spread of the pair scores once each person's popularity, which every formation counts alike, is taken out. */
    static double of(ScaledInstance scaled) {
        int people = scaled.people();
        double[] means = new double[people];
        double overall = 0;
        for (int person = 0; person < people; person++) {
            int[] pairs = scaled.pairsWithPeople(person);
            long sum = 0;
            for (int other = 0; other < people; other++) {
                sum += pairs[other];
            }
            means[person] = sum / Math.max(1.0, people - 1.0);
            overall += means[person] / people;
        }
        double squares = 0;
        double fourths = 0;
        for (int person = 0; person < people; person += 1 + people / MOST_SAMPLED) {
            int[] pairs = scaled.pairsWithPeople(person);
            for (int other = 0; other < people; other++) {
                double residual = other == person ? 0 : pairs[other] - means[person] - means[other] + overall;
                squares += residual * residual;
                fourths += residual * residual * residual * residual;
            }
        }
        // The standard deviation for normal scores; for sparse ones it follows the few that are not 0.
        return squares == 0 ? 1 : Math.max(0.5, Math.sqrt(fourths / squares / 3));
    }

    /** The usual step from one of a person's scores for places to the next; 0 if there is none. */
    static double ofPlaces(int[][] forPlace) {
        return Stream.of(forPlace)
                .map(own ->
                        IntStream.of(own).filter(worth -> worth > 0).distinct().summaryStatistics())
                .filter(levels -> levels.getCount() > 0)
                .mapToDouble(levels -> (double) levels.getMax() / (double) levels.getCount())
                .average()
                .orElse(0);
    }
}
