package org.tfp.io.internal.words;

import java.util.List;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A name prepared for telling whether another is a slip or a part of it. Resembling is never matching. */
record NameKey(String name, String key, String digits, List<String> words) {
    private static final int COMPARED_LENGTH = 60;
    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

    static NameKey of(String name) {
        String key = Names.looseKey(name);
        StringBuilder digits = new StringBuilder();
        key.chars().filter(Character::isDigit).forEach(digits::appendCodePoint);
        return new NameKey(
                name, key, digits.toString(), List.of(Words.words(name).split(" ", -1)));
    }

    boolean resembles(NameKey other) {
        // Codes such as s3519 and s3520 are one slip apart, yet plainly two people.
        if (!digits.equals(other.digits)) {
            return false;
        }
        int shorter = Math.min(key.length(), other.key.length());
        int slips = shorter < 3 ? 0 : shorter < 8 ? 1 : 2;
        return beginsWordsOf(other)
                || other.beginsWordsOf(this)
                || (Math.abs(key.length() - other.key.length()) <= slips && distance(other) <= slips);
    }

    /** The edits between two names, where swapping neighbours is one edit. */
    int distance(NameKey other) {
        return EDITS.apply(compared(), other.compared());
    }

    private String compared() {
        return key.substring(0, Math.min(key.length(), COMPARED_LENGTH));
    }

    /** Whether each of these words begins a different word of the whole, as "Ann S." does for "Ann Sanders". */
    private boolean beginsWordsOf(NameKey whole) {
        boolean[] used = new boolean[whole.words.size()];
        for (String word : words) {
            int at = 0;
            while (at < used.length && (used[at] || !whole.words.get(at).startsWith(word))) {
                at++;
            }
            if (at == used.length || word.isEmpty()) {
                return false;
            }
            used[at] = true;
        }
        return key.length() > 1;
    }
}
