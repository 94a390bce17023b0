package org.tfp.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a cell or a flag into names, without splitting a name that has a comma or an "and" of its own. */
final class NameList {
    private static final String NUMBERING = "(?<![^\\s,;])\\d{1,2}[.)](?=\\s*\\p{L})";
    private static final Pattern SEPARATOR =
            Pattern.compile("(?i)[,;&|\\r\\n，、；]|(?<=[\\s\\u00A0,])(?:and|[/+>])(?=[\\s\\u00A0])|" + NUMBERING);
    private static final Pattern RANKED = Pattern.compile("^(?=1\\D)" + NUMBERING + "|\\s>\\s");
    private static final int MOST_PIECES_IN_A_NAME = 4;
    private static final Set<String> NO_WISH = Set.of(
            "",
            "na",
            "none",
            "no",
            "nobody",
            "noone",
            "any",
            "anyone",
            "anybody",
            "nopreference",
            "nopreferences",
            "noanswer",
            "null",
            "idontmind",
            "dontmind",
            "idontcare",
            "dontcare",
            "idontknow",
            "anyoneisfine");

    private NameList() {}

    /** Whether the text shows an order of its own, as "1. Ann 2. Bo" and "Ann > Bo" do. */
    static boolean isRanked(String text) {
        return RANKED.matcher(text).find();
    }

    /** The names in the text, known or not. Answers such as "none" and "n/a" name nobody. */
    static List<String> split(String text, Predicate<String> known) {
        List<int[]> pieces = new ArrayList<>();
        Matcher separator = SEPARATOR.matcher(text);
        int start = 0;
        while (separator.find()) {
            pieces.add(new int[] {start, separator.start()});
            start = separator.end();
        }
        pieces.add(new int[] {start, text.length()});

        List<String> names = new ArrayList<>();
        int first = 0;
        while (first < pieces.size()) {
            int from = pieces.get(first)[0];
            String name = bare(text.substring(from, pieces.get(first)[1]), known);
            int next = first + 1;
            int end = Math.min(pieces.size(), first + MOST_PIECES_IN_A_NAME);
            for (int last = first + 1; last < end && !name.isEmpty() && !known.test(name); last++) {
                String longer = bare(text.substring(from, pieces.get(last)[1]), known);
                if (known.test(longer)) {
                    name = longer;
                    next = last + 1;
                }
            }
            if (!name.isEmpty() && (known.test(name) || !NO_WISH.contains(Words.key(name)))) {
                names.add(name);
            }
            first = next;
        }
        return names;
    }

    /** Drops the quotes round a name and the full stop after it, unless they belong to it. */
    private static String bare(String piece, Predicate<String> known) {
        String name = Words.tidy(piece);
        if (name.isEmpty() || known.test(name)) {
            return name;
        }
        int start = name.startsWith("\"") ? 1 : 0;
        int end = "\".!".indexOf(name.charAt(name.length() - 1)) >= 0 ? name.length() - 1 : name.length();
        return name.substring(start, Math.max(start, end)).strip();
    }
}
