package org.tfp.cli.internal.bench.records;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a run ended: with one of the solver's four statuses, or without an answer from it. */
public enum Ending {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    /** The algorithm declined the instance. */
    REFUSED,
    OUT_OF_MEMORY,
    CRASHED,
    /** It was stopped from outside, well past its time limit. */
    HUNG;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean proven() {
        return this == OPTIMAL || this == INFEASIBLE;
    }

    public boolean failed() {
        return this == OUT_OF_MEMORY || this == CRASHED || this == HUNG;
    }
}
