package org.tfp.cli.internal.bench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.html.Plot;
import org.tfp.io.internal.html.TablesPage;

/** A heading with its tables and, in HTML, its plots. */
final class Section {
    private final String title;
    private final String needs;
    private final List<ReportTable> tables = new ArrayList<>();
    private final Map<String, Plot> plots = new LinkedHashMap<>();

    /** {@code needs} ends the sentence that stands in an empty section: "This needs ...". */
    Section(String title, String needs) {
        this.title = title;
        this.needs = "This needs " + needs + ".";
    }

    /** An empty table is left out. */
    Section add(ReportTable table) {
        if (!table.isEmpty()) {
            tables.add(table);
        }
        return this;
    }

    Section add(String caption, Plot plot) {
        plots.put(caption, plot);
        return this;
    }

    String text() {
        return Text.printable(title).toUpperCase(Locale.ROOT) + "\n\n" + joined(ReportTable::text);
    }

    String markdown() {
        return "## " + ReportTable.markdown(title) + "\n\n" + joined(ReportTable::markdown);
    }

    TablesPage.Part part() {
        return new TablesPage.Part(
                title, needs, tables.stream().map(ReportTable::grid).toList(), plots);
    }

    private String joined(Function<ReportTable, String> form) {
        return tables.isEmpty() ? needs + "\n" : tables.stream().map(form).collect(Collectors.joining("\n"));
    }
}
