package org.tfp.io.reading;

/** What a blank score is worth. */
public enum BlankScore {
    ZERO,
    /** The rater's own mean. */
    AVERAGE
}
