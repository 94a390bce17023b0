package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.Algorithm;
import org.tfp.NodeLp;

/**
 * What ran, under which limits.
 *
 * @param backend null for a peer
 * @param timeLimit in seconds
 * @param multiplier what every score was multiplied by
 * @param nodeLp who solved the relaxations at the nodes; a record without it means {@code auto}
 */
public record Setup(
        String algorithm,
        @Nullable String backend,
        double timeLimit,
        int threads,
        long heapMb,
        long seed,
        int multiplier,
        String nodeLp) {
    public Setup {
        requireNonNull(algorithm, "algorithm");
        nodeLp = Objects.requireNonNullElse(nodeLp, NodeLp.AUTO.id());
        if (multiplier < 1) {
            throw new IllegalArgumentException("the multiplier must be 1 or more");
        }
    }

    /** Whether people pick their teams, so that nothing is optimised or proven. */
    public boolean picks() {
        return algorithm.equals(Algorithm.DRAFT.id()) || algorithm.equals(Algorithm.OPOP.id());
    }

    public String name() {
        return backend == null || picks()
                ? algorithm
                : algorithm + "/" + backend + (nodeLp.equals(NodeLp.AUTO.id()) ? "" : "/" + nodeLp);
    }
}
