package org.tfp.problem;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A rule on who sits at which place, or on how many teams some places host. It needs an instance with places. */
public sealed interface PlaceRule extends TeamRule {
    /** Whether this rule lets the person sit there. */
    default boolean admits(String person, String place) {
        return true;
    }

    /** Those whom it may keep from a place. */
    Collection<String> people();

    /** Such a rule measures nothing in a team's members alone. */
    @Override
    default Gauge gauge(Instance instance) {
        return team -> Optional.empty();
    }

    /** The person is at this place. */
    record Pin(String person, String place) implements PlaceRule {
        @Override
        public String describe() {
            return person + " is at " + place;
        }

        @Override
        public boolean admits(String someone, String somewhere) {
            return !someone.equals(person) || somewhere.equals(place);
        }

        @Override
        public Collection<String> people() {
            return List.of(person);
        }

        @Override
        public Clause clause(Instance instance) {
            return checked(this, instance, List.of(place));
        }
    }

    /** The person is not at this place. */
    record Bar(String person, String place) implements PlaceRule {
        @Override
        public String describe() {
            return person + " is not at " + place;
        }

        @Override
        public boolean admits(String someone, String somewhere) {
            return !someone.equals(person) || !somewhere.equals(place);
        }

        @Override
        public Collection<String> people() {
            return List.of(person);
        }

        @Override
        public Clause clause(Instance instance) {
            return checked(this, instance, List.of(place));
        }
    }

    /** Everyone shares a value with their place. A person or a place with no value fits any. */
    record Match(String name, Map<String, List<String>> ofPeople, Map<String, List<String>> ofPlaces)
            implements PlaceRule {
        public Match {
            ofPeople = Mentions.copy(ofPeople);
            ofPlaces = Mentions.copy(ofPlaces);
        }

        @Override
        public String describe() {
            return "everyone's " + name + " matches their place's";
        }

        @Override
        public boolean admits(String person, String place) {
            List<String> own = ofPeople.getOrDefault(person, List.of());
            List<String> there = ofPlaces.getOrDefault(place, List.of());
            return own.isEmpty() || there.isEmpty() || !Collections.disjoint(own, there);
        }

        @Override
        public Collection<String> people() {
            return ofPeople.keySet();
        }

        @Override
        public Clause clause(Instance instance) {
            return checked(this, instance, ofPlaces.keySet());
        }
    }

    /** The places with one value, such as a supervisor, together host at most so many teams. Break-aways do not count. */
    record Limit(String name, List<Group> groups) implements PlaceRule {
        /** The places that have one value. */
        public record Group(String value, List<String> places, int teams) {
            public Group {
                places = places.stream().distinct().toList();
                if (teams < 0) {
                    throw new InvalidProblemException(
                            "the limit for '" + value + "' is " + teams + " teams; use 0 or more");
                }
            }
        }

        public Limit {
            groups = List.copyOf(groups);
        }

        @Override
        public String describe() {
            List<Integer> limits = groups.stream().map(Group::teams).distinct().toList();
            return "the places of one " + name + " host "
                    + (limits.size() == 1
                            ? "at most " + limits.get(0) + (limits.get(0) == 1 ? " team" : " teams")
                            : "no more teams than its limit");
        }

        @Override
        public Collection<String> people() {
            return List.of();
        }

        @Override
        public Clause clause(Instance instance) {
            return checked(
                    this,
                    instance,
                    groups.stream().flatMap(group -> group.places.stream()).toList());
        }
    }

    /** Such a rule asks nothing of a team's members alone. */
    private static Clause checked(PlaceRule rule, Instance instance, Collection<String> places) {
        if (instance.places().isEmpty()) {
            throw new InvalidProblemException("the rule \"" + rule.describe()
                    + "\" is about places, and there are none; give the places or drop the rule");
        }
        rule.people().forEach(person -> Mentions.index(person, instance, rule::describe));
        places.forEach(place -> instance.places().index(place, () -> "the rule \"" + rule.describe() + "\""));
        return Clause.allOf(List.of());
    }
}
