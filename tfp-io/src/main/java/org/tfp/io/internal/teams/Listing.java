package org.tfp.io.internal.teams;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.reading.InputException;

/**
 * The teams of a file or sheet, with the names as they are written.
 *
 * @param layout how it was read, such as "a team on each row"
 * @param certain whether it can only be about teams, where wishes or a class list could not look the same
 * @param unused the headers of the columns that were passed over
 */
public record Listing(String layout, Kind kind, boolean certain, List<Round> rounds, List<String> unused) {

    public Stream<Member> members() {
        return rounds.stream().flatMap(round -> round.teams().stream()).flatMap(team -> team.members().stream());
    }

    public enum Kind {
        /** Teams are told apart by their labels alone, so someone listed twice in a round makes them unclear. */
        LABELLED,
        /** Each team is listed whole, and the rounds may run on unmarked. */
        WHOLE,
        /** The first of each list has met the others, who need not have met each other. */
        MET
    }

    /** The name is empty where the file gives none. */
    public record Round(String name, List<Team> teams) {}

    /** The label is empty where the file gives none. In a labelled listing, those are the people with no team. */
    public record Team(String label, List<Member> members) {
        private static final String AT = " at ";

        /** Parts a label such as "Red at Kiln", as tfp writes one. The place may be unknown, having gone since. */
        public Team seatedAmong(PlaceList places) {
            if (places.isEmpty()
                    || !label.contains(AT)
                    || places.ofLabel(label).isPresent()
                    || members.stream().anyMatch(member -> !member.place().isEmpty())) {
                return this;
            }
            int at = label.indexOf(AT);
            while (places.named(label.substring(at + AT.length())).isEmpty() && at < label.lastIndexOf(AT)) {
                at = label.indexOf(AT, at + 1);
            }
            String place = label.substring(at + AT.length());
            return new Team(
                    label.substring(0, at),
                    members.stream()
                            .map(member -> new Member(member.name(), place, member.error()))
                            .toList());
        }
    }

    /**
     * A name, and the way to word a problem where it stands in the file.
     *
     * @param place the place that the file gives beside it; empty if none
     */
    public record Member(String name, String place, Function<String, InputException> error) {
        public Member(String name, Function<String, InputException> error) {
            this(name, "", error);
        }
    }
}
