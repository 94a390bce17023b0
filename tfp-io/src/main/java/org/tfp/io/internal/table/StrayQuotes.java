package org.tfp.io.internal.table;

import java.util.List;
import org.tfp.io.reading.InputException;

/** Tells an answer of several lines from a stray quote, which swallows the rows down to the next quote. */
final class StrayQuotes {
    private StrayQuotes() {}

    static void check(String text, char separator, CellTable table) {
        char before = '\n';
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' && (before == separator || isBreak(before))) {
                int close = closing(text, at);
                if (text.substring(at, close).lines().count() > 1
                        && (!endsCell(text, close, separator) || holdsRows(text, at, close, separator, table))) {
                    throw new InputException(table.source() + ", line "
                            + text.substring(0, at + 1).lines().count()
                            + ": a quote is not closed on its line, and swallows the rows down to line "
                            + text.substring(0, close).lines().count() + "; close or remove it");
                }
                at = close;
            }
            before = c == ' ' && separator != ' ' ? before : c;
        }
    }

    private static int closing(String text, int open) {
        int at = text.indexOf('"', open + 1);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at < 0 ? text.length() : at;
    }

    private static boolean endsCell(String text, int close, char separator) {
        int next = close + 1;
        while (next < text.length() && text.charAt(next) == ' ' && separator != ' ') {
            next++;
        }
        return close < text.length()
                && (next == text.length() || text.charAt(next) == separator || isBreak(text.charAt(next)));
    }

    /** Whether each line that the quotes span is a whole row by itself. People put a space after their own commas. */
    private static boolean holdsRows(String text, int open, int close, char separator, CellTable table) {
        int start = open;
        int end = close;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        int width = table.rows() == 0 ? 0 : table.width(table.rows() - 1);
        List<String> lines = text.substring(start, end).lines().toList();
        return width > 1
                && width + lines.size() > 4
                && !text.substring(open, close).contains(separator + " ")
                && lines.stream()
                        .allMatch(
                                line -> line.chars().filter(c -> c == separator).count() == width - 1);
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
