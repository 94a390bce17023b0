package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The row that counts for each person in a table with a row for each response: their last. */
final class Responses {
    private final Form form;
    private final Cohort cohort;
    private final int[] rowOf;
    private final Set<String> repeated = new LinkedHashSet<>();
    private int firstRepeat = -1;

    /** A row with no answer in it neither needs a name nor replaces an earlier answer. */
    Responses(Form form, Form.NameColumn names, Collection<Integer> answerColumns, Cohort cohort, Reading reading) {
        this.form = form;
        this.cohort = cohort;
        this.rowOf = new int[cohort.sizeWithLeavers()];
        Arrays.fill(rowOf, -1);
        Table table = form.table();
        int email = form.column(label -> Words.key(label).contains("email"));
        List<Integer> empty = new ArrayList<>();
        for (int row : form.rows()) {
            String name = form.name(row, names);
            boolean answered = isAnswered(row, answerColumns);
            int known = cohort.find(name);
            if (!answered && (name.isEmpty() || (known >= 0 && rowOf[known] >= 0))) {
                empty.add(row);
                continue;
            }
            int person = cohort.resolve(name, table, row, names.column());
            if (person >= 0) {
                if (rowOf[person] >= 0) {
                    firstRepeat = firstRepeat < 0 ? row : firstRepeat;
                    repeated.add(cohort.name(person));
                    if (!table.cell(row, email).equalsIgnoreCase(table.cell(rowOf[person], email))) {
                        reading.note(
                                table.place(row),
                                Words.quote(name)
                                        + " answered before from another email address; if these are two people, give each a name of their own");
                    }
                }
                rowOf[person] = row;
            }
        }
        if (!empty.isEmpty()) {
            reading.note(
                    table.place(empty.get(0)), "skipped " + Words.count(empty.size(), "response") + " with no answers");
        }
        keepAttributes(answerColumns);
    }

    /** The person's row in the table; -1 if they have none. */
    int rowOf(int person) {
        return rowOf[person];
    }

    /** The first row that repeats a name; -1 if none does. */
    int firstRepeat() {
        return firstRepeat;
    }

    void noteRepeats(Reading reading) {
        if (!repeated.isEmpty()) {
            reading.note(
                    form.table().source(),
                    Words.count(repeated.size(), "person") + " answered more than once, and the last answer counts: "
                            + Words.list(repeated));
        }
    }

    private boolean isAnswered(int row, Collection<Integer> answerColumns) {
        for (int column : answerColumns) {
            if (!form.table().cell(row, column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void keepAttributes(Collection<Integer> answerColumns) {
        Set<Integer> answers = new HashSet<>(answerColumns);
        for (int column = 0; column < form.width(); column++) {
            if (!answers.contains(column)) {
                List<String> values = new ArrayList<>();
                for (int person = 0; person < cohort.size(); person++) {
                    values.add(rowOf[person] < 0 ? "" : Words.tidy(form.table().cell(rowOf[person], column)));
                }
                cohort.attributes().add(form.label(column), values);
            }
        }
    }
}
