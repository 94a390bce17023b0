package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Words;

/**
 * The columns of a table that name people of the class.
 *
 * @param main the one that names the most
 * @param others those that name someone else on the same row
 */
record PeopleColumns(Form.NameColumn main, List<Integer> others) {

    /** Empty if the table names nobody. */
    static Optional<PeopleColumns> of(TeamSheet table) {
        return main(table, false).or(() -> main(table, true)).map(main -> new PeopleColumns(main, others(table, main)));
    }

    /** From left to right. */
    List<Integer> all() {
        List<Integer> all = new ArrayList<>(others);
        all.add(main.column());
        all.sort(null);
        return all;
    }

    /** Labels can be mistaken for ids, so a column headed as teams or rounds is the last resort. */
    private static Optional<Form.NameColumn> main(TeamSheet table, boolean underTeams) {
        List<Integer> columns = table.columns()
                .filter(column -> table.header(column) != TeamHeader.ROUND && underTeams == isForLabels(table, column))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(column -> Headers.identity(table.label(column)) < 2)
                        .thenComparing(column -> table.form().isNumeric(column, true)))
                .toList();
        // Numbers under any other header, such as hours, only happen to be ids.
        boolean headed = columns.stream()
                .anyMatch(column -> table.header(column) == TeamHeader.PEOPLE && named(table, column) > 0);
        Form.NameColumn best = null;
        long most = 0;
        for (int column : columns) {
            long named = named(table, column);
            if (named > most && (!headed || table.header(column) == TeamHeader.PEOPLE || hasLetters(table, column))) {
                best = new Form.NameColumn(column);
                most = named;
            }
        }
        Form form = table.form();
        long toMatch = Math.max(1, most);
        Optional<Form.NameColumn> whole = form.splitName()
                .filter(split -> form.names(split, form.rows()).stream()
                                .filter(table::knows)
                                .count()
                        >= toMatch);
        return whole.isPresent() ? whole : Optional.ofNullable(best);
    }

    private static List<Integer> others(TeamSheet table, Form.NameColumn main) {
        int first = main.column();
        long most = named(table, first);
        List<Integer> others = new ArrayList<>();
        for (int column : table.columns().toArray()) {
            if (main.includes(column) || table.values(column).isEmpty() || isSamePerson(table, first, column)) {
                continue;
            }
            long named = named(table, column);
            boolean many = named > 0
                    && 3 * named
                            >= Math.min(most, Set.copyOf(table.values(column)).size());
            boolean sibling = !table.label(column).isEmpty()
                    && table.header(column) == table.header(first)
                    && Headers.stem(table.label(column)).equals(Headers.stem(table.label(first)));
            // The odd third member of a pair may be the only one in that column, and misspelled.
            boolean tail = table.label(column).isEmpty()
                    && (column - 1 == first || others.contains(column - 1))
                    && !others.isEmpty()
                    && table.values(column).size() < table.values(first).size()
                    && !table.form().isNumeric(column, true);
            if (sibling || tail || (many && mayBePeople(table, first, column))) {
                others.add(column);
            }
        }
        return others;
    }

    /** Numbers name people only where the main column's do, and then any count or label can look like an id. */
    private static boolean mayBePeople(TeamSheet table, int main, int column) {
        if (hasLetters(table, column)) {
            return table.header(column) != TeamHeader.ROUND;
        }
        return !hasLetters(table, main)
                && (table.header(column) == TeamHeader.PEOPLE
                        || table.label(column).isEmpty()
                        || (table.columns().count() == 2 && table.header(column) == TeamHeader.OTHER));
    }

    static boolean hasLetters(TeamSheet table, int column) {
        return table.values(column).stream().anyMatch(Words::hasLetter);
    }

    private static boolean isForLabels(TeamSheet table, int column) {
        return table.header(column).isTeam() || table.header(column) == TeamHeader.SOME_ROUND;
    }

    private static boolean isSamePerson(TeamSheet table, int one, int other) {
        int[] both = table.rows()
                .filter(row -> !table.people(row, one).isEmpty()
                        && !table.people(row, other).isEmpty())
                .toArray();
        long same = IntStream.of(both)
                .filter(row -> table.people(row, one).equals(table.people(row, other)))
                .count();
        return both.length > 0 && 10 * same >= 9L * both.length;
    }

    private static long named(TeamSheet table, int column) {
        return table.rows()
                .mapToObj(row -> table.people(row, column))
                .flatMap(List::stream)
                .distinct()
                .count();
    }
}
