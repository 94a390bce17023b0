package org.tfp.io.internal.people;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Formation;

/** Says how the class differs from its published teams, and asks where a leaver may be a newcomer respelt. */
record PublishedNotes(Cohort cohort, String source, List<String> newcomers, Reading reading) {

    /** Skipping unknown names does not settle this, since a wrong guess would move someone unannounced. */
    void checkForRenames(Collection<String> leavers) {
        Names unplaced = new Names(newcomers);
        for (String name : leavers) {
            List<String> likely = cohort.isLeftOut(cohort.find(name)) ? List.of() : unplaced.lookalikes(name);
            if (!likely.isEmpty()) {
                MissingPerson missing = new MissingPerson(name, Optional.empty(), false, false, likely, likely);
                throw new InputException(
                        source + ": " + Words.quote(name) + " is no longer in the class, and "
                                + Words.quote(likely.get(0)) + " is new to it; are they one person?",
                        Stream.concat(likely.stream().limit(3).map(missing::ifSameAs), Stream.of(missing.ifLeft()))
                                .toList());
            }
        }
    }

    void write(Formation published) {
        if (!newcomers.isEmpty()) {
            reading.note(source, Words.count(newcomers.size(), "newcomer") + " to place: " + Words.list(newcomers));
        }
        PlaceList places = reading.places();
        Names open = new Names(places.names().stream()
                .filter(name -> !published.places().contains(name))
                .toList());
        for (String place : new LinkedHashSet<>(published.places())) {
            if (places.isClosed(place)) {
                reading.note(source, Words.quote(place) + " has no seats now, so its people must move");
            } else if (!places.names().contains(place)) {
                List<String> likely = open.lookalikes(place);
                reading.note(
                        source,
                        Words.quote(place) + " is no longer among the places, so its people must move",
                        likely.isEmpty()
                                ? Cure.of("to match its old name to a new one", Setting.SAME)
                                : Cure.of(
                                        "if it is now " + Words.quote(likely.get(0)),
                                        Setting.SAME,
                                        place + "=" + likely.get(0)));
            }
        }
    }
}
