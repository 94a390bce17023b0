package org.tfp.problem;

import java.util.List;

/**
 * One way in which teams fall short of what was asked.
 *
 * @param people whom it concerns: one person, a pair or a team
 * @param text what happened, in plain words
 * @param involved those of the people because of whom it happened, such as the boys in a team that has too many
 */
public record Breach(List<String> people, String text, List<String> involved) {
    public Breach {
        people = List.copyOf(people);
        involved = List.copyOf(involved);
    }

    /** In which all the people are involved. */
    public Breach(List<String> people, String text) {
        this(people, text, people);
    }

    /** Internal: a team's fault, with the figures that the rule's gauge gives for it. */
    public static Breach ofTeam(List<String> team, String fault, Gauge gauge) {
        Measure measure = gauge.measure(team).orElseThrow();
        return new Breach(
                team, fault + " (" + measure.text() + ")", measure.involved().isEmpty() ? team : measure.involved());
    }
}
