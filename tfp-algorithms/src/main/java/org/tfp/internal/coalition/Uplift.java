package org.tfp.internal.coalition;

import java.util.List;

/**
 * The strongest break-away found against a formation.
 *
 * @param bound a proven upper bound; equal to {@code found} when the search ran to its end
 * @param breakAway seats that reach {@code found}; empty when that is 0
 */
public record Uplift(long found, long bound, List<Integer> breakAway) {
    public boolean isExact() {
        return found == bound;
    }

    public int[] members() {
        return breakAway.stream().mapToInt(Integer::intValue).toArray();
    }

    /** What two searches against the same formation show together. */
    public Uplift narrowedBy(Uplift other) {
        Uplift stronger = found >= other.found ? this : other;
        return new Uplift(stronger.found, Math.min(bound, other.bound), stronger.breakAway);
    }
}
