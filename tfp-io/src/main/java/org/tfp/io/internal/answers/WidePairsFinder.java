package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/** Recognises pairs that have more beside them than a score: the kind of tie, say, or a remark. */
final class WidePairsFinder {

    private static final int MOST_COLUMNS = 12;

    private final Form form;
    private final Reading reading;
    private final ColumnPicks picks;
    private final List<Integer> others;

    WidePairsFinder(Form form, ColumnPicks picks, Reading reading) {
        this.form = form;
        this.picks = picks;
        this.reading = reading;
        others = new ArrayList<>(IntStream.range(0, form.width())
                .filter(column -> !form.label(column).isEmpty()
                        && !picks.is(column, Role.UNUSED)
                        && !picks.is(column, Role.ATTRIBUTE))
                .boxed()
                .toList());
    }

    Optional<Layout> find() {
        int from = form.column(Headers::isFrom);
        int to = form.column(Headers::isTo);
        boolean headed = from >= 0 && to >= 0;
        if (others.size() < 3
                || others.size() > MOST_COLUMNS
                || !reading.options().scale().isEmpty()) {
            return Optional.empty();
        }
        if (!headed) {
            List<Integer> people = peopleColumns();
            if (people.size() != 2
                    || (form.column(Headers::isTime) >= 0
                            && !isRepeated(people.get(0))
                            && PairMarks.among(form, others)
                                    .filter(marks -> !marks.ticks())
                                    .isEmpty())) {
                return Optional.empty();
            }
            from = people.get(0);
            to = people.get(1);
        }
        others.removeAll(List.of(from, to));
        // A number at the end of the first row is a weight, so there is no header.
        boolean headerless = !headed && form.width() > 3 && NumberCells.isNumber(form.label(form.width() - 1));
        Optional<PairMarks> marks = PairMarks.among(headerless ? form.withoutHeader() : form, others);
        marks.ifPresent(found -> others.remove(Integer.valueOf(found.column())));

        if (headerless && marks.isPresent()) {
            return Optional.of(marked(from, to, form.width() - 1, marks.get()));
        }
        int score = scoreColumn();
        boolean surely = headed || isRepeated(from) || reading.options().isShape("pairs");
        if (marks.isEmpty()) {
            boolean scored = !headed
                    && surely
                    && score >= 0
                    && others.size() > 1
                    && form.column(Headers::isTime) < 0
                    && Headers.isScore(form.label(score))
                    && ListSense.of(form.label(to)) != ListSense.AVOID
                    && !picks.is(to, Role.AVOID);
            return scored
                    ? Optional.of(new PairsLayout(form, from, to, score, false, null, reading))
                    : Optional.empty();
        }
        // Alone beside the names, the marks may be a scale of words, or ticks on pairs that are all to be kept apart.
        boolean alone = others.stream().allMatch(column -> Headers.isRecordKeeping(form.label(column)));
        boolean settledElsewhere = (alone
                        && (headed
                                || surely
                                || marks.get().ticks()
                                || Headers.isScore(form.label(marks.get().column()))))
                || (marks.get().ticks() && score < 0)
                || ListSense.of(form.label(to)) == ListSense.AVOID
                || picks.is(to, Role.AVOID);
        // "Home" and "Away" beside a wish are no kinds of pair.
        boolean aboutPairs = surely
                || !marks.get().words(PairMarks.Kind.WISH).isEmpty()
                || marks.get().words(PairMarks.Kind.UNKNOWN).isEmpty();
        return settledElsewhere || !aboutPairs ? Optional.empty() : Optional.of(marked(from, to, score, marks.get()));
    }

    private Layout marked(int from, int to, int score, PairMarks marks) {
        Form read = marks.form();
        PairsLayout layout = new PairsLayout(read, from, to, score, false, marks, reading);
        List<String> unknown = marks.words(PairMarks.Kind.UNKNOWN);
        if (unknown.isEmpty() || picks.is(marks.column(), Role.AVOID)) {
            return layout;
        }
        List<Integer> column = List.of(marks.column());
        throw Refusals.refusal(
                layout.roles(),
                List.of(),
                ColumnNotes.listed(read, column)
                        + " says which pairs to keep apart or together, but it is not clear what is meant by "
                        + Words.list(unknown),
                List.of(
                        new Cure(
                                "if those pairs are wanted",
                                ColumnPicks.picking(read, column, Setting.AVOID_QUESTION, "")),
                        new Cure(
                                "to count every pair alike, whatever its mark",
                                ColumnPicks.picking(read, column, Setting.COLUMN, "=unused"))),
                reading);
    }

    /** The first column of names, and those after it that hold one of the same people in each cell. */
    private List<Integer> peopleColumns() {
        List<Integer> candidates = others.stream()
                .filter(column -> !Headers.isRecordKeeping(form.label(column)))
                .toList();
        boolean numbered = candidates.size() > 2
                && form.isNumeric(candidates.get(0), false)
                && !form.isNumeric(candidates.get(1), true)
                && !form.isNumeric(candidates.get(2), true);
        if (candidates.size() < 3) {
            return List.of();
        }
        int from = candidates.get(numbered ? 1 : 0);
        Names raters = new Names(List.copyOf(values(from)));
        List<Integer> people = new ArrayList<>(List.of(from));
        for (int column : candidates) {
            if (column > from
                    && !Headers.isScore(form.label(column))
                    && !Headers.isAboutRespondent(form.label(column))
                    && values(column).stream()
                            .anyMatch(cell -> raters.has(cell)
                                    || NameList.values(cell).stream().anyMatch(raters::has))) {
                people.add(column);
            }
        }
        // Each person may stand in one pair only.
        if (people.size() == 1
                && from + 1 < form.width()
                && form.isNumeric(from + 1, false) == form.isNumeric(from, false)
                && values(from + 1).size() == form.sampleRows().length
                && !Headers.isAboutRespondent(form.label(from + 1))
                && PairMarks.among(form, others)
                        .filter(marks -> marks.column() > from + 1
                                && !marks.words(PairMarks.Kind.WISH).isEmpty())
                        .isPresent()) {
            people.add(from + 1);
        }
        return people.size() == 2
                        && values(people.get(1)).stream()
                                .allMatch(cell -> raters.has(cell)
                                        || NameList.values(cell).size() == 1)
                ? people
                : List.of();
    }

    /** The column that the options pick, else one headed as scores; -1 if there is none. */
    private int scoreColumn() {
        return others.stream()
                .filter(column -> form.isNumeric(column, false)
                        && (picks.asked().isEmpty()
                                ? Headers.isScore(form.label(column))
                                : picks.asked().contains(column)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isRepeated(int column) {
        return form.sampleRows().length - values(column).size()
                > (form.column(Headers::isTime) < 0 ? 0 : values(column).size() / 2);
    }

    private Set<String> values(int column) {
        return form.names(new Form.NameColumn(column), form.sampleRows());
    }
}
