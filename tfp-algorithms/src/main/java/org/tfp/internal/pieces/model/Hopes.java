package org.tfp.internal.pieces.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds what a person adds to a piece together with later newcomers. Each pair's worth is divided between its two
 * people. Any division gives a bound, and one that levels what people can hope for gives a tight one.
 */
final class Hopes {
    private static final int SWEEPS = 12;
    // In smaller teams the search is over before levelling would pay.
    private static final int LEAST_SIZE_TO_LEVEL = 5;

    /** By seats left, then person: their best shares with the other newcomers. */
    final long[][] bestShares;

    /** By seats left, then person: the most that anyone whom they lead to could add. */
    final long[][] beyond;

    private final int[][] links;
    private final int[][] pairs;
    /** Beside each link: where the other person lists it, and this person's share of it. */
    private final int[][] mirrors;

    private final long[][] shares;

    Hopes(int[][] links, int[][] pairs, int most) {
        this.links = links;
        this.pairs = pairs;
        bestShares = new long[most][links.length];
        beyond = new long[most][links.length];
        mirrors = new int[links.length][];
        shares = new long[links.length][];
        for (int each = 0; each < links.length; each++) {
            int person = each;
            mirrors[person] = IntStream.of(links[person])
                    .map(other -> Arrays.binarySearch(links[other], person))
                    .toArray();
            shares[person] = new long[links[person].length];
        }
    }

    /** For those of these people who are not barred, each worth their value. */
    void measure(int[] people, boolean[] barred, long[] values, long scale) {
        int[] open = IntStream.of(people).filter(person -> !barred[person]).toArray();
        for (int person : open) {
            for (int index = 0; index < links[person].length; index++) {
                shares[person][index] =
                        barred[links[person][index]] ? 0 : (Math.max(0, pairs[person][index]) * scale + 1) / 2;
            }
        }
        long[] levels = new long[links.length];
        for (int sweep = 0; sweep < SWEEPS && bestShares.length >= LEAST_SIZE_TO_LEVEL; sweep++) {
            for (int person : open) {
                rank(person);
                levels[person] = values[person] + bestShares[bestShares.length - 1][person];
            }
            for (int person : open) {
                level(person, barred, levels);
            }
        }
        for (int person : open) {
            rank(person);
        }
        for (int seats = 2; seats < beyond.length; seats++) {
            spread(open, barred, values, seats);
        }
    }

    /** The same bound as {@link #bestShares}, or less now that some are barred. */
    long openShares(int person, int seats, boolean[] barred) {
        long sum = 0;
        int[] own = links[person];
        for (int index = 0; index < own.length; index++) {
            sum += barred[own[index]] ? 0 : shares[person][index];
        }
        return Math.min(sum, bestShares[seats][person]);
    }

    private void level(int person, boolean[] barred, long[] levels) {
        for (int index = 0; index < links[person].length; index++) {
            int other = links[person][index];
            long given = barred[other] ? 0 : Math.min(shares[person][index], (levels[person] - levels[other]) / 3);
            if (given > 0) {
                shares[person][index] -= given;
                shares[other][mirrors[person][index]] += given;
                levels[person] -= given;
                levels[other] += given;
            }
        }
    }

    private void rank(int person) {
        long[] rising = shares[person].clone();
        Arrays.sort(rising);
        for (int seats = 2; seats < bestShares.length; seats++) {
            bestShares[seats][person] = bestShares[seats - 1][person]
                    + (seats <= rising.length + 1 ? rising[rising.length + 1 - seats] : 0);
        }
    }

    private void spread(int[] open, boolean[] barred, long[] values, int seats) {
        long[] reach = beyond[seats];
        for (int person : open) {
            reach[person] = values[person] + bestShares[seats][person];
        }
        for (int step = 1; step < seats; step++) {
            long[] nearer = reach.clone();
            for (int person : open) {
                for (int other : links[person]) {
                    reach[person] = barred[other] ? reach[person] : Math.max(reach[person], nearer[other]);
                }
            }
        }
    }
}
