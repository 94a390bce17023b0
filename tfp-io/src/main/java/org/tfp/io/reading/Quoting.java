package org.tfp.io.reading;

import java.util.ArrayList;
import java.util.List;

/** Lets a name in a setting's value hold the marks that part it: it then stands in double quotes, as in CSV. */
final class Quoting {
    private static final String MARKS = ";=,";

    private Quoting() {}

    static String quoted(String text) {
        boolean plain = !text.strip().startsWith("\"") && text.chars().allMatch(c -> MARKS.indexOf(c) < 0);
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    static String unquoted(String piece) {
        String text = piece.strip();
        return text.startsWith("\"") && closing(text, 0) == text.length() - 1
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }

    /** The pieces between those marks that stand outside quotes. Each keeps its quotes. */
    static List<String> split(String text, char mark) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        boolean opening = true;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == mark) {
                pieces.add(text.substring(start, at));
                start = at + 1;
            }
            at = 1 + (c == '"' && opening ? Math.max(at, closing(text, at)) : at);
            opening = MARKS.indexOf(c) >= 0 || (opening && Character.isWhitespace(c));
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Where the quote that opens here ends; -1 if it never does. */
    private static int closing(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }
}
