package org.tfp.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Teams that people already know, which a run changes as little as it can. They keep their labels and places. People in
 * them who are no longer in the instance have left, and anyone else in the instance is placed freely.
 *
 * @param teams as they were published; numbered, or called after their places, if they come with no labels
 * @param maxMoves absent for the fewest moves that let the rules hold; else the most that may be spent on better teams
 */
public record Revision(Formation teams, OptionalInt maxMoves) {
    /** Someone who ends under another label than they were published under. */
    public record Move(String person, String from, String to) {}

    public Revision {
        if (maxMoves.orElse(0) < 0) {
            throw new InvalidProblemException("the most moves is " + maxMoves.getAsInt() + "; use 0 or more");
        }
        Set<String> seen = new HashSet<>();
        teams.teams().stream()
                .flatMap(List::stream)
                .filter(person -> !seen.add(person))
                .findFirst()
                .ifPresent(person -> {
                    throw new InvalidProblemException(
                            "'" + person + "' is in the published teams twice; list each person once");
                });
        teams = Labelling.ofItsOwn(teams);
    }

    /** With the fewest moves that let the rules hold. */
    public static Revision of(Formation teams) {
        return new Revision(teams, OptionalInt.empty());
    }

    public Revision withMaxMoves(int most) {
        return new Revision(teams, OptionalInt.of(most));
    }

    /** In the order of the published teams. Teams with no labels are first {@link Formation#labelledAfter labelled}. */
    public List<Move> movesTo(Formation revised) {
        Formation now = revised.labels().isEmpty() ? revised.labelledAfter(teams, List.of()) : revised;
        Map<String, String> labelOf = new HashMap<>();
        for (int team = 0; team < now.teams().size(); team++) {
            for (String person : now.teams().get(team)) {
                labelOf.put(person, now.labels().get(team));
            }
        }
        List<Move> moves = new ArrayList<>();
        for (int team = 0; team < teams.teams().size(); team++) {
            String from = teams.labels().get(team);
            for (String person : teams.teams().get(team)) {
                String to = labelOf.getOrDefault(person, from);
                if (!to.equals(from)) {
                    moves.add(new Move(person, from, to));
                }
            }
        }
        return List.copyOf(moves);
    }

    /** Unlike formations, revisions differ by their labels, since moves are counted by those. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Revision revision
                && teams.equals(revision.teams)
                && teams.labels().equals(revision.teams.labels())
                && maxMoves.equals(revision.maxMoves);
    }

    @Override
    public int hashCode() {
        return Objects.hash(teams, teams.labels(), maxMoves);
    }
}
