package org.tfp.internal.semidefinite;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** An inequality {@code sum of coefficient * x <= limit}, where x is 1 for a pair of groups that share a team. */
final class PairCut {
    /** Each is {@code group * groups + earlier group}. */
    final int[] pairs;

    final long[] coefficients;
    final long limit;

    private PairCut(int[] pairs, long[] coefficients, long limit) {
        this.pairs = pairs;
        this.coefficients = coefficients;
        this.limit = limit;
    }

    /** Collects terms in any order. */
    static final class PairSum {
        private final int groups;
        private final Map<Integer, Long> terms = new TreeMap<>();
        private long constant;

        PairSum(int groups) {
            this.groups = groups;
        }

        /** A group always shares a team with itself. */
        PairSum add(int one, int other, long coefficient) {
            if (one == other) {
                constant += coefficient;
            } else {
                terms.merge(Math.max(one, other) * groups + Math.min(one, other), coefficient, Long::sum);
            }
            return this;
        }

        PairCut atMost(long limit) {
            terms.values().removeIf(coefficient -> coefficient == 0);
            int[] pairs = new int[terms.size()];
            long[] coefficients = new long[terms.size()];
            int count = 0;
            for (Map.Entry<Integer, Long> term : terms.entrySet()) {
                pairs[count] = term.getKey();
                coefficients[count++] = term.getValue();
            }
            return new PairCut(pairs, coefficients, limit - constant);
        }
    }

    /** The same inequality once each group has become {@code into[group]}, one of so many. */
    PairCut contracted(int[] into, int groups) {
        PairSum sum = new PairSum(groups);
        for (int term = 0; term < pairs.length; term++) {
            sum.add(into[pairs[term] / into.length], into[pairs[term] % into.length], coefficients[term]);
        }
        return sum.atMost(limit);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof PairCut other
                && limit == other.limit
                && Arrays.equals(pairs, other.pairs)
                && Arrays.equals(coefficients, other.coefficients);
    }

    @Override
    public int hashCode() {
        long hash = limit;
        for (int term = 0; term < pairs.length; term++) {
            hash = (hash + pairs[term]) * 0x9E3779B97F4A7C15L + coefficients[term];
        }
        return Long.hashCode(hash);
    }
}
