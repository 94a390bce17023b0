package org.tfp.problem;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How revised teams differ from the published ones, as a list of whom to tell. It holds no wishes or ranks, and lists
 * people in alphabetical order. Teams go by the names that handouts give them.
 *
 * @param people the newcomers, then those who move, then those who have left
 * @param teams those that gain or lose someone: the revised teams in their order, then any that close
 */
public record Changes(List<Change> people, List<TeamChange> teams) {
    private static final Collator ALPHABETICAL = Collator.getInstance(Locale.ROOT);

    public Changes {
        people = List.copyOf(people);
        teams = List.copyOf(teams);
    }

    /**
     * From the teams that the instance revises to these, which need not be legal.
     *
     * @throws InvalidProblemException if the instance has no revision
     */
    public static Changes of(Instance instance, Formation revised) {
        Formation published = instance.revision()
                .orElseThrow(
                        () -> new InvalidProblemException("changes need published teams; give the teams to revise"))
                .teams();
        boolean placed = !revised.places().isEmpty() && !published.places().isEmpty();
        Map<String, List<String>> before = byHeading(new TeamNames(instance, published), published, placed);
        Map<String, List<String>> after = byHeading(new TeamNames(instance, revised), revised, placed);
        Map<String, String> from = byPerson(before);
        Map<String, String> to = byPerson(after);
        List<Change> people = sorted(Stream.concat(from.keySet().stream(), to.keySet().stream())
                        .distinct()
                        .filter(person -> !Objects.equals(from.get(person), to.get(person))))
                .stream()
                .map(person ->
                        new Change(person, Optional.ofNullable(from.get(person)), Optional.ofNullable(to.get(person))))
                .sorted(Comparator.comparingInt(change -> change.from.isEmpty() ? 0 : change.to.isPresent() ? 1 : 2))
                .toList();
        List<TeamChange> teams = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name -> !Set.copyOf(before.getOrDefault(name, List.of()))
                        .equals(Set.copyOf(after.getOrDefault(name, List.of()))))
                .map(name -> between(name, before.getOrDefault(name, List.of()), after.getOrDefault(name, List.of())))
                .toList();
        return new Changes(people, teams);
    }

    private static TeamChange between(String name, List<String> before, List<String> after) {
        Predicate<String> was = Set.copyOf(before)::contains;
        Predicate<String> is = Set.copyOf(after)::contains;
        return new TeamChange(
                name,
                sorted(after.stream().filter(was.negate())),
                sorted(before.stream().filter(is.negate())),
                sorted(after.stream().filter(was)));
    }

    private static Map<String, List<String>> byHeading(TeamNames names, Formation teams, boolean placed) {
        Map<String, List<String>> members = new LinkedHashMap<>();
        for (int team : names.order()) {
            members.computeIfAbsent(
                            TeamNames.heading(
                                    names.label(team), names.place(team).filter(any -> placed)),
                            key -> new ArrayList<>())
                    .addAll(teams.teams().get(team));
        }
        return members;
    }

    private static Map<String, String> byPerson(Map<String, List<String>> teams) {
        Map<String, String> teamOf = new LinkedHashMap<>();
        teams.forEach((name, members) -> members.forEach(person -> teamOf.put(person, name)));
        return teamOf;
    }

    private static List<String> sorted(Stream<String> people) {
        return people.sorted(ALPHABETICAL).toList();
    }

    /** One person's news. A newcomer comes from no team, and a leaver goes to none. */
    public record Change(String person, Optional<String> from, Optional<String> to) {
        public String sentence() {
            if (from.isEmpty()) {
                return person + " joins " + to.orElseThrow() + ".";
            }
            return to.map(team -> person + " moves from " + from.orElseThrow() + " to " + team + ".")
                    .orElse(person + " has left " + from.orElseThrow() + ".");
        }
    }

    /** One team's news, for those who stay in it. */
    public record TeamChange(String name, List<String> gains, List<String> loses, List<String> stay) {
        /** The news, and whom to tell. */
        public String sentence() {
            return news() + (stay.isEmpty() ? "" : " Tell " + Mentions.listed(stay) + ".");
        }

        public String news() {
            if (stay.isEmpty() && gains.isEmpty()) {
                return name + " closes.";
            }
            if (stay.isEmpty() && loses.isEmpty()) {
                return name + " is new, with " + Mentions.listed(gains) + ".";
            }
            return name + (gains.isEmpty() ? "" : " gains " + Mentions.listed(gains) + (loses.isEmpty() ? "" : ", and"))
                    + (loses.isEmpty() ? "" : " loses " + Mentions.listed(loses)) + ".";
        }
    }
}
