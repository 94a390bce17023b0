package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.teams.EarlierTeams;
import org.tfp.io.internal.teams.Listing;
import org.tfp.io.internal.teams.Listings;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.UnknownName;
import org.tfp.problem.Formation;

/** Turns the names that a team file lists into teams of the class. */
public final class TeamsReader {
    private enum Wanted {
        EVERYONE,
        SOME,
        PUBLISHED,
        EVERY_ROUND
    }

    private final Cohort cohort;
    private final String source;
    private final Wanted wanted;
    private final ListedNames names;
    private final PlaceList places;
    private final boolean json;
    private final List<Listing> listings;
    private final List<String> sheetNotes = new ArrayList<>();
    private final Set<String> shortened = new LinkedHashSet<>();
    private final Set<String> gone = new LinkedHashSet<>();
    private final boolean byFirstName;

    private TeamsReader(Cohort cohort, PlaceList places, SourceFile file, Wanted wanted) {
        this(cohort, places, file.name(), file, null, wanted);
    }

    /** Reads the file if there is one, and else the teams that stand in a larger piece of JSON. */
    private TeamsReader(
            Cohort cohort,
            PlaceList places,
            String source,
            @Nullable SourceFile file,
            @Nullable JsonValue part,
            Wanted wanted) {
        this.places = places;
        this.json = file == null || file.isJson();
        this.cohort = cohort;
        this.source = source;
        this.wanted = wanted;
        names = new ListedNames(cohort);
        listings = file == null
                ? List.of(Listings.ofJson(Objects.requireNonNull(part)))
                : Listings.of(file, names::inAnyForm, places, wanted == Wanted.EVERY_ROUND, sheetNotes::add);
        // Among full names, a lone "Ann" may be someone who has left.
        byFirstName = listings.stream()
                        .flatMap(Listing::members)
                        .map(Listing.Member::name)
                        .distinct()
                        .mapToInt(name -> names.inFull(name) >= 0 ? -1 : names.inAnyForm(name) >= 0 ? 1 : 0)
                        .sum()
                > 0;
    }

    /** Teams with everyone in exactly one, and notes on how a table was read. */
    public static Formation ofEveryone(Cohort cohort, PlaceList places, SourceFile source, Consumer<String> notes) {
        TeamsReader reader = new TeamsReader(cohort, places, source, Wanted.EVERYONE);
        Set<Integer> placed = new HashSet<>();
        ListedTeams teams = reader.oneRound(placed, null);
        if (placed.size() < cohort.size()) {
            throw new InputException(source.name() + ": no team has " + Words.list(reader.allBut(placed))
                    + "; put everyone in exactly one team");
        }
        reader.report(source.isJson() ? "" : counted(teams, placed), notes);
        return teams.formation();
    }

    /**
     * Teams of some of the class, by the file's labels or else by number. Those listed who have left are dropped, with
     * a note.
     */
    public static ListedTeams ofSome(Cohort cohort, SourceFile source, Reading reading) {
        TeamsReader reader = new TeamsReader(cohort, reading.places(), source, Wanted.SOME);
        Set<Integer> placed = new HashSet<>();
        ListedTeams teams = reader.oneRound(placed, null);
        if (teams.members().isEmpty()) {
            throw Listings.namesNobody(source.name());
        }
        reader.checkForSlips(reader.gone, placed, reading);
        reader.report(source.isJson() ? "" : counted(teams, placed), reading.notes());
        return teams;
    }

    /** The teams to revise, with those who have left still in them. Of a saved work, those that it has published. */
    public static Formation ofPublished(Cohort cohort, SourceFile source, Reading reading) {
        if (!source.isJson()) {
            return new TeamsReader(cohort, reading.places(), source, Wanted.PUBLISHED).published(reading);
        }
        JsonValue root = JsonValue.parse(source, (field, parser) -> false);
        if (root.isObject()) {
            root.checkFormatVersion();
        }
        return ofPublished(
                cohort, root.isObject() ? root.optional("published").orElse(root) : root, source.name(), reading);
    }

    public static Formation ofPublished(Cohort cohort, JsonValue teams, String source, Reading reading) {
        return new TeamsReader(cohort, reading.places(), source, null, teams, Wanted.PUBLISHED).published(reading);
    }

    /** The teams of every round, with each pair of people in one team at most. */
    public static Formation ofEveryRound(Cohort cohort, SourceFile source, Reading reading) {
        TeamsReader reader = new TeamsReader(cohort, PlaceList.NONE, source, Wanted.EVERY_ROUND);
        EarlierTeams earlier = new EarlierTeams(cohort.people());
        int rounds = 0;
        boolean marked = true;
        for (Listing listing : reader.listings) {
            for (Listing.Round round : listing.rounds()) {
                boolean overlapping = reader.addRound(listing.kind(), round, earlier, reading);
                marked &= !round.name().isEmpty() || (!overlapping && listing.kind() != Listing.Kind.MET);
                rounds++;
            }
        }
        if (earlier.isEmpty()) {
            throw Listings.namesNobody(source.name());
        }
        if (earlier.pairs() == 0
                && reader.gone.isEmpty()
                && reader.listings.stream().allMatch(TeamsReader::isGuessed)) {
            throw new InputException(source.name() + ": no two people share a team here, read as "
                    + reader.listings.get(0).layout() + "; if it lists pairs, write both names as the class has them");
        }
        reader.report(
                (marked ? Words.count(rounds, "round") + ", " : "") + Words.count(earlier.pairs(), "pair"),
                reading.notes());
        return earlier.formation();
    }

    private Formation published(Reading reading) {
        Set<Integer> placed = new HashSet<>();
        ListedTeams listed = oneRound(placed, reading::meant);
        if (placed.isEmpty()) {
            throw Listings.namesNobody(source);
        }
        PublishedNotes notes = new PublishedNotes(cohort, source, allBut(placed), reading);
        notes.checkForRenames(gone);
        Formation teams = listed.formation();
        report(json ? "" : counted(listed, placed), reading.notes());
        notes.write(teams);
        return teams;
    }

    /** Whether a column was taken for labels only because it names nobody. */
    private static boolean isGuessed(Listing listing) {
        return listing.kind() == Listing.Kind.LABELLED && !listing.certain();
    }

    /** Returns whether someone is in two of the round's teams. */
    private boolean addRound(Listing.Kind kind, Listing.Round round, EarlierTeams earlier, Reading reading) {
        Set<Integer> placed = new HashSet<>();
        Set<Set<Integer>> seen = new HashSet<>();
        Set<String> goneBefore = Set.copyOf(gone);
        boolean overlapping = false;
        for (Listing.Team team : round.teams()) {
            Map<Integer, Listing.Member> members = present(team, false);
            if (kind == Listing.Kind.LABELLED && team.label().isEmpty()) {
                continue;
            }
            if (seen.add(members.keySet())) {
                for (Map.Entry<Integer, Listing.Member> member : members.entrySet()) {
                    if (!placed.add(member.getKey())) {
                        if (kind == Listing.Kind.LABELLED) {
                            throw listedTwice(
                                    member.getKey(),
                                    member.getValue(),
                                    round.name().isEmpty()
                                            ? "for several rounds, add a column headed 'Round'"
                                            : "give everyone one team in each round");
                        }
                        overlapping = true;
                    }
                }
            }
            if (kind != Listing.Kind.MET) {
                earlier.addTeam(List.copyOf(members.keySet()));
            } else if (members.containsValue(team.members().get(0))) {
                earlier.addMet(List.copyOf(members.keySet()));
            }
        }
        checkForSlips(
                gone.stream().filter(name -> !goneBefore.contains(name)).toList(),
                overlapping && kind == Listing.Kind.WHOLE ? Set.of() : placed,
                reading);
        return overlapping;
    }

    private ListedTeams oneRound(Set<Integer> placed, @Nullable UnaryOperator<String> renamedPlaces) {
        Listing listing = listings.get(0);
        if (listing.rounds().size() > 1) {
            throw new InputException(source + ": there are " + listing.rounds().size()
                    + " rounds of teams here, read as " + listing.layout() + "; keep only the round to use");
        }
        ListedTeams teams = new ListedTeams(places, renamedPlaces);
        Map<String, String> labelByKey = new HashMap<>();
        Set<Set<Integer>> seen = new HashSet<>();
        List<Listing.Team> listed = listing.rounds().stream()
                .flatMap(round -> round.teams().stream())
                .toList();
        Set<String> labels = new HashSet<>();
        listed.forEach(team -> labels.add(team.label()));
        Set<String> leavers = new HashSet<>();
        int number = 0;
        for (int at = 0; at < listed.size(); at++) {
            Listing.Team team = listed.get(at);
            boolean labelled = listing.kind() == Listing.Kind.LABELLED;
            if (labelled && team.label().isEmpty()) {
                if (wanted == Wanted.EVERYONE) {
                    Listing.Member first = team.members().get(0);
                    throw first.error()
                            .apply(Words.quote(first.name()) + " has no team; put everyone in exactly one team");
                }
                continue;
            }
            Map<Integer, Listing.Member> members = present(team, labelled);
            Map<String, Listing.Member> left = wanted == Wanted.PUBLISHED ? left(team, leavers) : Map.of();
            // Where everyone has a row that names their teammates, each team is there several times.
            if (members.isEmpty() ? left.isEmpty() : !labelled && !seen.add(members.keySet())) {
                continue;
            }
            String label = json
                    ? team.label().isBlank() ? String.valueOf(at + 1) : team.label()
                    : Words.unguarded(team.label());
            while (label.isEmpty()) {
                label = labels.add(String.valueOf(++number)) ? String.valueOf(number) : "";
            }
            labelByKey.putIfAbsent(Names.caseKey(label), label);
            String spelling = labelByKey.getOrDefault(Names.caseKey(label), label);
            // A result states its places outright, and numbers the teams that sit at none.
            boolean telling = json
                    ? Words.hasLetter(team.label())
                            && team.members().get(0).place().isEmpty()
                    : !team.label().isEmpty();
            members.forEach((person, member) -> {
                if (!placed.add(person)) {
                    throw listedTwice(person, member, "put everyone in exactly one team");
                }
                teams.add(spelling, telling, cohort.name(person), member);
            });
            left.forEach((name, member) -> teams.add(spelling, telling, name, member));
            if (!team.label().isBlank()) {
                teams.markGiven(spelling);
            }
        }
        return teams;
    }

    /** The team's people who have left, unless an earlier team has them. */
    private Map<String, Listing.Member> left(Listing.Team team, Set<String> earlier) {
        Map<String, Listing.Member> left = new LinkedHashMap<>();
        for (Listing.Member member : team.members()) {
            int person = names.inFull(member.name());
            String name = person < 0 ? member.name() : cohort.name(person);
            if (gone.contains(member.name()) && earlier.add(name)) {
                left.put(name, member);
            }
        }
        return left;
    }

    /** The team's people who are in the class, in the file's order. */
    private Map<Integer, Listing.Member> present(Listing.Team team, boolean onceEach) {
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

    private InputException listedTwice(int person, Listing.Member member, String cure) {
        return member.error().apply(Words.quote(cohort.name(person)) + " is listed twice; " + cure);
    }

    private List<String> allBut(Set<Integer> placed) {
        return IntStream.range(0, cohort.size())
                .filter(person -> !placed.contains(person))
                .mapToObj(cohort::name)
                .toList();
    }

    /** Spelled like someone whom the round lacks, a name is more likely a slip than a leaver. */
    private void checkForSlips(Iterable<String> dropped, Set<Integer> placed, Reading reading) {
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

    private static String counted(ListedTeams teams, Set<Integer> placed) {
        return Words.count(teams.members().size(), "team") + ", " + Words.count(placed.size(), "person");
    }

    /** Says what was found and in which layout, unless {@code found} is empty, and then what was passed over. */
    private void report(String found, Consumer<String> notes) {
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
