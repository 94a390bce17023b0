package org.tfp.io.allocation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;

/** A formation, looked up by person and by place. */
final class Occupancy {
    private final Instance instance;
    private final Formation formation;
    private final Map<String, Integer> teamByPerson = new HashMap<>();
    private final Map<String, List<List<String>>> teamsByPlace = new HashMap<>();

    Occupancy(Instance instance, Formation formation) {
        this.instance = instance;
        this.formation = formation;
        if (formation.places().isEmpty()) {
            throw new InvalidProblemException("these teams sit at no places; give each team its place");
        }
        for (int team = 0; team < formation.teams().size(); team++) {
            List<String> members = formation.teams().get(team);
            teamsByPlace
                    .computeIfAbsent(place(formation.places().get(team)).name(), any -> new ArrayList<>())
                    .add(members);
            for (String person : members) {
                teamByPerson.put(person, team);
            }
        }
    }

    Place place(String name) {
        int index = instance.places()
                .indexOf(name)
                .orElseThrow(() -> new InvalidProblemException("there is no place called '" + name + "'"));
        return instance.places().all().get(index);
    }

    Place placeOf(String person) {
        return place(formation.places().get(indexOfTeam(person)));
    }

    List<String> teamOf(String person) {
        return formation.teams().get(indexOfTeam(person));
    }

    List<List<String>> teamsAt(String place) {
        return teamsByPlace.getOrDefault(place, List.of());
    }

    List<Integer> sizes() {
        return formation.teams().stream().map(List::size).toList();
    }

    /** The largest team that both the place and the instance's sizes allow; 0 if they allow none. */
    int largestAt(Place place) {
        return IntStream.iterate(
                        Math.min(place.max(), instance.teamSize()), size -> size >= place.min(), size -> size - 1)
                .filter(instance.allowedSizes()::allows)
                .findFirst()
                .orElse(0);
    }

    private int indexOfTeam(String person) {
        Integer team = teamByPerson.get(person);
        if (team == null) {
            throw new InvalidProblemException("'" + person + "' is in none of these teams");
        }
        return team;
    }
}
