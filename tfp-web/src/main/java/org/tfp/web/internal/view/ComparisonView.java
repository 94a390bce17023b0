package org.tfp.web.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.Difference;
import org.tfp.web.internal.desk.Scored;
import org.tfp.web.internal.desk.Snapshot;
import org.tfp.web.internal.desk.Versions;

/**
 * Two versions side by side, both scored for the class as it is today.
 *
 * @param sentences what going from the first to the second costs, and whom; empty if either lacks someone or a place
 */
public record ComparisonView(List<Side> sides, List<String> sentences, List<Move> moves) {
    record Side(TeamsView.Figures figures, int violations, int breaches, int withoutWish, List<String> waiting) {}

    /** Between teams as the cards name them. */
    record Move(String person, String from, String to) {}

    public static ComparisonView of(Snapshot now, String one, String other) {
        Scored first = Versions.scored(now, one);
        Scored second = Versions.scored(now, other);
        Map<String, String> before = teamNames(first);
        return new ComparisonView(
                List.of(side(first), side(second)),
                first.isWhole() && second.isWhole()
                        ? Difference.between(first.outcome(), second.outcome()).sentences()
                        : List.of(),
                teamNames(second).entrySet().stream()
                        .map(own -> new Move(
                                own.getKey(), before.getOrDefault(own.getKey(), own.getValue()), own.getValue()))
                        .filter(move -> !move.from().equals(move.to()))
                        .toList());
    }

    private static Side side(Scored teams) {
        long withoutWish = teams.outcome().wishes().values().stream()
                .filter(wishes -> wishes.made() > 0 && wishes.met() == 0)
                .count();
        return new Side(
                TeamsView.Figures.of(teams.evaluation()),
                teams.violations().size(),
                teams.evaluation().breaches().size(),
                (int) withoutWish,
                teams.waiting());
    }

    private static Map<String, String> teamNames(Scored teams) {
        Map<String, String> names = new LinkedHashMap<>();
        teams.outcome().teams().forEach(team -> team.members().forEach(person -> names.put(person, team.name())));
        teams.waiting().forEach(names::remove);
        return names;
    }
}
