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

/** A CSV table whose text cells a spreadsheet will not run as formulas. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    private final List<List<String>> rows = new ArrayList<>();

    public Csv(String... header) {
        rows.add(List.of(header));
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
        String start = text.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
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
            String text = Text.printable(raw);
            return looksLikeFormula(text) ? "'" + text : text;
        }
        return value instanceof BigDecimal number ? Text.number(number) : value.toString();
    }
}
