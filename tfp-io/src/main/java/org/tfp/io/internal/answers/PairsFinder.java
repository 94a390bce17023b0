package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.WordScale;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Grades;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/** Recognises a table with a row for each pair of people, and whether the pairs are wanted or to be kept apart. */
final class PairsFinder {
    private final Form form;
    private final Reading reading;
    private final ColumnPicks picks;
    private final boolean forced;

    private PairsFinder(Form form, Reading reading) {
        this.form = form;
        this.reading = reading;
        this.picks = new ColumnPicks(form, reading);
        this.forced = reading.options().isShape("pairs");
    }

    static Optional<Layout> find(Form form, Reading reading) {
        PairsFinder finder = new PairsFinder(form, reading);
        return new WidePairsFinder(form, finder.picks, reading).find().or(finder::find);
    }

    /** For a refusal: the cure that reads pairs, if the first two columns hold some of the same people. */
    static List<Cure> cures(Form form) {
        boolean shared = !Collections.disjoint(
                form.names(new Form.NameColumn(0), form.sampleRows()),
                form.names(new Form.NameColumn(1), form.sampleRows()));
        boolean repeated = form.names(new Form.NameColumn(0), form.sampleRows()).size() < form.sampleRows().length;
        return shared && repeated
                ? List.of(Cure.of("if each row is a pair of people", Setting.SHAPE, "pairs"))
                : List.of();
    }

    private Optional<Layout> find() {
        int from = form.column(Headers::isFrom);
        int to = form.column(Headers::isTo);
        if (from >= 0 && to >= 0) {
            return Optional.of(layout(form, from, to, scoreColumn(from, to), true));
        }
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < form.width(); column++) {
            if (!form.label(column).isEmpty() && !Headers.isRecordKeeping(form.label(column)) && !isSetAside(column)) {
                columns.add(column);
            }
        }
        if (columns.size() < 2) {
            return Optional.empty();
        }
        if (columns.size() == 3
                && !forced
                && isWorded(columns.get(0))
                && looksScored(List.of(columns.get(1), columns.get(2), columns.get(0)))) {
            Collections.rotate(columns, -1);
        }
        from = columns.get(0);
        to = columns.get(1);
        int third = columns.size() > 2 ? columns.get(2) : -1;
        if (forced && columns.size() > 3) {
            third = columns.stream()
                    .skip(2)
                    .filter(column -> form.isNumeric(column, false) || isWorded(column))
                    .findFirst()
                    .orElse(-1);
        }
        boolean scored = columns.size() == 3 && looksScored(columns);
        if (forced || scored || (columns.size() == 2 && isEdgeList(from, to))) {
            boolean headerless = third >= 0
                    ? NumberCells.isNumber(form.label(third)) || isWordOfColumn(third)
                    : startsWithPair(from, to);
            Form read = headerless ? form.withoutHeader() : form;
            return Optional.of(layout(read, from, to, third, forced || scored || headerless));
        }
        return columns.size() < 5 ? twins(columns) : Optional.empty();
    }

    /** Two columns of people under one header, with at most a score and a remark beside them. */
    private Optional<Layout> twins(List<Integer> columns) {
        for (int at = 1; at < columns.size(); at++) {
            int from = columns.get(at - 1);
            int to = columns.get(at);
            List<Integer> others = columns.stream()
                    .filter(column -> column != from && column != to)
                    .toList();
            // After a column of respondents, "Partner 1" and "Partner 2" are lists.
            if (areTwins(from, to)
                    && others.stream()
                            .noneMatch(column -> Headers.isAboutPeople(form.label(column))
                                    || Headers.isAboutRespondent(form.label(column)))
                    && (at == 1 || Headers.identity(Headers.stem(form.label(from))) > 0)) {
                int score = others.stream()
                        .filter(column -> form.isNumeric(column, false)
                                || isWorded(column)
                                || ListSense.of(form.label(column)) == ListSense.AVOID)
                        .findFirst()
                        .orElse(-1);
                return Optional.of(layout(
                        form, from, to, score, score >= 0 && (Headers.isScore(form.label(score)) || isWorded(score))));
            }
        }
        return Optional.empty();
    }

    /**
     * Settles the pairs' sense.
     *
     * @param plain whether the form of the table makes them wishes or scores, unless a header says otherwise
     */
    private Layout layout(Form read, int from, int to, int score, boolean plain) {
        ListSense ofPeople = ListSense.of(read.label(to));
        ListSense ofScore = ListSense.of(read.label(score));
        boolean told = picks.is(to, Role.WISHES)
                || (score >= 0
                        && (reading.options().scores() != null
                                || !reading.options().scale().isEmpty()));
        boolean avoid = picks.is(to, Role.AVOID)
                || picks.is(score, Role.AVOID)
                || (!told && (ofPeople == ListSense.AVOID || ofScore == ListSense.AVOID));
        PairsLayout layout = new PairsLayout(read, from, to, score, avoid, null, reading);
        boolean wished = (ofPeople == ListSense.WISH && !areTwins(from, to)) || ofScore == ListSense.WISH;
        if (avoid
                || told
                || wished
                || layout.areMusts()
                || (plain && (score >= 0 || !Refusals.isLabelledAvoid(read)))) {
            return layout;
        }
        List<Cure> cures = new ArrayList<>();
        cures.add(
                score >= 0
                        ? ScoreSheet.IF_RATINGS
                        : new Cure(
                                "if each pair is a wish",
                                ColumnPicks.picking(read, List.of(to), Setting.COLUMN, "=wishes")));
        cures.add(new Cure(
                "if each pair is to be kept apart",
                ColumnPicks.picking(read, List.of(to), Setting.AVOID_QUESTION, "")));
        if (score < 0 && GroupsLayout.fits(form, reading)) {
            cures.add(GroupsLayout.CURE);
        }
        throw Refusals.refusal(
                layout.roles(),
                List.of(to),
                "it is not clear whether these pairs are wanted or to be kept apart",
                cures,
                reading);
    }

    private int scoreColumn(int from, int to) {
        List<Integer> numeric = new ArrayList<>(picks.asked());
        int named = form.column(Headers::isScore);
        if (numeric.isEmpty() && named >= 0 && !isSetAside(named)) {
            return named;
        }
        for (int column = 0; column < form.width() && picks.asked().isEmpty(); column++) {
            String label = form.label(column);
            if (column != from
                    && column != to
                    && !label.isEmpty()
                    && !Headers.isAboutRespondent(label)
                    && !isSetAside(column)) {
                numeric.add(column);
            }
        }
        List<Integer> candidates = List.copyOf(numeric);
        if (numeric.size() > 1) {
            numeric.removeIf(column -> !form.isNumeric(column, false));
            if (numeric.size() != 1) {
                Cure[] cures = (numeric.isEmpty() ? candidates : numeric)
                        .stream()
                                .limit(4)
                                .map(column -> new Cure(
                                        "if it is " + Words.quote(form.label(column)),
                                        ColumnPicks.picking(form, List.of(column), Setting.QUESTION, "")))
                                .toArray(Cure[]::new);
                throw form.table()
                        .error(
                                form.header(),
                                "it is not clear which of " + Words.list(form.labels()) + " holds the scores",
                                cures);
            }
        }
        return numeric.isEmpty() ? -1 : numeric.get(0);
    }

    private boolean isSetAside(int column) {
        return picks.is(column, Role.UNUSED) || picks.is(column, Role.ATTRIBUTE);
    }

    /** Two columns of the same people, and a third of scores. */
    private boolean looksScored(List<Integer> columns) {
        String second = form.label(columns.get(1));
        String third = form.label(columns.get(2));
        boolean numeric = form.isNumeric(columns.get(2), false);
        if (numeric
                ? !Headers.isScore(third) && Headers.asksForPeople(second) && !repeats(columns.get(0))
                : !isWorded(columns.get(2)) || !(repeats(columns.get(0)) || Headers.isScore(third))) {
            return false;
        }
        Form whole = NumberCells.isNumber(third) ? form.withoutHeader() : form;
        Set<String> raters = whole.names(new Form.NameColumn(columns.get(0)), whole.sampleRows());
        Set<String> rated = whole.names(new Form.NameColumn(columns.get(1)), whole.sampleRows());
        // "id,Yes,No" and the like: a row for each person, and a third column of ids.
        boolean lists = raters.size() == whole.rows().length
                && !Headers.isScore(third)
                && (ListSense.of(second) != ListSense.UNCLEAR || NumberCells.isNumber(third))
                && raters.containsAll(whole.names(new Form.NameColumn(columns.get(2)), whole.sampleRows()));
        Names index = new Names(List.copyOf(raters));
        long shared = rated.stream().filter(index::has).count();
        // Three rows of three numbers with no header may as well be a matrix or lists.
        boolean square = form.rows().length == 2 && NumberCells.isNumber(second);
        return !lists && !square && shared > 0 && 2 * shared >= Math.min(raters.size(), rated.size());
    }

    /** One name a cell, and people come up in the first column again and again: each row adds a wish. */
    private boolean isEdgeList(int from, int to) {
        if (form.fullWidth() > form.width() || form.column(Headers::isTime) >= 0) {
            return false;
        }
        boolean headerless = startsWithPair(from, to);
        Form whole = headerless ? form.withoutHeader() : form;
        Set<String> first = whole.names(new Form.NameColumn(from), whole.sampleRows());
        Set<String> second = whole.names(new Form.NameColumn(to), whole.sampleRows());
        return (headerless ? first.size() < whole.sampleRows().length : repeats(from))
                && !Collections.disjoint(first, second)
                && second.stream()
                        .allMatch(name ->
                                first.contains(name) || NameList.values(name).size() == 1);
    }

    private boolean startsWithPair(int from, int to) {
        Set<String> names = new HashSet<>(form.names(new Form.NameColumn(from), form.sampleRows()));
        names.addAll(form.names(new Form.NameColumn(to), form.sampleRows()));
        Names index = new Names(List.copyOf(names));
        return index.has(form.label(from)) || index.has(form.label(to));
    }

    /** More than a few people answering twice would explain. */
    private boolean repeats(int column) {
        int rows = form.sampleRows().length;
        int people = form.names(new Form.NameColumn(column), form.sampleRows()).size();
        return rows - people > 1 && 3 * people <= 2 * rows + 1 && form.column(Headers::isTime) < 0;
    }

    /** As "Student 1" and "Student 2" are, or "Person A" and "Person B". */
    private boolean areTwins(int first, int second) {
        String stem = Headers.stem(form.label(first));
        return stem.equals(Headers.stem(form.label(second)))
                && (Headers.identity(stem) > 0 || Headers.isAboutPeople(stem))
                && IntStream.range(0, form.width())
                                .filter(column ->
                                        Headers.stem(form.label(column)).equals(stem))
                                .count()
                        == 2;
    }

    /** Whether most of the column's answers are words of a scale. */
    private boolean isWorded(int column) {
        Set<String> words = form.names(new Form.NameColumn(column), form.sampleRows());
        WordScale scale = reading.options().scale();
        return words.size() <= ScoreCells.MOST_WORDS
                && 2
                                * words.stream()
                                        .filter(word -> scale.worth(word).isPresent()
                                                || Grades.of(word).isPresent())
                                        .count()
                        > words.size();
    }

    private boolean isWordOfColumn(int column) {
        return form.names(new Form.NameColumn(column), form.sampleRows()).contains(form.label(column));
    }
}
