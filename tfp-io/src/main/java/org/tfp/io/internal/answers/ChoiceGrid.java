package org.tfp.io.internal.answers;

import java.util.List;
import java.util.Map;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.problem.Places;

/**
 * A column for each place, with ranks, ratings or ticks.
 *
 * @param places the name that heads each column
 * @param question the words that the headers share
 */
record ChoiceGrid(Form form, Map<Integer, String> places, String question) implements Choices {
    @Override
    public List<Integer> columns() {
        return List.copyOf(places.keySet());
    }

    @Override
    public Places read(Cohort cohort, Reading reading) {
        ChoiceSheet sheet = new ChoiceSheet(form, cohort, reading);
        ChoiceMarks marks = new ChoiceMarks(form, columns(), question, reading);
        places.forEach((column, name) -> {
            ChoiceSheet.Mention place = new ChoiceSheet.Mention(name, Math.max(0, form.header()), column);
            sheet.offer(place);
            for (int person = 0; person < cohort.size(); person++) {
                for (int row : cohort.answerRows(person)) {
                    marks.add(person, place, row, column);
                }
            }
        });
        return marks.fill(sheet, places.size());
    }
}
