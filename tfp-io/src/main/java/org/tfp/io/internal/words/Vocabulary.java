package org.tfp.io.internal.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The word lists of vocabulary.txt. */
public final class Vocabulary {
    private static final String SOURCE = source();
    // Each list is parsed when first needed: a plain matrix needs few of them.
    private static final Map<String, Vocabulary> LISTS = new ConcurrentHashMap<>();

    private final Set<String> words = new HashSet<>();
    // Phrases and parts of words, each with a space where a word must begin or end.
    private final List<String> parts = new ArrayList<>();

    private Vocabulary(String list) {
        String start = "\n" + list + " ";
        for (int at = SOURCE.indexOf(start); at >= 0; at = SOURCE.indexOf(start, at + 1)) {
            String line = SOURCE.substring(SOURCE.indexOf(':', at) + 1, SOURCE.indexOf('\n', at + 1));
            for (String entry : line.strip().split(" ", -1)) {
                add(entry);
            }
        }
        if (words.isEmpty() && parts.isEmpty()) {
            throw new IllegalArgumentException("vocabulary.txt has no list called " + list);
        }
    }

    public static Vocabulary of(String list) {
        return LISTS.computeIfAbsent(list, Vocabulary::new);
    }

    /** Whether the whole text is an entry, regardless of case, accents, spaces and punctuation. */
    public boolean has(String text) {
        return words.contains(Words.key(text));
    }

    /** Whether the text has an entry among its words. */
    public boolean occursIn(String text) {
        return indexIn(spaced(text)) >= 0;
    }

    /** The text's words, each with a space on both sides: "AntiPrefs2" and "don't" give " anti prefs " and " do not ". */
    static String spaced(String text) {
        StringBuilder apart = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            boolean hump = i > 0 && Character.isUpperCase(text.charAt(i)) && Character.isLowerCase(text.charAt(i - 1));
            apart.append(hump ? " " : "").append(text.charAt(i));
        }
        StringBuilder letters = new StringBuilder((" " + Words.fold(apart.toString()))
                .replace(" n'", " ne ")
                .replace("can't", "can not")
                .replace("n't", " not"));
        for (int i = 0; i < letters.length(); i++) {
            if (!Character.isLetter(letters.charAt(i))
                    && Character.getType(letters.charAt(i)) != Character.OTHER_SYMBOL) {
                letters.setCharAt(i, ' ');
            }
        }
        return " " + Words.tidy(letters.toString()) + " ";
    }

    /** Where the first entry stands in {@link #spaced} words, or -1. */
    int indexIn(String spaced) {
        int first = -1;
        for (int at = 0, end = spaced.indexOf(' ', 1);
                end > 0 && first < 0;
                at = end, end = spaced.indexOf(' ', at + 1)) {
            first = words.contains(spaced.substring(at + 1, end)) ? at : -1;
        }
        for (String part : parts) {
            int at = spaced.indexOf(part);
            first = at >= 0 && (first < 0 || at < first) ? at : first;
        }
        return first;
    }

    /** The entries, each split into its rungs. */
    List<List<String>> ladders() {
        return words.stream()
                .sorted()
                .map(ladder -> List.of(ladder.split("<", -1)))
                .toList();
    }

    /** The place, from 0, of a rung that begins the word; -1 if none does. */
    public int rungOf(String word) {
        for (List<String> ladder : ladders()) {
            for (int rung = 0; rung < ladder.size(); rung++) {
                if (word.startsWith(ladder.get(rung))) {
                    return rung;
                }
            }
        }
        return -1;
    }

    boolean isIn(String spaced) {
        return indexIn(spaced) >= 0;
    }

    /** The {@link #spaced} words without those that are entries. */
    String without(String spaced) {
        String rest = spaced;
        for (String part : parts) {
            for (int at = rest.indexOf(part); at >= 0; at = rest.indexOf(part)) {
                rest = rest.substring(0, rest.lastIndexOf(' ', at))
                        + rest.substring(rest.indexOf(' ', at + part.length() - 1));
            }
        }
        StringBuilder kept = new StringBuilder(" ");
        for (String word : rest.split(" ", -1)) {
            kept.append(word.isEmpty() || words.contains(word) ? "" : word + " ");
        }
        return kept.toString();
    }

    private void add(String entry) {
        if (entry.contains("*") || entry.contains("_")) {
            parts.add((" " + entry + " ").replace(" *", "").replace("* ", "").replace('_', ' '));
        } else {
            words.add(entry);
        }
    }

    private static String source() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
