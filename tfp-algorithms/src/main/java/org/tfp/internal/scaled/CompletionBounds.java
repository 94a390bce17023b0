package org.tfp.internal.scaled;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The most that each candidate can get from, and add together with, a given number of other candidates. */
public final class CompletionBounds {
    /** The candidates, who are all people. */
    public final int[] seats;

    public int count;

    /** By number of others, then seat: the sum of the seat's best scores. */
    public final int[][] utility;

    /** By number of others, then seat: an upper bound on the seat's share of their pair scores, scaled. */
    public final long[][] value;

    private final ScaledInstance scaled;
    private final long[] popularity;
    private final Rankings byScore;
    private final Rankings byShare;
    private final long[] scratch;
    private final long[] sums;

    private CompletionBounds(ScaledInstance scaled, long[] popularity, Rankings byScore, Rankings byShare) {
        this.scaled = scaled;
        this.popularity = popularity;
        this.byScore = byScore;
        this.byShare = byShare;
        seats = new int[popularity.length];
        utility = new int[scaled.padding().sizes()[0]][popularity.length];
        value = new long[scaled.padding().sizes()[0]][popularity.length];
        scratch = new long[popularity.length];
        sums = new long[scaled.padding().sizes()[0]];
    }

    /** Among everyone. */
    static CompletionBounds of(ScaledInstance scaled) {
        int[] everyone = IntStream.range(0, scaled.people()).toArray();
        long[] popularity = new long[everyone.length];
        for (int seat = 0; seat < everyone.length && scaled.hasScores(); seat++) {
            int[] pairs = scaled.pairsWithPeople(seat);
            long sum = 0;
            for (int other : everyone) {
                sum += pairs[other];
            }
            popularity[seat] = sum * (Prices.SCALE / 2) / Math.max(1, everyone.length - 2);
        }
        CompletionBounds completions = new CompletionBounds(
                scaled,
                popularity,
                new Rankings(everyone.length, (seat, other) -> scaled.scoresBy(seat)[other]),
                new Rankings(
                        everyone.length, (seat, other) -> share(scaled.pairScores(seat), popularity, seat, other)));
        completions.measure(everyone, everyone.length);
        return completions;
    }

    /** Prospects for one thread to {@link #measure} among candidates of its own. */
    public CompletionBounds blankCopy() {
        return new CompletionBounds(scaled, popularity, byScore, byShare);
    }

    public void measure(int[] candidates, int candidateCount) {
        count = candidateCount;
        System.arraycopy(candidates, 0, seats, 0, count);
        int most = Math.min(scaled.teamSize(), count) - 1;
        for (int index = 0; index < count && scaled.hasScores(); index++) {
            int seat = seats[index];
            sumBestScores(seat, seats, count, most, scratch, sums);
            for (int others = 1; others <= most; others++) {
                utility[others][seat] = (int) sums[others];
            }
            sumBestShares(seat, most);
            for (int others = 1; others <= most; others++) {
                value[others][seat] = sums[others] + others * popularity[seat];
            }
        }
    }

    /** The most that a candidate can get in a team of one of the first {@code sizeCount} sizes; -1 if there is none. */
    public int bestUtility(int person, int[] sizes, int sizeCount) {
        int best = -1;
        for (int index = 0; index < sizeCount; index++) {
            best = Math.max(best, utility[sizes[index] - 1][person] + scaled.emptyWorth(person, sizes[index]));
        }
        return best;
    }

    /** The most that a seat can get from any teammates, rules aside. */
    public int bestUtility(int seat) {
        int[] sizes = scaled.padding().sizes();
        return seat < scaled.people() ? bestUtility(seat, sizes, sizes.length) : 0;
    }

    /** An upper bound on the teammates' part of the total: everyone in their best team at once. */
    public long everyonesBest() {
        return IntStream.range(0, scaled.people()).mapToLong(this::bestUtility).sum();
    }

    /** Scaled shares such that no team's utility exceeds those of its seats. */
    public long bestShare(int seat) {
        return seat >= scaled.people()
                ? 0
                : Arrays.stream(scaled.padding().sizes())
                        .mapToLong(size -> value[size - 1][seat] + (long) scaled.emptyWorth(seat, size) * Prices.SCALE)
                        .max()
                        .orElseThrow();
    }

    /** Sets {@code result[k]} to the sum of the rater's k best scores for these seats. Changes nothing here. */
    public void sumBestScores(int rater, int[] among, int amongCount, int most, long[] buffer, long[] result) {
        if (byScore.isRanked()) {
            byScore.prefixSums(rater, among, amongCount, most, result);
            return;
        }
        int[] scores = scaled.scores().row(rater);
        for (int index = 0; index < amongCount; index++) {
            buffer[index] = scores[among[index]];
        }
        Largest.countedPrefixSums(buffer, amongCount, most, result, true);
    }

    private void sumBestShares(int seat, int most) {
        if (byShare.isRanked()) {
            byShare.prefixSums(seat, seats, count, most, sums);
            return;
        }
        int[] pairs = scaled.pairsWithPeople(seat);
        for (int index = 0; index < count; index++) {
            scratch[index] = share(pairs, popularity, seat, seats[index]);
        }
        Largest.countedPrefixSums(scratch, count, most, sums, false);
    }

    /**
     * A pair's score is split between its two seats in half, plus the difference in their popularity. That takes the
     * common opinion of a person out of the optimistic part, which is otherwise far too large when tastes agree.
     * The seat's own popularity is added afterwards.
     */
    private static long share(int[] pairs, long[] popularity, int seat, int other) {
        return other == seat ? Prices.ANY : (long) pairs[other] * (Prices.SCALE / 2) - popularity[other];
    }
}
