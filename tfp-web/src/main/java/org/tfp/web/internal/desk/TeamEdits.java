package org.tfp.web.internal.desk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.Outcome;
import org.tfp.io.Surveys;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.TeamRule;

/** Changes to a work's teams and locks. Each leaves everyone in exactly one team; sizes and rules may break. */
public final class TeamEdits {
    private TeamEdits() {}

    public static Work swap(Work work, String one, String other) {
        requireFree(work, one);
        requireFree(work, other);
        return work.withTeams(each(work, members -> members.stream()
                .map(person -> person.equals(one) ? other : person.equals(other) ? one : person)
                .toList()));
    }

    /** Moves someone to the team of this label, or to a new team if there is none. */
    public static Work move(Work work, String person, String label) {
        requireFree(work, person);
        List<Work.Team> teams = new ArrayList<>();
        for (Work.Team team : work.teams()) {
            List<String> members = new ArrayList<>(team.members());
            members.remove(person);
            if (team.label().equals(label)) {
                members.add(person);
            }
            teams.add(new Work.Team(team.label(), members));
        }
        if (teams.stream().noneMatch(team -> team.label().equals(label))) {
            teams.add(new Work.Team(freeLabel(teams), List.of(person)));
        }
        teams.removeIf(team -> team.members().isEmpty());
        return work.withTeams(teams);
    }

    public static Work lock(Work work, List<String> people, boolean locked) {
        people.forEach(person -> requirePlaced(work, person));
        Set<String> all = new HashSet<>(work.locked());
        if (locked) {
            all.addAll(people);
        } else {
            people.forEach(all::remove);
        }
        return work.withLocked(all);
    }

    /** With the outcome's teams, under the labels and in the order that every export gives them. */
    static Work showing(Work work, Outcome outcome) {
        return work.withTeams(outcome.teams().stream()
                .map(team -> new Work.Team(team.label(), team.members()))
                .toList());
    }

    /** With the teams of a person,team table, locked, and anyone it lacks in a team of their own. */
    static Work keeping(Work work, ClassReading reading, InputFile file) {
        TeamRule.Lock lock = Surveys.read(work.survey(), work.options().withLock(file)).instance().rules().stream()
                .filter(TeamRule.Lock.class::isInstance)
                .map(TeamRule.Lock.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        List<Work.Team> teams = lock.teams().entrySet().stream()
                .map(team -> new Work.Team(team.getKey(), team.getValue()))
                .toList();
        return fitted(work.withTeams(teams).withLocked(placed(teams)), reading);
    }

    /** After the class has changed: those who left are dropped, and newcomers form a team of their own. */
    static Work fitted(Work work, ClassReading reading) {
        if (work.teams().isEmpty() || reading.survey().isEmpty()) {
            return work;
        }
        List<String> people = reading.required().instance().people();
        Set<String> present = Set.copyOf(people);
        List<Work.Team> teams = new ArrayList<>(
                each(work, members -> members.stream().filter(present::contains).toList()));
        Set<String> placed = placed(teams);
        if (placed.isEmpty()) {
            return work.withTeams(List.of()).withLocked(Set.of());
        }
        teams.add(new Work.Team(
                freeLabel(teams),
                people.stream().filter(Predicate.not(placed::contains)).toList()));
        teams.removeIf(team -> team.members().isEmpty());
        return work.withTeams(teams)
                .withLocked(work.locked().stream().filter(placed::contains).collect(Collectors.toSet()));
    }

    private static List<Work.Team> each(Work work, UnaryOperator<List<String>> change) {
        return work.teams().stream()
                .map(team -> new Work.Team(team.label(), change.apply(team.members())))
                .toList();
    }

    private static Set<String> placed(List<Work.Team> teams) {
        return teams.stream().flatMap(team -> team.members().stream()).collect(Collectors.toSet());
    }

    private static String freeLabel(List<Work.Team> teams) {
        Set<String> taken = teams.stream().map(Work.Team::label).collect(Collectors.toSet());
        return IntStream.iterate(teams.size() + 1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(Predicate.not(taken::contains))
                .findFirst()
                .orElseThrow();
    }

    private static void requireFree(Work work, String person) {
        requirePlaced(work, person);
        if (work.locked().contains(person)) {
            throw new Refused(person + " is locked. Unlock them first.");
        }
    }

    private static void requirePlaced(Work work, String person) {
        if (work.teams().stream().noneMatch(team -> team.members().contains(person))) {
            throw new Refused(person + " is in none of these teams.");
        }
    }
}
