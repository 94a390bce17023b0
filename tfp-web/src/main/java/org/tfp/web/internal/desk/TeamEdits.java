package org.tfp.web.internal.desk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.Outcome;
import org.tfp.io.Surveys;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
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

    /** Moves someone to the team of this label, or else to a new team, at the place if one is given. */
    static Work move(Work work, String person, String label, Optional<String> place) {
        requireFree(work, person);
        List<Work.Team> teams = new ArrayList<>();
        for (Work.Team team : work.teams()) {
            List<String> members = new ArrayList<>(team.members());
            members.remove(person);
            if (team.label().equals(label)) {
                members.add(person);
            }
            teams.add(new Work.Team(team.label(), members, team.place()));
        }
        if (teams.stream().noneMatch(team -> team.label().equals(label))) {
            teams.add(new Work.Team(freeLabel(teams), List.of(person), place));
        }
        teams.removeIf(team -> team.members().isEmpty());
        return work.withTeams(teams);
    }

    public static Work lock(Work work, List<String> people, boolean locked) {
        people.forEach(person -> teamOf(work, person));
        Set<String> all = new HashSet<>(work.locked());
        if (locked) {
            all.addAll(people);
        } else {
            people.forEach(all::remove);
        }
        return work.withLocked(all);
    }

    /** Adds the rule that someone is at their present place, or removes it. Any earlier pin of theirs goes. */
    public static Work pin(Work work, String person, boolean pinned) {
        String opening = "pin " + person + "=";
        Optional<String> place = teamOf(work, person).place();
        Work unpinned = work.withSettings(work.settings().stream()
                .filter(given ->
                        given.setting() != Setting.RULE || !given.value().startsWith(opening))
                .toList());
        if (pinned) {
            return unpinned.with(
                    Setting.RULE.to(opening + place.orElseThrow(() -> new Refused(person + " is at no place."))));
        }
        if (unpinned.readsLike(work)) {
            throw new Refused(
                    person + " was not pinned on this page. Look among the rules in step 2, or in your files.");
        }
        return unpinned;
    }

    /** With the outcome's teams, under the labels and in the order that every export gives them. */
    static Work showing(Work work, Outcome outcome) {
        return work.withTeams(outcome.teams().stream()
                .map(team -> new Work.Team(team.label(), team.members(), team.place()))
                .toList());
    }

    /** With the teams of a person,team table, locked, and anyone it lacks in a team of their own. */
    static Work keeping(Work work, ClassReading reading, InputFile file) {
        List<TeamRule> rules = Surveys.read(work.survey(), work.options().withLock(file))
                .instance()
                .rules();
        Map<String, String> pins = new HashMap<>();
        for (TeamRule rule : rules) {
            if (rule instanceof PlaceRule.Pin pin) {
                pins.put(pin.person(), pin.place());
            }
        }
        TeamRule.Lock lock = rules.stream()
                .filter(TeamRule.Lock.class::isInstance)
                .map(TeamRule.Lock.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        List<Work.Team> teams = lock.teams().entrySet().stream()
                .map(team -> new Work.Team(
                        team.getKey(),
                        team.getValue(),
                        team.getValue().stream()
                                .filter(pins::containsKey)
                                .findFirst()
                                .map(pins::get)))
                .toList();
        return fitted(work.withTeams(teams).withLocked(placed(teams)), reading);
    }

    /**
     * After the class has changed: those who left are dropped, and newcomers form a team of their own. A team whose place
     * is gone has none, since a lock would hold it to any that we chose.
     */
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
        Places places = reading.required().instance().places();
        for (int index = 0; index < teams.size(); index++) {
            Work.Team team = teams.get(index);
            if (team.place().filter(place -> places.indexOf(place).isEmpty()).isPresent()) {
                teams.set(index, new Work.Team(freeLabel(teams), team.members()));
            }
        }
        return work.withTeams(teams)
                .withLocked(work.locked().stream().filter(placed::contains).collect(Collectors.toSet()));
    }

    private static List<Work.Team> each(Work work, UnaryOperator<List<String>> change) {
        return work.teams().stream()
                .map(team -> new Work.Team(team.label(), change.apply(team.members()), team.place()))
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
        teamOf(work, person);
        if (work.locked().contains(person)) {
            throw new Refused(person + " is locked. Unlock them first.");
        }
    }

    private static Work.Team teamOf(Work work, String person) {
        return work.teams().stream()
                .filter(team -> team.members().contains(person))
                .findAny()
                .orElseThrow(() -> new Refused(person + " is in none of these teams."));
    }
}
