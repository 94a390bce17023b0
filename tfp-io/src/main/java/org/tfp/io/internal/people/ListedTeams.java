package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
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
    private final Set<String> given = new HashSet<>();
    private final @Nullable UnaryOperator<String> renamed;

    /** @param renamed for published teams, whose places may since have gone: what a place is called now */
    ListedTeams(PlaceList listed, @Nullable UnaryOperator<String> renamed) {
        this.listed = listed;
        this.renamed = renamed;
    }

    /** Records that the file gave this label, rather than leaving the team to be numbered. */
    void markGiven(String label) {
        given.add(label);
    }

    /** @param telling whether the file gave the label, which may then name a place */
    void add(String label, boolean telling, String person, Listing.Member member) {
        members.computeIfAbsent(label, key -> new ArrayList<>()).add(person);
        firstMembers.putIfAbsent(label, member);
        if (listed.isEmpty()) {
            return;
        }
        Optional<String> stated =
                Optional.of(member.place()).filter(name -> !name.isEmpty()).map(name -> place(name, member));
        Optional<String> labelled = telling ? placeOfLabel(label) : Optional.empty();
        if (telling
                && renamed == null
                && stated.isEmpty()
                && labelled.isEmpty()
                && !places.containsKey(label)
                && listed.resemblesLabel(label)) {
            throw member.error().apply(listed.whyUnknown(label) + "; correct the name");
        }
        stated.or(() -> labelled).ifPresent(place -> {
            String other = places.getOrDefault(
                    label, labelled.filter(named -> Words.hasLetter(label)).orElse(place));
            if (!other.equals(place) || (renamed == null && listed.isClosed(place))) {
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

    /** Where there are places, every team must have one. Mere numbers then give way to them, unless they are published. */
    public Formation formation() {
        List<String> labels = List.copyOf(members.keySet());
        boolean named = renamed == null ? given.stream().anyMatch(Words::hasLetter) : !given.isEmpty();
        return new Formation(
                List.copyOf(members.values()),
                listed.isEmpty()
                        ? List.of()
                        : labels.stream()
                                .map(label -> placeOf(label).orElseGet(() -> gonePlace(label)))
                                .toList(),
                listed.isEmpty() || named ? labels : List.of());
    }

    private String place(String written, Listing.Member member) {
        String name = renamed == null ? written : renamed.apply(written);
        return listed.named(name)
                .or(() -> listed.ofLabel(name))
                .or(() -> Optional.of(name).filter(gone -> renamed != null))
                .orElseThrow(() -> member.error().apply(listed.whyUnknown(name) + "; correct the name"));
    }

    private Optional<String> placeOfLabel(String label) {
        return listed.ofLabel(label).or(() -> Optional.ofNullable(renamed)
                .flatMap(now -> listed.named(now.apply(label)).or(() -> listed.ofLabel(now.apply(stem(label))))));
    }

    /** Where published teams go by their places, a label that is none stands for one that has gone. */
    private String gonePlace(String label) {
        if (renamed == null
                || !given.contains(label)
                || places.keySet().stream()
                        .noneMatch(other -> placeOfLabel(other).isPresent())) {
            throw unplaced(label);
        }
        return stem(label);
    }

    /** "Kiln" for "Kiln 1" beside "Kiln 2", but "Room 7" where the places are numbered like that. */
    private String stem(String label) {
        String stem = PlaceList.withoutNumber(label);
        return listed.names().stream()
                        .anyMatch(name -> PlaceList.withoutNumber(name).equals(stem))
                ? label
                : stem;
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
