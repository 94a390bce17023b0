package org.tfp.problem;

import java.util.List;

/**
 * Team rules that cannot all hold.
 *
 * @param rules in the instance's order; empty when the finding is {@code NONE} or {@code UNKNOWN}, or when the places cannot seat
 *     the class even with no rule
 */
public record Conflict(List<TeamRule> rules, Finding finding) {
    /** How much was established within the time limit. */
    public enum Finding {
        /** These rules conflict, and no fewer of the instance's rules do. */
        SMALLEST,
        /** These rules conflict, and can hold without any one of them. A smaller conflict may exist elsewhere. */
        IRREDUCIBLE,
        /** These rules conflict, but some of them may play no part. */
        UNREDUCED,
        /** All the instance's rules can hold together. */
        NONE,
        /** It was not settled whether the instance's rules can hold together. */
        UNKNOWN
    }

    public Conflict {
        rules = List.copyOf(rules);
    }

    /** Whether it is proven that no fewer rules conflict. */
    public boolean isSmallest() {
        return finding == Finding.SMALLEST;
    }
}
