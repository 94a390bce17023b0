package org.tfp.io.internal.settings;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;

/** What each word of a scale is worth. */
public final class WordScale {
    static final WordScale NONE = new WordScale(Map.of());

    private final Map<String, BigDecimal> worthByWord;

    private WordScale(Map<String, BigDecimal> worthByWord) {
        this.worthByWord = worthByWord;
    }

    /** From "Poor,Fair,Good" or "hated=-5,loved=5". Semicolons separate words that have commas of their own. */
    static WordScale parse(String text) {
        Map<String, BigDecimal> worth = new HashMap<>();
        String[] entries = text.split(text.contains(";") ? ";" : ",", -1);
        Pattern numbered = Pattern.compile("(.+)= ?([-+]?\\d{1,9}(\\.\\d{1,6})?)");
        boolean numbers = numbered.matcher(Words.tidy(entries[0])).matches();
        for (String entry : entries) {
            Matcher parts = numbered.matcher(Words.tidy(entry));
            if (entry.isBlank() || parts.matches() != numbers || (!numbers && entries.length < 2)) {
                throw new InputException(
                        "list the words worst first, as in Poor,Fair,Good, or give each its number, as in hated=-5,loved=5");
            }
            String word = numbers ? parts.group(1) : entry;
            BigDecimal value = numbers ? new BigDecimal(parts.group(2)) : BigDecimal.valueOf(worth.size());
            if (worth.put(Words.fold(word), value) != null) {
                throw new InputException(Words.quote(word) + " is there twice; list each word once");
            }
        }
        return new WordScale(worth);
    }

    public boolean isEmpty() {
        return worthByWord.isEmpty();
    }

    public Optional<BigDecimal> worth(String word) {
        return isEmpty() ? Optional.empty() : Optional.ofNullable(worthByWord.get(Words.fold(word)));
    }
}
