package org.tfp.io.internal.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;

/** Words and numbers for people to read, the same in every locale. */
public final class Text {
    private static final int MOST_LISTED = 5;

    private Text() {}

    /** The text on one line, with the characters that a terminal would act on spelled out as escapes. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (isControl(character)) {
                shown.append(escape(character));
            } else {
                shown.append(character);
            }
        }
        return shown.toString();
    }

    /** Exactly, with no exponent and no trailing zeros. */
    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Rounded to at most this many decimals. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value)
                ? number(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                : Double.toString(value);
    }

    /** "1 team", "2 teams". */
    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** "1st", "2nd", "11th". */
    public static String ordinal(int number) {
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** At most so many characters, the last of which marks a cut. */
    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…"
                : text;
    }

    /** "4", "3 or 4", "3 to 5". */
    public static String range(int least, int most) {
        return least == most ? Integer.toString(least) : least + (most == least + 1 ? " or " : " to ") + most;
    }

    /** The words with a capital and a full stop. */
    public static String sentence(String words) {
        return words.isEmpty()
                ? words
                : Character.toUpperCase(words.charAt(0)) + words.substring(1) + (words.endsWith(".") ? "" : ".");
    }

    /** "A", "A and B", "A, B and C". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** As {@link #listed}, but a long list ends in "and 20 more". */
    public static String some(List<String> items) {
        return items.size() <= MOST_LISTED
                ? listed(items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }

    // Bidirectional overrides count too: they reorder the rest of the line.
    static boolean isControl(int character) {
        return Character.isISOControl(character)
                || (character >= 0x2028 && character <= 0x202e)
                || (character >= 0x2066 && character <= 0x2069);
    }

    static String escape(int character) {
        return "\\u" + HexFormat.of().toHexDigits((char) character);
    }
}
