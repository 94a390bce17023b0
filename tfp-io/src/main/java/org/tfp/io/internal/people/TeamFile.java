package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.teams.Listing;
import org.tfp.io.internal.teams.Listings;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.UnknownName;

/** The teams that a file lists, and whom of the class their names mean. */
final class TeamFile {
    enum Wanted {
        EVERYONE,
        SOME,
        PUBLISHED,
        EVERY_ROUND
    }

    private final Cohort cohort;
    private final String source;
    private final boolean json;
    private final Wanted wanted;
    private final ListedNames names;
    private final List<Listing> listings;
    private final List<String> sheetNotes = new ArrayList<>();
    private final Set<String> shortened = new LinkedHashSet<>();
    private final Set<String> gone = new LinkedHashSet<>();
    private final Set<String> leavers = new HashSet<>();
    private final boolean byFirstName;

    private TeamFile(
            Cohort cohort,
            String source,
            boolean json,
            Wanted wanted,
            BiFunction<ListedNames, Consumer<String>, List<Listing>> read) {
        this.cohort = cohort;
        this.source = source;
        this.json = json;
        this.wanted = wanted;
        names = new ListedNames(cohort);
        listings = read.apply(names, sheetNotes::add);
        // Among full names, a lone "Ann" may be someone who has left.
        byFirstName = listings.stream()
                        .flatMap(Listing::members)
                        .map(Listing.Member::name)
                        .distinct()
                        .mapToInt(name -> names.inFull(name) >= 0 ? -1 : names.inAnyForm(name) >= 0 ? 1 : 0)
                        .sum()
                > 0;
    }

    static TeamFile of(SourceFile file, Cohort cohort, PlaceList places, Wanted wanted) {
        return new TeamFile(
                cohort,
                file.name(),
                file.isJson(),
                wanted,
                (names, notes) -> Listings.of(file, names::inAnyForm, places, wanted == Wanted.EVERY_ROUND, notes));
    }

    static TeamFile ofPublished(JsonValue teams, String source, Cohort cohort) {
        return new TeamFile(cohort, source, true, Wanted.PUBLISHED, (names, notes) -> List.of(Listings.ofJson(teams)));
    }

    String source() {
        return source;
    }

    boolean isJson() {
        return json;
    }

    Wanted wanted() {
        return wanted;
    }

    List<Listing> listings() {
        return listings;
    }

    /** The names so far that are not of the class. */
    Set<String> gone() {
        return gone;
    }

    /** Those whom {@link #present} has passed over in a published team, unless an earlier team has them. */
    Map<String, Listing.Member> left(Listing.Team team) {
        Map<String, Listing.Member> left = new LinkedHashMap<>();
        for (Listing.Member member : team.members()) {
            int person = names.inFull(member.name());
            String name = person < 0 ? member.name() : cohort.name(person);
            if (wanted == Wanted.PUBLISHED && gone.contains(member.name()) && leavers.add(name)) {
                left.put(name, member);
            }
        }
        return left;
    }

    /** The team's people who are in the class, in the file's order. */
    Map<Integer, Listing.Member> present(Listing.Team team, boolean onceEach) {
        Map<Integer, Listing.Member> present = new LinkedHashMap<>();
        for (Listing.Member member : team.members()) {
            String name = member.name();
            int person = byFirstName ? names.inAnyForm(name) : names.inFull(name);
            if (person >= 0 && person < cohort.size()) {
                if (present.putIfAbsent(person, member) != null && onceEach) {
                    throw listedTwice(person, member, "put everyone in exactly one team");
                }
                if (names.inFull(name) < 0) {
                    shortened.add(name);
                }
            } else if (cohort.isLeftOut(person)
                    || (wanted != Wanted.EVERYONE && !name.isEmpty() && person != Names.SEVERAL)) {
                gone.add(name);
            } else {
                String problem = name.isEmpty()
                        ? "the name is blank"
                        : person < 0
                                ? cohort.matching().whyUnknown(name)
                                : Words.quote(name)
                                        + (cohort.isLeftOut(person) ? " does not take part" : " is not on the roster");
                throw member.error().apply(problem + "; correct or remove the name");
            }
        }
        return present;
    }

    InputException listedTwice(int person, Listing.Member member, String cure) {
        return member.error().apply(Words.quote(cohort.name(person)) + " is listed twice; " + cure);
    }

    List<String> allBut(Set<Integer> placed) {
        return IntStream.range(0, cohort.size())
                .filter(person -> !placed.contains(person))
                .mapToObj(cohort::name)
                .toList();
    }

    /** Spelled like someone whom the round lacks, a name is more likely a slip than a leaver. */
    void checkForSlips(Iterable<String> dropped, Set<Integer> placed, Reading reading) {
        Names unlisted = new Names(allBut(placed));
        for (String name : dropped) {
            if (!reading.options().ignoreUnknown()
                    && !cohort.knows(name)
                    && !unlisted.lookalikes(name).isEmpty()) {
                UnknownName unknown = new UnknownName(name, source, unlisted.nearest(name));
                reading.sawUnknown(List.of(unknown));
                throw new InputException(
                        source + ": " + Words.quote(name) + " matches nobody" + unlisted.suggestion(name)
                                + "; correct or remove the name",
                        unknown.meaning(unknown.nearest().get(0)),
                        Cure.of("if they have left", Setting.IGNORE_UNKNOWN));
            }
        }
    }

    /** Says what was found and in which layout, unless {@code found} is empty, and then what was passed over. */
    void report(String found, Consumer<String> notes) {
        List<String> layouts = listings.stream().map(Listing::layout).distinct().toList();
        List<String> unused = listings.stream()
                .flatMap(listing -> listing.unused().stream())
                .distinct()
                .toList();
        if (!found.isEmpty()) {
            notes.accept(source + ": " + found + ", read as " + String.join(", and as ", layouts)
                    + (unused.isEmpty() ? "" : "; not used: " + Words.list(unused)));
        }
        sheetNotes.forEach(notes);
        if (!shortened.isEmpty()) {
            notes.accept(source + ": matched by first name: " + Words.list(shortened));
        }
        if (!gone.isEmpty()) {
            notes.accept(source + ": dropped " + Words.count(gone.size(), "person") + " not in the class: "
                    + Words.list(gone));
        }
    }
}
