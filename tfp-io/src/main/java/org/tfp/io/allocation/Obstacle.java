package org.tfp.io.allocation;

/**
 * What stands between a person and a place. It is a fact about the teams as they are, which anyone can check, and no
 * proof that other teams could not seat the person there.
 *
 * @param text a clause, such as "Kiln is full"
 */
public record Obstacle(String place, Kind kind, String text) {
    /** The first of these that applies is given. */
    public enum Kind {
        /** A rule keeps the person from the place. */
        BARRED,
        /** It has no free seat, or no team, and a limit on several places allows it no further team. */
        LIMITED,
        /** No team sits there. */
        NOT_RUNNING,
        /** Every team there is full. */
        FULL,
        /** It has a free seat, but taking it alone would break a size or a rule, or add a breach. */
        HELD_BACK,
        /** It has a free seat that the person could take, or they are there already. */
        NONE
    }
}
