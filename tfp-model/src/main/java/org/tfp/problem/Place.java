package org.tfp.problem;

/**
 * A project, topic, room or tutor, at which teams sit.
 *
 * @param min the least size of each team there
 * @param max the largest, or {@link #NO_LIMIT}
 * @param teams the most teams that it hosts
 * @param required whether it hosts at least one
 */
public record Place(String name, int min, int max, int teams, boolean required) {
    public static final int NO_LIMIT = Instance.MAX_PEOPLE;

    public Place {
        if (name.isBlank()) {
            throw new InvalidProblemException("a place has no name; give each a name");
        }
        if (min < 1 || min > max) {
            throw new InvalidProblemException("'" + name + "' takes teams of " + min + " to " + max
                    + "; use sizes of 1 or more, the smaller first");
        }
        if (teams < 1) {
            throw new InvalidProblemException(
                    "'" + name + "' hosts " + teams + " teams; use 1 or more, or leave the place out");
        }
        max = Math.min(max, Math.max(min, NO_LIMIT));
    }

    /** For one team of any size, or none. */
    public static Place of(String name) {
        return of(name, 1, NO_LIMIT);
    }

    /** For one team of these sizes, or none. */
    public static Place of(String name, int min, int max) {
        return new Place(name, min, max, 1, false);
    }

    public Place withTeams(int most) {
        return new Place(name, min, max, most, required);
    }

    public Place withRequired(boolean hostsOne) {
        return new Place(name, min, max, teams, hostsOne);
    }

    public boolean fits(int size) {
        return size >= min && size <= max;
    }
}
