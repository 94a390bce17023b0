package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.HeaderRow;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;

/** Finds the sheet that holds the answers, and reads it. */
public final class AnswerReader {
    private AnswerReader() {}

    public static Answers read(List<CellTable> tables, Reading reading) {
        String shape = reading.options().shape();
        if (shape != null && !Shape.ids().contains(shape.toLowerCase(Locale.ROOT))) {
            throw new InputException("this is not known; use " + String.join(" or ", Shape.ids()))
                    .blaming(Setting.SHAPE.to(shape));
        }
        Answers answers = layout(tables, reading).read();
        if (answers.cohort().size() == 0) {
            throw tables.get(0).error("no row has a name", Cure.of("to say where the names are", Setting.NAME_COLUMN));
        }
        return RosterLists.addTo(answers, reading);
    }

    private static Layout layout(List<CellTable> tables, Reading reading) {
        Map<String, Layout> layouts = new LinkedHashMap<>();
        List<String> unclear = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        List<Form> others = new ArrayList<>();
        Map<CellTable, Choices> doubtful = new HashMap<>();
        for (CellTable table : tables) {
            try {
                reading.sawColumns(List.of());
                Form form = form(table);
                Optional<ChoiceFinder.Found> choices = ChoiceFinder.find(form, reading);
                choices.filter(found -> !found.plain()).ifPresent(found -> doubtful.put(table, found.choices()));
                choices.filter(ChoiceFinder.Found::plain)
                        .map(found -> ChoicesLayout.of(found.choices(), reading))
                        .or(() -> Shape.find(form, reading, false)
                                .map(layout -> passingOver(doubtful.get(table), layout, reading)))
                        .ifPresentOrElse(layout -> layouts.put(table.source(), layout), () -> others.add(form));
            } catch (InputException e) {
                failures.add(reading.explain(e));
                if (e.columns().stream().anyMatch(use -> use.role() == ColumnUse.Role.UNCLEAR)) {
                    if (layouts.isEmpty()) {
                        throw e;
                    }
                    unclear.add(table.source());
                }
            }
        }
        if (layouts.isEmpty()) {
            return lastResort(others, doubtful, failures, reading);
        }
        Map.Entry<String, Layout> chosen = layouts.entrySet().stream()
                .filter(sheet -> sheet.getValue().hasScores())
                .findFirst()
                .orElse(layouts.entrySet().iterator().next());
        List<String> passedOver = Stream.concat(layouts.keySet().stream(), unclear.stream())
                .filter(sheet -> !sheet.equals(chosen.getKey()))
                .toList();
        if (!passedOver.isEmpty()) {
            reading.note(
                    chosen.getKey(),
                    "only this sheet is read, though there are answers in " + String.join(" and ", passedOver),
                    Cure.of("to choose another", Setting.SHEET));
        }
        return chosen.getValue();
    }

    private static Layout lastResort(
            List<Form> forms, Map<CellTable, Choices> doubtful, List<InputException> failures, Reading reading) {
        // A sheet that was refused for a reason says more than a guess at another would.
        for (InputException failure : failures) {
            if (forms.isEmpty() || !failure.cures().isEmpty()) {
                throw failure;
            }
        }
        Form largest = Collections.max(forms, Comparator.comparingInt(form -> form.rows().length));
        Choices choices = doubtful.get(largest.table());
        // With no rule either, the choices are all that there is to go by.
        if (choices != null && !reading.options().hasRules()) {
            return ChoicesLayout.of(choices, reading);
        }
        return Shape.find(largest, reading, true)
                .map(layout -> passingOver(choices, layout, reading))
                .orElseThrow(() -> NoAnswers.refusal(largest, reading));
    }

    /** The layout, with a note on any ranking that may be of places and is not counted. */
    private static Layout passingOver(@Nullable Choices choices, Layout layout, Reading reading) {
        return choices == null || choices.columns().size() < 2
                ? layout
                : new UncountedChoices(choices, layout, reading);
    }

    private static Form form(CellTable table) {
        int header = HeaderRow.of(table);
        Form form = Form.under(table, header);
        if (form.rows().length == 0) {
            throw table.error(
                    header,
                    table.rows() == 1 && form.column(Headers::isAboutRespondent) < 0
                            ? "this is the only row; give each person a row of their own, under a header"
                            : "there is a header but no answers under it; export the responses again");
        }
        return form;
    }
}
