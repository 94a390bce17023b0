package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tfp.problem.Instance;

/** The trimmed cells of a file or sheet, without its empty rows. They share one buffer, as there can be millions. */
final class Table {
    private final String source;
    private final String format;
    private final boolean spreadsheet;
    private final StringBuilder text;
    private int[] cellEnds = new int[256];
    private int[] rowEnds = new int[64];
    private int[] lines = new int[64];
    private int cells;
    private int rows;

    /**
     * An empty table, to be filled with {@link #add} and {@link #endRow}.
     *
     * @param source the file, and the sheet if any, as messages name it
     * @param format how the file was decoded, for the notes
     */
    Table(String source, String format, boolean spreadsheet, int expectedCharacters) {
        this.source = source;
        this.format = format;
        this.spreadsheet = spreadsheet;
        this.text = new StringBuilder(expectedCharacters);
    }

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] buffer, int offset, int length) {
        int start = offset;
        int end = offset + length;
        while (start < end && Words.isSpace(buffer[start])) {
            start++;
        }
        while (start < end && Words.isSpace(buffer[end - 1])) {
            end--;
        }
        if (cells == Limits.CELLS || cells - firstCell(rows) == Limits.COLUMNS || text.length() > Limits.FILE_BYTES) {
            throw error("the table is past the limit of " + Limits.COLUMNS + " columns, " + Limits.CELLS + " cells or "
                    + Limits.FILE_BYTES / Limits.MEGABYTE + " MB of text; keep only the scores, of at most "
                    + Instance.MAX_PEOPLE + " people");
        }
        if (cells == cellEnds.length) {
            cellEnds = Arrays.copyOf(cellEnds, Math.min(Limits.CELLS, 2 * cells));
        }
        text.append(buffer, start, end - start);
        cellEnds[cells++] = text.length();
    }

    void endRow(int line) {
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

    String source() {
        return source;
    }

    String format() {
        return format;
    }

    /** Whether rows end at their last filled cell, so that a short row is no mistake. */
    boolean isSpreadsheet() {
        return spreadsheet;
    }

    int rows() {
        return rows;
    }

    int width(int row) {
        return rowEnds[row] - firstCell(row);
    }

    int filled(int row) {
        int filled = 0;
        for (int cell = firstCell(row); cell < rowEnds[row]; cell++) {
            filled += cellEnds[cell] > start(cell) ? 1 : 0;
        }
        return filled;
    }

    /** The cell's text; empty outside the row. */
    String cell(int row, int column) {
        if (column < 0 || column >= width(row)) {
            return "";
        }
        int cell = firstCell(row) + column;
        return text.substring(start(cell), cellEnds[cell]);
    }

    /** The cell's value if it is one to nine digits, else -1. Most scores are, and this makes no string of them. */
    int digits(int row, int column) {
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

    List<String> row(int row) {
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            texts.add(Words.tidy(cell(row, column)));
        }
        return texts;
    }

    String place(int row) {
        return source + (spreadsheet ? ", row " : ", line ") + lines[row];
    }

    String place(int row, int column) {
        return place(row) + ", column " + (spreadsheet ? letters(column) : String.valueOf(column + 1));
    }

    InputException error(String problem) {
        return new InputException(source + ": " + problem);
    }

    InputException error(int row, String problem) {
        return new InputException(place(row) + ": " + problem);
    }

    InputException error(int row, int column, String problem) {
        return new InputException(place(row, column) + ": " + problem);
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
