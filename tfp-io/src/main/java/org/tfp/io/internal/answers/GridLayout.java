package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.WordScale;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/**
 * A row for each rater and a column for each person rated.
 *
 * @param columns the name that heads each column
 * @param bare whether the headers are bare names, so that other columns may be among them
 */
record GridLayout(
        Form form, Form.NameColumn names, Map<Integer, String> columns, String question, boolean bare, Reading reading)
        implements Layout {
    @Override
    public Answers read() {
        CellTable table = form.table();
        form.noteSkippedRows(reading.notes());
        Map<Integer, String> rated = bare ? peopleColumns() : columns;
        Map<Integer, Role> settled = new HashMap<>(Map.of(names.column(), Role.RESPONDENT));
        rated.keySet().forEach(column -> settled.put(column, Role.SCORES));
        ColumnRoles roles = new ColumnRoles(form, names, settled, reading);
        ColumnNotes.write(roles, reading);
        checkHeaders(rated);
        if (bare
                && reading.options().shape() == null
                && Vocabulary.of("topic").occursIn(form.label(names.column()))
                && rated.values().stream().allMatch(NumberCells::isNumber)) {

            throw table.error(
                    form.header(),
                    names.column(),
                    "by " + Words.quote(form.label(names.column())) + ", the numbered columns are topics, not people",
                    Cure.of("to form teams by rules alone", Setting.SHAPE, "none"),
                    Cure.of("if the columns are people after all", Setting.SHAPE, "matrix"));
        }
        if (roles.picks().asked().isEmpty()) {
            ScoreCells.checkDirection(form, bare ? form.label(names.column()) : question, reading);
        }
        Cohort cohort = new Cohort(List.copyOf(rated.values()), false, table.source(), reading);
        Responses responses = new Responses(roles, cohort, reading);
        int[] columnOf = new int[cohort.sizeWithLeavers()];
        Arrays.fill(columnOf, -1);
        for (Map.Entry<Integer, String> column : rated.entrySet()) {
            columnOf[cohort.matching().match(column.getValue())] = column.getKey();
        }
        checkWidths(cohort, columnOf, Collections.max(rated.keySet()));
        Bonds bonds = responses.bonds(
                cohort.matching().ignored() < cohort.matching().given() || !bare || !ClassListLayout.fits(form, names)
                        ? List.of()
                        : List.of(Cure.of("if the columns are not people", Setting.SHAPE, "none")));
        checkRepeats(responses, cohort, columnOf);
        responses.noteRepeats();

        ScoreSheet sheet = new ScoreSheet(cohort, table.source(), reading);
        ScoreCells cells = new ScoreCells(form, rated.keySet(), reading);
        for (int rater = 0; rater < columnOf.length; rater++) {
            if (responses.rowOf(rater) >= 0) {
                sheet.readRow(rater, cells, responses.rowOf(rater), columnOf);
            }
        }
        String shape = bare && form.origin().isEmpty()
                ? "a score matrix"
                : "a " + (form.origin().isEmpty() ? "survey" : form.origin()) + " grid"
                        + (question.isEmpty() ? "" : ", " + Words.quote(question));
        return new Answers(shape + " (" + table.format() + ")", cohort, sheet, Answers.Kind.NUMBERS).with(bonds);
    }

    /** A header that names no respondent is still a person, unless its words or its cells say otherwise. */
    private Map<Integer, String> peopleColumns() {
        Names respondents = new Names(List.copyOf(form.names(names, form.sampleRows())));
        Map<Integer, String> people = new LinkedHashMap<>();

        int first = Integer.MAX_VALUE;
        int last = -1;
        for (Map.Entry<Integer, String> column : columns.entrySet()) {
            if (respondents.has(column.getValue()) || reading.isOnRoster(column.getValue())) {
                first = Math.min(first, column.getKey());
                last = column.getKey();
            }
        }
        for (Map.Entry<Integer, String> column : columns.entrySet()) {
            String header = column.getValue();
            boolean inside = column.getKey() > first && column.getKey() < last;
            if (respondents.has(header) || reading.isOnRoster(header)) {
                people.put(column.getKey(), header);
            } else if (!Headers.isAboutRespondent(header)) {
                boolean scores =
                        form.isNumeric(column.getKey(), inside || form.origin().isEmpty())
                                || holdsScaleWords(column.getKey());
                if (scores
                        && !Headers.isSummary(header)
                        && !Headers.isTrait(header)
                        && !(form.isNumeric(names.column(), false) && ListSense.of(header) == ListSense.AVOID)) {
                    people.put(column.getKey(), header);
                }
            }
        }
        return people;
    }

    private boolean holdsScaleWords(int column) {
        WordScale scale = reading.options().scale();
        Set<String> words = form.names(new Form.NameColumn(column), form.sampleRows());
        return !words.isEmpty()
                && words.stream().allMatch(word -> scale.worth(word).isPresent());
    }

    private void checkHeaders(Map<Integer, String> rated) {
        if (rated.isEmpty()) {
            throw form.table()
                    .error(
                            form.header(),
                            "no column is headed by a name; above each column of scores, write the name of the person who is rated");
        }
        Map<String, Integer> seen = new HashMap<>();
        for (Map.Entry<Integer, String> column : rated.entrySet()) {
            Integer earlier = seen.put(Names.caseKey(column.getValue()), column.getKey());
            if (earlier != null) {
                throw form.table()
                        .error(
                                form.header(),
                                column.getKey(),
                                "duplicate name " + Words.quote(column.getValue()) + ", also in column " + (earlier + 1)
                                        + "; give each person a name of their own");
            }
        }
    }

    /** A lost or extra separator moves scores to the wrong people. */
    private void checkWidths(Cohort cohort, int[] columnOf, int lastScore) {
        CellTable table = form.table();
        List<Integer> unnamed = new ArrayList<>();
        int named = names.column() + 1;
        for (int column = 0; column < form.width(); column++) {
            if (!form.label(column).isEmpty()) {
                named = Math.max(named, column + 1);
            } else if (bare && column > names.column() && column < lastScore) {
                unnamed.add(column);
            }
        }
        boolean trimmed =
                table.isSpreadsheet() || endsAreTrimmed(cohort, columnOf, lastScore) || isLowerHalf(cohort, columnOf);
        for (int row : form.rows()) {
            for (int column : unnamed) {
                if (!table.cell(row, column).isEmpty()) {
                    throw table.error(
                            form.header(), column, "this column has scores but no name; name it, or delete it");
                }
            }
            int width = table.width(row);
            while (width > named && table.cell(row, width - 1).isEmpty()) {
                width--;
            }
            if (width > named || (width <= lastScore && !trimmed && table.filled(row) > 1)) {
                throw table.error(
                        row,
                        "the row of " + Words.quote(form.name(row, names)) + " has " + Words.count(width, "cell")
                                + " but the header has " + named
                                + "; give it one cell for each column, blank where there is no score");
            }
        }
    }

    /** Whether every row stops at the diagonal. */
    private boolean isLowerHalf(Cohort cohort, int[] columnOf) {
        return Arrays.stream(form.rows()).allMatch(row -> {
            int rater = cohort.find(form.name(row, names));
            int width = form.table().width(row);
            return rater >= 0 && (width == columnOf[rater] || width == columnOf[rater] + 1);
        });
    }

    /** Whether the rows that are short lack only the rater's own cell, which the other rows leave blank. */
    private boolean endsAreTrimmed(Cohort cohort, int[] columnOf, int lastScore) {
        for (int row : form.rows()) {
            int rater = cohort.find(form.name(row, names));
            int own = rater < 0 ? -1 : columnOf[rater];
            int needed = own == lastScore ? lastScore : lastScore + 1;
            if (!form.table().cell(row, own).isEmpty()
                    || (form.table().width(row) < needed && form.table().filled(row) > 1)) {
                return false;
            }
        }
        return true;
    }

    /** In a typed matrix, one name twice and another missing is a slip, not a second answer. */
    private void checkRepeats(Responses responses, Cohort cohort, int[] columnOf) {
        int row = responses.firstRepeat();
        for (int person = 0;
                person < columnOf.length && row >= 0 && bare && form.origin().isEmpty();
                person++) {
            if (columnOf[person] >= 0 && responses.rowOf(person) < 0 && !cohort.isLeftOut(person)) {
                throw form.table()
                        .error(
                                row,
                                "duplicate name " + Words.quote(form.name(row, names)) + ", while "
                                        + Words.quote(cohort.name(person))
                                        + " has no row; correct the name, or delete one of the rows");
            }
        }
    }
}
