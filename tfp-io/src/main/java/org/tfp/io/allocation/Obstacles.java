package org.tfp.io.allocation;

import static org.tfp.io.internal.format.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.allocation.Obstacle.Kind;
import org.tfp.problem.Clause;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Request;

/** Finds what stops one person from moving to a place while everyone else stays. */
final class Obstacles {
    private final Instance instance;
    private final Occupancy occupancy;
    private final List<PlaceRule> placeRules;
    // Most answers need none of these, and a large class has thousands.
    private volatile @Nullable List<Condition> conditions;

    /** A rule or a request, as what it asks of each team. */
    private record Condition(String consequence, List<Clause> clauses) {
        long failures(List<int[]> teams) {
            return clauses.stream()
                    .mapToLong(clause ->
                            teams.stream().filter(team -> !clause.allows(team)).count())
                    .sum();
        }
    }

    Obstacles(Instance instance, Occupancy occupancy) {
        this.instance = instance;
        this.occupancy = occupancy;
        placeRules = instance.rules().stream()
                .filter(PlaceRule.class::isInstance)
                .map(PlaceRule.class::cast)
                .toList();
    }

    Obstacle between(String person, Place place) {
        if (occupancy.placeOf(person).equals(place)) {
            return obstacle(place, Kind.NONE, "is already their place");
        }
        for (PlaceRule rule : placeRules) {
            if (!rule.admits(person, place.name())) {
                return obstacle(place, Kind.BARRED, "is ruled out by the rule that " + rule.describe());
            }
        }
        int largest = occupancy.largestAt(place);
        List<List<String>> roomy = occupancy.teamsAt(place.name()).stream()
                .filter(team -> team.size() < largest)
                .toList();
        if (roomy.isEmpty()) {
            return withoutSeat(place);
        }
        int free = roomy.stream().mapToInt(team -> largest - team.size()).sum();
        String room = "has " + count(free, "free seat", "free seats");
        List<Optional<String>> harms =
                roomy.stream().map(team -> harmOfMoving(person, team)).toList();
        return harms.stream().anyMatch(Optional::isEmpty)
                ? obstacle(place, Kind.NONE, room)
                : obstacle(
                        place,
                        Kind.HELD_BACK,
                        room + ", but moving there alone would " + harms.get(0).orElseThrow());
    }

    private Obstacle withoutSeat(Place place) {
        int teams = occupancy.teamsAt(place.name()).size();
        if (teams >= place.teams()) {
            return obstacle(place, Kind.FULL, "is full");
        }
        String state = teams == 0 ? "does not run" : "has no free seat in its " + (teams == 1 ? "team" : "teams");
        Optional<String> limit = limitReached(place);
        if (limit.isPresent()) {
            return obstacle(place, Kind.LIMITED, state + ", and " + limit.orElseThrow());
        }
        int least = Math.max(place.min(), instance.allowedSizes().smallest());
        String need = least > 1 ? " (" + (teams == 0 ? "it" : "another") + " needs " + least + " people)" : "";
        return obstacle(place, teams == 0 ? Kind.NOT_RUNNING : Kind.FULL, state + need);
    }

    private Optional<String> limitReached(Place place) {
        for (PlaceRule rule : placeRules) {
            if (rule instanceof PlaceRule.Limit limit) {
                for (PlaceRule.Limit.Group group : limit.groups()) {
                    if (group.places().contains(place.name()) && hosted(group) >= group.teams()) {
                        return Optional.of(limit.name() + " " + group.value() + " is at the limit of "
                                + count(group.teams(), "team", "teams"));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private int hosted(PlaceRule.Limit.Group group) {
        return group.places().stream()
                .mapToInt(place -> occupancy.teamsAt(place).size())
                .sum();
    }

    private Optional<String> harmOfMoving(String person, List<String> target) {
        Place home = occupancy.placeOf(person);
        List<String> own = occupancy.teamOf(person);
        List<String> left = own.stream().filter(name -> !name.equals(person)).toList();
        List<String> joined = Stream.concat(target.stream(), Stream.of(person)).toList();
        if (left.isEmpty() && home.required() && occupancy.teamsAt(home.name()).size() == 1) {
            return Optional.of("leave " + home.name() + ", which must run, with no team");
        }
        if (!left.isEmpty()
                && left.size() < Math.max(home.min(), instance.allowedSizes().smallest())) {
            return Optional.of("leave too few at " + home.name());
        }
        if (breaksSizes(own.size(), target.size())) {
            return Optional.of("break the team sizes");
        }
        List<int[]> before = indices(own, target);
        List<int[]> after = indices(left, joined);
        return conditions().stream()
                .filter(condition -> condition.failures(after) > condition.failures(before))
                .map(Condition::consequence)
                .findFirst();
    }

    private boolean breaksSizes(int from, int to) {
        List<Integer> before = occupancy.sizes();
        List<Integer> after = new ArrayList<>(before);
        after.set(after.indexOf(from), from - 1);
        after.set(after.indexOf(to), to + 1);
        after.removeIf(size -> size == 0);
        return instance.allowedSizes().allows(before)
                && !instance.allowedSizes().allows(after);
    }

    private List<int[]> indices(List<String> one, List<String> other) {
        return Stream.of(one, other)
                .filter(team -> !team.isEmpty())
                .map(team -> team.stream()
                        .mapToInt(name -> instance.indexOf(name).orElseThrow())
                        .toArray())
                .toList();
    }

    private List<Condition> conditions() {
        List<Condition> known = conditions;
        if (known == null) {
            known = Stream.concat(
                            instance.rules().stream()
                                    .map(rule -> new Condition(
                                            "break the rule that " + rule.describe(), List.of(rule.clause(instance)))),
                            instance.requests().stream()
                                    .map(request -> new Condition(
                                            "miss the request that " + request.describe(),
                                            request.terms(instance).stream()
                                                    .map(Request.Term::clause)
                                                    .toList())))
                    .toList();
            conditions = known;
        }
        return known;
    }

    private static Obstacle obstacle(Place place, Kind kind, String predicate) {
        return new Obstacle(place.name(), kind, place.name() + " " + predicate);
    }
}
