package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/** Tells a table that has several rows a person by design from one in which a few people answered twice. */
final class SeveralRows {

    private static final int MOST_VALUES = 12;
    private static final int MOST_VALUES_OFFERED = 5;

    private final Form form;
    private final int[] rows;
    private final Map<String, List<Integer>> byPerson = new HashMap<>();

    SeveralRows(Form form, int[] rows, Function<Integer, String> who) {
        this.form = form;
        this.rows = rows;
        for (int row : rows) {
            byPerson.computeIfAbsent(who.apply(row), name -> new ArrayList<>()).add(row);
        }
        byPerson.remove("");
    }

    static SeveralRows of(ColumnRoles roles, int[] rows) {
        return new SeveralRows(roles.form(), rows, row -> roles.form().name(row, roles.names()));
    }

    /** Whether the table records when each row was sent, or which attempt it was. */
    boolean areTimed() {
        return form.column(label ->
                        Headers.isTime(label) || Vocabulary.of("attempt").has(label))
                >= 0;
    }

    /** Whether at least half of the people have several rows. */
    boolean areUsual() {
        int several = 0;
        for (List<Integer> own : byPerson.values()) {
            several += own.size() > 1 ? 1 : 0;
        }
        return several > 1 && 2 * several >= byPerson.size();
    }

    /** Stops if a column, such as the day, says what each of a person's rows is for. */
    void checkUndivided(ColumnRoles roles) {
        if (!areUsual()) {
            return;
        }
        for (int column : roles.having(Role.ATTRIBUTE)) {
            String label = form.label(column);
            Set<String> values = form.names(new Form.NameColumn(column), rows);
            if (values.size() <= MOST_VALUES
                    && 2 * values.size() <= rows.length
                    && !Headers.isAboutRespondent(label)
                    && divides(column)) {
                List<Cure> cures = new ArrayList<>();
                values.stream()
                        .limit(MOST_VALUES_OFFERED)
                        .forEach(value -> cures.add(Cure.of(
                                "to count only the rows for " + Words.quote(value),
                                Setting.ONLY,
                                label + "=" + value)));
                cures.add(new Cure(
                        "if " + Words.quote(label) + " does not matter",
                        ColumnPicks.picking(form, List.of(column), Setting.COLUMN, "=unused")));
                throw form.table()
                        .error(
                                Math.max(0, form.header()),
                                column,
                                "there are several rows a person, one for each " + Words.quote(label) + ": "
                                        + Words.list(values),
                                cures.toArray(Cure[]::new));
            }
        }
    }

    /** Whether each of a person's rows has another value in the column. */
    boolean divides(int column) {
        return byPerson.values().stream()
                .allMatch(own -> own.stream()
                                .map(row -> form.table().cell(row, column))
                                .distinct()
                                .count()
                        == own.size());
    }
}
