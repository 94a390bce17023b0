package org.tfp.io;

import java.util.Optional;
import org.tfp.problem.TeamSizes;

/**
 * Something that would improve an outcome. A front says how to ask for it: by a flag, say, or a button.
 *
 * @param reason what is amiss, as a sentence
 * @param sizes the range to ask for, with {@link Kind#SIZE_RANGE}
 */
public record Hint(Kind kind, String reason, Optional<TeamSizes.Range> sizes) {
    /** What to ask for. */
    public enum Kind {
        /** A wish for everyone, wherever possible. */
        WISHES_EACH,
        /** A range of team sizes, with the number of teams left free. */
        SIZE_RANGE,
        /** A longer time limit for the run. */
        MORE_TIME,
        /** A longer time limit for the metrics. */
        MORE_TIME_FOR_METRICS,
        /** The teams of another point of the frontier. */
        OTHER_POINT,
        /** A revision with no limit on moves, which then makes the fewest. */
        MORE_MOVES
    }
}
