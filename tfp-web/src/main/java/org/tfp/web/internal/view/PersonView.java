package org.tfp.web.internal.view;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.Swaps;
import org.tfp.io.Outcome;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Swap;
import org.tfp.problem.TeamRule;
import org.tfp.web.internal.desk.Refused;
import org.tfp.web.internal.desk.Scored;
import org.tfp.web.internal.desk.Snapshot;

/**
 * What to show of someone who is picked up.
 *
 * @param swaps the best that keep the rules, best first
 */
public record PersonView(List<String> wishes, List<String> wishedBy, List<String> avoids, List<SwapView> swaps) {
    private static final int MOST_SWAPS = 4;

    /** A swap with a partner, or without one a move to the team of this label. */
    record SwapView(@Nullable String partner, String team, String action, String effect, boolean gain) {}

    public static PersonView of(Snapshot now, String person) {
        Instance instance = now.reading().required().instance();
        if (instance.indexOf(person).isEmpty()) {
            throw new Refused(person + " is not in this class.");
        }
        Map<String, List<String>> wishes = now.reading().wishes();
        return new PersonView(
                wishes.getOrDefault(person, List.of()),
                instance.people().stream()
                        .filter(other -> wishes.getOrDefault(other, List.of()).contains(person))
                        .toList(),
                avoids(instance, person),
                now.scored()
                        .filter(teams -> !teams.incomplete())
                        .map(teams -> swaps(teams, person))
                        .orElse(List.of()));
    }

    /** Where avoid lists must hold they are rules, which do not say who asked. */
    private static List<String> avoids(Instance instance, String person) {
        Stream<String> asked = instance.requests().stream()
                .flatMap(request -> request instanceof Request.Avoid avoid
                        ? avoid.avoided().getOrDefault(person, List.of()).stream()
                        : Stream.empty());
        Stream<String> ruled = instance.rules().stream()
                .flatMap(rule ->
                        rule instanceof TeamRule.Apart apart && apart.members().contains(person)
                                ? apart.members().stream().filter(other -> !other.equals(person))
                                : Stream.empty());
        return Stream.concat(asked, ruled).distinct().toList();
    }

    private static List<SwapView> swaps(Scored teams, String person) {
        // As the cards have them, since the first teams that a run finds have no labels of their own.
        List<Outcome.Team> cards = teams.outcome().teams();
        Formation formation = new Formation(
                cards.stream().map(Outcome.Team::members).toList(),
                cards.stream().flatMap(team -> team.place().stream()).toList(),
                cards.stream().map(Outcome.Team::label).toList());
        // Those who wait are a team only for the scoring, so nobody is sent to join them.
        Predicate<Swap> real = swap -> Collections.disjoint(formation.teams().get(swap.team()), teams.waiting())
                && (swap.partner().isEmpty() || !teams.waiting().contains(person));
        int most = teams.waiting().isEmpty() ? MOST_SWAPS : Integer.MAX_VALUE;
        return Swaps.best(teams.outcome().instance(), formation, person, most).stream()
                .filter(real)
                .limit(MOST_SWAPS)
                .map(swap -> new SwapView(
                        swap.partner().orElse(null),
                        formation.labels().get(swap.team()),
                        swap.action(),
                        swap.effect(),
                        swap.isGain()))
                .toList();
    }
}
