package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Words;

/** Finds the columns that could say who answered. */
final class NameColumns {
    private static final int MOST_SEARCHED = 40;
    private static final int MOST_WORDS_IN_A_NAME = 5;

    private NameColumns() {}

    /** The columns that could say who answered, likeliest first. */
    static List<Form.NameColumn> candidates(Form form, ColumnPicks picks) {
        Optional<Form.NameColumn> given = picks.nameColumn();
        if (given.isPresent()) {
            return List.of(given.get());
        }
        List<Form.NameColumn> candidates = new ArrayList<>();
        Optional<Form.NameColumn> split = form.splitName();
        for (int identity = 3; identity > 0; identity--) {
            if (identity == 1) {
                split.ifPresent(candidates::add);
            }
            for (int column = 0; column < form.width(); column++) {
                if (Headers.identity(form.label(column)) == identity
                        && !(split.isPresent() && split.get().includes(column))) {
                    candidates.add(new Form.NameColumn(column));
                }
            }
        }
        if (candidates.isEmpty()) {
            byContent(form).ifPresent(candidates::add);
        }
        for (int column = 0, tried = 0; column < form.width() && tried < 3; column++) {
            String label = form.label(column);
            boolean plain = !Headers.isRecordKeeping(label) && Headers.identity(label) == 0;
            if ((tried > 0 || (plain && !candidates.isEmpty()))
                    && (Headers.asksForPeople(label) || ListSense.of(label) != ListSense.UNCLEAR)) {
                break;
            }
            if (plain) {
                if (column == 0 || tellsApart(form, column, candidates.isEmpty())) {
                    candidates.add(new Form.NameColumn(column));
                }
                tried += form.isNumeric(column, true)
                                || !Words.hasLetter(form.table().cell(form.rows()[0], column))
                        ? 1
                        : 3;
            }
        }
        candidates.removeIf(each -> picks.role(each.column()) != null
                || form.names(each, form.sampleRows()).isEmpty());
        return candidates;
    }

    /** The likeliest of the {@link #candidates}, or else the first column. */
    static Form.NameColumn first(Form form, ColumnPicks picks) {
        return candidates(form, picks).stream().findFirst().orElse(new Form.NameColumn(0));
    }

    /** Marks and yeses come over and over, as names seldom do. Beside a column headed as names, the test is strict. */
    private static boolean tellsApart(Form form, int column, boolean alone) {
        Set<String> values = form.names(new Form.NameColumn(column), form.sampleRows());
        int rows = form.sampleRows().length;
        return (alone ? 2 * values.size() > rows : 5 * values.size() >= 4 * rows)
                && !values.stream().allMatch(Words::isYesOrNo);
    }

    /** The names of one column with those of a neighbour, in either order, for headers that do not say so. */
    static List<Form.NameColumn> joinedWithNeighbours(Form form, Form.NameColumn names) {
        List<Form.NameColumn> joined = new ArrayList<>();
        for (int other : new int[] {names.column() + 1, names.column() - 1}) {
            if (names.surname() < 0 && !form.label(other).isEmpty() && !form.isNumeric(other, true)) {
                joined.add(new Form.NameColumn(names.column(), other));
                joined.add(new Form.NameColumn(other, names.column()));
            }
        }
        return joined;
    }

    /** Where no header is known and the first column will not do, the first that has another name in every row. */
    private static Optional<Form.NameColumn> byContent(Form form) {
        String first = form.table().cell(form.rows()[0], 0);
        boolean unfit = ListSense.of(form.label(0)) != ListSense.UNCLEAR
                || !tellsApart(form, 0, true)
                || first.matches("-?\\d+[.,]\\d+");
        return IntStream.range(1, unfit ? Math.min(MOST_SEARCHED, form.width()) : 0)
                .filter(column -> isAllDifferent(form, column))
                .mapToObj(Form.NameColumn::new)
                .findFirst();
    }

    private static boolean isAllDifferent(Form form, int column) {
        String label = form.label(column);
        int[] rows = form.sampleRows();
        return !label.isEmpty()
                && !Headers.isRecordKeeping(label)
                && !Headers.isOrdered(label)
                && !Headers.isTrait(label.replace("?", ""))
                && ListSense.of(label) == ListSense.UNCLEAR
                && rows.length > 2
                && form.names(new Form.NameColumn(column), rows).size() == rows.length
                && Arrays.stream(rows)
                        .mapToObj(row -> form.table().cell(row, column))
                        .allMatch(cell -> cell.split(" ", -1).length <= MOST_WORDS_IN_A_NAME
                                && (Words.hasLetter(cell) || cell.matches("\\d+")));
    }
}
