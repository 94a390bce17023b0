package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tfp.problem.Instance;

/** A table seen as a header and the rows of answers under it. */
final class Form {
    private static final int TOP_ROWS = 30;
    private static final int SAMPLE_ROWS = 2 * Instance.MAX_PEOPLE;

    /** Where a row's name is: one column, or a given name and a surname. */
    record NameColumn(int column, int surname) {
        NameColumn(int column) {
            this(column, -1);
        }

        boolean includes(int other) {
            return other == column || other == surname;
        }
    }

    private final Table table;
    private final int header;
    private final int titleRows;
    private final List<String> labels;
    private final int[] rows;
    private final List<Integer> skipped = new ArrayList<>();
    private final String origin;

    private Form(Table table, int titleRows, int header, List<String> labels, int firstRow, String origin) {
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

    static Form under(Table table, int row) {
        int header = row > 0 && isQualtrics(table, row - 1) ? row - 1 : row;
        List<String> labels = table.row(header);
        if (header + 1 < table.rows() && isQualtrics(table, header)) {
            boolean ids = header + 2 < table.rows() && hasImportIds(table, header + 2);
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

    static Form headerless(Table table, int firstRow) {
        return new Form(table, firstRow, -1, List.of(), firstRow, "");
    }

    /** This form with a blank corner put before its header, which R leaves out. */
    Form withCorner() {
        List<String> shifted = new ArrayList<>(List.of(""));
        shifted.addAll(labels);
        return new Form(table, titleRows, header, shifted, header + 1, origin);
    }

    /** The likeliest header: the first wide row with a usual header word, or else the first wide row. */
    static int headerOf(Table table) {
        int top = Math.min(TOP_ROWS, table.rows());
        int widest = 0;
        for (int row = 0; row < top; row++) {
            widest = Math.max(widest, table.filled(row));
        }
        int firstWide = -1;
        int worded = -1;
        int end = top;
        for (int row = 0; row < end; row++) {
            int filled = table.filled(row);
            String first = table.cell(row, 0);
            if (filled < Math.min(2, widest) || first.startsWith("# ") || (first.endsWith(":") && filled < widest)) {
                continue;
            }
            if (worded < 0) {
                worded = hasHeaderWord(table, row, firstWide < 0) ? row : -1;
            } else if (filled > table.filled(worded)
                    && (hasHeaderWord(table, row, false) || (first.isEmpty() && 2 * table.filled(worded) <= filled))) {
                // The earlier row was a title such as "Date, 1 May".
                worded = row;
            }
            if (firstWide < 0 && 2 * filled > widest) {
                firstWide = row;
                end = Math.min(top, row + 4);
            }
        }
        return worded >= 0 ? worded : Math.max(0, firstWide);
    }

    Table table() {
        return table;
    }

    /** The table's row that holds the labels; -1 without a header. */
    int header() {
        return header;
    }

    int width() {
        return labels.size();
    }

    String label(int column) {
        return column < labels.size() ? labels.get(column) : "";
    }

    /** The table's rows that hold answers. */
    int[] rows() {
        return rows;
    }

    /** Enough of the rows to recognise the shape by. */
    int[] sampleRows() {
        return Arrays.copyOf(rows, Math.min(rows.length, SAMPLE_ROWS));
    }

    /** The survey tool that writes such headers; empty if none does. */
    String origin() {
        return origin;
    }

    /** The first column whose label passes the test, or -1. */
    int column(Predicate<String> test) {
        for (int column = 0; column < labels.size(); column++) {
            if (test.test(labels.get(column))) {
                return column;
            }
        }
        return -1;
    }

    Optional<NameColumn> splitName() {
        int given = column(Headers::isGivenName);
        int surname = given < 0 ? -1 : column(Headers::isSurname);
        return surname < 0 ? Optional.empty() : Optional.of(new NameColumn(given, surname));
    }

    /** The columns that a flag's text picks: by whole header, else by number, else by part of a header. */
    List<Integer> columnsCalled(String text) {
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

    String name(int row, NameColumn names) {
        String name = table.cell(row, names.column());
        return Words.tidy(names.surname() < 0 ? name : name + " " + table.cell(row, names.surname()));
    }

    /** The different names in the given rows, as they are spelled. */
    Set<String> names(NameColumn column, int[] among) {
        Set<String> names = new LinkedHashSet<>();
        for (int row : among) {
            names.add(name(row, column));
        }
        names.remove("");
        return names;
    }

    /** Whether most of the column's filled cells are numbers; {@code ifEmpty} when none is filled. */
    boolean isNumeric(int column, boolean ifEmpty) {
        int lead = 0;
        int seen = 0;
        for (int i = 0; i < rows.length && seen < 50; i++) {
            String text = table.cell(rows[i], column);
            if (!Numbers.isBlank(text)) {
                lead += Numbers.isNumber(text) ? 1 : -1;
                seen++;
            }
        }
        return seen == 0 ? ifEmpty : lead >= 0;
    }

    List<String> labels() {
        return labels;
    }

    void noteSkippedRows(Consumer<String> notes) {
        if (titleRows > 0) {
            notes.accept(table.source() + ": skipped " + Words.count(titleRows, "title row") + ", starting "
                    + Words.quote(String.join(" ", table.row(0)).strip()));
        }
        if (!skipped.isEmpty()) {
            notes.accept(table.place(skipped.get(0)) + ": skipped " + Words.count(skipped.size(), "row")
                    + " of totals, remarks, previews or repeated headers");
        }
    }

    private boolean repeatsHeader(int row) {
        return labels.size() > 1
                && table.cell(row, 1).equals(labels.get(1))
                && table.cell(row, 0).equals(labels.get(0))
                && table.row(row).equals(labels);
    }

    private boolean isFooter(int row) {
        String first = table.cell(row, 0);
        if (first.startsWith("# ") && table.filled(row) == 1) {
            return true;
        }
        if (row < table.rows() - 3) {
            return false;
        }
        String word = Words.words(first).split(" ", 2)[0];
        boolean remark = List.of("exported", "generated", "downloaded", "printed", "source", "note", "total")
                .contains(word);
        return Headers.isSummary(first) || (remark && table.filled(row) == 1 && first.contains(" "));
    }

    /** Under a wide row one word is not enough, since an answer can be "student" too. */
    private static boolean hasHeaderWord(Table table, int row, boolean anywhere) {
        for (int column = 0; column < Math.min(table.width(row), anywhere ? 20 : 1); column++) {
            String cell = table.cell(row, column);
            if (Headers.isAboutRespondent(cell) || Headers.isFrom(cell)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isQualtrics(Table table, int row) {
        if (row + 2 < table.rows() && hasImportIds(table, row + 2)) {
            return true;
        }
        for (int column = 0; column < Math.min(table.width(row), 20); column++) {
            String code = Words.key(table.cell(row, column));
            String text = Words.key(table.cell(row + 1, column));
            if ((text.equals("responseid") || text.equals("startdate"))
                    && (code.equals(text) || code.matches("v\\d+"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasImportIds(Table table, int row) {
        return table.cell(row, 0).contains("ImportId") || table.cell(row, 1).contains("ImportId");
    }
}
