package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.teams.Listing;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Formation;

/** The teams of a file, by label, with the place of each that has one. */
public final class ListedTeams {
    private final PlaceList listed;
    private final Map<String, List<String>> members = new LinkedHashMap<>();
    private final Map<String, String> places = new HashMap<>();
    private final Map<String, Listing.Member> firstMembers = new HashMap<>();

    ListedTeams(PlaceList listed) {
        this.listed = listed;
    }

    /** @param telling whether the file gave the label, which may then name a place */
    void add(String label, boolean telling, String person, Listing.Member member) {
        members.computeIfAbsent(label, key -> new ArrayList<>()).add(person);
        firstMembers.putIfAbsent(label, member);
        if (listed.isEmpty()) {
            return;
        }
        Optional<String> stated = Optional.of(member.place())
                .filter(name -> !name.isEmpty())
                .map(name -> listed.named(name).or(() -> listed.ofLabel(name)).orElseThrow(() -> member.error()
                        .apply(listed.whyUnknown(name) + "; correct the name")));
        Optional<String> labelled = telling ? listed.ofLabel(label) : Optional.empty();
        if (telling
                && stated.isEmpty()
                && labelled.isEmpty()
                && !places.containsKey(label)
                && listed.resemblesLabel(label)) {
            throw member.error().apply(listed.whyUnknown(label) + "; correct the name");
        }
        stated.or(() -> labelled).ifPresent(place -> {
            String other = places.getOrDefault(
                    label, labelled.filter(named -> Words.hasLetter(label)).orElse(place));
            if (!other.equals(place) || listed.isClosed(place)) {
                throw member.error()
                        .apply(
                                other.equals(place)
                                        ? Words.quote(place) + " has no seats; choose another place"
                                        : "the team " + Words.quote(label) + " is at both " + Words.quote(other)
                                                + " and " + Words.quote(place)
                                                + "; give each team a label of its own, and one place");
            }
            places.put(label, place);
        });
    }

    public Map<String, List<String>> members() {
        return members;
    }

    public Optional<String> placeOf(String label) {
        return Optional.ofNullable(places.get(label));
    }

    /** Where there are places, every team must have one. */
    public Formation formation() {
        return new Formation(
                List.copyOf(members.values()),
                listed.isEmpty()
                        ? List.of()
                        : members.keySet().stream()
                                .map(label -> placeOf(label).orElseThrow(() -> unplaced(label)))
                                .toList());
    }

    private InputException unplaced(String label) {
        String example = listed.names().get(0);
        return Objects.requireNonNull(firstMembers.get(label))
                .error()
                .apply("the team " + Words.quote(label) + " has no place; label each team by its place, as "
                        + Words.quote(example) + " or " + Words.quote(example + " 2")
                        + ", or add a column headed 'Place'");
    }
}
