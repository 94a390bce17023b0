package org.tfp.web.internal.desk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tfp.io.Outcome;
import org.tfp.io.Surveys;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Formation;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.TeamRule;

/** Changes to a work's teams and locks. Sizes and rules may break, and a newcomer may still be in no team. */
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
            teams.add(new Work.Team(Fitting.freeLabel(work, teams, place), List.of(person), place));
        }
        teams.removeIf(team -> team.members().isEmpty());
        return work.withTeams(teams);
    }

    public static Work lock(Work work, List<String> people, boolean locked) {
        Set<String> all = new HashSet<>(work.locked());
        if (locked) {
            people.forEach(person -> teamOf(work, person));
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
        Work kept = work.withTeams(teams);
        return Fitting.withEveryone(kept.withLocked(Fitting.placed(kept)), reading);
    }

    /** With the teams of a table as the published ones. It may lack newcomers, and hold leavers. */
    static Work publishing(Work work, InputFile file) {
        Formation read = Surveys.read(
                        work.survey(), work.withPublished(List.of()).options().with(Setting.REVISE, file))
                .instance()
                .revision()
                .orElseThrow()
                .teams();
        List<Work.Team> teams = IntStream.range(0, read.teams().size())
                .mapToObj(team -> new Work.Team(
                        read.labels().get(team),
                        read.teams().get(team),
                        read.places().stream().skip(team).findFirst()))
                .toList();
        return work.withTeams(teams).withPublished(teams).withLocked(Set.of());
    }

    private static List<Work.Team> each(Work work, UnaryOperator<List<String>> change) {
        return work.teams().stream()
                .map(team -> new Work.Team(team.label(), change.apply(team.members()), team.place()))
                .toList();
    }

    private static void requireFree(Work work, String person) {
        if (work.locked().contains(person)) {
            throw new Refused(person + " is locked. Unlock them first.");
        }
    }

    private static Work.Team teamOf(Work work, String person) {
        return work.teams().stream()
                .filter(team -> team.members().contains(person))
                .findAny()
                .orElseThrow(() -> new Refused(person + " is in no team yet."));
    }
}
