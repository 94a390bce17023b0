package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/**
 * The versions and the machine behind a run.
 *
 * @param solver the version of the backend's solver, or of the peer
 * @param memoryMb the machine's, or 0 where Java cannot tell
 */
public record Environment(String tfp, String solver, String java, String os, String cpu, int cores, long memoryMb) {
    public Environment {
        for (String text : Arrays.asList(tfp, solver, java, os, cpu)) {
            requireNonNull(text, "a version, os or cpu");
        }
    }
}
