package org.tfp.io.input;

/**
 * The people and scores of a file, before blanks are filled.
 *
 * @param shape how the file was read, for the notes
 */
record Answers(String shape, Cohort cohort, ScoreSheet sheet, Kind kind) {
    enum Kind {
        /** Numbers in a table, which may turn out to be ranks. */
        NUMBERS,
        /** Scores made from lists of names. */
        LISTS,
        /** A JSON instance's utilities. */
        UTILITIES
    }
}
