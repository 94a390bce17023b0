package org.tfp.io.internal.table;

import java.util.stream.IntStream;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** Finds the header among the titles and remarks at the top of a table. */
public final class HeaderRow {
    private static final int TOP_ROWS = 30;

    private HeaderRow() {}

    /** The likeliest header: the first wide row with a usual header word, or else the first wide row. */
    public static int of(CellTable table) {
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
        if (worded < 0 && firstWide > 0 && table.filled(firstWide - 1) > 2 && isNamedBelow(table, firstWide, top)) {
            // The wide row is someone's list, which runs on past a header in words that we do not know.
            return firstWide - 1;
        }
        return worded >= 0 ? worded : Math.max(0, firstWide);
    }

    private static boolean isNamedBelow(CellTable table, int row, int end) {
        String first = table.cell(row, 0);
        return Words.hasLetter(first)
                && IntStream.range(row + 1, end)
                        .anyMatch(below -> table.row(below).lastIndexOf(first) > 0);
    }

    /** Whether the first line of a bare list is a heading, such as "Names" or "Class 7B", and no name. */
    public static boolean isHeading(CellTable table, int row) {
        return Headers.isAboutRespondent(table.cell(row, 0))
                || (isLikeHeading(table.cell(row, 0))
                        && IntStream.range(row + 1, Math.min(table.rows(), TOP_ROWS))
                                .noneMatch(other -> isLikeHeading(table.cell(other, 0))));
    }

    private static boolean isLikeHeading(String line) {
        return line.endsWith(":") || Vocabulary.of("heading").occursIn(line) || line.matches("(?s).*\\b\\d.*");
    }

    /** Under a wide row one word is not enough, since an answer can be "student" too. */
    private static boolean hasHeaderWord(CellTable table, int row, boolean anywhere) {
        for (int column = 0; column < Math.min(table.width(row), anywhere ? 20 : 1); column++) {
            String cell = table.cell(row, column);
            if (Headers.isAboutRespondent(cell) || Headers.isFrom(cell)) {
                return true;
            }
        }
        return false;
    }

    static boolean isQualtrics(CellTable table, int row) {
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

    static boolean hasImportIds(CellTable table, int row) {
        return table.cell(row, 0).contains("ImportId") || table.cell(row, 1).contains("ImportId");
    }
}
