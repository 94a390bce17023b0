package org.tfp.io.internal.teams;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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
    public record Team(String label, List<Member> members) {}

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
