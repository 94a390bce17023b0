package org.tfp.io.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The class list. A person is found by name, or by any other column that tells people apart, such as an email. */
final class Roster {
    /** One way to name each row. */
    private record Key(List<String> values, Names index, boolean isName) {
        Key(List<String> values, boolean isName) {
            this(values, new Names(values), isName);
        }
    }

    // Rows that Canvas adds to its gradebook export.
    private static final Set<String> NOT_PEOPLE = Set.of("pointspossible", "teststudent");

    private final Form form;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();

    private Roster(Form form) {
        this.form = form;
        Set<List<String>> seen = new HashSet<>();
        for (int row : form.rows()) {
            if (!NOT_PEOPLE.contains(Names.looseKey(form.table().cell(row, 0)))
                    && seen.add(form.table().row(row))) {
                rows.add(row);
            }
            Limits.checkPeople(rows.size(), source());
        }
        if (rows.isEmpty()) {
            throw form.table().error("the roster lists nobody; give it a header, then a row for each person");
        }
        findKeys();
    }

    static Roster read(Path file, @Nullable Charset encoding, Consumer<String> notes) {
        SourceFile source = SourceFile.read(file, encoding);
        if (source.isJson()) {
            throw new InputException(
                    source.name() + ": a roster is a table; give a CSV or .xlsx with a row for each person");
        }
        source.noteEncoding(notes);
        List<Table> tables = source.tables(null, null);
        Table table = Collections.max(tables, Comparator.comparingInt(sheet -> likelihood(sheet, source)));
        int header = Form.headerOf(table);
        boolean bareNames = table.filled(header) == 1
                && table.width(header) == 1
                && !Headers.isAboutRespondent(table.cell(header, 0));
        Form form = bareNames ? Form.headerless(table, header) : Form.under(table, header);
        form.noteSkippedRows(notes);
        return new Roster(form);
    }

    /** In a workbook, a sheet called Roster or Class list comes first, then one with a column of names. */
    private static int likelihood(Table sheet, SourceFile file) {
        String title = Words.key(sheet.source().substring(file.name().length()));
        boolean named = Form.under(sheet, Form.headerOf(sheet)).column(Headers::isAboutRespondent) >= 0;
        return (title.matches(".*(roster|classlist|students|people).*") ? 2 : 0) + (named ? 1 : 0);
    }

    String source() {
        return form.table().source();
    }

    int size() {
        return rows.size();
    }

    Form form() {
        return form;
    }

    /** The table row of the roster's k-th person. */
    int row(int entry) {
        return rows.get(entry);
    }

    /** The person's place on the roster, {@link Names#NOBODY} or {@link Names#SEVERAL}. */
    int find(String name) {
        for (Key key : keys) {
            int entry = key.index().find(name);
            if (entry != Names.NOBODY) {
                return entry;
            }
        }
        return Names.NOBODY;
    }

    /** A different name for each person, of the kind that the given names are: full names, say, or logins. */
    List<String> namesLike(List<String> names) {
        Key best = keys.get(0);
        int most = 0;
        for (Key key : keys) {
            int matches = 0;
            for (String name : names) {
                matches += key.index().has(name) ? 1 : 0;
            }
            if (matches > most
                    && !(best.isName() && String.join("", key.values()).contains("@"))) {
                best = key;
                most = matches;
            }
        }
        boolean surnameFirst = String.join("", names).contains(",");
        List<String> distinct = new ArrayList<>();
        for (int entry = 0; entry < size(); entry++) {
            String name = best.values().get(entry);
            boolean shared = name.isEmpty() || best.index().find(name) == Names.SEVERAL;
            name = surnameFirst ? name : Names.givenNameFirst(name);
            distinct.add(
                    !shared
                            ? name
                            : name.isEmpty() ? uniqueValue(entry, name) : name + " (" + uniqueValue(entry, name) + ")");
        }
        return distinct;
    }

    private String uniqueValue(int entry, String name) {
        for (Key key : keys) {
            String value = key.values().get(entry);
            if (!value.isEmpty() && key.index().find(value) == entry) {
                return value;
            }
        }
        throw form.table()
                .error(
                        rows.get(entry),
                        name.isEmpty()
                                ? "this row has no name; add one, or delete the row"
                                : "duplicate name " + Words.quote(name)
                                        + "; delete one row, or add an id or email column");
    }

    private void findKeys() {
        List<Key> codes = new ArrayList<>();
        List<Key> others = new ArrayList<>();
        for (int column = 0; column < Math.min(50, Math.max(1, form.width())); column++) {
            int identity = Headers.identity(form.label(column));
            Key key = new Key(values(new Form.NameColumn(column)), identity > 1);
            if (identity > 0) {
                (identity > 1 ? keys : codes).add(key);
            } else if (column == 0 || (new HashSet<>(key.values()).size() == size() && !form.isNumeric(column, true))) {
                others.add(key);
            }
        }
        Optional<Form.NameColumn> split = form.splitName();
        if (split.isPresent()) {
            keys.add(new Key(values(split.get()), true));
        }
        keys.addAll(codes);
        keys.addAll(others);
    }

    private List<String> values(Form.NameColumn column) {
        List<String> values = new ArrayList<>();
        for (int row : rows) {
            values.add(form.name(row, column));
        }
        return values;
    }
}
