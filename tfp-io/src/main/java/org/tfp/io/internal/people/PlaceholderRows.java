package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.List;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** The rows that course systems put in a class list and that are nobody: points, policies and test students. */
final class PlaceholderRows {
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

    /** Whether the row is nobody. A nameless row is only above the first person: lower down it is a mistake. */
    boolean contains(int row, boolean abovePeople) {
        String name = form.name(row, names.isEmpty() ? new Form.NameColumn(0) : names.get(0));
        boolean coded = false;
        for (int column : codes) {
            String code = form.table().cell(row, column);
            coded |= !code.isEmpty();
            if (Words.key(code).endsWith("previewuser")) {
                return true;
            }
        }
        return Vocabulary.of("no-person").has(Names.givenNameFirst(name))
                || Words.key(name).endsWith("previewuser")
                || (name.isEmpty() && abovePeople && !coded && !names.isEmpty() && !codes.isEmpty());
    }
}
