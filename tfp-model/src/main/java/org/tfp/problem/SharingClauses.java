package org.tfp.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes "the members share so many values" as a tally for each value, of which all but that many may fail. */
final class SharingClauses {
    private SharingClauses() {}

    /** A value is shared when nobody in the team lacks it. */
    static Clause of(TeamRule.Common rule, Instance instance) {
        Set<Integer> answered = new TreeSet<>();
        Map<String, Set<Integer>> holders = new LinkedHashMap<>();
        rule.values().forEach((name, own) -> {
            int person = Mentions.index(name, instance, rule::describe);
            for (String value : own) {
                answered.add(person);
                holders.computeIfAbsent(value, key -> new HashSet<>()).add(person);
            }
        });
        if (holders.size() < rule.least()) {
            return Clause.of(Tally.count(List.copyOf(answered), 0, 0));
        }
        List<Tally> nobodyLacks = holders.values().stream()
                .map(have -> Tally.count(
                        answered.stream()
                                .filter(person -> !have.contains(person))
                                .toList(),
                        0,
                        0))
                .toList();
        return new Clause(nobodyLacks, nobodyLacks.size() - rule.least());
    }

    /** A time is free when nobody in the team lists it. */
    static Clause of(TeamRule.Busy rule, Instance instance) {
        Map<String, List<Integer>> listers = new LinkedHashMap<>();
        rule.values().forEach((name, own) -> {
            int person = Mentions.index(name, instance, rule::describe);
            own.forEach(value ->
                    listers.computeIfAbsent(value, key -> new ArrayList<>()).add(person));
        });
        if (listers.size() < rule.least()) {
            return Clause.of(Tally.count(Mentions.indices(instance.people(), instance, rule::describe), 0, 0));
        }
        return new Clause(
                listers.values().stream().map(busy -> Tally.count(busy, 0, 0)).toList(), listers.size() - rule.least());
    }
}
