package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.reading.ColumnUse.Role;

/** Recognises lists of names: the columns whose cells name the people in a column of respondents. */
final class ListFinder {
    private static final int SAMPLE_ROWS = 100;

    private ListFinder() {}

    /** Wish lists and ordered choices are found alike, so the second search is made only when asked for. */
    static Optional<Layout> findIfNamed(Form form, Reading reading) {
        return reading.options().shape() == null ? Optional.empty() : find(form, reading);
    }

    static Optional<Layout> find(Form form, Reading reading) {
        ColumnRoles best = null;
        for (Form.NameColumn names : NameColumns.candidates(form, new ColumnPicks(form, reading))) {
            // Two columns of times share their values, as a column of names and a list do.
            if (form.column(label -> Headers.identity(label) > 1) >= 0
                    && reading.options().nameColumn() == null
                    && Headers.identity(form.label(names.column())) == 0
                    && names.surname() < 0
                    && reading.mayBeRuledOn(form.label(names.column()))) {
                continue;
            }
            // Row numbers would match any question that is answered from 1 to 5.
            if (best != null
                    && form.isNumeric(names.column(), false)
                    && (best.matches() > 0 || !form.origin().isEmpty())) {
                continue;
            }
            ColumnRoles roles = new ColumnRoles(form, names, Map.of(), reading);
            // With a roster, a column of the respondents' own names matches well, and yet is no list.
            boolean listsOwnNames = best != null
                    && roles.having(Role.UNCLEAR).contains(best.names().column());
            if (!roles.lists().isEmpty() && !listsOwnNames && (best == null || roles.matches() > best.matches())) {
                best = roles;
            }
        }
        if (best != null) {
            best = withWholeNames(best, reading);
        }
        if (isNumberedRankings(form)) {
            best = new ColumnRoles(form.withoutHeader(), new Form.NameColumn(0), Map.of(), reading);
            return Optional.of(layout(best, reading));
        }
        if (best == null) {
            // With no header, the lists may name only the person whose row was taken for one.
            best = new ColumnRoles(form, new Form.NameColumn(0), Map.of(), reading);
            if (!best.respondents().areNamedIn(form.label(1)) || form.isNumeric(1, false)) {
                return Optional.empty();
            }
        }
        if (headerIsAnAnswer(best)) {
            // Bare numbers could be ids or scores.
            if (NumberCells.isNumber(form.label(0)) && reading.options().shape() == null) {
                return Optional.empty();
            }
            best = new ColumnRoles(form.withoutHeader(), best.names(), Map.of(), reading);
        }
        return best.lists().isEmpty() ? Optional.empty() : Optional.of(layout(best, reading));
    }

    /** Where the lists give full names and the column only half of each, the other half is beside it. */
    private static ColumnRoles withWholeNames(ColumnRoles halves, Reading reading) {
        int named = halves.lists().stream()
                .mapToInt(column -> halves.sample(column).unknown())
                .sum();
        if (named <= halves.matches() || halves.picks().nameColumn().isPresent()) {
            return halves;
        }
        for (Form.NameColumn names : NameColumns.joinedWithNeighbours(halves.form(), halves.names())) {
            if (halves.lists().stream().noneMatch(names::includes)) {
                ColumnRoles whole = new ColumnRoles(halves.form(), names, Map.of(), reading);
                if (2 * whole.matches() > named + halves.matches()) {
                    return whole;
                }
            }
        }
        return halves;
    }

    /** Whether there is no header, each row begins with an id of its own, and goes on with other ids, each once. */
    private static boolean isNumberedRankings(Form form) {
        if (!NumberCells.isNumber(form.label(0)) || form.rows().length < 3 || form.width() < 2) {
            return false;
        }
        Form whole = form.withoutHeader();
        Set<String> ids = whole.names(new Form.NameColumn(0), whole.rows());
        return ids.size() == whole.rows().length
                && Arrays.stream(whole.rows()).allMatch(row -> {
                    List<String> cells = form.table().row(row).stream()
                            .filter(cell -> !cell.isEmpty())
                            .toList();
                    return ids.containsAll(cells) && new HashSet<>(cells).size() == cells.size();
                });
    }

    private static boolean headerIsAnAnswer(ColumnRoles roles) {
        Form form = roles.form();
        String corner = form.label(roles.names().column());
        if (Headers.identity(corner) > 0 || corner.isEmpty()) {
            return false;
        }
        List<Integer> lists = roles.lists();
        if (lists.isEmpty()) {
            return roles.respondents().areNamedIn(form.label(1));
        }
        // Someone whose own list is blank or unknown heads the table too, if the others name them.
        return roles.respondents().areNamedIn(form.label(lists.get(0)))
                || lists.stream()
                        .anyMatch(column -> roles.respondents().knows(form.label(column))
                                || Arrays.stream(form.sampleRows())
                                        .limit(SAMPLE_ROWS)
                                        .anyMatch(row -> NameList.values(
                                                        form.table().cell(row, column))
                                                .contains(corner)));
    }

    private static Layout layout(ColumnRoles roles, Reading reading) {
        Form form = roles.form();
        if (!roles.having(Role.UNCLEAR).isEmpty()) {
            throw Refusals.unclearSense(roles, roles.having(Role.UNCLEAR), reading);
        }
        List<Integer> wishes = roles.having(Role.WISHES);
        boolean picked = wishes.stream().anyMatch(column -> roles.picks().role(column) != null);
        if (!wishes.isEmpty()
                && !picked
                && reading.options().shape() == null
                && roles.having(Role.AVOID).isEmpty()
                && Refusals.isLabelledAvoid(form)
                && wishes.stream().noneMatch(column -> ListSense.isOutspoken(form.label(column)))) {
            throw Refusals.unclearSense(roles, wishes, reading);
        }
        List<Integer> underAvoid = wishes.stream()
                .filter(column -> roles.picks().role(column) == null && isUnderOtherHeading(form, column))
                .toList();
        if (!underAvoid.isEmpty()) {
            throw Refusals.unclearSense(roles, underAvoid, reading);
        }
        List<List<Integer>> questions = new ArrayList<>(ColumnNotes.byQuestion(form, wishes));
        if (wishes.stream().anyMatch(column -> roles.sample(column).cells() > 0)) {
            questions.removeIf(question ->
                    question.stream().allMatch(column -> roles.sample(column).cells() == 0));
            if (questions.size() > 1 && !picked && !isOneRanking(form, questions)) {
                throw Refusals.severalQuestions(roles, questions, reading);
            }
        }
        List<Integer> ordered = new ArrayList<>(
                questions.stream().flatMap(List::stream).sorted().toList());
        if (ordered.stream().allMatch(column -> Headers.ordinal(form.label(column)) > 0)) {
            ordered.sort(Comparator.comparingInt(column -> Headers.ordinal(form.label(column))));
        }
        return new ListLayout(roles, ordered, reading);
    }

    /** Whether "Choice 1" comes a second time, or stands under a merged cell that speaks of avoiding. */
    private static boolean isUnderOtherHeading(Form form, int column) {
        String label = form.label(column);
        int heading = column;
        while (form.header() > 0
                && heading > 0
                && form.table().cell(form.header() - 1, heading).isEmpty()) {
            heading--;
        }
        return (Headers.ordinal(label) > 0 && form.labels().indexOf(label) < column)
                || (form.header() > 0
                        && heading > 0
                        && ListSense.of(form.table().cell(form.header() - 1, heading)) == ListSense.AVOID);
    }

    /** As "First choice" and "2nd preference" are. Two first choices belong to two questions. */
    private static boolean isOneRanking(Form form, List<List<Integer>> questions) {
        Set<Integer> places = new HashSet<>();
        return questions.stream()
                .flatMap(List::stream)
                .map(form::label)
                .filter(label -> !label.isEmpty())
                .allMatch(label ->
                        Headers.isOrdered(label) && Headers.ordinal(label) > 0 && places.add(Headers.ordinal(label)));
    }
}
