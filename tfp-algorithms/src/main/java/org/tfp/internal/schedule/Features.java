package org.tfp.internal.schedule;

import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * What a prover may ask about an instance before it takes it on.
 *
 * @param teamSize the largest
 * @param sizes how many are allowed
 * @param sparse whether the scores are a few wishes each
 */
public record Features(
        int people,
        int teamSize,
        int sizes,
        boolean sparse,
        boolean hasPlaces,
        boolean revises,
        boolean upliftMatters) {
    public static Features of(Run run) {
        ScaledInstance scaled = run.scaled();
        return new Features(
                scaled.people(),
                scaled.teamSize(),
                scaled.padding().sizes().length,
                scaled.network().isPresent(),
                !scaled.places().isEmpty(),
                !scaled.homes().isEmpty(),
                run.goal().upliftMatters());
    }
}
