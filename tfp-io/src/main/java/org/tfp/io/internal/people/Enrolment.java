package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.UnknownName;

/** Matches the people of a file to the roster's. */
final class Enrolment {
    private final Roster roster;
    private final String source;
    private final Reading reading;
    private final Map<Integer, String> nameByEntry = new LinkedHashMap<>();
    private final List<String> others = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();

    /** @param typed whether respondents typed these names, in which case the roster's spelling is better */
    Enrolment(List<String> written, boolean typed, Roster roster, String source, Reading reading) {
        this.roster = roster;
        this.source = source;
        this.reading = reading;
        List<String> names = written.stream().map(this::asOnRoster).toList();
        List<String> rosterNames = roster.namesLike(names);
        List<String> shortened = match(names, typed, rosterNames);
        if (others.size() == names.size() && !names.isEmpty()) {
            throw new InputException(roster.source() + ": nobody here is named in " + source + ", which has "
                    + Words.list(names) + "; give the roster a column with these names");
        }
        for (int entry = 0; entry < roster.size(); entry++) {
            if (nameByEntry.putIfAbsent(entry, rosterNames.get(entry)) == null) {
                absent.add(rosterNames.get(entry));
            }
        }
        if (!roster.source().equals(source)) {
            reading.note(roster.source(), "the class is the roster's " + Words.count(roster.size(), "person"));
        }
        if (!shortened.isEmpty()) {
            reading.note(source, "matched to the roster by first name: " + Words.list(shortened));
        }
    }

    /** The roster's people: first those of the file, in its order. */
    Map<Integer, String> nameByEntry() {
        return nameByEntry;
    }

    /** Those of the file who are not on the roster. */
    List<String> others() {
        return others;
    }

    /** Those on the roster who are not in the file. */
    List<String> absent() {
        return absent;
    }

    /** Someone who seems to have left, and is spelled like someone who seems not to have answered, is a slip. */
    void report(List<String> leavers) {
        if (leavers.isEmpty()) {
            return;
        }
        Names header = new Names(roster.form().labels());
        Names silent = new Names(absent);
        for (String leaver : leavers) {
            if (header.has(leaver)) {
                throw roster.form()
                        .table()
                        .error(
                                roster.form().header(),
                                Words.quote(leaver)
                                        + " is where the header should be; add a first row that names the columns");
            }
            if (!reading.options().ignoreUnknown() && !silent.lookalikes(leaver).isEmpty()) {
                UnknownName unknown = new UnknownName(leaver, source, silent.nearest(leaver));
                reading.sawUnknown(List.of(unknown));
                throw new InputException(
                        source + ": " + Words.quote(leaver) + " matches nobody in " + roster.source()
                                + silent.suggestion(leaver) + "; correct the name in either file",
                        unknown.meaning(unknown.nearest().get(0)),
                        Cure.of("to leave " + Words.quote(leaver) + " out", Setting.IGNORE_UNKNOWN),
                        new Cure(
                                "if they are two people, and both take part",
                                List.of(Newcomer.named(leaver).setting())));
            }
        }
        List<Cure> cures = new ArrayList<>(List.of(Cure.of("to have someone take part", Setting.ADD)));
        if (!absent.isEmpty()) {
            cures.add(Cure.of("if the roster has them under another name", Setting.SAME));
        }
        reading.note(
                source,
                "left out " + Words.count(leavers.size(), "person") + " not on the roster: " + Words.list(leavers),
                cures.toArray(Cure[]::new));
    }

    private String asOnRoster(String name) {
        List<String> names = reading.options().renames().namesOf(name);
        return names.isEmpty() || roster.find(name) != Names.NOBODY
                ? name
                : names.stream()
                        .filter(other -> roster.find(other) >= 0)
                        .findFirst()
                        .orElse(name);
    }

    /** Returns the names that were matched as first names. */
    private List<String> match(List<String> names, boolean typed, List<String> rosterNames) {
        Names rosterIndex = new Names(rosterNames);
        List<String> shortened = new ArrayList<>();
        // Where "Ann Lee" has answered, an "Ann" may be someone who has left.
        Set<Integer> inFull = names.stream().map(roster::find).collect(Collectors.toSet());
        for (String name : names) {
            int entry = rosterIndex.find(name) >= 0 ? rosterIndex.find(name) : roster.find(name);
            if (entry == Names.NOBODY && roster.findShort(name) >= 0 && !inFull.contains(roster.findShort(name))) {
                entry = roster.findShort(name);
                shortened.add(name);
            }
            String earlier = nameByEntry.get(entry);
            if (entry == Names.NOBODY) {
                others.add(name);
            } else if (entry >= 0 && earlier == null) {
                nameByEntry.put(entry, typed ? rosterNames.get(entry) : name);
            } else if (!typed) {
                throw new InputException(source + ": " + Words.quote(name)
                        + (earlier == null
                                ? " matches several people"
                                : " and " + Words.quote(earlier) + " are one person")
                        + " in " + roster.source() + "; give each person one name of their own in both files");
            }
        }
        return shortened;
    }
}
