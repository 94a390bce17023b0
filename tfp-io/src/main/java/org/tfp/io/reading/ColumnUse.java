package org.tfp.io.reading;

/**
 * What one column of the survey was taken for.
 *
 * @param number its place, from 1, by which options can pick it
 * @param seemed what it seemed to hold, in plain words
 */
public record ColumnUse(int number, String header, Role role, String seemed) {
    /** The first five, {@link #MUST} and {@link #PLACES} can also be given to a column through the options. */
    public enum Role {
        /** Says who answered. */
        RESPONDENT,
        /** Names the people whom the respondent wants. */
        WISHES,
        /** Names the people whom the respondent is to be kept from. */
        AVOID,
        /** Describes the respondent, for rules and exports to use. */
        ATTRIBUTE,
        UNUSED,
        /** Holds scores for people. */
        SCORES,
        /** Names people who signed up together. */
        GROUP,
        /** Names classmates without saying to what end. Only a refusal has such a column. */
        UNCLEAR,
        /** Names the people with whom a rule keeps the respondent. */
        MUST,
        /** Holds choices, ranks or ratings of places. */
        PLACES
    }
}
