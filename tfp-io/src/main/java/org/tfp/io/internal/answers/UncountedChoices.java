package org.tfp.io.internal.answers;

import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.reading.ColumnUse;

/** A table that is read without its choices, since they may be of roles or times and not of places. */
record UncountedChoices(Choices choices, Layout layout, Reading reading) implements Layout {
    @Override
    public boolean hasScores() {
        return layout.hasScores();
    }

    @Override
    public Answers read() {
        Answers answers = layout.read();
        Form form = choices.form();
        if (reading.columns().stream()
                .filter(use -> choices.columns().contains(use.number() - 1))
                .allMatch(use -> use.role() == ColumnUse.Role.ATTRIBUTE)) {
            reading.note(
                    form.table().source(),
                    ColumnNotes.listed(form, choices.columns()) + " look like choices, but were not counted",
                    ChoiceFinder.counting("if they are places for the teams", form, choices.columns()));
        }
        return answers;
    }
}
