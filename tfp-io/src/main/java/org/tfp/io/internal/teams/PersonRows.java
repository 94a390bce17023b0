package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** A row for each person, with the label of their team: {@code person,team}. */
final class PersonRows {
    private final TeamSheet table;
    private final Form.NameColumn names;
    private final boolean everyRound;
    private final List<Integer> rows;

    PersonRows(TeamSheet table, Form.NameColumn names, boolean everyRound) {
        this.table = table;
        this.names = names;
        this.everyRound = everyRound;
        rows = table.rows()
                .filter(row -> !RoundMarks.isRound(RoundMarks.loneText(table, row)))
                // Without a header, a title is not skipped with it.
                .dropWhile(row -> !RoundMarks.loneText(table, row).isEmpty()
                        && table.form().header() < 0)
                .boxed()
                .toList();
    }

    Listing read() {
        List<Integer> ticked = tickedColumns();
        List<Integer> columns = ticked.isEmpty() ? new LabelColumns(table, names).find(everyRound) : ticked;
        RoundMarks marks = roundMarks(columns);
        Rounds rounds = new Rounds();
        boolean filledDown = false;
        for (int column : ticked.isEmpty() ? columns : ticked.subList(0, 1)) {
            boolean once = ticked.isEmpty() && isWrittenOnce(column, marks);
            filledDown |= once;
            String above = "";
            for (int row : rows) {
                String label = ticked.isEmpty() ? label(row, column) : String.join("", ticks(row, ticked));
                above = once && label.isEmpty() ? above : label;
                String round = columns.size() > 1 && ticked.isEmpty() ? table.called(column) + " " : "";
                if (!name(row).isEmpty() || !label.isEmpty()) {
                    rounds.join((round + marks.of(row)).strip(), above, table.member(name(row), row, names.column()));
                }
            }
        }
        List<Integer> used = new ArrayList<>(columns);
        used.addAll(marks.columns());
        used.addAll(List.of(names.column(), names.surname()));
        return new Listing(
                "a row for each person, with teams in " + table.called(columns)
                        + (filledDown ? " (a blank continues the team above)" : "")
                        + (marks.columns().isEmpty() ? "" : " and rounds in " + table.called(marks.columns())),
                Listing.Kind.LABELLED,
                columns.stream().anyMatch(column -> table.header(column).isTeam()),
                rounds.list(),
                table.unused(used));
    }

    private String name(int row) {
        return table.form().name(row, names);
    }

    private String label(int row, int column) {
        String label = table.text(row, column);
        boolean away = everyRound
                && (NumberCells.isBlank(label) || Vocabulary.of("away").has(label));
        return away ? "" : label;
    }

    /** The columns "Team A", "Team B" and so on, if each person has a tick in at most one of them. */
    private List<Integer> tickedColumns() {
        List<Integer> columns = table.columns()
                .filter(column -> !names.includes(column)
                        && !table.label(column).isEmpty()
                        && !table.values(column).isEmpty()
                        && table.values(column).stream().allMatch(Words::isYesOrNo))
                .boxed()
                .toList();
        boolean teams = table.columns().noneMatch(column -> table.header(column) == TeamHeader.TEAM)
                && columns.stream().allMatch(column -> table.header(column).mentionsTeam());
        return teams
                        && columns.size() > 1
                        && rows.stream().allMatch(row -> ticks(row, columns).size() <= 1)
                ? columns
                : List.of();
    }

    private List<String> ticks(int row, List<Integer> columns) {
        return columns.stream()
                .filter(column -> Vocabulary.of("yes").has(table.text(row, column)))
                .map(table::label)
                .toList();
    }

    /**
     * Whether each label stands only beside its team's first member, as merged cells leave it. To the right of the
     * names, a lock may mean just that: these few are placed, and the others are free.
     */
    private boolean isWrittenOnce(int column, RoundMarks marks) {
        Set<List<String>> seen = new HashSet<>();
        int blanks = 0;
        for (int row : rows) {
            String label = table.text(row, column);
            if (label.isEmpty() ? seen.isEmpty() : !seen.add(List.of(marks.of(row), Names.caseKey(label)))) {
                return false;
            }
            blanks += label.isEmpty() ? 1 : 0;
        }
        return 2 * blanks > seen.size() && (everyRound || column < names.column());
    }

    /** The fewest rounds in which nobody is listed twice, by the columns headed as rounds or else by any other. */
    private RoundMarks roundMarks(List<Integer> labels) {
        List<Integer> headed = RoundMarks.columnsOf(table).stream()
                .filter(column -> !labels.contains(column))
                .toList();
        RoundMarks headings = new RoundMarks(table, List.of());
        if (listsEachOnce(headings)) {
            // Rounds with different people may still use the same labels.
            RoundMarks marks = new RoundMarks(
                    table,
                    headed.stream()
                            .filter(column -> everyRound && table.header(column) == TeamHeader.ROUND)
                            .toList());
            return marks.columns().isEmpty() || !keepsTeams(marks, labels.get(0)) ? headings : marks;
        }
        List<List<Integer>> choices = headed.isEmpty()
                ? table.columns()
                        .filter(column -> !names.includes(column) && !labels.contains(column))
                        .mapToObj(List::of)
                        .toList()
                : Stream.concat(headed.stream().map(List::of), Stream.of(headed))
                        .toList();
        List<RoundMarks> fitting = choices.stream()
                .map(columns -> new RoundMarks(table, columns))
                .filter(marks -> listsEachOnce(marks) && keepsTeams(marks, labels.get(0)))
                .sorted(Comparator.comparingLong(
                        marks -> rows.stream().map(marks::of).distinct().count()))
                .toList();
        return fitting.size() == 1 || (!fitting.isEmpty() && !headed.isEmpty())
                ? fitting.get(0)
                : headed.isEmpty() ? headings : new RoundMarks(table, headed.subList(0, 1));
    }

    private boolean listsEachOnce(RoundMarks marks) {
        Set<List<String>> seen = new HashSet<>();
        return rows.stream()
                .allMatch(row -> name(row).isEmpty() || seen.add(List.of(marks.of(row), Names.looseKey(name(row)))));
    }

    /** False of a column, such as a time of entry, that would leave most people in a team of their own. */
    private boolean keepsTeams(RoundMarks marks, int labels) {
        Map<List<String>, Long> sizes = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(marks.of(row), table.text(row, labels)), HashMap::new, Collectors.counting()));
        return 3 * sizes.values().stream().filter(size -> size == 1).count() <= rows.size()
                || rows.stream().anyMatch(row -> table.text(row, labels).isEmpty());
    }
}
