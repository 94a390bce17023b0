package org.tfp.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where in a table the answers are. Recognising a layout has no side effects; reading it gives notes and errors. */
interface Layout {
    Answers read();

    /** Finds the layout of the first table that has one. */
    static Layout of(List<Table> tables, Reading reading) {
        List<Layout> layouts = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (Table table : tables) {
            try {
                layouts.add(of(table, reading, tables.size() == 1));
                sources.add(table.source());
            } catch (InputException e) {
                failures.add(e);
            }
        }
        if (layouts.isEmpty()) {
            throw failures.get(0);
        }
        if (layouts.size() > 1) {
            reading.note(
                    sources.get(0),
                    "this is the first of " + layouts.size() + " sheets with answers; choose another with --sheet");
        }
        return layouts.get(0);
    }

    private static Layout of(Table table, Reading reading, boolean only) {
        int header = Form.headerOf(table);
        Form form = Form.under(table, header);
        if (form.rows().length == 0 && table.filled(header) > 1) {
            throw table.error(header, "there is a header but no answers under it; export the responses again");
        }
        Optional<Layout> layout = Optional.empty();
        if (reading.allows(InputOptions.Shape.MATRIX)) {
            layout = GridFinder.find(form, reading);
        }
        if (layout.isEmpty() && reading.allows(InputOptions.Shape.PAIRS)) {
            layout = PairsLayout.find(form, reading);
        }
        if (layout.isEmpty()
                && (reading.allows(InputOptions.Shape.CHOICES) || reading.allows(InputOptions.Shape.WISHES))) {
            layout = ListFinder.find(form, reading);
        }
        if (layout.isEmpty() && reading.allows(InputOptions.Shape.MATRIX)) {
            layout = GridFinder.nearHeader(form, reading);
        }
        if (layout.isEmpty() && only && reading.allows(InputOptions.Shape.MATRIX)) {
            layout = GridFinder.byHeaderAlone(form, reading);
        }
        return layout.orElseThrow(() -> table.error(
                header,
                "found no scores or lists of names under "
                        + Words.list(form.labels()) + " (" + table.format() + "); use a header such as id,<names> or "
                        + "from,to,score or name,choice1,choice2, or say how to read the file with --shape, --separator, "
                        + "--name-column, --question or --sheet"));
    }
}
