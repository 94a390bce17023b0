package org.tfp.io.internal.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Tidies the user's text, and quotes it in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 8;

    private Words() {}

    /** Whether the character shows as nothing: any space, a zero-width space or a stray byte-order mark. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0x85 && (Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF));
    }

    /** The text on one line, with single spaces and composed accents. */
    public static String tidy(String text) {
        if (isTidyAscii(text)) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        boolean gap = false;
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isSpace(c)) {
                gap |= c != 0x200B && c != 0xFEFF && !tidy.isEmpty();
                continue;
            }
            if (gap) {
                tidy.append(' ');
            }
            tidy.append(c);
            gap = false;
            ascii &= c < 0x80;
        }
        return ascii ? tidy.toString() : Normalizer.normalize(tidy, Normalizer.Form.NFC);
    }

    /** As {@link #tidy}, but a line break stays, since it may part the values of a cell. */
    public static String tidyLines(String text) {
        return text.indexOf('\n') < 0
                ? tidy(text)
                : String.join(
                        "\n",
                        text.lines()
                                .map(Words::tidy)
                                .filter(line -> !line.isEmpty())
                                .toList());
    }

    /** The tidy text in lower case, without Latin, Greek or Cyrillic accents, and with plain dashes and apostrophes. */
    public static String fold(String text) {
        String lower = tidy(text).toLowerCase(Locale.ROOT);
        if (isAscii(lower)) {
            return lower;
        }
        String apart = Normalizer.normalize(lower.replace('´', '\''), Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < apart.length(); i++) {
            char c = apart.charAt(i);
            int plain = "øłđðıς’‘ʼ‐–—".indexOf(c);
            if (plain >= 0) {
                folded.append("olddiσ'''---".charAt(plain));
            } else if (c == 'ß' || c == 'æ' || c == 'œ') {
                folded.append(c == 'ß' ? "ss" : c == 'æ' ? "ae" : "oe");
            } else if (c < 0x300 || c > 0x36F) {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    /** The folded words of a header, with single spaces between: "Login_ID:" gives "login id". */
    public static String words(String header) {
        StringBuilder words = new StringBuilder(fold(header));
        for (int i = 0; i < words.length(); i++) {
            if (words.charAt(i) < 0x80 && !Character.isLetterOrDigit(words.charAt(i))) {
                words.setCharAt(i, ' ');
            }
        }
        return tidy(words.toString());
    }

    /** What is left of a header when case, accents, spaces and punctuation do not count. */
    public static String key(String header) {
        if (!isAscii(header)) {
            return words(header).replace(" ", "");
        }
        // Each of a matrix's thousands of headers is looked up several times.
        StringBuilder key = new StringBuilder(header.length());
        for (int i = 0; i < header.length(); i++) {
            if (Character.isLetterOrDigit(header.charAt(i))) {
                key.append(Character.toLowerCase(header.charAt(i)));
            }
        }
        return key.toString();
    }

    /** Whether the answer is a tick, or a word for yes or no. */
    public static boolean isYesOrNo(String answer) {
        return Vocabulary.of("yes").has(answer) || Vocabulary.of("no").has(answer);
    }

    public static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Without the apostrophe that keeps a name such as =1+1 from running as a formula in a spreadsheet. */
    public static String unguarded(String cell) {
        return cell.indexOf('\'') < 0 ? cell : cell.replaceAll("(^|;)'(?=[\\s\"]*[-=+@])", "$1");
    }

    /** The text in quotes, cut short, and with nothing that a terminal would obey. */
    public static String quote(String text) {
        boolean cut = text.length() > LONGEST_QUOTE;
        return "'" + printable(cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    public static String printable(String text) {
        StringBuilder printable = new StringBuilder(text);
        for (int i = 0; i < printable.length(); i++) {
            if (Character.isISOControl(printable.charAt(i))) {
                printable.setCharAt(i, ' ');
            }
        }
        return printable.toString();
    }

    /** The first few texts, quoted, and how many more there are. */
    public static String list(Collection<String> texts) {
        List<String> shown = new ArrayList<>();
        for (String text : texts) {
            if (shown.size() == LONGEST_LIST) {
                return String.join(", ", shown) + " and " + (texts.size() - LONGEST_LIST) + " more";
            }
            shown.add(quote(text));
        }
        return String.join(", ", shown);
    }

    public static String count(long count, String noun) {
        return count + " " + (count == 1 ? noun : noun.equals("person") ? "people" : noun + "s");
    }

    private static boolean isTidyAscii(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c >= 0x80 || (c == ' ' && before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
