package org.tfp.problem;

import java.util.List;

/**
 * One way in which teams fall short of what was asked.
 *
 * @param people whom it concerns: one person, a pair or a team
 * @param text what happened, in plain words
 */
public record Breach(List<String> people, String text) {
    public Breach {
        people = List.copyOf(people);
    }
}
