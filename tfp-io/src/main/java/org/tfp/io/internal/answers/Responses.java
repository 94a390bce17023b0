package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/**
 * The rows that count for each person in a table with a row for each response: their latest, or all of them where each
 * row adds a name to a list.
 */
final class Responses {
    private final ColumnRoles roles;
    private final Form form;
    private final Cohort cohort;
    private final Reading reading;
    private final int[] rowOf;
    private final Set<String> repeated = new LinkedHashSet<>();
    private final Map<Integer, List<Integer>> joined = new HashMap<>();
    private int firstRepeat = -1;

    /** Settles who takes part. A row with no answer in it neither needs a name nor replaces an earlier answer. */
    Responses(ColumnRoles roles, Cohort cohort, Reading reading) {
        this.roles = roles;
        this.form = roles.form();
        this.cohort = cohort;
        this.reading = reading;
        int[] rows = Participation.settle(cohort, form, row -> List.of(form.name(row, roles.names())), reading);
        SeveralRows several = SeveralRows.of(roles, rows);
        several.checkUndivided(roles);
        this.rowOf = new int[cohort.sizeWithLeavers()];
        Arrays.fill(rowOf, -1);
        List<Integer> answerColumns = roles.having(Role.SCORES, Role.WISHES, Role.MUST, Role.AVOID, Role.PLACES);
        boolean grid = !roles.having(Role.SCORES).isEmpty();
        List<Integer> empty = new ArrayList<>();
        boolean joins = !roles.having(Role.PLACES).isEmpty()
                ? reading.hasRowForEachChoice(form.table())
                : !grid
                        && several.areUsual()
                        && !several.areTimed()
                        && roles.having(Role.WISHES).size() < 2
                        && !answerColumns.isEmpty()
                        && namesOneACell(rows, answerColumns);
        if (joins) {
            reading.note(form.table().source(), "people have several rows, and the names in all of them count");
        }
        for (int row : rows) {
            String name = form.name(row, roles.names());
            int known = cohort.find(name);
            boolean replaces = known >= 0 && rowOf[known] >= 0;
            if (!isAnswered(row, answerColumns) && (name.isEmpty() || (replaces && !answerColumns.isEmpty()))) {
                empty.add(row);
                continue;
            }
            int person =
                    cohort.matching().resolve(name, form, row, roles.names().column());
            if (grid || person < 0) {
                cohort.matching().count(person >= 0);
            }
            if (person >= 0 && joins) {
                joined.computeIfAbsent(person, key -> new ArrayList<>()).add(row);
                rowOf[person] = rowOf[person] < 0 ? row : rowOf[person];
            } else if (person >= 0) {
                rowOf[person] = rowOf[person] < 0 ? row : later(person, row, answerColumns);
            }
        }
        if (!empty.isEmpty()) {
            reading.note(
                    form.table().place(empty.get(0)),
                    "skipped " + Words.count(empty.size(), "response") + " with no answers");
        }
        // Rules may still speak of the choices of places.
        keepAttributes(new HashSet<>(roles.having(Role.SCORES, Role.WISHES, Role.MUST, Role.AVOID)));
        cohort.useAnswerRows(
                person -> joined.getOrDefault(person, rowOf[person] < 0 ? List.of() : List.of(rowOf[person])));
    }

    /** The person's row in the table; -1 if they have none. */
    int rowOf(int person) {
        return rowOf[person];
    }

    /** The classmates whom the person names in the columns, in order. */
    int[] named(int person, List<Integer> columns) {
        if (joined.isEmpty()) {
            return rowOf[person] < 0 ? new int[0] : NamedPeople.inRow(form, rowOf[person], columns, person, cohort);
        }
        return joined.getOrDefault(person, List.of()).stream()
                .flatMapToInt(row -> Arrays.stream(NamedPeople.inRow(form, row, columns, person, cohort)))
                .distinct()
                .toArray();
    }

    /** The first row that repeats a name; -1 if none does. */
    int firstRepeat() {
        return firstRepeat;
    }

    /** Reads the musts and the avoid lists, which are the last names to be read, and reports those that did not match. */
    Bonds bonds(List<Cure> curesForUnknown) {
        List<List<String>> groups = Bonds.groups(lists(Role.MUST));
        int ignored = cohort.matching().ignored();
        Map<String, List<String>> avoided = lists(Role.AVOID);
        boolean onlyHere = ignored == 0 && cohort.matching().ignored() > 0;
        cohort.matching()
                .report((onlyHere ? List.of(Cure.of("to ignore the avoid lists", Setting.NO_AVOID)) : curesForUnknown)
                        .toArray(Cure[]::new));
        return new Bonds(avoided, groups);
    }

    void noteRepeats() {
        if (!repeated.isEmpty()) {
            String name = repeated.iterator().next();
            reading.note(
                    form.table().source(),
                    Words.count(repeated.size(), "person") + " answered more than once, and the last answer counts: "
                            + Words.list(repeated)
                            + "; if a name stands for two people, tell them apart wherever it is written, as "
                            + Words.quote(name + " A") + " and " + Words.quote(name + " B"));
        }
    }

    private Map<String, List<String>> lists(Role role) {
        List<Integer> columns = roles.having(role);
        return columns.isEmpty() ? Map.of() : NamedPeople.byPerson(person -> named(person, columns), cohort);
    }

    private boolean namesOneACell(int[] rows, List<Integer> columns) {
        return Arrays.stream(rows).allMatch(row -> columns.stream()
                .allMatch(column ->
                        cohort.matching().split(form.table().cell(row, column)).size() < 2));
    }

    private int later(int person, int row, List<Integer> answerColumns) {
        CellTable table = form.table();
        int earlier = rowOf[person];
        firstRepeat = firstRepeat < 0 ? row : firstRepeat;
        repeated.add(cohort.name(person));
        int email = form.column(label -> Words.key(label).contains("email"));
        if (!table.cell(row, email).equalsIgnoreCase(table.cell(earlier, email))) {
            reading.note(
                    table.place(row),
                    Words.quote(cohort.name(person))
                            + " answered before from another email address; if these are two people, give each a name of their own");
        }
        return isAnswered(earlier, answerColumns) && SubmissionOrder.isBefore(form, row, earlier) ? earlier : row;
    }

    private boolean isAnswered(int row, List<Integer> answerColumns) {
        for (int column : answerColumns) {
            if (!form.table().cell(row, column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void keepAttributes(Set<Integer> answers) {
        for (int column = 0; column < form.width(); column++) {
            if (!answers.contains(column) && !roles.picks().is(column, Role.UNUSED)) {
                List<String> values = new ArrayList<>();
                for (int person = 0; person < cohort.size(); person++) {
                    values.add(rowOf[person] < 0 ? "" : form.table().cell(rowOf[person], column));
                }
                cohort.attributes().add(form.label(column), values);
            }
        }
    }
}
