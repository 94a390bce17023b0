package org.tfp.internal.schedule;

/** A task that closes parts of the agenda. */
public interface Prover extends Task {
    /** Whether it is right for such an instance, and worth its time there. */
    boolean takes(Features features);
}
