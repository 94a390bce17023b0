package org.tfp.problem;

import java.util.List;

/**
 * Teams as lists of names. Empty seats are not listed.
 *
 * @param places each team's place, in the same order; empty if the teams sit at none
 */
public record Formation(List<List<String>> teams, List<String> places) {
    public Formation {
        teams = teams.stream().map(List::copyOf).toList();
        places = List.copyOf(places);
        if (!places.isEmpty() && places.size() != teams.size()) {
            throw new InvalidProblemException("there are " + teams.size() + " teams but " + places.size()
                    + " places for them; give one for each team");
        }
    }

    public Formation(List<List<String>> teams) {
        this(teams, List.of());
    }

    // Saved digests and fingerprints hash this text, so without places it must stay as it was released.
    @Override
    public String toString() {
        return "Formation[teams=" + teams + (places.isEmpty() ? "" : ", places=" + places) + "]";
    }
}
