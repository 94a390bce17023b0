package org.tfp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Instance;

/** A table seen as a header and the rows of answers under it. */
public final class Form {

    private static final int SAMPLE_ROWS = 2 * Instance.MAX_PEOPLE;

    /** Where a row's name is: one column, or a given name and a surname. */
    public record NameColumn(int column, int surname) {
        public NameColumn(int column) {
            this(column, -1);
        }

        public boolean includes(int other) {
            return other == column || other == surname;
        }
    }

    private final CellTable table;
    private final int header;
    private final int titleRows;
    private final List<String> labels;
    private final int[] rows;
    private final List<Integer> skipped = new ArrayList<>();
    private final String origin;

    private Form(CellTable table, int titleRows, int header, List<String> labels, int firstRow, String origin) {
        this.table = table;
        this.titleRows = titleRows;
        this.header = header;
        this.labels = labels;
        this.origin = origin;
        int[] kept = new int[table.rows()];
        int count = 0;
        int status =
                origin.equals("Qualtrics") ? Math.max(labels.indexOf("Response Type"), labels.indexOf("Status")) : -1;
        for (int row = firstRow; row < table.rows(); row++) {
            String type = table.cell(row, status);
            if (type.equals("Survey Preview") || type.equals("1") || repeatsHeader(row) || isFooter(row)) {
                skipped.add(row);
            } else {
                kept[count++] = row;
            }
        }
        this.rows = Arrays.copyOf(kept, count);
    }

    public static Form under(CellTable table, int row) {
        int header = row > 0 && HeaderRow.isQualtrics(table, row - 1) ? row - 1 : row;
        List<String> labels = table.row(header);
        if (header + 1 < table.rows() && HeaderRow.isQualtrics(table, header)) {
            boolean ids = header + 2 < table.rows() && HeaderRow.hasImportIds(table, header + 2);
            return new Form(table, header, header + 1, table.row(header + 1), header + (ids ? 3 : 2), "Qualtrics");
        }
        List<String> first = new ArrayList<>();
        for (String label : labels.subList(0, Math.min(4, labels.size()))) {
            first.add(Words.key(label));
        }
        String origin = first.contains("completiontime")
                ? "Microsoft Forms"
                : first.indexOf("timestamp") == 0 ? "Google Forms" : "";
        return new Form(table, header, header, labels, header + 1, origin);
    }

    public static Form headerless(CellTable table, int firstRow) {
        return new Form(table, firstRow, -1, List.of(), firstRow, "");
    }

    /** This table with the row that was taken for its header as an answer. */
    public Form withoutHeader() {
        return header < 0 ? this : headerless(table, header);
    }

    /** A table with no header whose columns are called "column 1", "column 2" and so on, so that rules can name them. */
    public static Form numbered(CellTable table, int firstRow) {
        List<String> labels = IntStream.rangeClosed(1, table.width(firstRow))
                .mapToObj(column -> "column " + column)
                .toList();
        return new Form(table, firstRow, -1, labels, firstRow, "");
    }

    /** This form with a blank corner put before its header, which R leaves out. */
    public Form withCorner() {
        List<String> shifted = new ArrayList<>(List.of(""));
        shifted.addAll(labels);
        return new Form(table, titleRows, header, shifted, header + 1, origin);
    }

    public CellTable table() {
        return table;
    }

    /** The table's row that holds the labels; -1 without a header. */
    public int header() {
        return header;
    }

    public int width() {
        return labels.size();
    }

    public String label(int column) {
        return column >= 0 && column < labels.size() ? labels.get(column) : "";
    }

    /** The table's rows that hold answers. */
    public int[] rows() {
        return rows;
    }

    /** Enough of the rows to recognise the shape by. */
    public int[] sampleRows() {
        return Arrays.copyOf(rows, Math.min(rows.length, SAMPLE_ROWS));
    }

    /** The survey tool that writes such headers; empty if none does. */
    public String origin() {
        return origin;
    }

    /** The first column whose label passes the test, or -1. */
    public int column(Predicate<String> test) {
        for (int column = 0; column < labels.size(); column++) {
            if (test.test(labels.get(column))) {
                return column;
            }
        }
        return -1;
    }

    public Optional<NameColumn> splitName() {
        int given = column(Headers::isGivenName);
        int surname = column(Headers::isSurname);
        if (given < 0 && surname < 0 && column(label -> Headers.identity(label) > 1) < 0) {
            given = column("first"::equalsIgnoreCase);
            surname = given < 0 ? -1 : column("last"::equalsIgnoreCase);
            given = surname < 0 ? -1 : given;
        } else if (given < 0 != surname < 0) {
            // "Vorname, Name" and "Nombre, Apellidos": the plain word is the other half, unless it holds both.
            int half = column(Headers::isHalfName);
            int known = Math.max(given, surname);
            boolean whole = rows.length == 0
                    || Words.fold(table.cell(rows[0], half)).contains(Words.fold(table.cell(rows[0], known)));
            given = given < 0 && !whole ? half : given;
            surname = surname < 0 && !whole ? half : surname;
        }
        return given < 0 || surname < 0 ? Optional.empty() : Optional.of(new NameColumn(given, surname));
    }

    /** The columns that an option's text picks: by whole header, else by number, else by part of a header. */
    public List<Integer> columnsCalled(String text) {
        List<Integer> whole = new ArrayList<>();
        List<Integer> part = new ArrayList<>();
        String key = Words.key(text);
        for (int column = 0; column < labels.size() && !key.isEmpty(); column++) {
            String label = Words.key(labels.get(column));
            if (label.contains(key)) {
                (label.equals(key) ? whole : part).add(column);
            }
        }
        if (whole.isEmpty() && text.matches("[1-9]\\d{0,3}")) {
            return List.of(Integer.parseInt(text) - 1);
        }
        return whole.isEmpty() ? part : whole;
    }

    public String name(int row, NameColumn names) {
        String name = table.cell(row, names.column());
        return Words.tidy(names.surname() < 0 ? name : name + " " + table.cell(row, names.surname()));
    }

    /** The different names in the given rows, as they are spelled. */
    public Set<String> names(NameColumn column, int[] among) {
        Set<String> names = new LinkedHashSet<>();
        for (int row : among) {
            names.add(name(row, column));
        }
        names.remove("");
        return names;
    }

    /** Whether most of the column's filled cells are numbers; {@code ifEmpty} when none is filled. */
    public boolean isNumeric(int column, boolean ifEmpty) {
        int lead = 0;
        int seen = 0;
        for (int i = 0; i < rows.length && seen < 50; i++) {
            String text = table.cell(rows[i], column);
            if (!NumberCells.isBlank(text)) {
                lead += NumberCells.isNumber(text) ? 1 : -1;
                seen++;
            }
        }
        return seen == 0 ? ifEmpty : lead >= 0;
    }

    public List<String> labels() {
        return labels;
    }

    /** The title, and the name of the file and sheet without its folder. */
    public List<String> captions() {
        String source = table.source();
        return List.of(title(), source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1));
    }

    private String title() {
        return titleRows == 0 ? "" : String.join(" ", table.row(0)).strip();
    }

    /** The widest of the header and the sampled rows. */
    public int fullWidth() {
        int width = width();
        for (int row : sampleRows()) {
            width = Math.max(width, table.width(row));
        }
        return width;
    }

    public void noteSkippedRows(Consumer<String> notes) {
        if (titleRows > 0) {
            notes.accept(table.source() + ": skipped " + Words.count(titleRows, "title row") + ", starting "
                    + Words.quote(title()));
        }
        if (!skipped.isEmpty()) {
            notes.accept(table.place(skipped.get(0)) + ": skipped " + Words.count(skipped.size(), "row")
                    + " of totals, remarks, previews or repeated headers");
        }
    }

    private boolean repeatsHeader(int row) {
        return labels.size() > 1
                && table.startsWith(row, 1, labels.get(1))
                && table.startsWith(row, 0, labels.get(0))
                && table.row(row).equals(labels);
    }

    private boolean isFooter(int row) {
        if (table.startsWith(row, 0, "# ") && table.filled(row) == 1) {
            return true;
        }
        if (row < table.rows() - 3) {
            return false;
        }
        String first = table.cell(row, 0);
        String word = Words.words(first).split(" ", 2)[0];
        boolean remark = List.of("exported", "generated", "downloaded", "printed", "source", "note", "total")
                .contains(word);
        return Headers.isSummary(first) || (remark && table.filled(row) == 1 && first.contains(" "));
    }
}
