package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.tfp.Algorithm;

/**
 * What ran, under which limits.
 *
 * @param backend null for a peer
 * @param timeLimit in seconds
 * @param multiplier what every score was multiplied by
 */
public record Setup(
        String algorithm,
        @Nullable String backend,
        double timeLimit,
        int threads,
        long heapMb,
        long seed,
        int multiplier) {
    public Setup {
        requireNonNull(algorithm, "algorithm");
        if (multiplier < 1) {
            throw new IllegalArgumentException("the multiplier must be 1 or more");
        }
    }

    /** Whether people pick their teams, so that nothing is optimised or proven. */
    public boolean picks() {
        return algorithm.equals(Algorithm.DRAFT.id()) || algorithm.equals(Algorithm.OPOP.id());
    }

    public String name() {
        return backend == null || picks() ? algorithm : algorithm + "/" + backend;
    }
}
