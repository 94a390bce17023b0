package org.tfp.internal.run;

/** What a run counts. Results report the first three, and tests use the rest to show that a mechanism ran. */
public enum Event {
    NODE,
    COLUMN,
    CUT,
    PRICED_BRANCH,
    UTILITY_BRANCH,
    BLOCKED_AGAIN,
    ROOT_RESTART,
    LEARNED_LIMIT,
    PAIR_BRANCH,
    ANSWERING_BRANCH,
    ORBITAL_BRANCH,
    TRUNCATED_LIST,
    UNPACKED_LEAF,
    SIMPLEX_FAILURE
}
