package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** Settles who takes part, and which rows of a table count, where the options say. */
public final class Participation {

    private final Cohort cohort;
    private final String source;
    private final Reading reading;
    private final @Nullable Form form;
    private final IntFunction<List<String>> namesIn;
    private final BitSet out = new BitSet();
    private final List<String> strangers = new ArrayList<>();
    private final Set<String> gone = new LinkedHashSet<>();
    private int[] rows;

    private Participation(
            Cohort cohort, String source, @Nullable Form form, IntFunction<List<String>> namesIn, Reading reading) {
        this.cohort = cohort;
        this.source = source;
        this.reading = reading;
        this.form = form;
        this.namesIn = namesIn;
        rows = form == null ? new int[0] : form.rows();
    }

    /** For a class whose only columns are the roster's. */
    public static void settle(Cohort cohort, String source, Reading reading) {
        new Participation(cohort, source, null, row -> List.of(), reading).settle();
    }

    /**
     * Leaves people out of the class, and gives the rows that count.
     *
     * @param namesIn the people whom a row is about
     */
    static int[] settle(Cohort cohort, Form form, IntFunction<List<String>> namesIn, Reading reading) {
        return new Participation(cohort, form.table().source(), form, namesIn, reading).settle();
    }

    private int[] settle() {
        Settings options = reading.options();
        if (options.only().isEmpty() && !options.has(Setting.WITHOUT) && !options.has(Setting.REMOVE)) {
            return rows;
        }
        Map<String, List<Settings.Only>> byColumn = new LinkedHashMap<>();
        options.only().forEach(only -> byColumn.computeIfAbsent(Words.key(only.column()), key -> new ArrayList<>())
                .add(only));
        byColumn.values().forEach(this::keepOnly);
        options.all(Setting.WITHOUT).forEach(this::drop);
        options.all(Setting.REMOVE).forEach(this::remove);
        if (out.get(0, cohort.size()).cardinality() == cohort.size()) {
            throw new InputException(source + ": nobody is left to take part; leave out fewer people")
                    .blaming(options.given().stream()
                            .filter(given -> given.setting().topic() == Setting.Topic.TAKING_PART)
                            .toArray(SettingValue[]::new));
        }
        List<String> names = Stream.concat(out.stream().mapToObj(cohort::name), strangers.stream())
                .toList();
        if (!names.isEmpty()) {
            reading.note(
                    source,
                    "left out " + Words.count(names.size(), "person") + " as asked, and dropped any wishes for them: "
                            + Words.list(names));
        }
        if (form != null && rows.length < form.rows().length) {
            reading.note(source, "counted " + rows.length + " of the " + Words.count(form.rows().length, "row"));
        }
        strangers.addAll(gone);
        cohort.leaveOut(out, strangers);
        return rows;
    }

    /** Keeps those who have any of these values of one column. A whole header comes before a part of one. */
    private void keepOnly(List<Settings.Only> wanted) {
        Settings.Only first = wanted.get(0);
        Set<String> headers = new LinkedHashSet<>(cohort.attributes().headers());
        headers.addAll(form == null ? List.of() : form.labels());
        headers.remove("");
        String key = Words.key(first.column());
        List<String> equal = headers.stream()
                .filter(header -> Words.key(header).equals(key))
                .limit(1)
                .toList();
        List<String> called = equal.isEmpty()
                ? headers.stream()
                        .filter(header -> Words.key(header).contains(key))
                        .toList()
                : equal;
        if (called.size() != 1) {
            throw new InputException(source
                            + (called.isEmpty() ? ": there is no column " : ": several columns match ")
                            + Words.quote(first.column())
                            + (headers.isEmpty()
                                    ? "; give a roster that has it"
                                    : "; use one of " + Words.list(called.isEmpty() ? headers : called)))
                    .blaming(first.given());
        }
        Optional<List<String>> onRoster = cohort.attributes().column(called.get(0));
        BitSet missed = new BitSet();
        IntStream.range(0, cohort.size())
                .filter(person -> !cohort.isAdded(person))
                .forEach(missed::set);
        missed.andNot(onRoster.isPresent() ? having(onRoster.get(), wanted) : keepRows(called.get(0), wanted));
        out.or(missed);
    }

    /** Keeps the rows that have a wanted value, and gives the people who still have a row. */
    private BitSet keepRows(String header, List<Settings.Only> wanted) {
        Form table = Objects.requireNonNull(form);
        int column = table.labels().indexOf(header);
        Function<int[], List<String>> cells = among -> Arrays.stream(among)
                .mapToObj(row -> Words.tidyLines(table.table().cell(row, column)))
                .toList();
        // Among all the rows, so that a value is not called unknown because another filter took its rows.
        BitSet having = having(cells.apply(table.rows()), wanted);
        Set<Integer> matching = having.stream().mapToObj(at -> table.rows()[at]).collect(Collectors.toSet());
        rows = Arrays.stream(withoutSuperseded(table))
                .filter(matching::contains)
                .toArray();
        BitSet people = new BitSet();
        for (int row : rows) {
            namesIn.apply(row).stream()
                    .mapToInt(cohort.matching()::match)
                    .filter(person -> person >= 0)
                    .forEach(people::set);
        }
        return people;
    }

    /** Someone who answered yes and then no does not take part. */
    private int[] withoutSuperseded(Form table) {
        Function<Integer, String> who = row -> Names.looseKey(String.join(" ", namesIn.apply(row)));
        SeveralRows several = new SeveralRows(table, table.rows(), who);
        if (!several.areTimed() || several.areUsual()) {
            return rows;
        }
        Map<String, Integer> latest = new HashMap<>();
        for (int row : table.rows()) {
            latest.merge(
                    who.apply(row),
                    row,
                    (earlier, next) -> SubmissionOrder.isBefore(table, next, earlier) ? earlier : next);
        }
        Set<Integer> kept = new HashSet<>(latest.values());
        return Arrays.stream(rows).filter(kept::contains).toArray();
    }

    private BitSet having(List<String> cells, List<Settings.Only> wanted) {
        BitSet having = new BitSet();
        for (Settings.Only only : wanted) {
            BitSet own = CellValues.having(cells, only.value());
            // A register has "yes" here, and "y" or "x" there.
            if (Words.key(only.value()).equals("yes")) {
                IntStream.range(0, cells.size())
                        .filter(at -> Vocabulary.of("yes").has(cells.get(at)))
                        .forEach(own::set);
            }
            if (own.isEmpty()) {
                List<String> present = CellValues.distinct(cells);
                throw new InputException(source + ": nobody has " + Words.quote(only.value()) + " under "
                                + Words.quote(only.column())
                                + (present.isEmpty() ? "; fill in the column" : "; use one of " + Words.list(present)))
                        .blaming(only.given());
            }
            having.or(own);
        }
        return having;
    }

    private void drop(String text) {
        List<String> names = cohort.matching().split(text);
        for (String name : names.isEmpty() ? List.of(text) : names) {
            int person = cohort.matching().match(name);
            if (person >= 0 && person < cohort.size()) {
                out.set(person);
            } else if (person == Names.NOBODY && isNamedInAnswers(name)) {
                if (!new Names(strangers).has(name)) {
                    strangers.add(name);
                }
            } else if (person < 0) {
                throw new InputException(source + ": "
                                + (name.isBlank()
                                        ? "nobody is named"
                                        : cohort.matching().whyUnknown(name)) + "; correct or remove the name")
                        .blaming(Setting.WITHOUT.to(text));
            }
        }
    }

    /** A newer file may lack the person already, while rules and teams still name them. */
    private void remove(String text) {
        String name = reading.options().renames().latest(reading.meant(Words.tidy(text)));
        int person = cohort.find(name);
        if (person == Names.SEVERAL) {
            throw new InputException(source + ": " + cohort.matching().whyUnknown(name) + "; correct the name")
                    .blaming(Setting.REMOVE.to(text));
        }
        if (person >= 0) {
            out.set(person);
        } else if (!new Names(strangers).has(name) && !new Names(List.copyOf(gone)).has(name)) {
            gone.add(name);
            Names present = new Names(cohort.people());
            String slip = present.lookalikes(name).isEmpty() ? "" : present.suggestion(name);
            reading.note(source, Words.quote(name) + " is already out of the class" + slip);
        }
    }

    /** Someone who left without answering is in no list of the class, yet others may have wished for them. */
    private boolean isNamedInAnswers(String name) {
        Form table = form;
        Names wanted = new Names(List.of(name));
        return table != null
                && Arrays.stream(table.rows())
                        .boxed()
                        .flatMap(row -> table.table().row(row).stream())
                        .anyMatch(cell ->
                                NameList.split(cell, wanted::has).stream().anyMatch(wanted::has));
    }
}
