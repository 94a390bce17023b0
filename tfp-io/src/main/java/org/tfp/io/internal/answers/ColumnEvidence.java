package org.tfp.io.internal.answers;

import java.util.List;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Firmness;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;

/** Weighs a column's header against its cells, to tell whether it holds people, topics or neither. */
record ColumnEvidence(Form form, Form.NameColumn names, Reading reading) {
    boolean holdsTopics(String label, ListSense sense, Respondents.Sample sample) {
        if (sample.cells() == 0
                || Headers.isAboutPeople(label)
                || (sense != ListSense.WISH && !Headers.isOrdered(label))) {
            return false;
        }
        boolean worded = Vocabulary.of("topic").occursIn(label);
        if (sample.numbers() && sample.known() > 0) {
            // Topics 1 to 3 are also the ids of people 1 to 3, some of whom then seem to choose themselves.
            return reading.options().shape() == null
                    && (worded || (sample.repeats() && sample.own() > 0 && sample.cells() > 5));
        }
        return sample.known() == 0 && (worded || sample.repeats());
    }

    /** Names that match nobody count too, so that a slip is reported and no rule is lost. */
    boolean holdsMusts(String label, Respondents.Sample sample) {
        return sample.namesOthers()
                ? Firmness.isMust(label)
                : sample.own() == 0 && !sample.numbers() && !sample.repeats() && Firmness.isPlainMust(label);
    }

    boolean holdsNames(int column, ListSense sense, Respondents.Sample sample, boolean afterList) {
        String label = form.label(column);
        boolean asks = Headers.asksForPeople(label);
        if (sample.cells() == 0) {
            return sense == ListSense.AVOID || (asks && sense == ListSense.WISH);
        }
        if (sample.namesOthers()) {
            boolean worded = sense != ListSense.UNCLEAR;
            return sample.numbers()
                    ? (asks && (worded || sample.unknown() == 0))
                            || (sample.known() >= sample.unknown() && mayHoldIds(column, worded, sample))
                    : worded || asks || sample.known() >= sample.unknown();
        }
        // None of the names is known. If the header plainly asks for people, reading the column will say so.
        String stem = Headers.stem(label);
        boolean follows = afterList && Headers.stem(form.label(column - 1)).equals(stem);
        boolean ofPeople = sense == ListSense.AVOID
                ? Headers.isAboutPeople(label) && !sample.repeats()
                : sense == ListSense.WISH && stem.startsWith("who");
        return follows
                || (2 * sample.own() <= sample.cells()
                        && (List.of("choice", "wish", "wishes").contains(stem) || (ofPeople && !sample.numbers())));
    }

    /** Small numbers are ids only on the header's word: any answer from 1 to 5 would match row numbers. */
    private boolean mayHoldIds(int column, boolean worded, Respondents.Sample sample) {
        String label = form.label(column);
        boolean longIds = form.name(form.rows()[0], names).length() > 2;
        return reading.options().shape() != null
                || (sample.unknown() == 0 && sample.own() == 0 && (worded || longIds) && !Headers.isTrait(label))
                || (Headers.identity(form.label(names.column())) > 0
                        && form.origin().isEmpty()
                        && !Headers.isTrait(label)
                        && Headers.ordinal(label) > 0);
    }
}
