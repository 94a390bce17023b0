package org.tfp.io.internal.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Remark;
import org.tfp.io.reading.Setting;

/**
 * A file's text.
 *
 * @param guess a note for the user when nothing in the file marks its encoding
 */
record DecodedText(String text, String encoding, @Nullable Remark guess) {
    private static final int MOST_READINGS = 4;
    private static final char UNREADABLE = '\uFFFD';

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
            known = given == null ? unmarkedUtf16(bytes) : isOtherFile(bytes, given) ? StandardCharsets.UTF_8 : given;
        }
        Charset charset = known != null ? known : StandardCharsets.UTF_8;
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0 || text.startsWith("%PDF")) {
            throw new InputException(file + ": this is neither text nor an .xlsx workbook; save it as CSV or .xlsx");
        }
        int unreadable = text.indexOf(UNREADABLE);
        if (unreadable < 0 || isValid(bytes, charset)) {
            return new DecodedText(text.startsWith("\uFEFF") ? text.substring(1) : text, charset.name(), null);
        }
        if (known != null || isMostlyReadable(text)) {
            long line = text.substring(0, unreadable + 1).lines().count();
            throw new InputException(
                    file + ", line " + line + ": the text is not valid " + charset.name()
                            + "; save the file as CSV UTF-8",
                    Cure.of("to name its encoding", Setting.ENCODING));
        }
        return inCodePage(bytes, file);
    }

    /** A page named for one file must not garble another that is in UTF-8, which no such page passes for by chance. */
    private static boolean isOtherFile(byte[] bytes, Charset given) {
        return given.canEncode()
                && given.newEncoder().maxBytesPerChar() == 1
                && IntStream.range(0, bytes.length).anyMatch(at -> bytes[at] < 0)
                && isValid(bytes, StandardCharsets.UTF_8);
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

    private static DecodedText inCodePage(byte[] bytes, String file) {
        List<Charset> pages = CodePages.likely(bytes);
        String text = new String(bytes, pages.get(0));
        List<String> words = CodePages.words(text);
        Set<String> shown = new LinkedHashSet<>();
        List<Cure> cures = new ArrayList<>();
        for (Charset page : pages.subList(1, Math.min(pages.size(), MOST_READINGS))) {
            List<String> others = CodePages.words(new String(bytes, page));
            others.stream().filter(word -> !words.contains(word)).findFirst().ifPresent(word -> {
                shown.add(words.get(Math.min(others.indexOf(word), words.size() - 1)));
                cures.add(Cure.of("for " + Words.quote(word), Setting.ENCODING, page.name()));
            });
        }
        if (cures.isEmpty()) {
            shown.addAll(words.subList(0, Math.min(1, words.size())));
            cures.add(Cure.of("if that looks wrong", Setting.ENCODING));
        }
        String name = pages.get(0).name();
        return new DecodedText(
                text,
                name,
                new Remark(file + ": not UTF-8, so read as " + name + ", which gives " + Words.list(shown), cures));
    }
}
