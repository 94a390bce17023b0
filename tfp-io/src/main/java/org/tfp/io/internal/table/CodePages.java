package org.tfp.io.internal.table;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Guesses the code page of text that is not Unicode. ICU's detector proposes one. It is trained on prose rather than
 * names, and knows no Mac or DOS page, so a page that leaves fewer oddities overrules it. Only such a file loads ICU.
 */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252", "windows-1250", "windows-1251", "GB2312", "windows-31j", "x-MacRoman", "IBM850", "GBK");
    // Spreadsheets write the Windows pages; ICU names the ISO ones when no byte tells them apart.
    private static final Map<String, String> WINDOWS_TWINS = Map.of(
            "ISO-8859-1",
            "windows-1252",
            "ISO-8859-2",
            "windows-1250",
            "ISO-8859-7",
            "windows-1253",
            "ISO-8859-8",
            "windows-1255",
            "ISO-8859-8-I",
            "windows-1255",
            "ISO-8859-9",
            "windows-1254",
            "Shift_JIS",
            "windows-31j",
            "GB18030",
            "GBK");

    private CodePages() {}

    static Charset likeliest(byte[] bytes) {
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES));
        List<String> names = new ArrayList<>(CODE_PAGES);
        CharsetMatch match = new CharsetDetector().setText(sample).detect();
        if (match != null && Charset.isSupported(WINDOWS_TWINS.getOrDefault(match.getName(), match.getName()))) {
            String proposed = WINDOWS_TWINS.getOrDefault(match.getName(), match.getName());
            // Chinese names also decode as Japanese or Korean ideographs, and ICU often takes them so.
            boolean doubtful = proposed.startsWith("EUC")
                    && new String(sample, Charset.forName(proposed)).chars().anyMatch(Character::isIdeographic);
            names.add(doubtful ? names.size() : 0, proposed);
        }
        Charset best = StandardCharsets.ISO_8859_1;
        int fewest = Integer.MAX_VALUE;
        for (String name : names) {
            if (fewest > 0 && Charset.isSupported(name)) {
                int oddities = oddities(new String(sample, Charset.forName(name)));
                if (oddities < fewest) {
                    fewest = oddities;
                    best = Charset.forName(name);
                }
            }
        }
        return best;
    }

    /** Counts what the wrong code page leaves: symbols, capitals inside words, mixed scripts, runs of accents. */
    private static int oddities(String text) {
        int oddities = 0;
        int accents = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char before = i == 0 ? ' ' : text.charAt(i - 1);
            char after = i + 1 == text.length() ? ' ' : text.charAt(i + 1);
            accents = c >= 0x80 && isLatin(c) ? accents + 1 : 0;
            if (c < 0x80) {
                continue;
            }
            boolean odd;
            if (Character.isLetter(c)) {
                odd = accents > 3
                        || c == 'ƒ'
                        || c == 'ª'
                        || c == 'π'
                        || Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS.equals(Character.UnicodeBlock.of(c))
                        || (Character.isUpperCase(c) && Character.isLowerCase(before))
                        || (!isLatin(c) && (isLatin(before) || isLatin(after)));
            } else {
                boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
                odd = (insideWord ? "’´–\u00A0" : "’‘´“”„«»–—…€°¿¡\u00A0").indexOf(c) < 0;
            }
            oddities += odd ? 1 : 0;
        }
        return oddities;
    }

    private static boolean isLatin(char c) {
        return c < 0x250 && Character.isLetter(c);
    }
}
