package org.tfp.io.internal.answers;

import java.math.BigDecimal;
import java.util.List;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Places;

/**
 * A row for each person and place.
 *
 * @param marks the column of ranks or ratings; -1 if there is none, so that a person's places are tied
 */
record ChoiceRows(Form form, int places, int marks) implements Choices {
    @Override
    public List<Integer> columns() {
        return marks < 0 ? List.of(places) : List.of(places, marks);
    }

    @Override
    public Places read(Cohort cohort, Reading reading) {
        ChoiceSheet sheet = new ChoiceSheet(form, cohort, reading);
        ChoiceMarks given = new ChoiceMarks(form, List.of(marks), form.label(marks), reading);
        for (int person = 0; person < cohort.size(); person++) {
            for (int row : cohort.answerRows(person)) {
                ChoiceSheet.Mention place =
                        new ChoiceSheet.Mention(Words.tidy(form.table().cell(row, places)), row, places);
                if (!place.name().isEmpty() && marks < 0) {
                    sheet.add(person, place, BigDecimal.ONE);
                } else if (!place.name().isEmpty()) {
                    given.add(person, place, row, marks);
                }
            }
        }
        if (marks >= 0) {
            return given.fill(
                    sheet, form.names(new Form.NameColumn(places), form.rows()).size());
        }
        reading.note(
                form.table().source(),
                "the places in a person's rows are taken as equally wanted; to order them, add a column headed Rank");
        return sheet.asRanks();
    }
}
