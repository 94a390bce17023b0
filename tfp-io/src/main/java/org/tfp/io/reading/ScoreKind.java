package org.tfp.io.reading;

/** What the numbers in a table mean. */
public enum ScoreKind {
    /** More is better. */
    RATING,
    /** 1 is best: rank k is worth n - k in a class of n. */
    RANK,
    /** Lower is better: a cost c is a score of -c. */
    COST
}
