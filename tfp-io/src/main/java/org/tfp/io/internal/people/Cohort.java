package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.settings.Renames;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Rename;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/**
 * Who is in the class: the roster's people, or else the file's, and any whom the options add. Those in the file who are not on the roster have left;
 * they, and those whom the options leave out, are numbered after the class, so that their answers can be read and then
 * dropped.
 */
public final class Cohort {
    private static final int NO_ENTRY = -1;

    private final String source;
    private final Reading reading;
    private final List<String> everyone = new ArrayList<>();
    private final List<Integer> rosterEntries = new ArrayList<>();
    private final Map<Integer, Integer> personByEntry = new HashMap<>();

    private final Attributes attributes = new Attributes();
    private final Set<String> leftOut = new HashSet<>();
    private final Set<String> added = new LinkedHashSet<>();
    private final Renames renames;
    private final @Nullable Enrolment enrolment;
    // The names before anyone was added or renamed, which are those that the answers shorten.
    private final List<String> filed;
    private final Names filedIndex;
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
        renames = reading.options().renames();
        Roster roster = reading.roster();
        List<String> meant = names.stream().map(reading::meant).toList();
        enrolment = roster == null ? null : new Enrolment(meant, typed, roster, source, reading);
        if (enrolment == null) {
            meant.forEach(name -> enrol(NO_ENTRY, name));
        } else {
            enrolment.nameByEntry().forEach(this::enrol);
            everyone.addAll(enrolment.others());
        }
        index = new Names(List.copyOf(everyone));
        boolean edited = !renames.all().isEmpty() || !reading.options().added().isEmpty();
        filed = edited ? List.copyOf(everyone) : List.of();
        filedIndex = new Names(filed);
        renames.all().forEach(this::rename);
        reading.options().added().forEach(this::admit);
        if (!added.isEmpty()) {
            reading.note(source, "added " + Words.count(added.size(), "person") + " as asked: " + Words.list(added));
        }
        if (enrolment != null) {
            enrolment.report(offRoster());
        }
        matching = new Matching(this, source, reading);
        if (roster != null) {
            for (int column = 0; column < roster.form().width(); column++) {
                List<String> values = new ArrayList<>();
                for (int entry : rosterEntries) {
                    values.add(entry == NO_ENTRY ? "" : roster.value(entry, column));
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
                personByEntry.replace(rosterEntries.get(person), person);
            }
        }
        everyone.addAll(strangers);
        reindex();
    }

    /** Whether the options add the person, who then takes part whatever their columns say. */
    public boolean isAdded(int person) {
        return added.contains(name(person));
    }

    /** Those in the file who are not on the roster, and of whom the options say nothing. */
    public List<String> offRoster() {
        Set<Integer> removed =
                reading.options().all(Setting.REMOVE).stream().map(this::find).collect(Collectors.toSet());
        return IntStream.range(size, everyone.size())
                .filter(person -> !isLeftOut(person) && !removed.contains(person))
                .mapToObj(this::name)
                .toList();
    }

    /** Those of the class who are on the roster and not in the file. */
    public List<String> onlyOnRoster() {
        return Stream.ofNullable(enrolment)
                .flatMap(matched -> matched.absent().stream())
                .flatMap(name -> member(name).stream())
                .toList();
    }

    /** The present name of whoever in the class goes by this one. */
    public Optional<String> member(String written) {
        return Optional.of(find(written))
                .filter(person -> person >= 0 && person < size)
                .map(this::name);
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
        String name = renames.latest(reading.meant(written));
        int person = findAsWritten(name);
        List<String> names = person == Names.NOBODY ? renames.namesOf(name) : List.of();
        return names.isEmpty() ? person : findAsWritten(names.get(names.size() - 1));
    }

    public boolean knows(String name) {
        return find(name) != Names.NOBODY;
    }

    public Matching matching() {
        return matching;
    }

    /** The person's row in the roster's table, where there is one; -1 for someone who was added. */
    public int rosterRow(int person) {
        int entry = rosterEntries.get(person);
        return entry == NO_ENTRY ? -1 : Objects.requireNonNull(reading.roster()).row(entry);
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
        int asFiled = filed.isEmpty() ? Names.NOBODY : filedIndex.findShort(name);
        if (asFiled >= 0) {
            return find(filed.get(asFiled));
        }
        Roster roster = reading.roster();
        int person = index.findShort(name);
        if (person == Names.NOBODY && roster != null) {
            int entry = roster.findShort(name);
            person = personByEntry.getOrDefault(entry, entry);
        }
        return person == Names.NOBODY
                ? renames.latestOfShort(name).map(this::find).orElse(person)
                : person;
    }

    Names index() {
        return index;
    }

    private void enrol(int entry, String name) {
        if (entry != NO_ENTRY) {
            personByEntry.put(entry, size);
        }
        rosterEntries.add(entry);
        everyone.add(name);
        size++;
    }

    private int findAsWritten(String name) {
        int person = index.find(name);
        Roster roster = reading.roster();
        if (person != Names.NOBODY || roster == null) {
            return person;
        }
        int entry = roster.find(name);
        return personByEntry.getOrDefault(entry, entry);
    }

    /** @param names one person's names, the latest last */
    private void rename(List<String> names) {
        String latest = names.get(names.size() - 1);
        List<Integer> people = names.stream()
                .map(name -> findAsWritten(reading.meant(name)))
                .filter(person -> person != Names.NOBODY)
                .distinct()
                .toList();
        if (people.size() > 1 || people.contains(Names.SEVERAL)) {
            throw cannotRename(names, people);
        }
        if (!people.isEmpty()) {
            everyone.set(people.get(0), latest);
            reindex();
        } else if (reading.options().added().stream()
                .noneMatch(added -> renames.latest(added.name()).equals(latest))) {
            reading.note(
                    source,
                    Words.quote(names.get(0)) + " is not in the class" + index.suggestion(names.get(0))
                            + ", so nobody is renamed");
        }
    }

    private InputException cannotRename(List<String> names, List<Integer> people) {
        SettingValue[] blamed = reading.options().all(Setting.RENAME).stream()
                .filter(text -> names.contains(Words.tidy(Rename.parse(text).newName())))
                .map(Setting.RENAME::to)
                .toArray(SettingValue[]::new);
        if (people.contains(Names.SEVERAL)) {
            return new InputException("several people have that name; write it as the class has it").blaming(blamed);
        }
        String one = name(people.get(0));
        String other = name(people.get(1));
        return new InputException(
                        source + ": " + Words.quote(one) + " and " + Words.quote(other)
                                + " are two people here, and a name is for one only; choose another",
                        reading.roster() == null
                                ? List.of(Cure.of("if they are one person", Setting.SAME, one + "=" + other))
                                : List.of())
                .blaming(blamed);
    }

    /** Someone who answered and is not on the roster brings their answers along. */
    private void admit(Newcomer newcomer) {
        String name = renames.latest(reading.meant(Words.tidy(newcomer.name())));
        int person = find(name);
        if (person == Names.SEVERAL) {
            throw new InputException(Words.quote(name) + " matches several people; add something that tells them apart")
                    .blaming(newcomer.setting());
        }
        if (person == Names.NOBODY) {
            index.lookalikes(name).stream()
                    .limit(1)
                    .forEach(other -> reading.note(
                            source,
                            "the added " + Words.quote(name) + " and " + Words.quote(other) + " count as two people",
                            Cure.of("if they are one", Setting.SAME, newcomer.name() + "=" + other)));
        }
        if (person == Names.NOBODY || person >= size) {
            everyone.add(size, person == Names.NOBODY ? name : everyone.remove(person));
            rosterEntries.add(NO_ENTRY);
            person = size++;
            InputLimits.checkPeople(size, source);
            reindex();
        }
        added.add(name(person));
    }

    private void reindex() {
        index = new Names(List.copyOf(everyone));
    }
}
