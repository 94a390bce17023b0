package org.tfp.problem;

/** What a run established. */
public enum Status {
    /** No legal formation has fewer breaches, or as few and a better objective. */
    OPTIMAL,
    /** A legal formation was found, but not proven best. */
    FEASIBLE,
    /** No formation keeps the team rules. */
    INFEASIBLE,
    /** The run stopped with neither a formation nor a proof that there is none. */
    UNKNOWN
}
