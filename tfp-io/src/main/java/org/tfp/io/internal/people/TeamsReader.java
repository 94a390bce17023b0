package org.tfp.io.internal.people;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.TeamFile.Wanted;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.teams.EarlierTeams;
import org.tfp.io.internal.teams.Listing;
import org.tfp.io.internal.teams.Listings;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Formation;

/** Turns the names that a team file lists into teams of the class. */
public final class TeamsReader {
    private final Cohort cohort;
    private final PlaceList places;
    private final TeamFile file;
    private final Set<Integer> placed = new HashSet<>();

    private TeamsReader(Cohort cohort, PlaceList places, TeamFile file) {
        this.cohort = cohort;
        this.places = places;
        this.file = file;
    }

    /** Teams with everyone in exactly one, and notes on how a table was read. */
    public static Formation ofEveryone(Cohort cohort, PlaceList places, SourceFile source, Consumer<String> notes) {
        TeamsReader reader = new TeamsReader(cohort, places, TeamFile.of(source, cohort, places, Wanted.EVERYONE));
        ListedTeams teams = reader.oneRound(null);
        if (reader.placed.size() < cohort.size()) {
            throw new InputException(source.name() + ": no team has " + Words.list(reader.file.allBut(reader.placed))
                    + "; put everyone in exactly one team");
        }
        reader.report(teams, notes);
        return teams.formation();
    }

    /**
     * Teams of some of the class, by the file's labels or else by number. Those listed who have left are dropped, with
     * a note.
     */
    public static ListedTeams ofSome(Cohort cohort, SourceFile source, Reading reading) {
        TeamFile file = TeamFile.of(source, cohort, reading.places(), Wanted.SOME);
        TeamsReader reader = new TeamsReader(cohort, reading.places(), file);
        ListedTeams teams = reader.oneRound(null);
        if (teams.members().isEmpty()) {
            throw Listings.namesNobody(source.name());
        }
        file.checkForSlips(file.gone(), reader.placed, reading);
        reader.report(teams, reading.notes());
        return teams;
    }

    /** The teams to revise, with those who have left still in them. Of a saved work, those that it has published. */
    public static Formation ofPublished(Cohort cohort, SourceFile source, Reading reading) {
        if (!source.isJson()) {
            return ofPublished(cohort, TeamFile.of(source, cohort, reading.places(), Wanted.PUBLISHED), reading);
        }
        JsonValue root = JsonValue.parse(source, (field, parser) -> false);
        if (root.isObject()) {
            root.checkFormatVersion();
        }
        return ofPublished(
                cohort, root.isObject() ? root.optional("published").orElse(root) : root, source.name(), reading);
    }

    /** The teams to revise, where they are part of a larger piece of JSON. */
    public static Formation ofPublished(Cohort cohort, JsonValue teams, String source, Reading reading) {
        return ofPublished(cohort, TeamFile.ofPublished(teams, source, cohort), reading);
    }

    /** The teams of every round, with each pair of people in one team at most. */
    public static Formation ofEveryRound(Cohort cohort, SourceFile source, Reading reading) {
        TeamFile file = TeamFile.of(source, cohort, PlaceList.NONE, Wanted.EVERY_ROUND);
        EarlierTeams earlier = new EarlierTeams(cohort.people());
        int rounds = 0;
        boolean marked = true;
        for (Listing listing : file.listings()) {
            for (Listing.Round round : listing.rounds()) {
                boolean overlapping =
                        new TeamsReader(cohort, PlaceList.NONE, file).addRound(listing.kind(), round, earlier, reading);
                marked &= !round.name().isEmpty() || (!overlapping && listing.kind() != Listing.Kind.MET);
                rounds++;
            }
        }
        if (earlier.isEmpty()) {
            throw Listings.namesNobody(source.name());
        }
        if (earlier.pairs() == 0
                && file.gone().isEmpty()
                && file.listings().stream().allMatch(TeamsReader::isGuessed)) {
            throw new InputException(source.name() + ": no two people share a team here, read as "
                    + file.listings().get(0).layout() + "; if it lists pairs, write both names as the class has them");
        }
        file.report(
                (marked ? Words.count(rounds, "round") + ", " : "") + Words.count(earlier.pairs(), "pair"),
                reading.notes());
        return earlier.formation();
    }

    private static Formation ofPublished(Cohort cohort, TeamFile file, Reading reading) {
        TeamsReader reader = new TeamsReader(cohort, reading.places(), file);
        ListedTeams listed = reader.oneRound(reading::meant);
        if (reader.placed.isEmpty()) {
            throw Listings.namesNobody(file.source());
        }
        PublishedNotes notes = new PublishedNotes(cohort, file.source(), file.allBut(reader.placed), reading);
        notes.checkForRenames(file.gone());
        Formation teams = listed.formation();
        reader.report(listed, reading.notes());
        notes.write(teams);
        return teams;
    }

    /** Whether a column was taken for labels only because it names nobody. */
    private static boolean isGuessed(Listing listing) {
        return listing.kind() == Listing.Kind.LABELLED && !listing.certain();
    }

    /** Returns whether someone is in two of the round's teams. */
    private boolean addRound(Listing.Kind kind, Listing.Round round, EarlierTeams earlier, Reading reading) {
        Set<Set<Integer>> seen = new HashSet<>();
        Set<String> goneBefore = Set.copyOf(file.gone());
        boolean overlapping = false;
        for (Listing.Team team : round.teams()) {
            Map<Integer, Listing.Member> members = file.present(team, false);
            if (kind == Listing.Kind.LABELLED && team.label().isEmpty()) {
                continue;
            }
            if (seen.add(members.keySet())) {
                for (Map.Entry<Integer, Listing.Member> member : members.entrySet()) {
                    if (!placed.add(member.getKey())) {
                        if (kind == Listing.Kind.LABELLED) {
                            throw file.listedTwice(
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
        file.checkForSlips(
                file.gone().stream().filter(name -> !goneBefore.contains(name)).toList(),
                overlapping && kind == Listing.Kind.WHOLE ? Set.of() : placed,
                reading);
        return overlapping;
    }

    private ListedTeams oneRound(@Nullable UnaryOperator<String> renamedPlaces) {
        Listing listing = file.listings().get(0);
        if (listing.rounds().size() > 1) {
            throw new InputException(
                    file.source() + ": there are " + listing.rounds().size() + " rounds of teams here, read as "
                            + listing.layout() + "; keep only the round to use");
        }
        ListedTeams teams = new ListedTeams(places, renamedPlaces);
        Map<String, String> labelByKey = new HashMap<>();
        Set<Set<Integer>> seen = new HashSet<>();
        List<Listing.Team> listed = listing.rounds().stream()
                .flatMap(round -> round.teams().stream())
                .map(team -> file.isJson() ? team : team.seatedAmong(places))
                .toList();
        Set<String> labels = new HashSet<>();
        listed.forEach(team -> labels.add(team.label()));
        int number = 0;
        for (int at = 0; at < listed.size(); at++) {
            Listing.Team team = listed.get(at);
            boolean labelled = listing.kind() == Listing.Kind.LABELLED;
            if (labelled && team.label().isEmpty()) {
                if (file.wanted() == Wanted.EVERYONE) {
                    Listing.Member first = team.members().get(0);
                    throw first.error()
                            .apply(Words.quote(first.name()) + " has no team; put everyone in exactly one team");
                }
                continue;
            }
            Map<Integer, Listing.Member> members = file.present(team, labelled);
            Map<String, Listing.Member> left = file.left(team);
            // Where everyone has a row that names their teammates, each team is there several times.
            if (members.isEmpty() ? left.isEmpty() : !labelled && !seen.add(members.keySet())) {
                continue;
            }
            String label = file.isJson()
                    ? team.label().isBlank() ? String.valueOf(at + 1) : Words.tidy(team.label())
                    : Words.unguarded(team.label());
            while (label.isEmpty()) {
                label = labels.add(String.valueOf(++number)) ? String.valueOf(number) : "";
            }
            // In a typed table, a stray full stop makes no team of its own.
            String key = Names.caseKey(file.isJson() ? label : label.replaceFirst("(?<=\\p{L})\\.$", ""));
            labelByKey.putIfAbsent(key, label);
            String spelling = labelByKey.getOrDefault(key, label);
            // A result states its places outright, and numbers the teams that sit at none.
            boolean telling = file.isJson()
                    ? Words.hasLetter(team.label())
                            && team.members().get(0).place().isEmpty()
                    : !team.label().isEmpty();
            members.forEach((person, member) -> {
                if (!placed.add(person)) {
                    throw file.listedTwice(person, member, "put everyone in exactly one team");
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

    private void report(ListedTeams teams, Consumer<String> notes) {
        String found = Words.count(teams.members().size(), "team") + ", " + Words.count(placed.size(), "person");
        file.report(file.isJson() ? "" : found, notes);
    }
}
