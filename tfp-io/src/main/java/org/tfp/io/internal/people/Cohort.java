package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.UnknownName;

/**
 * Who is in the class: the roster's people, or else the file's. Those in the file who are not on the roster have left;
 * they, and those whom the options leave out, are numbered after the class, so that their answers can be read and then
 * dropped.
 */
public final class Cohort {

    private final String source;
    private final Reading reading;
    private final List<String> everyone = new ArrayList<>();
    private final List<Integer> rosterEntries = new ArrayList<>();
    private final Map<Integer, Integer> personByEntry = new HashMap<>();

    private final Attributes attributes = new Attributes();
    private final Set<String> leftOut = new HashSet<>();
    private int size;
    private Names index;
    private IntFunction<List<Integer>> answerRows = person -> List.of();
    private final Matching matching;

    /**
     * @param names the people as the file has them, each once
     * @param typed whether respondents typed these names, in which case the roster's spelling is better
     */
    public Cohort(List<String> names, boolean typed, String source, Reading reading) {
        this.source = source;
        this.reading = reading;
        InputLimits.checkPeople(names.size(), source);
        Roster roster = reading.roster();
        if (roster == null) {
            names.forEach(name -> everyone.add(reading.meant(name)));
        } else {
            enrol(names.stream().map(reading::meant).toList(), typed, roster);
        }
        size = roster == null ? names.size() : roster.size();
        index = new Names(List.copyOf(everyone));
        matching = new Matching(this, source, reading);
        if (roster != null) {
            for (int column = 0; column < roster.form().width(); column++) {
                List<String> values = new ArrayList<>();
                for (int entry : rosterEntries) {
                    values.add(roster.value(entry, column));
                }
                attributes.add(roster.form().label(column), values);
            }
        }
    }

    /**
     * Moves these people out of the class. It renumbers everyone, so it comes before any answer is read.
     *
     * @param strangers others to leave out, whom only the answers name
     */
    public void leaveOut(BitSet people, List<String> strangers) {
        List<Integer> order = IntStream.range(0, everyone.size())
                .boxed()
                .sorted(Comparator.comparing(person -> person >= size || people.get(person)))
                .toList();
        people.stream().mapToObj(everyone::get).forEach(leftOut::add);
        leftOut.addAll(strangers);
        size -= people.get(0, size).cardinality();
        attributes.keep(order.subList(0, size));
        List<String> names = List.copyOf(everyone);
        List<Integer> entries = List.copyOf(rosterEntries);
        for (int person = 0; person < order.size(); person++) {
            everyone.set(person, names.get(order.get(person)));
            if (person < entries.size()) {
                rosterEntries.set(person, entries.get(order.get(person)));
                personByEntry.put(rosterEntries.get(person), person);
            }
        }
        everyone.addAll(strangers);
        index = new Names(List.copyOf(everyone));
    }

    /** Whether the options leave the person out. */
    public boolean isLeftOut(int person) {
        return person >= size && leftOut.contains(name(person));
    }

    public List<String> people() {
        return everyone.subList(0, size);
    }

    public int size() {
        return size;
    }

    public int sizeWithLeavers() {
        return everyone.size();
    }

    public String name(int person) {
        return everyone.get(person);
    }

    public Attributes attributes() {
        return attributes;
    }

    /** The person's number, {@link Names#NOBODY} or {@link Names#SEVERAL}. */
    public int find(String written) {
        String name = reading.meant(written);
        int person = index.find(name);
        Roster roster = reading.roster();
        if (person != Names.NOBODY || roster == null) {
            return person;
        }
        int entry = roster.find(name);
        return personByEntry.getOrDefault(entry, entry);
    }

    public boolean knows(String name) {
        return find(name) != Names.NOBODY;
    }

    public Matching matching() {
        return matching;
    }

    /** The person's row in the roster's table. Only for someone on a roster. */
    public int rosterRow(int person) {
        return Objects.requireNonNull(reading.roster()).row(rosterEntries.get(person));
    }

    /** Records which rows of the table count for each person, once it is settled who takes part. */
    public void useAnswerRows(IntFunction<List<Integer>> rows) {
        answerRows = rows;
    }

    public List<Integer> answerRows(int person) {
        return answerRows.apply(person);
    }

    int findShort(String written) {
        String name = reading.meant(written);
        Roster roster = reading.roster();
        int person = index.findShort(name);
        if (person != Names.NOBODY || roster == null) {
            return person;
        }
        int entry = roster.findShort(name);
        return personByEntry.getOrDefault(entry, entry);
    }

    Names index() {
        return index;
    }

    private void enrol(List<String> names, boolean typed, Roster roster) {
        List<String> rosterNames = roster.namesLike(names);
        Names rosterIndex = new Names(rosterNames);
        List<String> leavers = new ArrayList<>();
        List<String> shortened = new ArrayList<>();
        // Where "Ann Lee" has answered, an "Ann" may be someone who has left.
        Set<Integer> inFull = names.stream().map(roster::find).collect(Collectors.toSet());
        for (String name : names) {
            int entry = rosterIndex.find(name) >= 0 ? rosterIndex.find(name) : roster.find(name);
            if (entry == Names.NOBODY && roster.findShort(name) >= 0 && !inFull.contains(roster.findShort(name))) {
                entry = roster.findShort(name);
                shortened.add(name);
            }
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
        if (!roster.source().equals(source)) {
            reading.note(roster.source(), "the class is the roster's " + Words.count(roster.size(), "person"));
        }
        if (!shortened.isEmpty()) {
            reading.note(source, "matched to the roster by first name: " + Words.list(shortened));
        }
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
            if (!reading.options().ignoreUnknown() && !absent.lookalikes(leaver).isEmpty()) {
                UnknownName unknown = new UnknownName(leaver, source, absent.nearest(leaver));
                reading.sawUnknown(List.of(unknown));
                throw new InputException(
                        source + ": " + Words.quote(leaver) + " matches nobody in " + roster.source()
                                + absent.suggestion(leaver) + "; correct the name in either file",
                        unknown.meaning(unknown.nearest().get(0)),
                        Cure.of("to leave " + Words.quote(leaver) + " out", Setting.IGNORE_UNKNOWN));
            }
        }
    }

    private void add(int entry, String name) {
        personByEntry.put(entry, everyone.size());
        rosterEntries.add(entry);
        everyone.add(name);
    }
}
