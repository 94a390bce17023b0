package org.tfp.problem;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Internal: what every output and message calls the teams of a formation, and in which order it lists them.
 *
 * <p>Teams keep the formation's labels and order. Without those they go by their places or by number. A lock's label
 * wins over either, except in a revision, whose moves are counted by the formation's.
 */
public final class TeamNames {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:team\\s*)?(\\d{1,9})");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+]?[\\d.]+");

    private final Instance instance;
    private final Formation formation;
    private final Map<Integer, String> labels;

    public TeamNames(Instance instance, Formation formation) {
        this.instance = instance;
        this.formation = formation;
        labels = findLabels();
    }

    /** The teams' indices, in the order in which to list them. */
    public List<Integer> order() {
        return List.copyOf(labels.keySet());
    }

    public String label(int team) {
        return Objects.requireNonNull(labels.get(team));
    }

    public Optional<String> place(int team) {
        return formation.places().isEmpty()
                ? Optional.empty()
                : Optional.of(formation.places().get(team));
    }

    public String name(int team) {
        return name(label(team), place(team));
    }

    /** Moodle takes a bare number for a group's id, so a number is never the whole name. */
    public static String name(String label, Optional<String> place) {
        Optional<String> own = place.filter(there -> isCalledAfter(label, there));
        if (!BARE_NUMBER.matcher(own.orElse(label)).matches()) {
            return label;
        }
        return (own.isPresent() ? "Place " : "Team ") + label;
    }

    /** The name, and the place if the name does not say it: "Red at Kiln". */
    public static String heading(String label, Optional<String> place) {
        return name(label, place) + whereabouts(label, place);
    }

    /** " at Kiln", or nothing if the label says so already or there is no place. */
    public static String whereabouts(String label, Optional<String> place) {
        return place.filter(there -> !isCalledAfter(label, there))
                .map(there -> " at " + there)
                .orElse("");
    }

    private static boolean isCalledAfter(String label, String place) {
        return label.equals(place) || label.startsWith(place + " ");
    }

    private Map<Integer, String> findLabels() {
        Map<Integer, String> own = new LinkedHashMap<>();
        formation.labels().forEach(label -> own.put(own.size(), label));
        if (instance.revision().isPresent()) {
            return own.isEmpty() ? byOverlap(instance.revision().orElseThrow().teams()) : own;
        }
        if (!formation.places().isEmpty()) {
            return own.isEmpty() ? PlaceLabels.of(instance.places(), formation.places(), locked()) : own;
        }
        Map<Integer, String> all = locked();
        Set<String> names = new HashSet<>();
        all.values().forEach(label -> names.add(name(label, Optional.empty())));
        own.forEach((team, label) -> {
            if (!all.containsKey(team) && names.add(name(label, Optional.empty()))) {
                all.put(team, label);
            }
        });
        numberTheRest(all);
        // With no order of their own, teams with a word for a label come first, in the lock's order.
        Map<Integer, String> ordered = new LinkedHashMap<>();
        all.entrySet().stream()
                .sorted(Comparator.comparingInt(team -> own.isEmpty() ? number(team.getValue()) : team.getKey()))
                .forEach(team -> ordered.put(team.getKey(), team.getValue()));
        return ordered;
    }

    private Map<Integer, String> byOverlap(Formation published) {
        Formation labelled = formation.labelledAfter(published, List.of());
        Map<List<String>, Deque<Integer>> indices = new HashMap<>();
        for (int team = 0; team < formation.teams().size(); team++) {
            indices.computeIfAbsent(formation.teams().get(team), key -> new ArrayDeque<>())
                    .add(team);
        }
        Map<Integer, String> found = new LinkedHashMap<>();
        for (int team = 0; team < labelled.teams().size(); team++) {
            found.put(
                    Objects.requireNonNull(indices.get(labelled.teams().get(team)))
                            .remove(),
                    labelled.labels().get(team));
        }
        return found;
    }

    /** Each takes the lowest number that no other team has. */
    private void numberTheRest(Map<Integer, String> known) {
        Set<Integer> taken = known.values().stream().map(TeamNames::number).collect(Collectors.toSet());
        int next = 0;
        for (int team = 0; team < formation.teams().size(); team++) {
            if (!known.containsKey(team)) {
                do {
                    next++;
                } while (taken.contains(next));
                known.put(team, Integer.toString(next));
            }
        }
    }

    private Map<Integer, String> locked() {
        Map<String, Integer> teamOf = new HashMap<>();
        for (int team = 0; team < formation.teams().size(); team++) {
            for (String person : formation.teams().get(team)) {
                teamOf.put(person, team);
            }
        }
        Map<Integer, String> found = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (TeamRule rule : instance.rules()) {
            if (rule instanceof TeamRule.Lock lock) {
                lock.teams().forEach((label, members) -> {
                    Integer team = members.isEmpty() ? null : teamOf.get(members.get(0));
                    // A course system would merge two teams of one name, as two locks or "3" and "Team 3" could give.
                    if (team != null && !found.containsKey(team) && names.add(name(label, Optional.empty()))) {
                        found.put(team, label);
                    }
                });
            }
        }
        return found;
    }

    /** -1 for a label that is no number. */
    private static int number(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : -1;
    }
}
