package org.tfp.io.internal.words;

import java.util.List;

/** A name prepared for telling whether another is a slip or a part of it. Resembling is never matching. */
record NameKey(String name, String key, String digits, List<String> words) {
    private static final int COMPARED_LENGTH = 60;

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
        int rows = Math.min(key.length(), COMPARED_LENGTH);
        int columns = Math.min(other.key.length(), COMPARED_LENGTH);
        int[][] edits = new int[rows + 1][columns + 1];
        for (int i = 0; i <= rows; i++) {
            for (int j = 0; j <= columns; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = key.charAt(i - 1) == other.key.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && key.charAt(i - 1) == other.key.charAt(j - 2)
                        && key.charAt(i - 2) == other.key.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[rows][columns];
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
