package org.tfp.io.internal.places;

import java.util.List;
import java.util.stream.Stream;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** What a header in a places file says about its column. */
enum PlaceHeader {
    MIN,
    MAX,
    TEAMS,
    /** "Min teams": 1 is another way to require a place. */
    LEAST_TEAMS,
    REQUIRED,
    OTHER;

    private static final List<String> SIZE_WORDS =
            List.of("least", "most", "seats", "seated", "teams", "team", "counting", "size-filler", "place");

    /**
     * Every word must be about sizes, so that "Min GPA" and "Supervisor limit" stay attributes.
     *
     * @param subject the header of the names, whose words may come again, as in "Tutor capacity"
     * @param numbers whether the column's cells are mostly numbers
     */
    static PlaceHeader of(String header, String subject, boolean numbers) {
        if (Vocabulary.of("place-required").has(header)) {
            return REQUIRED;
        }
        List<String> words = words(header);
        List<String> own = words(subject);
        if (!words.stream()
                .allMatch(word -> own.contains(word) || SIZE_WORDS.stream().anyMatch(list -> is(word, list)))) {
            return OTHER;
        }
        boolean seats = has(words, "seats") || (numbers && has(words, "seated"));
        if (!seats && has(words, "teams")) {
            return has(words, "least") ? LEAST_TEAMS : TEAMS;
        }
        if (has(words, "least")) {
            return has(words, "most") ? MAX : MIN;
        }
        return seats || has(words, "most") ? MAX : OTHER;
    }

    /** How surely the column names the places: 3 for "Project" or "Title", 2 for "Tutor", 1 for a code, else 0. */
    static int naming(String header) {
        List<String> words = words(header);
        // Whatever the places are called, "Ward_ID" heads their codes.
        if (words.size() == 2 && words.get(1).equals("id") && !has(words, "host")) {
            return 1;
        }
        if (words.isEmpty()
                || !words.stream()
                        .allMatch(word -> Stream.of("place", "host", "place-title", "place-code", "size-filler")
                                .anyMatch(list -> is(word, list)))) {
            return 0;
        }
        if (has(words, "place-code")) {
            return has(words, "host") ? 0 : 1;
        }
        return has(words, "host") ? 2 : has(words, "place") || has(words, "place-title") ? 3 : 0;
    }

    /** Whether the text is a usual header, as "Rooms" is and "Room 4" is not. */
    static boolean isKnown(String text) {
        return !text.matches("(?s).*(\\d|\\s\\p{Lu}$).*") && (naming(text) > 0 || of(text, "", false) != OTHER);
    }

    private static List<String> words(String header) {
        String words = Words.words(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
        return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }

    private static boolean has(List<String> words, String list) {
        return words.stream().anyMatch(word -> is(word, list));
    }

    private static boolean is(String word, String list) {
        return Vocabulary.of(list).occursIn(word);
    }
}
