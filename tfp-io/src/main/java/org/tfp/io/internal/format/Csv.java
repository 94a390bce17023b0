package org.tfp.io.internal.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A CSV table whose text cells a spreadsheet will not run as formulas. */
public final class Csv {
    // Where lists are separated by semicolons, Excel begins a cell after each one, even inside our quotes.
    private static final Pattern BEFORE_FORMULA =
            Pattern.compile("^(?=\\p{javaWhitespace}*+[-=+@])|(?<=;)(?=[\\p{javaWhitespace}\"]*+[-=+@])");

    private final List<List<String>> rows = new ArrayList<>();

    public Csv(String... header) {
        rows.add(Arrays.stream(header).map(Csv::cell).toList());
    }

    /** Adds a row. Strings are treated as users' text; numbers are written as they are. */
    public void row(Object... cells) {
        rows.add(Arrays.stream(cells).map(Csv::cell).toList());
    }

    /** Adds a row exactly as it is. The caller has seen to it that no cell is harmful. */
    public void unguardedRow(List<String> cells) {
        rows.add(List.copyOf(cells));
    }

    public static boolean looksLikeFormula(String text) {
        return BEFORE_FORMULA.matcher(text).find();
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof String raw) {
            return BEFORE_FORMULA.matcher(Text.printable(raw)).replaceAll("'");
        }
        return value instanceof BigDecimal number ? Text.number(number) : value.toString();
    }
}
