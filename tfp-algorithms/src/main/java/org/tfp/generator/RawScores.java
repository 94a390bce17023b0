package org.tfp.generator;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Each model's scores before they are standardised. A row skips its own rater. */
final class RawScores {
    private static final int PAPER_RANGE = 100;
    private static final int PAPER_MOST_PEOPLE = 32;
    private static final int FINE_RANGE = 1_000_000_000;

    private final int people;
    private final boolean[][] holders;
    private final Random random;

    RawScores(int people, boolean[][] holders, Random random) {
        this.people = people;
        this.holders = holders;
        this.random = random;
    }

    double[] row(PreferenceModel model, int rater) {
        return switch (model) {
            case G1 -> forOthers(rater, rated -> noisy(rated + 1));
            case G2 -> forOthers(rater, rated -> noisy(tier(rated) * (people / 4.0)));
            case G3 -> gaps();
            case G4 -> affinities(rater);
            case WISHES -> throw new IllegalArgumentException("wishes are not standardised");
        };
    }

    private int tier(int person) {
        return 4 * person / people;
    }

    private double noisy(double commonValue) {
        double score;
        do {
            score = commonValue + random.nextGaussian() * people / 5;
        } while (score <= 0);
        return score;
    }

    // Past the paper's sizes, draws from 0..100 would collide and leave most gaps at 0.
    private double[] gaps() {
        int range = people <= PAPER_MOST_PEOPLE ? PAPER_RANGE : FINE_RANGE;
        double[] draws = new double[people - 1];
        Arrays.setAll(draws, index -> random.nextInt(range + 1));
        Arrays.sort(draws);
        for (int index = draws.length - 1; index > 0; index--) {
            draws[index] -= draws[index - 1];
        }
        return draws;
    }

    private double[] affinities(int rater) {
        double firstLikeness = 3 * random.nextDouble() - 1;
        double secondLikeness = 3 * random.nextDouble() - 1;
        double admiration = 2 * random.nextDouble();
        return forOthers(
                rater,
                rated -> (holders[0][rater] == holders[0][rated] ? firstLikeness : 0)
                        + (holders[1][rater] == holders[1][rated] ? secondLikeness : 0)
                        + (holders[2][rated] ? admiration : 0)
                        + random.nextGaussian());
    }

    private double[] forOthers(int rater, IntToDoubleFunction score) {
        double[] row = new double[people - 1];
        Arrays.setAll(row, other -> score.applyAsDouble(other < rater ? other : other + 1));
        return row;
    }
}
