package org.tfp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Instance;

/** The trimmed cells of a file or sheet, without its empty rows. They share one buffer, as there can be millions. */
public final class CellTable {
    private static final int SAMPLE_CELLS = 1 << 16;

    private final String source;
    private final String format;
    private final boolean spreadsheet;
    private final StringBuilder text;
    private final Map<Integer, String> numbers = new HashMap<>();
    private int[] cellEnds = new int[256];
    private int[] rowEnds = new int[64];
    private int[] lines = new int[64];
    private int cells;
    private int rows;
    private boolean commas;

    /**
     * An empty table, to be filled with {@link #add} and {@link #endRow}.
     *
     * @param source the file, and the sheet if any, as messages name it
     * @param format how the file was decoded, for the notes
     */
    public CellTable(String source, String format, boolean spreadsheet, int expectedCharacters) {
        this.source = source;
        this.format = format;
        this.spreadsheet = spreadsheet;
        this.text = new StringBuilder(expectedCharacters);
    }

    public void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    /** Adds a workbook's id, date or time, as it is shown and as the number that is stored. */
    void add(String shown, String number) {
        numbers.put(cells, number);
        add(shown);
    }

    public void add(char[] buffer, int offset, int length) {
        int start = offset;
        int end = offset + length;
        while (start < end && Words.isSpace(buffer[start])) {
            start++;
        }
        while (start < end && Words.isSpace(buffer[end - 1])) {
            end--;
        }
        if (cells == InputLimits.CELLS
                || cells - firstCell(rows) == InputLimits.COLUMNS
                || text.length() > InputLimits.FILE_BYTES) {
            throw error("the table is past the limit of " + InputLimits.COLUMNS + " columns, " + InputLimits.CELLS
                    + " cells or "
                    + InputLimits.FILE_BYTES / InputLimits.MEGABYTE + " MB of text; keep only the scores, of at most "
                    + Instance.MAX_PEOPLE + " people");
        }
        if (cells == cellEnds.length) {
            cellEnds = Arrays.copyOf(cellEnds, (int) Math.min(InputLimits.CELLS, capacityNeeded()));
        }
        text.append(buffer, start, end - start);
        cellEnds[cells++] = text.length();
    }

    public void endRow(int line) {
        if (text.length() == start(firstCell(rows))) {
            cells = firstCell(rows);
            return;
        }
        if (rows == rowEnds.length) {
            rowEnds = Arrays.copyOf(rowEnds, 2 * rows);
            lines = Arrays.copyOf(lines, 2 * rows);
        }
        lines[rows] = line;
        rowEnds[rows++] = cells;
    }

    public String source() {
        return source;
    }

    public String format() {
        return format;
    }

    /** Whether the file is text whose cells are separated by commas. */
    public boolean isSeparatedByCommas() {
        return commas;
    }

    CellTable separatedBy(char separator) {
        commas = separator == ',';
        return this;
    }

    /** Whether rows end at their last filled cell, so that a short row is no mistake. */
    public boolean isSpreadsheet() {
        return spreadsheet;
    }

    public int rows() {
        return rows;
    }

    public boolean followsEmptyRow(int row) {
        return row > 0 && lines[row] > lines[row - 1] + 1;
    }

    public int width(int row) {
        return rowEnds[row] - firstCell(row);
    }

    public int filled(int row) {
        int filled = 0;
        for (int cell = firstCell(row); cell < rowEnds[row]; cell++) {
            filled += cellEnds[cell] > start(cell) ? 1 : 0;
        }
        return filled;
    }

    /** The cell's text; empty outside the row. */
    public String cell(int row, int column) {
        if (column < 0 || column >= width(row)) {
            return "";
        }
        int cell = firstCell(row) + column;
        return text.substring(start(cell), cellEnds[cell]);
    }

    /** The number behind a workbook's date or time, which its text may leave unclear; any other cell's text. */
    public String stored(int row, int column) {
        String shown = cell(row, column);
        return shown.isEmpty() ? shown : numbers.getOrDefault(firstCell(row) + column, shown);
    }

    /** Whether the cell begins with the text. This makes no string of it. */
    boolean startsWith(int row, int column, String prefix) {
        int cell = firstCell(row) + column;
        if (cell >= rowEnds[row] || cellEnds[cell] - start(cell) < prefix.length()) {
            return prefix.isEmpty();
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (text.charAt(start(cell) + i) != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The cell's value if it is one to nine digits, else -1. Most scores are, and this makes no string of them. */
    public int digits(int row, int column) {
        int cell = firstCell(row) + column;
        if (column < 0 || cell >= rowEnds[row]) {
            return -1;
        }
        int start = start(cell);
        int end = cellEnds[cell];
        int value = end == start || end - start > 9 ? -1 : 0;
        for (int i = start; i < end && value >= 0; i++) {
            int digit = text.charAt(i) - '0';
            value = digit < 0 || digit > 9 ? -1 : 10 * value + digit;
        }
        return value;
    }

    public List<String> row(int row) {
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            texts.add(Words.tidy(cell(row, column)));
        }
        return texts;
    }

    public String place(int row) {
        return source + (spreadsheet ? ", row " : ", line ") + lines[row];
    }

    public String place(int row, int column) {
        return place(row) + ", column " + (spreadsheet ? letters(column) : String.valueOf(column + 1));
    }

    public InputException error(String problem, Cure... cures) {
        return new InputException(source + ": " + problem, cures);
    }

    public InputException error(int row, String problem, Cure... cures) {
        return new InputException(place(row) + ": " + problem, cures);
    }

    public InputException error(int row, int column, String problem, Cure... cures) {
        return new InputException(place(row, column) + ": " + problem, cures);
    }

    /** Once a fair sample is in, room for the rest of the file at the same rate, which saves copying again and again. */
    private long capacityNeeded() {
        long expected = cells < SAMPLE_CELLS ? 0 : (long) cells * text.capacity() / (text.length() + cells);
        return Math.max(2L * cells, expected + expected / 16);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private int firstCell(int row) {
        return row == 0 ? 0 : rowEnds[row - 1];
    }

    private int start(int cell) {
        return cell == 0 ? 0 : cellEnds[cell - 1];
    }
}
