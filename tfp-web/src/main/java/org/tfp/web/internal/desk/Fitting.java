package org.tfp.web.internal.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.io.Work;
import org.tfp.problem.Instance;

/** Fits a work's teams to its class, which may have changed since they were formed. */
final class Fitting {
    private Fitting() {}

    /** What to save. Whoever has gone missing keeps their seat and lock until the teacher has said what became of them. */
    static Work settled(Work work, ClassReading reading) {
        if (work.teams().isEmpty() || reading.survey().isEmpty()) {
            return work;
        }
        Work respelt = work.respelt(reading.required());
        boolean asking = respelt.turnover(reading.required()).missing().stream()
                .anyMatch(person -> person.team().isPresent());
        return asking ? respelt : fitted(respelt, reading);
    }

    /** Without those who are gone. A team whose place is gone has none, since a lock would hold it to any that we chose. */
    static Work fitted(Work work, ClassReading reading) {
        if (work.teams().isEmpty() || reading.survey().isEmpty()) {
            return work;
        }
        Instance instance = reading.required().instance();
        Predicate<String> present = person -> instance.indexOf(person).isPresent();
        List<Work.Team> teams = new ArrayList<>();
        for (Work.Team team : work.teams()) {
            List<String> members = team.members().stream().filter(present).toList();
            boolean placeGone = team.place()
                    .filter(place -> instance.places().indexOf(place).isEmpty())
                    .isPresent();
            if (members.isEmpty()) {
                continue;
            }
            teams.add(
                    placeGone
                            ? new Work.Team(freeLabel(work, teams, Optional.empty()), members)
                            : new Work.Team(team.label(), members, team.place()));
        }
        return work.withTeams(teams)
                .withLocked(work.locked().stream().filter(present).collect(Collectors.toSet()));
    }

    /** Those of the class who are in no team. */
    static List<String> waiting(Work work, ClassReading reading) {
        Set<String> placed = placed(work);
        return reading.required().instance().people().stream()
                .filter(Predicate.not(placed::contains))
                .toList();
    }

    /** With those who wait in a team of their own, since only teams that hold everyone can be scored. */
    static Work withEveryone(Work work, ClassReading reading) {
        List<String> waiting = waiting(work, reading);
        List<Work.Team> teams = new ArrayList<>(work.teams());
        if (!waiting.isEmpty()) {
            teams.add(new Work.Team(freeLabel(work, teams, Optional.empty()), waiting));
        }
        return work.withTeams(teams);
    }

    static Set<String> placed(Work work) {
        return work.teams().stream().flatMap(team -> team.members().stream()).collect(Collectors.toSet());
    }

    /** For one more team beside these: the name of its place, numbered if that is taken, or else the lowest free number. */
    static String freeLabel(Work work, List<Work.Team> teams, Optional<String> place) {
        // A published label may be taken up again only at its own place.
        Stream<Work.Team> known = Stream.concat(work.teams().stream(), work.published().stream())
                .filter(team -> place.isEmpty() || !team.place().equals(place));
        Set<String> taken =
                Stream.concat(teams.stream(), known).map(Work.Team::label).collect(Collectors.toSet());
        long there = teams.stream()
                .filter(team -> place.isPresent() && team.place().equals(place))
                .count();
        return Stream.iterate(there + 1, number -> number + 1)
                .map(number -> place.map(name -> number == 1 ? name : name + " " + number)
                        .orElse(number.toString()))
                .filter(label -> !taken.contains(label) && !taken.contains("Team " + label))
                .findFirst()
                .orElseThrow();
    }
}
