package org.tfp.io.internal.html;

import java.util.List;
import java.util.Map;

/**
 * A page of tables and plots in sections, such as a benchmark's report. All text is plain.
 *
 * @param alarm shown in red at the top, unless empty
 */
public record TablesPage(String title, String introduction, String alarm, List<Part> parts) {
    /** {@code ifEmpty} stands in place of tables and plots when there are no tables. Plots are by caption. */
    public record Part(String title, String ifEmpty, List<Grid> tables, Map<String, Plot> plots) {}

    /** A table whose leading columns are words, and the rest figures. */
    public record Grid(String caption, int wordColumns, List<String> header, List<List<String>> rows) {}

    public String toHtml() {
        return Html.render("tables", this);
    }
}
