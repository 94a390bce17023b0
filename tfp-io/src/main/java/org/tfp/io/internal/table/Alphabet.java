package org.tfp.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** A language of alphabets.txt: its code pages, and how likely a word is to be one of its names. */
final class Alphabet {
    // All weights are natural logarithms of rough chances.
    static final double ODDITY = -12;
    private static final double[] SHARES = {0.7, 0.27, 0.03};
    private static final double ACCENT = -2;
    private static final double EVERYDAY_IDEOGRAPH = -8;
    private static final double PUNCTUATION = -5;
    private static final double CAPITAL_INSIDE = -7;
    // Western letters where no Western name has them, as other pages' letters come out: Stãnescu, Ðarûnas, Wierzchoñ.
    private static final Pattern MISPLACED = Pattern.compile("ã[^eios]|^Ð|ñ(?![aeiouáéíóú])");

    private final List<Charset> pages;
    private final Map<Character, Double> weights = new HashMap<>();
    private final boolean latin;
    private final boolean ideographic;

    private Alphabet(String line) {
        String[] fields = line.replace(":", "").split(" ", -1);
        pages = Arrays.stream(fields[1].split(",", -1))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
        latin = isLatin(fields[2].charAt(0));
        ideographic = fields[2].charAt(0) >= 0x3000;
        for (int tier = 0; tier + 2 < fields.length; tier++) {
            String letters = fields[tier + 2];
            double share = SHARES[tier] / letters.length() * (ideographic ? 0.4 : 1);
            letters.chars().forEach(letter -> weights.putIfAbsent((char) letter, Math.log(share)));
        }
    }

    static List<Alphabet> all() {
        try (InputStream in = Objects.requireNonNull(Alphabet.class.getResourceAsStream("alphabets.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(Alphabet::new)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The usual one first. */
    List<Charset> pages() {
        return pages;
    }

    /** The wrong code page leaves symbols, foreign letters, capitals inside words, mixed scripts and runs of accents. */
    double weigh(String word) {
        double weight = MISPLACED.matcher(word).find() ? ODDITY / 2 : 0;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            char before = i == 0 ? ' ' : word.charAt(i - 1);
            char after = i + 1 == word.length() ? ' ' : word.charAt(i + 1);
            if (c < 0x80) {
                continue;
            }
            Double letter = weights.getOrDefault(c, weights.get(Character.toLowerCase(c)));
            if (letter != null) {
                weight += letter + (latin ? ACCENT : 0);
            } else if (ideographic && isEveryday(c)) {
                weight += EVERYDAY_IDEOGRAPH;
            } else {
                boolean inside = Character.isLetter(before) && Character.isLetter(after);
                boolean usual = (inside ? "’´–\u00A0\u3000" : "’‘´“”„«»–—…€£°¿¡\u00A0\u3000").indexOf(c) >= 0;
                // A character of two bytes must not cost less than two odd letters.
                weight += usual ? PUNCTUATION : ideographic ? 1.5 * ODDITY : ODDITY;
                continue;
            }
            if (!latin && (isLatin(before) || isLatin(after))) {
                weight += ODDITY;
            }
            if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
                weight += ODDITY;
            } else if (Character.isUpperCase(c) && Character.isLetter(before)) {
                // In a word all in capitals, only the first is a surprise.
                weight += i == 1 || Character.isLowerCase(after) ? CAPITAL_INSIDE / 2 : 0;
            } else if (i == 0 && Character.isLowerCase(c)) {
                weight += CAPITAL_INSIDE / 2;
            } else if (Character.isLowerCase(c) && i > 1 && c != 'ß' && isCapitals(word, i)) {
                weight += CAPITAL_INSIDE;
            }
        }
        return weight;
    }

    private static boolean isCapitals(String word, int end) {
        return Character.isUpperCase(word.charAt(end - 1)) && Character.isUpperCase(word.charAt(end - 2));
    }

    /** Each national standard puts its syllables and everyday characters in the first of its rows. */
    private boolean isEveryday(char c) {
        byte[] bytes = String.valueOf(c).getBytes(pages.get(0));
        int code = bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
        boolean basic = (code & 0xFF) > 0xA0;
        return switch (pages.get(0).name()) {
            case "GBK" -> basic && code >= 0xB0A1 && code <= 0xD7F9;
            case "x-windows-950" -> code >= 0xA440 && code <= 0xC67E;
            case "x-windows-949" -> basic && code >= 0xB0A1 && code <= 0xC8FE;
            default -> (code >= 0x829F && code <= 0x8396) || (code >= 0x889F && code <= 0x9872) || c == '々' || c == 'ー';
        };
    }

    private static boolean isLatin(char c) {
        return c < 0x250 && Character.isLetter(c);
    }
}
