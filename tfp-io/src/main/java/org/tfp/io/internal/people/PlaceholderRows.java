package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** The rows that course systems put in a class list and that are nobody: points, policies and test students. */
final class PlaceholderRows {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{40}");

    private final Form form;
    private final List<Form.NameColumn> names = new ArrayList<>();
    private final List<Integer> codes = new ArrayList<>();

    PlaceholderRows(Form form) {
        this.form = form;
        form.splitName().ifPresent(names::add);
        for (int column = 0; column < form.width(); column++) {
            int identity = Headers.identity(form.label(column));
            if (identity > 1) {
                names.add(new Form.NameColumn(column));
            } else if (identity == 1) {
                codes.add(column);
            }
        }
    }

    /** Whether the row is nobody. A row with no whole name and no id is only above the first person: lower down it is a mistake. */
    boolean contains(int row, boolean abovePeople) {
        String name = form.name(row, names.isEmpty() ? new Form.NameColumn(0) : names.get(0));
        boolean coded = false;
        for (int column : codes) {
            String code = form.table().cell(row, column);
            coded |= !code.isEmpty();
            if (Words.key(code).endsWith("previewuser") || isLoneHash(row, column)) {
                return true;
            }
        }
        return Vocabulary.of("no-person").has(Names.givenNameFirst(name))
                || Words.key(name).endsWith("previewuser")
                || ((name.isEmpty() || isHalfAName(row))
                        && abovePeople
                        && !coded
                        && !names.isEmpty()
                        && !codes.isEmpty());
    }

    /** Canvas puts its test student last, named in the course's language, with a hash for a login. */
    private boolean isLoneHash(int row, int column) {
        int[] rows = form.rows();
        return row == rows[rows.length - 1]
                && HASH.matcher(form.table().cell(row, column)).matches()
                && Arrays.stream(rows)
                                .filter(each -> HASH.matcher(form.table().cell(each, column))
                                        .matches())
                                .count()
                        == 1;
    }

    /** Google Classroom writes "Date" and "Points", in the teacher's language, where the surnames go. */
    private boolean isHalfAName(int row) {
        return !names.isEmpty()
                && names.get(0).surname() >= 0
                && (form.table().cell(row, names.get(0).column()).isEmpty()
                        || form.table().cell(row, names.get(0).surname()).isEmpty());
    }
}
