package org.tfp.io.internal.answers;

import java.util.List;
import java.util.Optional;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.reading.ColumnUse;
import org.tfp.problem.Places;

/** Choices of places, beside whatever the table says about people. */
record ChoicesLayout(Choices choices, Layout people, Reading reading) implements Layout {
    /** Sets the columns of choices aside, and finds what the others hold. */
    static Layout of(Choices choices, Reading reading) {
        Form form = choices.form();
        reading.useChoiceColumns(form.table(), choices.columns(), choices instanceof ChoiceRows);
        Optional<Layout> people = form.header() < 0
                        || choices instanceof ChoiceRows
                        || reading.options().isShape("none")
                ? Optional.empty()
                : Shape.findBesideChoices(form, reading);
        return new ChoicesLayout(
                choices, people.orElseGet(() -> ClassListLayout.besideChoices(form, reading)), reading);
    }

    @Override
    public Answers read() {
        Answers answers = people.read();
        Places places = choices.read(answers.cohort(), reading);
        noteOtherColumns();
        return answers.with(
                people instanceof ClassListLayout
                        ? "choices of places (" + choices.form().table().format() + ")"
                        : answers.shape() + ", and choices of places",
                places);
    }

    /** A second question, such as on the places that people cannot go to, must not be lost unseen. */
    private void noteOtherColumns() {
        ChoiceEvidence evidence = new ChoiceEvidence(choices.form(), reading);
        for (ColumnUse use : reading.columns()) {
            List<Integer> column = List.of(use.number() - 1);
            if (use.role() == ColumnUse.Role.ATTRIBUTE
                    && !reading.isNamedByRule(use.header())
                    && !evidence.areNumbers(column)
                    && evidence.holdsPlaces(column.get(0))) {
                reading.note(
                        choices.form().table().source(),
                        ColumnNotes.listed(choices.form(), column)
                                + " names places but was not counted; a rule can pin someone to a place, or bar them from it");
            }
        }
    }
}
