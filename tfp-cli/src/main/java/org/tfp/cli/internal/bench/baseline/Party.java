package org.tfp.cli.internal.bench.baseline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tfp.problem.Instance;
import org.tfp.problem.Places;
import org.tfp.problem.TeamRule;

/** People who must share a team: a registered group, or one person. */
record Party(List<String> members) {
    /** Everyone, with groups that overlap merged. */
    static List<Party> of(Instance instance) {
        Map<String, List<String>> partyOf = new LinkedHashMap<>();
        instance.people().forEach(person -> partyOf.put(person, List.of(person)));
        instance.rules().stream().flatMap(Party::groups).forEach(group -> {
            List<String> merged = new ArrayList<>();
            group.stream()
                    .map(person -> partyOf.getOrDefault(person, List.of()))
                    .distinct()
                    .forEach(merged::addAll);
            merged.forEach(person -> partyOf.put(person, merged));
        });
        return partyOf.values().stream().distinct().map(Party::new).toList();
    }

    int size() {
        return members.size();
    }

    Stream<Places.Choice> choices(Places places) {
        return members.stream().flatMap(person -> places.choicesOf(person).stream());
    }

    /** The members' scores for the place, before the weight. */
    BigDecimal score(Places places, String place) {
        return choices(places)
                .filter(choice -> choice.place().equals(place))
                .map(Places.Choice::score)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    long breaches(Places places, String place) {
        return members.stream()
                .filter(person -> places.isOutsideList(person, place))
                .count();
    }

    /** The breaches at a place that no member lists. */
    long listers(Places places) {
        return members.stream()
                .filter(person -> !places.choicesOf(person).isEmpty())
                .count();
    }

    private static Stream<List<String>> groups(TeamRule rule) {
        if (rule instanceof TeamRule.Together together) {
            return Stream.of(together.members());
        }
        return rule instanceof TeamRule.TogetherBy by ? by.groups().values().stream() : Stream.empty();
    }
}
