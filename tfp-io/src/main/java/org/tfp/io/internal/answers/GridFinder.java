package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.Roster;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Setting;

/** Recognises a table with a column for each person, by the column of names that matches those headers. */
final class GridFinder {
    private static final int NAME_COLUMNS = 40;
    private static final String PLAIN = "";

    private final Form form;
    private final Reading reading;
    private final ColumnPicks picks;
    private final Optional<Form.NameColumn> givenNames;
    private final Map<String, Map<Integer, String>> columnsByQuestion = new LinkedHashMap<>();

    private GridFinder(Form form, Reading reading) {
        this.form = form;
        this.reading = reading;
        this.picks = new ColumnPicks(form, reading);
        this.givenNames = picks.nameColumn();
        for (int column = 0; column < form.width(); column++) {
            if (!form.label(column).isEmpty()
                    && (!picks.excludes(column) || (picks.asked().isEmpty() && picks.is(column, Role.RESPONDENT)))) {
                int at = column;
                put(PLAIN, column, form.label(column));
                GridHeader.of(form.label(column)).ifPresent(header -> put(header.question(), at, header.name()));
            }
        }
    }

    static Optional<Layout> find(Form form, Reading reading) {
        return new GridFinder(lacksCorner(form, reading) ? form.withCorner() : form, reading).best(1);
    }

    /** For a table in which no shape was found. */
    static Optional<Layout> guess(Form form, Reading reading) {
        return nearHeader(form, reading).or(() -> byHeaderAlone(form, reading));
    }

    /** A matrix's header may have no usual word in it, so a wide title can be taken for it, or its first row can. */
    private static Optional<Layout> nearHeader(Form form, Reading reading) {
        Optional<Layout> layout = Optional.empty();
        boolean picked = Stream.of(
                        Setting.QUESTION,
                        Setting.AVOID_QUESTION,
                        Setting.MUST_QUESTION,
                        Setting.NAME_COLUMN,
                        Setting.COLUMN)
                .anyMatch(reading.options()::has);
        int end = picked ? 0 : Math.min(form.header() + 4, form.table().rows() - 1);
        for (int row = Math.max(0, form.header() - 1); layout.isEmpty() && row < end; row++) {
            layout = new GridFinder(Form.under(form.table(), row), reading).best(2);
        }
        return layout;
    }

    /** A grid of numbers whose names do not match its headers. Reading it reports those names. */
    private static Optional<Layout> byHeaderAlone(Form form, Reading reading) {
        GridFinder finder = new GridFinder(form, reading);
        Form.NameColumn names = finder.candidates().get(0);
        String question = PLAIN;
        for (Map.Entry<String, Map<Integer, String>> group : finder.columnsByQuestion.entrySet()) {
            question = group.getValue().size() > form.width() / 2 ? group.getKey() : question;
        }
        Map<Integer, String> columns = finder.columnsByQuestion.getOrDefault(question, Map.of());
        boolean forced = reading.options().isShape("matrix");
        // A table of marks or skills has far fewer columns than people.
        boolean likely = columns.size() > Math.max(2, 1 + form.rows().length * 3 / 4)
                && columns.values().stream().filter(Headers::isTrait).count() < 2
                && form.isNumeric(form.width() - 1, false)
                && form.isNumeric(form.width() - 2, false)
                && !NumberCells.isNumber(form.label(names.column()));
        return forced || likely ? Optional.of(finder.layout(question, names)) : Optional.empty();
    }

    private static boolean lacksCorner(Form form, Reading reading) {
        int[] rows = form.rows();
        return rows.length > 1
                && rows.length == form.width()
                && reading.options().nameColumn() == null
                && form.table().width(rows[0]) == form.width() + 1
                && form.isNumeric(1, false)
                && form.names(new Form.NameColumn(0), rows).equals(new HashSet<>(form.labels()));
    }

    private void put(String question, int column, String name) {
        columnsByQuestion.putIfAbsent(question, new LinkedHashMap<>());
        if (!name.isBlank()) {
            Objects.requireNonNull(columnsByQuestion.get(question)).put(column, name.strip());
        }
    }

    private Optional<Layout> best(int fewestMatches) {
        Map<String, Form.NameColumn> found = new LinkedHashMap<>();
        int most = 0;
        String best = PLAIN;
        List<Form.NameColumn> candidates = candidates();
        int fewestColumns = Math.max(2, form.width() / 50);
        for (Map.Entry<String, Map<Integer, String>> group : columnsByQuestion.entrySet()) {
            if (group.getValue().size() < (group.getKey().equals(PLAIN) ? 1 : fewestColumns)) {
                continue;
            }
            Names headers = new Names(List.copyOf(group.getValue().values()));
            int mostInGroup = 0;
            for (Form.NameColumn names : candidates) {
                int matches = matches(headers, group.getValue(), names);
                if (matches > mostInGroup) {
                    mostInGroup = matches;
                    found.put(group.getKey(), names);
                }
            }
            if (mostInGroup > most) {
                most = mostInGroup;
                best = group.getKey();
            }
        }
        Form.NameColumn names = found.get(best);
        if (names == null || most < fewestMatches) {
            return Optional.empty();
        }
        if (!best.equals(PLAIN) && found.size() > 1 && picks.asked().isEmpty()) {
            throw Refusals.severalGrids(form, found.keySet());
        }
        return Optional.of(layout(best, names));
    }

    /** How many of the column's names head a column too; 0 if too few do, or if the cells are not scores. */
    private int matches(Names headers, Map<Integer, String> columns, Form.NameColumn names) {
        Set<String> respondents = form.names(names, form.sampleRows());
        String label = form.label(names.column());
        if (givenNames.isEmpty() && (NumberCells.plain(label) != NumberCells.BLANK || respondents.contains(label))) {
            return 0;
        }
        // A name above an avoid list: this is the first row of lists that have no header.
        if (IntStream.range(0, form.width())
                .anyMatch(column -> picks.is(column, Role.AVOID)
                        && !NumberCells.isNumber(form.label(column))
                        && NameList.values(form.label(column)).stream().anyMatch(respondents::contains))) {
            return 0;
        }
        // A score in the header of a table of names: this is the first row of a list of pairs.
        if (columns.size() == 3
                && NumberCells.isNumber(form.label(2))
                && !NumberCells.isNumber(form.label(1))
                && !respondents.contains(form.label(2))) {
            return 0;
        }
        Set<Integer> rosterEntries = new HashSet<>();
        Roster roster = reading.roster();
        if (roster != null) {
            for (String header : columns.values()) {
                rosterEntries.add(roster.find(header));
            }
            rosterEntries.remove(Names.NOBODY);
        }
        int matches = 0;
        // A grid has about as many columns as respondents, which spares long lists this search.
        boolean fewRows = respondents.size() <= 2 * columns.size();
        for (String name : respondents) {
            matches += headers.has(reading.meant(name))
                            || (fewRows && headers.findShort(name) >= 0)
                            || (roster != null && rosterEntries.contains(roster.find(name)))
                    ? 1
                    : 0;
        }
        boolean enough = 2 * matches >= Math.min(respondents.size(), columns.size());
        return enough && !holdsNames(headers, columns.keySet(), names) ? matches : 0;
    }

    /** True of lists that have no header, whose first row can pass for one. */
    private boolean holdsNames(Names headers, Set<Integer> columns, Form.NameColumn names) {
        Names respondents = new Names(List.copyOf(form.names(names, form.sampleRows())));
        List<String> firstRow = form.width() > 2 ? List.of() : NameList.split(form.label(1), respondents::has);
        Predicate<String> known = name -> headers.has(name) || respondents.has(name) || firstRow.contains(name);
        int lead = 0;
        int seen = 0;
        for (int i = 0; i < form.rows().length && seen < 200; i++) {
            for (Iterator<Integer> each = columns.iterator(); each.hasNext() && seen < 200; ) {
                int column = each.next();
                String text = form.table().cell(form.rows()[i], column);
                if (!text.isEmpty() && !names.includes(column) && !Headers.isAboutRespondent(form.label(column))) {
                    lead += NumberCells.isNumber(text)
                            ? -1
                            : known.test(text)
                                            || NameList.split(text, known).stream()
                                                    .anyMatch(known)
                                    ? 1
                                    : 0;
                    seen++;
                }
            }
        }
        return lead > 0;
    }

    /** The columns that could say who answered, likeliest first. */
    private List<Form.NameColumn> candidates() {
        if (givenNames.isPresent()) {
            return List.of(givenNames.get());
        }
        List<Form.NameColumn> candidates = new ArrayList<>();
        List<Form.NameColumn> others = new ArrayList<>();
        for (int column = 0; column < form.width(); column++) {
            if (column >= NAME_COLUMNS && column < form.width() - NAME_COLUMNS) {
                continue;
            }
            int identity = Headers.identity(form.label(column));
            if (identity > 1) {
                candidates.add(new Form.NameColumn(column));
            } else if (column == 0 || identity > 0 || !form.isNumeric(column, true)) {
                others.add(new Form.NameColumn(column));
            }
        }
        form.splitName().ifPresent(candidates::add);
        candidates.addAll(others);
        return candidates;
    }

    private Layout layout(String question, Form.NameColumn names) {
        Map<Integer, String> columns = new LinkedHashMap<>(columnsByQuestion.getOrDefault(question, Map.of()));
        columns.remove(names.column());
        columns.remove(names.surname());
        return new GridLayout(form, names, columns, GridHeader.wording(question), question.equals(PLAIN), reading);
    }
}
