package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;

/** Matches the places that the answers name to the listed ones. With no list, those names are the places. */
final class ChosenNames {
    private static final int MOST_ERRORS = 10;
    private static final int SHORTEST_WORD_WITH_A_SLIP = 4;

    private final CellTable table;
    private final Reading reading;
    private final Map<String, ChoiceSheet.Mention> firstMentions = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    ChosenNames(CellTable table, Reading reading) {
        this.table = table;
        this.reading = reading;
    }

    void add(ChoiceSheet.Mention mention) {
        firstMentions.putIfAbsent(mention.name(), mention);
        counts.merge(mention.name(), 1, Integer::sum);
    }

    /** The open place that each name means. A name that is skipped is not among them. */
    Map<String, String> resolve() {
        boolean listed = !reading.places().isEmpty();
        if (!listed) {
            takeAsPlaces();
        }
        PlaceList places = reading.places();
        Map<String, String> meant = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        for (String name : firstMentions.keySet()) {
            (listed ? places.find(reading.meant(name)) : places.named(reading.meant(name)))
                    .ifPresentOrElse(place -> meant.put(name, place), () -> unknown.add(name));
        }
        if (!unknown.isEmpty() && !reading.options().ignoreUnknown()) {
            throw refusal(unknown, listed);
        }
        if (!unknown.isEmpty()) {
            reading.note(
                    table.source(),
                    "ignored " + Words.count(unknown.size(), "name") + " matching no place: " + Words.list(unknown));
        }
        meant.values().removeIf(places::isClosed);
        return meant;
    }

    private void takeAsPlaces() {
        List<String> names = reading.distinct(firstMentions.keySet());
        if (names.isEmpty() || names.size() > Instance.MAX_PEOPLE) {
            throw table.error(
                    names.isEmpty()
                            ? "nobody has chosen a place"
                            : "the answers name more than " + Instance.MAX_PEOPLE + " places",
                    Cure.of("to list the places", Setting.PLACES));
        }
        Map<String, Integer> uses = new HashMap<>();
        counts.forEach((name, count) -> uses.merge(Names.looseKey(reading.meant(name)), count, Integer::sum));
        Predicate<String> once = name -> uses.getOrDefault(Names.looseKey(name), 0) == 1;
        Names usual = new Names(names.stream().filter(once.negate()).toList());
        Names vouched = new Names(List.copyOf(reading.options().nicknames().values()));
        List<String> places = names.stream()
                .filter(name -> !once.test(name)
                        || vouched.has(name)
                        || usual.lookalikes(name).stream().noneMatch(other -> isSlip(name, other)))
                .toList();
        reading.usePlaces(
                PlaceList.of(table.source(), places.stream().map(Place::of).toList()));
        reading.note(
                table.source(),
                "the answers name " + Words.count(places.size(), "place") + ", for one team each: "
                        + Words.list(places),
                Cure.of("to give them seats, or more teams", Setting.PLACES));
    }

    /** "Lab A" beside "Lab B", and "Art" beside "Art history", are places of their own. */
    private static boolean isSlip(String name, String usual) {
        String[] words = Words.words(name).split(" ", -1);
        String[] others = Words.words(usual).split(" ", -1);
        return words.length == others.length
                && IntStream.range(0, words.length)
                        .filter(at -> !words[at].equals(others[at]))
                        .allMatch(at -> others[at].length() >= SHORTEST_WORD_WITH_A_SLIP
                                && Math.abs(words[at].length() - others[at].length()) < 2
                                && others[at].chars().noneMatch(Character::isDigit));
    }

    private InputException refusal(List<String> unknown, boolean listed) {
        PlaceList places = reading.places();
        List<String> lines = new ArrayList<>();
        List<SettingValue> slips = new ArrayList<>();
        for (String name : unknown.subList(0, Math.min(MOST_ERRORS, unknown.size()))) {
            ChoiceSheet.Mention first = Objects.requireNonNull(firstMentions.get(name));
            lines.add(table.place(first.row(), first.column()) + ": " + places.whyUnknown(reading.meant(name)));
            List<String> lookalikes = places.lookalikes(name);
            if (lookalikes.size() == 1) {
                slips.add(Setting.SAME.to(name + "=" + lookalikes.get(0)));
            }
        }
        if (unknown.size() > MOST_ERRORS) {
            lines.add("... and " + (unknown.size() - MOST_ERRORS) + " more");
        }
        lines.add("Correct the " + (unknown.size() == 1 ? "name" : "names")
                + (listed ? ", or add to " + places.source() + "." : "."));
        List<Cure> cures = new ArrayList<>();
        cures.add(
                slips.size() == unknown.size()
                        ? new Cure("if that is what is meant", slips)
                        : Cure.of("to say which place a name means", Setting.SAME));
        if (!listed) {
            cures.add(new Cure(
                    "if it is spelled rightly",
                    unknown.stream()
                            .map(name -> Setting.SAME.to(name + "=" + name))
                            .toList()));
        }
        cures.add(Cure.of("to skip such names", Setting.IGNORE_UNKNOWN));
        return new InputException(lines.get(0), cures)
                .detailing("\n" + String.join("\n", lines.subList(1, lines.size())));
    }
}
