package org.tfp.io.internal.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;

/**
 * A file's text.
 *
 * @param guess a note for the user when nothing in the file marks its encoding; else empty
 */
record DecodedText(String text, String encoding, String guess) {
    private static final char UNREADABLE = '\uFFFD';
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252", "windows-1250", "windows-1251", "GB2312", "windows-31j", "x-MacRoman", "IBM850", "GBK");

    DecodedText {
        // Text copied from a chat or a README brings its code fence along.
        int firstBreak = text.indexOf('\n');
        if (text.startsWith("```") && firstBreak > 0 && text.stripTrailing().endsWith("\n```")) {
            text = text.substring(firstBreak, text.lastIndexOf("```"));
        }
    }

    static DecodedText of(byte[] bytes, @Nullable Charset given, String file) {
        Charset known = marked(bytes);
        if (known == null) {
            known = given != null ? given : unmarkedUtf16(bytes);
        }
        Charset charset = known != null ? known : StandardCharsets.UTF_8;
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0 || text.startsWith("%PDF")) {
            throw new InputException(file + ": this is neither text nor an .xlsx workbook; save it as CSV or .xlsx");
        }
        int unreadable = text.indexOf(UNREADABLE);
        if (unreadable < 0 || isValid(bytes, charset)) {
            return new DecodedText(text.startsWith("\uFEFF") ? text.substring(1) : text, charset.name(), "");
        }
        if (known != null || isMostlyReadable(text)) {
            long line = text.substring(0, unreadable + 1).lines().count();
            throw new InputException(
                    file + ", line " + line + ": the text is not valid " + charset.name()
                            + "; save the file as CSV UTF-8",
                    Cure.of("to name its encoding", Setting.ENCODING));
        }
        return inCodePage(bytes);
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (SourceFile.startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (SourceFile.startsWith(bytes, 0xFF, 0xFE, 0, 0) || SourceFile.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (SourceFile.startsWith(bytes, 0xFF, 0xFE) || SourceFile.startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        return null;
    }

    /** Separators and digits give UTF-16 many zero bytes, nearly all on one side of each pair. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= Math.max(length / 20, 10 * Math.min(zeros[0], zeros[1]))) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    /** True of UTF-8 with a few foreign bytes, which a code page would garble throughout. */
    private static boolean isMostlyReadable(String text) {
        return text.chars().map(c -> c == UNREADABLE ? -1 : c >= 0x80 ? 1 : 0).sum() > 0;
    }

    private static DecodedText inCodePage(byte[] bytes) {
        Charset best = StandardCharsets.ISO_8859_1;
        int fewest = Integer.MAX_VALUE;
        for (String name : CODE_PAGES) {
            if (fewest > 0 && Charset.isSupported(name)) {
                Charset charset = Charset.forName(name);
                int oddities = oddities(new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset));
                if (oddities < fewest) {
                    fewest = oddities;
                    best = charset;
                }
            }
        }
        String text = new String(bytes, best);
        return new DecodedText(
                text,
                best.name(),
                "not UTF-8, so read as " + best.name() + ", which gives " + Words.quote(accentedWord(text)));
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

    private static String accentedWord(String text) {
        Matcher word = Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7F]\\p{L}{0,20}").matcher(text);
        return word.find() ? word.group() : "";
    }
}
