package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.HeaderRow;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;

/** The class list. A person is found by name, or by any other column that tells people apart, such as an email. */
public final class Roster {
    /** One way to name each row. */
    private record Key(Form.NameColumn column, List<String> values, Names index, boolean isName) {}

    private final Form form;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();

    public Roster(Form form, Consumer<String> notes) {
        this.form = form;
        form.noteSkippedRows(notes);
        Set<List<String>> seen = new HashSet<>();
        PlaceholderRows placeholders = new PlaceholderRows(form);
        List<String> skipped = new ArrayList<>();
        for (int row : form.rows()) {
            if (placeholders.contains(row, rows.isEmpty())
                    || !seen.add(form.table().row(row))) {
                skipped.add(form.table().row(row).stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(2)
                        .collect(Collectors.joining(" ")));
            } else {
                rows.add(row);
            }
            InputLimits.checkPeople(rows.size(), source());
        }
        if (!skipped.isEmpty()) {
            notes.accept(source() + ": skipped " + Words.count(skipped.size(), "row")
                    + " of points, test students or repeats: " + Words.list(skipped));
        }
        if (rows.isEmpty()) {
            throw form.table().error("the roster lists nobody; give it a header, then a row for each person");
        }
        findKeys();
    }

    public static Roster read(SourceFile source, Consumer<String> notes) {
        if (source.isJson()) {
            throw new InputException(
                    source.name() + ": a roster is a table; give a CSV or .xlsx with a row for each person");
        }

        List<CellTable> tables = AddressList.tables(source, null, null);
        CellTable table = Collections.max(tables, Comparator.comparingInt(sheet -> likelihood(sheet, source)));

        int header = HeaderRow.of(table);
        boolean bareNames =
                table.filled(header) == 1 && table.width(header) == 1 && !HeaderRow.isHeading(table, header);
        Form form = bareNames ? Form.headerless(table, header) : Form.under(table, header);
        return new Roster(form, notes);
    }

    /** In a workbook, a sheet called Roster or Class list comes first, then one with a column of names. */
    private static int likelihood(CellTable sheet, SourceFile file) {
        String title = Words.key(sheet.source().substring(file.name().length()));
        boolean named = Form.under(sheet, HeaderRow.of(sheet)).column(Headers::isAboutRespondent) >= 0;
        return (title.matches(".*(roster|classlist|students|people).*") ? 2 : 0) + (named ? 1 : 0);
    }

    public String source() {
        return form.table().source();
    }

    public int size() {
        return rows.size();
    }

    public Form form() {
        return form;
    }

    /** The table row of the roster's k-th person. */
    public int row(int entry) {
        return rows.get(entry);
    }

    /** The person's place on the roster, {@link Names#NOBODY} or {@link Names#SEVERAL}. */
    public int find(String name) {
        for (Key key : keys) {
            int entry = key.index().find(name);
            if (entry != Names.NOBODY) {
                return entry;
            }
        }
        return name.startsWith("#") ? find(name.substring(1)) : Names.NOBODY;
    }

    /** As {@link #find}, by first name. */
    public int findShort(String name) {
        return keys.get(0).index().findShort(name);
    }

    /** Where the roster's names are. */
    public Form.NameColumn nameColumn() {
        return keys.get(0).column();
    }

    /** The k-th person's cell, without the # that Brightspace puts before every id. */
    String value(int entry, int column) {
        String value = Words.tidyLines(form.table().cell(row(entry), column));
        return value.startsWith("#") && Headers.identity(form.label(column)) == 1 ? value.substring(1) : value;
    }

    /** A different name for each person, of the kind that the given names are: full names, say, or logins. */
    public List<String> namesLike(List<String> names) {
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
            Key key = key(new Form.NameColumn(column), identity > 1);
            if (identity > 0) {
                (identity > 1 ? keys : codes).add(key);
            } else if (column == 0
                    || areAddresses(key.values())
                    || (new HashSet<>(key.values()).size() == size() && !form.isNumeric(column, true))) {
                others.add(key);
            }
        }
        Optional<Form.NameColumn> split = form.splitName();
        if (split.isPresent()) {
            // A column such as "Nom" beside "Prénom" is only half of the name.
            keys.removeIf(key -> split.get().includes(key.column().column()));
            keys.add(key(split.get(), true));
        }
        keys.addAll(codes);
        keys.addAll(others);
    }

    /** Addresses tell namesakes apart under any header, even if a few are blank or shared. */
    private static boolean areAddresses(List<String> values) {
        return 2
                        * values.stream()
                                .filter(value -> value.contains("@"))
                                .distinct()
                                .count()
                > values.size();
    }

    private Key key(Form.NameColumn column, boolean isName) {
        List<String> values = new ArrayList<>();
        for (int entry = 0; entry < size(); entry++) {
            values.add(
                    column.surname() < 0 ? Words.tidy(value(entry, column.column())) : form.name(row(entry), column));
        }
        return new Key(column, values, new Names(values), isName);
    }
}
