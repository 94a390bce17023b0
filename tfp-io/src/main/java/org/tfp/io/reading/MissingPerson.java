package org.tfp.io.reading;

import java.util.List;
import java.util.Optional;

/**
 * Someone who has a team, or who answered, and is not in the class. It is a question with three answers.
 *
 * @param team the label of the team that they have
 * @param answered whether the survey has them, though the roster does not
 * @param likely those of the candidates whose names are like theirs
 * @param candidates the people they could be, likeliest first
 */
public record MissingPerson(
        String name,
        Optional<String> team,
        boolean locked,
        boolean answered,
        List<String> likely,
        List<String> candidates) {

    public MissingPerson {
        likely = List.copyOf(likely);
        candidates = List.copyOf(candidates);
    }

    public String question() {
        return name
                + (team.isEmpty()
                        ? " answered, but is not on the roster."
                        : (locked ? " is locked in a team" : " has a team") + ", but is no longer "
                                + (answered ? "on the roster." : "in the class’s files."));
    }

    public Cure ifLeft() {
        return Cure.of("if '" + name + "' has left", Setting.REMOVE, name);
    }

    public Cure ifStaying() {
        return new Cure(
                "to have '" + name + "' in the class",
                List.of(Newcomer.named(name).setting()));
    }

    public Cure ifSameAs(String person) {
        return new Cure("if '" + name + "' is '" + person + "'", List.of(new Rename(name, person).setting()));
    }
}
