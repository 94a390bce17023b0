package org.tfp.internal.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tfp.problem.Breach;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.TeamRule;

/** Says in words how a formation sits at the instance's places. */
final class PlaceInspection {
    private final Instance instance;
    private final Places places;
    private final Formation formation;

    /** @throws InvalidProblemException unless the teams have places just if the instance does, and those are its own */
    PlaceInspection(Instance instance, Formation formation) {
        this.instance = instance;
        this.formation = formation;
        places = instance.places();
        if (!places.isEmpty() && formation.places().isEmpty()) {
            throw new InvalidProblemException("the teams sit at no places; give each team's place");
        }
        formation.places().stream()
                .filter(name -> places.indexOf(name).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidProblemException("a team sits at '" + name
                            + "', which is not among the places; correct the name, or add the place");
                });
    }

    /** What the teams break of the places' sizes, and of the limits on how many teams they host. */
    List<Breach> seating(IntFunction<String> names) {
        List<Breach> found = new ArrayList<>();
        for (int team = 0; team < formation.places().size(); team++) {
            Place place = places.all()
                    .get(places.indexOf(formation.places().get(team)).orElseThrow());
            List<String> members = formation.teams().get(team);
            if (!place.fits(members.size())) {
                found.add(new Breach(
                        members,
                        names.apply(team) + " has " + counted(members.size(), "person", "people") + ", but "
                                + (members.size() < place.min()
                                        ? "needs at least " + place.min()
                                        : "may have at most " + place.max())));
            }
        }
        for (Place place : places.all()) {
            int hosted = Collections.frequency(formation.places(), place.name());
            if (hosted > place.teams() || (hosted == 0 && place.required())) {
                found.add(new Breach(
                        List.of(),
                        place.name()
                                + (hosted == 0
                                        ? " has no team, but must have one"
                                        : " has " + hosted + " teams, but may have at most " + place.teams())));
            }
        }
        for (TeamRule rule : instance.rules()) {
            if (rule instanceof PlaceRule.Limit limit) {
                limit.groups().forEach(group -> overLimit(group).ifPresent(found::add));
            }
        }
        return found;
    }

    /** Those who sit where a rule keeps them from. */
    List<Breach> misplaced() {
        Map<String, String> placeOf = placeOf();
        List<Breach> found = new ArrayList<>();
        for (TeamRule rule : instance.rules()) {
            if (rule instanceof PlaceRule own) {
                for (String person : own.people()) {
                    String place = Objects.requireNonNull(placeOf.get(person));
                    if (!own.admits(person, place)) {
                        found.add(new Breach(
                                List.of(person), person + " at " + place + " breaks the rule that " + rule.describe()));
                    }
                }
            }
        }
        return found;
    }

    List<Breach> outsideTheirLists() {
        List<Breach> found = new ArrayList<>();
        placeOf().forEach((person, place) -> {
            if (places.isOutsideList(person, place)) {
                found.add(new Breach(
                        List.of(person),
                        person + " is at " + place
                                + places.choiceOf(person, place)
                                        .map(choice -> ", which is only their choice " + choice.rank())
                                        .orElse(", which they did not list")));
            }
        });
        return found;
    }

    /** By person: the choice that they sit at, if they listed it. */
    Map<String, Places.Choice> choicesMet() {
        Map<String, Places.Choice> met = new HashMap<>();
        placeOf().forEach((person, place) -> places.choiceOf(person, place)
                .ifPresent(choice -> met.put(person, choice)));
        return met;
    }

    private Optional<Breach> overLimit(PlaceRule.Limit.Group group) {
        int hosted = (int)
                formation.places().stream().filter(group.places()::contains).count();
        return hosted <= group.teams()
                ? Optional.empty()
                : Optional.of(new Breach(
                        List.of(),
                        "the places of " + group.value() + " have " + counted(hosted, "team", "teams")
                                + ", but may have at most " + group.teams()));
    }

    private Map<String, String> placeOf() {
        Map<String, String> placeOf = new LinkedHashMap<>();
        for (int team = 0; team < formation.places().size(); team++) {
            for (String person : formation.teams().get(team)) {
                placeOf.put(person, formation.places().get(team));
            }
        }
        return placeOf;
    }

    static String counted(int count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
