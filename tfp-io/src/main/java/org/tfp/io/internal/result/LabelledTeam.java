package org.tfp.io.internal.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

/**
 * A team as every output shows it.
 *
 * @param label its place, numbered where several teams sit there; without places, the label under which it was locked,
 *     or else the lowest number that no other team has
 * @param shared the values that the members share, under the name of each rule that asks for some
 */
public record LabelledTeam(
        String label, List<String> members, Map<String, List<String>> shared, Optional<String> place) {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:team\\s*)?(\\d{1,9})");

    /** Moodle takes a bare number for a group's id, so a number is never the whole name. */
    public String name() {
        if (!place.orElse(label).matches("[-+]?[\\d.]+")) {
            return label;
        }
        return (place.isPresent() ? "Place " : "Team ") + label;
    }

    /** What the members share, in words; empty if no rule asks. */
    public List<String> sharing() {
        return shared.entrySet().stream()
                .map(rule -> rule.getKey() + ": "
                        + (rule.getValue().isEmpty() ? "nothing in common" : String.join(", ", rule.getValue())))
                .toList();
    }

    /**
     * In the order of their places. Without places, teams with a word for a label come first, in the lock's order, and
     * then the others by number.
     */
    public static List<LabelledTeam> of(Instance instance, Formation formation) {
        List<List<String>> teams = formation.teams();
        List<String> places = formation.places();
        Map<Integer, String> locked = lockedLabels(instance, teams);
        List<TeamRule.Sharing> sharing = sharing(instance);
        Map<Integer, String> labels =
                places.isEmpty() ? numbered(locked, teams.size()) : PlaceLabels.of(instance.places(), places, locked);
        return labels.entrySet().stream()
                .map(team -> new LabelledTeam(
                        team.getValue(),
                        teams.get(team.getKey()),
                        shared(teams.get(team.getKey()), sharing),
                        places.isEmpty() ? Optional.empty() : Optional.of(places.get(team.getKey()))))
                .sorted(Comparator.comparingInt(team -> places.isEmpty() ? number(team.label()) : 0))
                .toList();
    }

    private static Map<Integer, String> numbered(Map<Integer, String> locked, int teams) {
        Map<Integer, String> labels = new LinkedHashMap<>(locked);
        Set<Integer> taken = labels.values().stream().map(LabelledTeam::number).collect(Collectors.toSet());
        int next = 0;
        for (int team = 0; team < teams; team++) {
            if (!labels.containsKey(team)) {
                do {
                    next++;
                } while (taken.contains(next));
                labels.put(team, Integer.toString(next));
            }
        }
        return labels;
    }

    private static Map<Integer, String> lockedLabels(Instance instance, List<List<String>> teams) {
        Map<String, Integer> teamOf = new HashMap<>();
        for (int team = 0; team < teams.size(); team++) {
            for (String person : teams.get(team)) {
                teamOf.put(person, team);
            }
        }
        Map<Integer, String> labels = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (TeamRule rule : instance.rules()) {
            if (rule instanceof TeamRule.Lock lock) {
                lock.teams().forEach((label, members) -> {
                    Integer team = members.isEmpty() ? null : teamOf.get(members.get(0));
                    // A course system would merge two teams of one name, as two locks or "3" and "Team 3" could give.
                    String name = new LabelledTeam(label, members, Map.of(), Optional.empty()).name();
                    if (team != null && !labels.containsKey(team) && names.add(name)) {
                        labels.put(team, label);
                    }
                });
            }
        }
        return labels;
    }

    private static List<TeamRule.Sharing> sharing(Instance instance) {
        Stream<TeamRule> preferred = instance.requests().stream()
                .flatMap(request ->
                        request instanceof Request.Prefer prefer ? Stream.of(prefer.rule()) : Stream.empty());
        return Stream.concat(instance.rules().stream(), preferred)
                .filter(TeamRule.Sharing.class::isInstance)
                .map(TeamRule.Sharing.class::cast)
                .toList();
    }

    private static Map<String, List<String>> shared(List<String> members, List<TeamRule.Sharing> sharing) {
        Map<String, List<String>> shared = new LinkedHashMap<>();
        sharing.forEach(rule -> shared.putIfAbsent(rule.sharedName(), rule.sharedBy(members)));
        return Collections.unmodifiableMap(shared);
    }

    /** -1 for a label that is no number. */
    private static int number(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : -1;
    }
}
