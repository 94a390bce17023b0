package org.tfp.io.internal.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Guesses the code page of text that is not Unicode, by which one spells its words most like the names of one language.
 * General detectors are trained on prose, and do much worse on a class list.
 */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int SAMPLE_WORDS = 300;
    private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F]]++");
    // Weights are as in Alphabet.
    private static final double FOREIGN_NAME = -3;
    private static final double NOT_WESTERN = -2;
    private static final double UNUSUAL_PAGE = -3;
    private static final double STILL_LIKELY = -8;

    private CodePages() {}

    /** The likeliest page, and then any that are not far behind and give another text. */
    static List<Charset> likely(byte[] bytes) {
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES));
        Map<Charset, List<Alphabet>> languages = new LinkedHashMap<>();
        for (Alphabet alphabet : Alphabet.all()) {
            alphabet.pages().forEach(page -> languages
                    .computeIfAbsent(page, key -> new ArrayList<>())
                    .add(alphabet));
        }
        Map<Charset, Double> weights = new LinkedHashMap<>();
        languages.forEach((page, alphabets) -> weights.put(page, weigh(new String(sample, page), page, alphabets)));
        double best = weights.values().stream().max(Double::compare).orElseThrow();
        Set<String> texts = new HashSet<>();
        return weights.entrySet().stream()
                .filter(page -> page.getValue() >= best + STILL_LIKELY)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .filter(page -> texts.add(new String(sample, page)))
                .toList();
    }

    /** The first of the words that are not plain ASCII, each once. */
    static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
                .distinct()
                .limit(SAMPLE_WORDS)
                .toList();
    }

    /** The class has one main language, and any name may be from another that the page can spell. */
    private static double weigh(String text, Charset page, List<Alphabet> alphabets) {
        double[] totals = new double[alphabets.size()];
        for (String word : words(text)) {
            double[] own =
                    alphabets.stream().mapToDouble(each -> each.weigh(word)).toArray();
            double foreign = Arrays.stream(own).max().orElseThrow() + FOREIGN_NAME;
            Arrays.setAll(totals, language -> totals[language] + Math.max(own[language], foreign));
        }
        boolean usual = alphabets.stream().anyMatch(each -> each.pages().get(0).equals(page));
        return Arrays.stream(totals).max().orElseThrow()
                + Alphabet.ODDITY * text.chars().filter(c -> c == '\uFFFD').count()
                + (page.name().equals("windows-1252") ? 0 : NOT_WESTERN)
                + (usual ? 0 : UNUSUAL_PAGE);
    }
}
