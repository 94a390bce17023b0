package org.tfp.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Teams as lists of names. Empty seats are not listed.
 *
 * @param places each team's place, in the same order; empty if the teams sit at none
 * @param labels what each team is called, in the same order; empty if the teams have no labels yet
 */
public record Formation(List<List<String>> teams, List<String> places, List<String> labels) {
    public Formation {
        teams = teams.stream().map(List::copyOf).toList();
        places = oneForEach(teams, places, "places");
        labels = oneForEach(teams, labels, "labels");
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (label.isBlank() || !seen.add(label)) {
                throw new InvalidProblemException(
                        (label.isBlank() ? "a team has no label" : "two teams are called '" + label + "'")
                                + "; give each team a label of its own");
            }
        }
    }

    public Formation(List<List<String>> teams, List<String> places) {
        this(teams, places, List.of());
    }

    public Formation(List<List<String>> teams) {
        this(teams, List.of());
    }

    public Formation withLabels(List<String> newLabels) {
        return new Formation(teams, places, newLabels);
    }

    /**
     * These teams under the labels of earlier ones, so that as many people as possible keep theirs, and in the order of
     * those labels. A label stays at its place, and with anyone whom the rules lock under it. Further teams get new ones.
     */
    public Formation labelledAfter(Formation earlier, List<? extends TeamRule> rules) {
        return new Labelling(earlier, rules).label(this);
    }

    /** The same teams at the same places are equal, whatever they are called. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formation formation && teams.equals(formation.teams) && places.equals(formation.places);
    }

    @Override
    public int hashCode() {
        return Objects.hash(teams, places);
    }

    // Saved digests and fingerprints hash this text, so without places or labels it must stay as it was released.
    @Override
    public String toString() {
        return "Formation[teams=" + teams + (places.isEmpty() ? "" : ", places=" + places)
                + (labels.isEmpty() ? "" : ", labels=" + labels) + "]";
    }

    private static List<String> oneForEach(List<List<String>> teams, List<String> given, String what) {
        if (!given.isEmpty() && given.size() != teams.size()) {
            throw new InvalidProblemException("there are " + teams.size() + " teams but " + given.size() + " " + what
                    + " for them; give one for each team");
        }
        return List.copyOf(given);
    }
}
