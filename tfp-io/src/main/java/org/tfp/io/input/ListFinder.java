package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Recognises lists of names: the columns whose cells name the people in a column of respondents. */
final class ListFinder {
    private static final int SAMPLE_CELLS = 40;

    private final Form form;
    private final Reading reading;
    private final Form.NameColumn names;
    private final Names respondents;
    private final List<Integer> columns = new ArrayList<>();
    private final List<String> avoided = new ArrayList<>();
    private final List<Integer> passedOver = new ArrayList<>();
    private int matches;

    private ListFinder(Form form, Form.NameColumn names, Reading reading) {
        this.form = form;
        this.reading = reading;
        this.names = names;
        this.respondents = new Names(Names.distinct(form.names(names, form.sampleRows())));
        Set<Integer> asked = reading.questionColumns(form);
        int width = form.width();
        for (int row : form.sampleRows()) {
            width = Math.max(width, form.table().width(row));
        }
        for (int column = 0; column < width; column++) {
            if (!names.includes(column)) {
                consider(column, asked);
            }
        }
    }

    static Optional<Layout> find(Form form, Reading reading) {
        ListFinder best = null;
        for (Form.NameColumn names : candidates(form, reading)) {
            // Row numbers would match any question that is answered from 1 to 5.
            if (best != null
                    && form.isNumeric(names.column(), false)
                    && (best.matches > 0 || !form.origin().isEmpty())) {
                continue;
            }
            ListFinder finder = new ListFinder(form, names, reading);
            if (!finder.columns.isEmpty() && (best == null || finder.matches > best.matches)) {
                best = finder;
            }
        }
        if (best == null) {
            // With no header, the lists may name only the person whose row was taken for one.
            best = new ListFinder(form, new Form.NameColumn(0), reading);
            if (!best.namesSomeone(form.label(1)) || form.isNumeric(1, false)) {
                return Optional.empty();
            }
        }
        if (best.headerIsAnAnswer()) {
            // Bare numbers could be ids or scores.
            if (Numbers.isNumber(form.label(0)) && reading.options().shape == null) {
                return Optional.empty();
            }
            best = new ListFinder(Form.headerless(form.table(), form.header()), best.names, reading);
        }
        return best.columns.isEmpty() ? Optional.empty() : Optional.of(best.layout());
    }

    private static List<Form.NameColumn> candidates(Form form, Reading reading) {
        Optional<Form.NameColumn> given = reading.nameColumn(form);
        if (given.isPresent()) {
            return List.of(given.get());
        }
        List<Form.NameColumn> candidates = new ArrayList<>();
        for (int identity = 3; identity > 0; identity--) {
            if (identity == 1) {
                form.splitName().ifPresent(candidates::add);
            }
            for (int column = 0; column < form.width(); column++) {
                if (Headers.identity(form.label(column)) == identity) {
                    candidates.add(new Form.NameColumn(column));
                }
            }
        }
        for (int column = 0, tried = 0; column < form.width() && tried < 3; column++) {
            String label = form.label(column);
            if (tried > 0 && Headers.asksForPeople(label)) {
                break;
            }
            if (!Headers.isRecordKeeping(label) && Headers.identity(label) == 0) {
                if (Headers.asksForPeople(label) && !candidates.isEmpty()) {
                    break;
                }
                candidates.add(new Form.NameColumn(column));
                tried += form.isNumeric(column, true)
                                || !Words.hasLetter(form.table().cell(form.rows()[0], column))
                        ? 1
                        : 3;
            }
        }
        candidates.removeIf(names -> form.names(names, form.sampleRows()).isEmpty());
        return candidates;
    }

    private void consider(int column, Set<Integer> asked) {
        String label = form.label(column);
        int known = 0;
        int unknown = 0;
        int own = 0;
        int cells = 0;
        for (int i = 0; i < form.rows().length && cells < SAMPLE_CELLS; i++) {
            String text = form.table().cell(form.rows()[i], column);
            if (text.isEmpty()) {
                continue;
            }
            cells++;
            own += isSamePerson(text, form.name(form.rows()[i], names)) ? 1 : 0;
            for (String name : NameList.split(text, this::knows)) {
                known += knows(name) ? 1 : 0;
                unknown += knows(name) ? 0 : 1;
            }
        }
        boolean continues =
                label.isEmpty() && (columns.contains(column - 1) || (form.header() < 0 && column > names.column()));
        boolean numbers = cells > 0 && form.isNumeric(column, false);
        boolean byHeader = Headers.asksForPeople(label)
                && (known > 0
                        || cells == 0
                        || isChoice(label)
                        || (!numbers && Headers.stem(label).startsWith("who"))
                        || sharesStem(label));
        boolean byContent = known > 0
                && known >= unknown
                && 2 * own <= cells
                && !Headers.isAboutRespondent(label)
                && (!numbers || mayHoldIds(label));
        if (continues || (asked.isEmpty() ? byHeader || byContent : asked.contains(column))) {
            if (asked.isEmpty() && Headers.isNegative(label)) {
                avoided.add(label);
            } else {
                columns.add(column);
                matches += known;
            }
        } else if (asked.isEmpty() && known > own && !numbers && !Headers.isAboutRespondent(label)) {
            passedOver.add(column);
        }
    }

    /** Such a header asks for names even when none of them matches, and reading it will say so. */
    private static boolean isChoice(String label) {
        return List.of("choice", "wish", "wishes").contains(Headers.stem(label));
    }

    /** Whether numbers under a header that does not ask for people can still be people's ids. */
    private boolean mayHoldIds(String label) {
        return reading.options().shape != null
                || (Headers.identity(form.label(names.column())) > 0
                        && form.origin().isEmpty()
                        && !Headers.isTrait(label)
                        && Headers.ordinal(label) > 0);
    }

    private boolean sharesStem(String label) {
        return !columns.isEmpty()
                && Headers.stem(form.label(columns.get(columns.size() - 1))).equals(Headers.stem(label));
    }

    private boolean knows(String name) {
        return respondents.has(name) || reading.isOnRoster(name);
    }

    private boolean isSamePerson(String name, String other) {
        Roster roster = reading.roster();
        return Names.looseKey(name).equals(Names.looseKey(other))
                || (roster != null && roster.find(name) >= 0 && roster.find(name) == roster.find(other));
    }

    private boolean headerIsAnAnswer() {
        if (Headers.identity(form.label(names.column())) > 0
                || form.label(names.column()).isEmpty()) {
            return false;
        }
        return namesSomeone(form.label(columns.isEmpty() ? 1 : columns.get(0)));
    }

    private boolean namesSomeone(String text) {
        return knows(text) || NameList.split(text, this::knows).stream().anyMatch(this::knows);
    }

    private Layout layout() {
        Map<String, String> questions = new LinkedHashMap<>();
        boolean anyAnswer = columns.stream().anyMatch(this::isAnswered);
        for (int column : columns) {
            if (!form.label(column).isEmpty() && (!anyAnswer || isAnswered(column))) {
                questions.putIfAbsent(Headers.stem(form.label(column)), form.label(column));
            }
        }
        boolean allOrdered =
                questions.values().stream().allMatch(label -> Headers.isOrdered(label) && Headers.ordinal(label) > 0);
        if (anyAnswer
                && questions.size() > 1
                && !allOrdered
                && reading.options().questions.isEmpty()) {
            throw form.table()
                    .error(
                            form.header(),
                            "several questions are answered with names: " + Words.list(questions.values())
                                    + "; choose with --question TEXT, once for each that holds wishes");
        }
        List<Integer> ordered = new ArrayList<>(columns);
        List<String> remarks = new ArrayList<>();
        if (!avoided.isEmpty()) {
            remarks.add("not counted, since it asks whom to avoid: " + Words.list(avoided) + "; use --apart for those");
        }
        for (int column : passedOver) {
            remarks.add("column " + (column + 1) + ", " + Words.quote(form.label(column))
                    + ", mentions classmates but was not counted; --question chooses the columns");
        }
        List<String> weights = columns.stream()
                .filter(column ->
                        !columns.contains(column + 1) && Headers.isScore(Headers.stem(form.label(column + 1))))
                .map(column -> form.label(column + 1))
                .toList();
        if (!weights.isEmpty()) {
            remarks.add("not counted: " + Words.list(weights)
                    + "; to give each name its own score, use a row for each, under the header from,to,score");
        }
        ordered.removeIf(column -> anyAnswer
                && !form.label(column).isEmpty()
                && !isAnswered(column)
                && !questions.containsKey(Headers.stem(form.label(column))));
        if (ordered.stream().allMatch(column -> Headers.ordinal(form.label(column)) > 0)) {
            ordered.sort(Comparator.comparingInt(column -> Headers.ordinal(form.label(column))));
        }
        return new ListLayout(form, names, ordered, remarks, reading);
    }

    private boolean isAnswered(int column) {
        return Arrays.stream(form.rows())
                .anyMatch(row -> !form.table().cell(row, column).isEmpty());
    }
}
