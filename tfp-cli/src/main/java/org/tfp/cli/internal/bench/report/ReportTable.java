package org.tfp.cli.internal.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.html.TablesPage;

/** A table of plain text, as aligned text, Markdown or HTML. Its leading columns are words and the rest figures. */
final class ReportTable {
    static final String NONE = "-";

    private final String caption;
    private final int wordColumns;
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    /** A list among the headings or a row's cells is spread over as many columns. */
    ReportTable(String caption, int wordColumns, Object... headings) {
        this.caption = caption;
        this.wordColumns = wordColumns;
        header = cells(headings);
    }

    void row(Object... cells) {
        rows.add(cells(cells));
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Three significant digits, and every digit before the point. */
    static String figure(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NONE : "inf";
        }
        return Math.abs(value) >= 100
                ? Text.number(value, 0)
                : Text.number(
                        BigDecimal.valueOf(value).round(new MathContext(3)).setScale(4, RoundingMode.HALF_UP));
    }

    static String tenths(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1f", value) : figure(value);
    }

    static String percent(double ratio) {
        return figure(100 * ratio) + (Double.isFinite(ratio) ? "%" : "");
    }

    String text() {
        int[] widths = new int[header.size()];
        Arrays.setAll(widths, column -> lines().mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0));
        return caption + "\n"
                + lines().map(row -> IntStream.range(0, widths.length)
                                        .mapToObj(column -> pad(row.get(column), widths[column], column < wordColumns))
                                        .collect(Collectors.joining("  "))
                                        .stripTrailing()
                                + "\n")
                        .collect(Collectors.joining());
    }

    String markdown() {
        String rule = "|" + "---|".repeat(wordColumns) + "--:|".repeat(header.size() - wordColumns) + "\n";
        return markdown(caption) + "\n\n" + markdown(header) + rule
                + rows.stream().map(ReportTable::markdown).collect(Collectors.joining());
    }

    TablesPage.Grid grid() {
        return new TablesPage.Grid(caption, wordColumns, header, rows);
    }

    static String markdown(String text) {
        return text.replaceAll("[\\\\|`*_<>\\[\\]&~]", "\\\\$0");
    }

    private static String markdown(List<String> row) {
        return row.stream().map(ReportTable::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private Stream<List<String>> lines() {
        return Stream.concat(Stream.of(header), rows.stream());
    }

    private static String pad(String cell, int width, boolean left) {
        String spaces = " ".repeat(width - cell.length());
        return left ? cell + spaces : spaces + cell;
    }

    private static List<String> cells(Object... values) {
        return Arrays.stream(values)
                .<Object>flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.of(value))
                .map(value -> Text.printable(value instanceof Double number ? figure(number) : value.toString()))
                .toList();
    }
}
