package org.tfp.problem;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Checks, finds and lists the people whom a rule or a request names. */
final class Mentions {
    private static final int MOST_NAMED = 3;

    private Mentions() {}

    static List<String> distinct(List<String> members, String rule) {
        Set<String> seen = new HashSet<>();
        for (String member : members) {
            if (!seen.add(member)) {
                throw new InvalidProblemException("'" + rule + "' lists '" + member + "' twice; list each person once");
            }
        }
        return List.copyOf(members);
    }

    static List<String> several(List<String> members, String rule) {
        if (members.size() < 2) {
            throw new InvalidProblemException("'" + rule + "' has only " + members + "; name at least two people");
        }
        return distinct(members, rule);
    }

    /** An immutable copy in the same order, with no repeats within a list. */
    static Map<String, List<String>> copy(Map<String, List<String>> lists) {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        lists.forEach((key, list) -> copy.put(key, list.stream().distinct().toList()));
        return Collections.unmodifiableMap(copy);
    }

    static List<Integer> indices(List<String> names, Instance instance, Supplier<String> source) {
        return names.stream().map(name -> index(name, instance, source)).toList();
    }

    static int index(String name, Instance instance, Supplier<String> source) {
        return instance.indexOf(name)
                .orElseThrow(() -> new InvalidProblemException("the rule \"" + source.get() + "\" names '" + name
                        + "', who is not among the people; correct or remove the name"));
    }

    static String listed(List<String> members) {
        int last = members.size() - 1;
        return last < 1
                ? String.join("", members)
                : String.join(", ", members.subList(0, last)) + " and " + members.get(last);
    }

    /** As {@link #listed}, but a long list ends in "and 21 more". */
    static String some(List<String> members) {
        return members.size() <= MOST_NAMED + 1
                ? listed(members)
                : String.join(", ", members.subList(0, MOST_NAMED)) + " and " + (members.size() - MOST_NAMED) + " more";
    }
}
