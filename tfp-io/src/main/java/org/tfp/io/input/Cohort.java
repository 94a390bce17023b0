package org.tfp.io.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Who is in the class: the roster's people, or else the file's. Those in the file who are not on the roster have left;
 * they are numbered after the class, so that their answers can be read and then dropped.
 */
final class Cohort {
    private static final int MOST_ERRORS = 10;

    private final String source;
    private final Reading reading;
    private final List<String> everyone = new ArrayList<>();
    private final List<Integer> rosterEntries = new ArrayList<>();
    private final Map<Integer, Integer> personByEntry = new HashMap<>();
    private final Map<String, String> placeOfUnknown = new LinkedHashMap<>();
    private final Attributes attributes = new Attributes();
    private final int size;
    private final Names index;

    /**
     * @param names the people as the file has them, each once
     * @param typed whether respondents typed these names, in which case the roster's spelling is better
     */
    Cohort(List<String> names, boolean typed, String source, Reading reading) {
        this.source = source;
        this.reading = reading;
        Limits.checkPeople(names.size(), source);
        Roster roster = reading.roster();
        if (roster == null) {
            everyone.addAll(names);
        } else {
            enrol(names, typed, roster);
        }
        size = roster == null ? names.size() : roster.size();
        index = new Names(everyone);
        if (roster != null) {
            for (int column = 0; column < roster.form().width(); column++) {
                List<String> values = new ArrayList<>();
                for (int entry : rosterEntries) {
                    values.add(Words.tidy(roster.form().table().cell(roster.row(entry), column)));
                }
                attributes.add(roster.form().label(column), values);
            }
        }
    }

    List<String> people() {
        return everyone.subList(0, size);
    }

    int size() {
        return size;
    }

    int sizeWithLeavers() {
        return everyone.size();
    }

    String name(int person) {
        return everyone.get(person);
    }

    Attributes attributes() {
        return attributes;
    }

    /** The person's number, {@link Names#NOBODY} or {@link Names#SEVERAL}. */
    int find(String name) {
        int person = index.find(name);
        Roster roster = reading.roster();
        if (person != Names.NOBODY || roster == null) {
            return person;
        }
        int entry = roster.find(name);
        return personByEntry.getOrDefault(entry, entry);
    }

    boolean knows(String name) {
        return find(name) != Names.NOBODY;
    }

    /** As {@link #find}, keeping a name that fails for {@link #reportUnknown}, so that one run shows them all. */
    int resolve(String name, Table table, int row, int column) {
        int person = find(name);
        if (person < 0 && !placeOfUnknown.containsKey(name)) {
            placeOfUnknown.put(name, table.place(row, column));
        }
        return person;
    }

    void reportUnknown() {
        if (placeOfUnknown.isEmpty()) {
            return;
        }
        if (reading.options().ignoreUnknown) {
            reading.note(
                    source,
                    "ignored " + Words.count(placeOfUnknown.size(), "name") + " matching nobody or several people: "
                            + Words.list(placeOfUnknown.keySet()));
            return;
        }
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, String> unknown : placeOfUnknown.entrySet()) {
            if (lines.size() == MOST_ERRORS) {
                lines.add("... and " + (placeOfUnknown.size() - MOST_ERRORS) + " more");
                break;
            }
            lines.add(unknown.getValue() + ": " + whyUnknown(unknown.getKey()));
        }
        throw new InputException(String.join("\n", lines) + "\nCorrect the " + (lines.size() == 1 ? "name" : "names")
                + (reading.roster() == null ? ", list the whole class with --roster FILE," : ", add to the roster,")
                + " or skip such names with --ignore-unknown.");
    }

    String whyUnknown(String name) {
        if (name.isEmpty()) {
            return "there are answers but no name";
        }
        return Words.quote(name)
                + (find(name) == Names.SEVERAL ? " matches several people" : " matches nobody")
                + index.suggestion(name);
    }

    private void enrol(List<String> names, boolean typed, Roster roster) {
        List<String> rosterNames = roster.namesLike(names);
        Names rosterIndex = new Names(rosterNames);
        List<String> leavers = new ArrayList<>();
        for (String name : names) {
            int entry = rosterIndex.find(name) >= 0 ? rosterIndex.find(name) : roster.find(name);
            Integer earlier = personByEntry.get(entry);
            if (entry == Names.NOBODY) {
                leavers.add(name);
            } else if (entry >= 0 && earlier == null) {
                add(entry, typed ? rosterNames.get(entry) : name);
            } else if (!typed) {
                throw new InputException(source + ": " + Words.quote(name)
                        + (earlier == null
                                ? " matches several people"
                                : " and " + Words.quote(everyone.get(earlier)) + " are one person")
                        + " in " + roster.source() + "; give each person one name of their own in both files");
            }
        }
        if (leavers.size() == names.size() && !names.isEmpty()) {
            throw new InputException(roster.source() + ": nobody here is named in " + source + ", which has "
                    + Words.list(names) + "; give the roster a column with these names");
        }
        List<String> absent = new ArrayList<>();
        for (int entry = 0; entry < roster.size(); entry++) {
            if (!personByEntry.containsKey(entry)) {
                add(entry, rosterNames.get(entry));
                absent.add(rosterNames.get(entry));
            }
        }
        reading.note(roster.source(), "the class is the roster's " + Words.count(roster.size(), "person"));
        if (!leavers.isEmpty()) {
            checkLeavers(leavers, new Names(absent), roster);
            reading.note(
                    source,
                    "left out " + Words.count(leavers.size(), "person") + " not on the roster: " + Words.list(leavers));
            everyone.addAll(leavers);
        }
    }

    /** Someone who seems to have left, and is spelled like someone who seems not to have answered, is a slip. */
    private void checkLeavers(List<String> leavers, Names absent, Roster roster) {
        Names header = new Names(roster.form().labels());
        for (String leaver : leavers) {
            if (header.has(leaver)) {
                throw roster.form()
                        .table()
                        .error(
                                roster.form().header(),
                                Words.quote(leaver)
                                        + " is where the header should be; add a first row that names the columns");
            }
            if (!reading.options().ignoreUnknown && !absent.lookalikes(leaver).isEmpty()) {
                throw new InputException(source + ": " + Words.quote(leaver) + " matches nobody in " + roster.source()
                        + absent.suggestion(leaver) + "; correct the name in either file, or leave "
                        + Words.quote(leaver) + " out with --ignore-unknown");
            }
        }
    }

    private void add(int entry, String name) {
        personByEntry.put(entry, everyone.size());
        rosterEntries.add(entry);
        everyone.add(name);
    }
}
