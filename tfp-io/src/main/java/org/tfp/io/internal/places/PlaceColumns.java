package org.tfp.io.internal.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** The header of a places file, if it has one, and what each column holds. */
final class PlaceColumns {
    private static final int TOP_ROWS = 10;

    private final Form form;
    private final int names;
    private final Map<PlaceHeader, Integer> sizes = new EnumMap<>(PlaceHeader.class);

    PlaceColumns(CellTable table) {
        form = form(table);
        names = columns()
                .filter(column -> PlaceHeader.naming(form.label(column)) > 0 && tellsApart(column))
                .filter(column -> header(column, "") == PlaceHeader.OTHER)
                .boxed()
                .min(Comparator.comparingInt(column -> -PlaceHeader.naming(form.label(column))))
                .orElse(0);
        if (form.header() < 0) {
            assumeSizes();
        }
        columns().filter(column -> column != names).forEach(this::recognise);
    }

    Form form() {
        return form;
    }

    int names() {
        return names;
    }

    /** The column that holds this; -1 if none does. */
    int of(PlaceHeader header) {
        return sizes.getOrDefault(header, -1);
    }

    /** The other columns by which answers may name a place. */
    List<Integer> aliases() {
        return further().stream()
                .filter(column -> List.of(1, 3).contains(PlaceHeader.naming(form.label(column))))
                .filter(this::tellsApart)
                .toList();
    }

    /** The columns that are neither names nor sizes. */
    List<Integer> further() {
        return columns()
                .filter(column -> column != names
                        && !sizes.containsValue(column)
                        && !Words.key(form.label(column)).isEmpty())
                .boxed()
                .toList();
    }

    /** The column as a message names it. */
    String called(int column) {
        return form.label(column).isEmpty() ? "column " + (column + 1) : Words.quote(form.label(column));
    }

    /** How the columns were taken, for the notes. */
    String describe() {
        List<String> parts = new ArrayList<>(List.of("names in " + called(names)));
        sizes.forEach((header, column) ->
                parts.add(header.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " in " + called(column)));
        if (!further().isEmpty()) {
            parts.add("attributes "
                    + Words.list(further().stream().map(form::label).toList()));
        }
        return String.join("; ", parts);
    }

    private IntStream columns() {
        return IntStream.range(0, form.fullWidth());
    }

    private PlaceHeader header(int column, String subject) {
        return PlaceHeader.of(form.label(column), subject, form.isNumeric(column, false));
    }

    private void recognise(int column) {
        PlaceHeader header = header(column, form.label(names));
        Integer earlier = header == PlaceHeader.OTHER ? null : sizes.putIfAbsent(header, column);
        if (earlier != null) {
            throw form.table()
                    .error(
                            form.header(),
                            column,
                            called(earlier) + " and " + called(column) + " seem to say the same thing; keep one column"
                                    + " each for Min and Max, the size of each team, and for Teams, how many it hosts");
        }
    }

    /** With no header, one number is the most people, and two are the least and the most. */
    private void assumeSizes() {
        List<Integer> filled = columns()
                .skip(1)
                .filter(column -> !values(column).isEmpty())
                .boxed()
                .toList();
        if (filled.size() > 2 || !filled.stream().allMatch(column -> holdsSizes(form, column))) {
            throw form.table()
                    .error(
                            form.rows()[0],
                            "it is not clear what the columns hold; add a first row that names them, such as"
                                    + " Place,Min,Max,Teams, and put quotes round a name that has a comma");
        }
        for (int at = 0; at < filled.size(); at++) {
            sizes.put(at == filled.size() - 1 ? PlaceHeader.MAX : PlaceHeader.MIN, filled.get(at));
        }
    }

    private boolean tellsApart(int column) {
        return 2 * values(column).size() > form.rows().length;
    }

    private Set<String> values(int column) {
        return form.names(new Form.NameColumn(column), form.rows());
    }

    private static boolean holdsSizes(Form form, int column) {
        return 2
                        * Arrays.stream(form.rows())
                                .mapToObj(row -> form.table().cell(row, column))
                                .filter(cell -> cell.isEmpty() || Character.isDigit(cell.charAt(0)))
                                .count()
                > form.rows().length;
    }

    private static long knownHeaders(CellTable table, int row) {
        return table.row(row).stream().filter(PlaceHeader::isKnown).count();
    }

    private static Form form(CellTable table) {
        int top = Math.min(TOP_ROWS, table.rows());
        int widest = IntStream.range(0, top).map(table::filled).max().orElse(1);
        // Above the rows of a table, a line with one cell is a title.
        int wide = IntStream.range(0, top)
                .filter(row -> table.filled(row) >= Math.min(2, widest))
                .findFirst()
                .orElse(0);
        // A row of merged cells may stand above the header.
        int first = wide + 1 < top && knownHeaders(table, wide + 1) > Math.max(1, knownHeaders(table, wide))
                ? wide + 1
                : wide;
        List<String> cells = table.row(first);
        Form under = Form.under(table, first);
        boolean headed = cells.stream().anyMatch(PlaceHeader::isKnown)
                || (widest == 1 && cells.get(0).endsWith(":"))
                || IntStream.range(1, cells.size())
                        .anyMatch(column -> Words.hasLetter(cells.get(column))
                                && !NumberCells.isNumber(cells.get(column))
                                && !Vocabulary.of("unlimited").has(cells.get(column))
                                && under.isNumeric(column, false));
        boolean titled = first > 0 && PlaceHeader.isKnown(table.cell(0, 0));
        return headed ? under : Form.headerless(table, titled ? 1 : 0);
    }
}
