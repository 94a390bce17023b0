package org.tfp.problem;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Labels each team by its place, with a number where several sit there. */
final class PlaceLabels {
    private final Map<Integer, String> locked;
    private final Set<String> taken = new HashSet<>();
    private final Map<Integer, String> labels = new LinkedHashMap<>();

    private PlaceLabels(Map<Integer, String> locked) {
        this.locked = locked;
    }

    /**
     * By the team's index, in the order of the places.
     *
     * @param locked the labels under which teams were locked; one that numbers the team's own place is kept
     */
    static Map<Integer, String> of(Places places, List<String> teamPlaces, Map<Integer, String> locked) {
        Map<String, List<Integer>> teamsAt =
                IntStream.range(0, teamPlaces.size()).boxed().collect(Collectors.groupingBy(teamPlaces::get));
        PlaceLabels all = new PlaceLabels(locked);
        // A second team at Lab must not be taken for a place called "Lab 2".
        places.all().forEach(place -> all.taken.add(place.name()));
        for (Place place : places.all()) {
            List<Integer> teams = teamsAt.getOrDefault(place.name(), List.of());
            if (teams.size() == 1) {
                all.labels.put(teams.get(0), place.name());
            } else if (teams.size() > 1) {
                all.number(place.name(), teams);
            }
        }
        return all.labels;
    }

    private void number(String place, List<Integer> teams) {
        Pattern numbered = Pattern.compile(Pattern.quote(place) + " [1-9]\\d{0,8}");
        Map<Integer, Integer> teamByNumber = new TreeMap<>();
        for (int team : teams) {
            String label = locked.getOrDefault(team, "");
            if (numbered.matcher(label).matches() && taken.add(label)) {
                teamByNumber.put(Integer.parseInt(label.substring(place.length() + 1)), team);
            }
        }
        Set<Integer> kept = Set.copyOf(teamByNumber.values());
        int next = 1;
        for (int team : teams) {
            if (!kept.contains(team)) {
                while (!taken.add(place + " " + next)) {
                    next++;
                }
                teamByNumber.put(next, team);
            }
        }
        teamByNumber.forEach((number, team) -> labels.put(team, place + " " + number));
    }
}
