package org.tfp.io.reading;

import java.util.List;

/**
 * A name in the answers that matches nobody, or several people.
 *
 * @param place where it first stands
 * @param nearest the people it could mean, likeliest first
 */
public record UnknownName(String name, String place, List<String> nearest) {
    public UnknownName {
        nearest = List.copyOf(nearest);
    }

    /** The cure that takes this name for that person. */
    public Cure meaning(String person) {
        return Cure.of("if '" + name + "' is '" + person + "'", Setting.SAME, name + "=" + person);
    }
}
