package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.io.reading.UnknownName;

/** Matches the names in answers to people, and keeps those that fail, so that one run shows them all. */
public final class Matching {
    private static final int MOST_ERRORS = 10;
    // Finding the nearest names takes a pass over the class for each.
    private static final int MOST_SUGGESTIONS = 200;

    private final Cohort cohort;
    private final String source;
    private final Reading reading;
    private final Map<String, String> placeOfUnknown = new LinkedHashMap<>();
    private final Set<String> headers = new LinkedHashSet<>();
    private final Map<String, String> shortened = new LinkedHashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final boolean surnameFirst;
    private int given;
    private int ignored;

    Matching(Cohort cohort, String source, Reading reading) {
        this.cohort = cohort;
        this.source = source;
        this.reading = reading;
        surnameFirst = cohort.size() > 0 && cohort.name(0).contains(",");
    }

    /** The names in a cell, known or not. An unknown "Stone, Hal" stays whole where names are written so. */
    public List<String> split(String text) {
        if (cohort.knows(text)) {
            return List.of(text);
        }
        List<String> names = withExceptionsWhole(NameList.split(text, cohort::knows));
        if (!surnameFirst && !text.contains(";")) {
            return names;
        }
        List<String> whole = new ArrayList<>();
        int next = 0;
        while (next < names.size()) {
            String name = names.get(next++);
            if (next < names.size()
                    && !cohort.knows(name)
                    && cohort.findShort(name) == Names.NOBODY
                    && !cohort.knows(names.get(next))
                    && text.contains(name + ", " + names.get(next))) {
                name += ", " + names.get(next++);
            }
            whole.add(name);
        }
        return whole;
    }

    /** In "anyone but Bo and Cy", Cy is no wish: all that follows the turn is one unknown name. */
    private List<String> withExceptionsWhole(List<String> names) {
        for (int at = 0; at < names.size() - 1; at++) {
            if (!cohort.knows(names.get(at)) && isException(names.get(at))) {
                return Stream.concat(
                                names.stream().limit(at), Stream.of(String.join(", ", names.subList(at, names.size()))))
                        .toList();
            }
        }
        return names;
    }

    private static boolean isException(String text) {
        return Stream.of("except", "negation", "avoid")
                .anyMatch(list -> Vocabulary.of(list).occursIn(text));
    }

    /** As {@link Cohort#find}, and a first name that fits one person only will do. */
    public int match(String name) {
        int person = cohort.find(name);
        if (person == Names.NOBODY) {
            person = cohort.findShort(name);
            if (person >= 0) {
                shortened.putIfAbsent(name, cohort.name(person));
            }
        }
        return person;
    }

    /** As {@link #match}, keeping a name that fails for {@link #report}. */
    public int resolve(String name, Form form, int row, int column) {
        int person = match(name);
        if (person < 0 && !placeOfUnknown.containsKey(name)) {
            placeOfUnknown.put(name, form.table().place(row, column));
            headers.add(form.label(column));
        }
        return person;
    }

    /** Counts one answer, for telling how much was discarded. */
    public void count(boolean kept) {
        given++;
        ignored += kept ? 0 : 1;
    }

    public int given() {
        return given;
    }

    public int ignored() {
        return ignored;
    }

    public List<UnknownName> unknownNames() {
        List<UnknownName> unknown = new ArrayList<>();
        placeOfUnknown.forEach((name, place) -> unknown.add(new UnknownName(
                name,
                place,
                name.isEmpty() || unknown.size() >= MOST_SUGGESTIONS
                        ? List.of()
                        : cohort.index().nearest(name))));
        return unknown;
    }

    /** Notes the short names matched since the last call, and refuses or notes the unknown ones. */
    public void report(Cure... otherCures) {
        List<String> taken = shortened.keySet().stream().filter(reported::add).toList();
        if (!taken.isEmpty()) {
            String shown = taken.stream()
                    .limit(MOST_ERRORS)
                    .map(name -> Words.quote(name) + " as " + Words.quote(String.valueOf(shortened.get(name))))
                    .collect(Collectors.joining(", "));
            reading.note(
                    source,
                    "took " + shown
                            + (taken.size() > MOST_ERRORS ? " and " + (taken.size() - MOST_ERRORS) + " more" : "")
                            + ", since nobody else fits");
        }
        List<String> unknown =
                placeOfUnknown.keySet().stream().filter(reported::add).toList();
        if (unknown.isEmpty()) {
            return;
        }
        if (!reading.options().ignoreUnknown()) {
            throw refusal(unknown, otherCures);
        }
        reading.note(
                source,
                "ignored " + Words.count(unknown.size(), "name") + " matching nobody or several people: "
                        + Words.list(unknown));
    }

    public String whyUnknown(String name) {
        if (name.isEmpty()) {
            return "there are answers but no name";
        }
        String meant = reading.meant(name);
        return Words.quote(name)
                + (meant.equals(name) ? "" : ", taken as " + Words.quote(meant) + ",")
                + (match(name) == Names.SEVERAL ? " matches several people" : " matches nobody")
                + cohort.index().suggestion(meant);
    }

    private InputException refusal(List<String> unknown, Cure... otherCures) {
        reading.sawUnknown(unknownNames());
        List<String> lines = new ArrayList<>();
        List<SettingValue> slips = new ArrayList<>();
        for (String name : unknown.subList(0, Math.min(MOST_ERRORS, unknown.size()))) {
            lines.add(placeOfUnknown.get(name) + ": " + whyUnknown(name));
            List<String> lookalikes = cohort.index().lookalikes(name);
            if (lookalikes.size() == 1 && !isException(name)) {
                slips.add(Setting.SAME.to(name + "=" + lookalikes.get(0)));
            }
        }
        if (unknown.size() > MOST_ERRORS) {
            lines.add("... and " + (unknown.size() - MOST_ERRORS) + " more");
        }
        List<Cure> cures = new ArrayList<>();
        if (slips.size() == unknown.size()) {
            cures.add(new Cure(slips.size() == 1 ? "if that is who is meant" : "if those are who is meant", slips));
        } else {
            cures.add(Cure.of("to say whom a name means", Setting.SAME));
        }
        if (reading.roster() == null) {
            cures.add(Cure.of("to list the whole class, with those who did not answer", Setting.ROSTER));
        }
        cures.add(Cure.of("to skip such names", Setting.IGNORE_UNKNOWN));
        cures.addAll(List.of(otherCures));
        headers.remove("");
        lines.add("Correct the " + (unknown.size() == 1 ? "name" : "names")
                + (headers.isEmpty() ? "" : " under " + Words.list(headers))
                + (reading.roster() == null ? "." : ", or add to the roster."));
        return new InputException(lines.get(0), cures)
                .detailing("\n" + String.join("\n", lines.subList(1, lines.size())));
    }
}
