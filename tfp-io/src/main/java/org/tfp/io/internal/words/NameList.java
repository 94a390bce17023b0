package org.tfp.io.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a cell or a flag into names, without splitting a name that has a comma or an "and" of its own. */
public final class NameList {
    private static final String NUMBERING = "(?<![^\\s,;])\\d{1,2}[.)](?=\\s*\\p{L})";
    private static final Pattern SEPARATOR = Pattern.compile(
            "(?i)[,;&|\\r\\n，、；]|(?<=[\\s\\u00A0,])(?:and|(?-i:und|et|en|y|e)|[/+>])(?=[\\s\\u00A0])|" + NUMBERING);
    private static final Pattern RANKED = Pattern.compile("^(?=1\\D)" + NUMBERING + "|\\s>\\s");
    private static final int MOST_PIECES_IN_A_NAME = 4;

    private NameList() {}

    /** Whether the text shows an order of its own, as "1. Ann 2. Bo" and "Ann > Bo" do. */
    public static boolean isRanked(String text) {
        return RANKED.matcher(text).find();
    }

    /** The names in the text, known or not. Answers such as "none" and "n/a" name nobody. */
    public static List<String> split(String text, Predicate<String> known) {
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
            if (!name.isEmpty() && known.test(name)) {
                names.add(name);
            } else if (!meansNobody(name)) {
                // Ids and single names are also written with only spaces or slashes between.
                List<String> words = List.of(name.replace('/', ' ').split(" ", -1));
                names.addAll(
                        words.stream().allMatch(known)
                                ? words
                                : joined(words, known).orElse(List.of(name)));
            }
            first = next;
        }
        return names;
    }

    /** The values in a cell, separated as names are. */
    public static List<String> values(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .map(value -> text.startsWith("[") ? bare(value, name -> false) : Words.tidy(value))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Two known names with a word for "and" between. Such words are also parts of names, so both sides must be known. */
    private static Optional<List<String>> joined(List<String> words, Predicate<String> known) {
        for (int at = 1; at < words.size() - 1; at++) {
            if (Vocabulary.of("and").has(words.get(at))) {
                List<String> sides = List.of(
                        String.join(" ", words.subList(0, at)), String.join(" ", words.subList(at + 1, words.size())));
                if (sides.stream().allMatch(known)) {
                    return Optional.of(sides);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean meansNobody(String answer) {
        return Words.key(answer).isEmpty() || Vocabulary.of("nobody").has(answer);
    }

    /** Drops the quotes and brackets round a name, and a full stop or an aside after it, unless they belong to it. */
    private static String bare(String piece, Predicate<String> known) {
        String name = Words.tidy(piece);
        if (name.isEmpty() || known.test(name)) {
            return name;
        }
        int aside = Math.max(name.lastIndexOf(" ("), name.lastIndexOf(" <"));
        // Only an address or an id is safe to drop: "Bo (not him!)" says something else.
        if (aside > 0
                && name.substring(aside + 2).matches("\\S*[@\\d]\\S*[)>]")
                && known.test(name.substring(0, aside))) {
            return name.substring(0, aside);
        }
        int start = 0;
        int end = name.length();
        while (start < end && "\"'[{".indexOf(name.charAt(start)) >= 0) {
            start++;
        }
        while (start < end && "\"']}.!".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return name.substring(start, end).strip();
    }
}
