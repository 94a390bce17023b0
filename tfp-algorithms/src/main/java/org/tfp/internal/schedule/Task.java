package org.tfp.internal.schedule;

/** A search or a prover, as the {@link Scheduler} sees it. */
@FunctionalInterface
public interface Task {
    /**
     * Works until the run is over or the task has nothing more to give, and reports to the turn every millisecond or so.
     * Several threads may each call this once.
     */
    void work(Turn turn);
}
