package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.List;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;

/** The notes on the scores that were not given. */
record BlankNotes(ScoreSheet sheet, Cohort cohort, String source, Reading reading) {
    void write(Answers.Kind kind, boolean average, Places places) {
        int size = cohort.size();
        List<String> silent = new ArrayList<>();
        boolean[] named = new boolean[size];
        long blanks = 0;
        for (int rater = 0; rater < size; rater++) {
            int given = sheet.markScored(rater, named);
            if (given == 0 && size > 1) {
                silent.add(cohort.name(rater));
            } else {
                blanks += size - 1 - given;
            }
        }
        if (blanks > 0 && kind == Answers.Kind.LISTS) {
            reading.note(source, "anyone not on a list is worth 0 to its writer");
        } else if (blanks > 0 && average) {
            reading.note(source, Words.count(blanks, "blank score") + ", counted as the rater's own mean");
        } else if (blanks > 0) {
            reading.note(
                    source,
                    Words.count(blanks, "blank score") + ", counted as 0",
                    Cure.of("to count the rater's own mean", Setting.BLANK, "average"));
        }
        if (kind != Answers.Kind.LISTS && isOneWay()) {
            reading.note(
                    source,
                    "each pair has a score one way only, and it counts only for the rater",
                    Cure.of("if the scores are mutual", Setting.MUTUAL));
        }
        List<String> unheard = silent.stream()
                .filter(person -> places.choicesOf(person).isEmpty())
                .toList();
        if (!unheard.isEmpty()) {
            reading.note(
                    source,
                    Words.count(unheard.size(), "non-respondent") + ", taken as content with anyone: "
                            + Words.list(unheard));
        }
        List<String> unnamed = new ArrayList<>();
        for (int person = 0; person < size && silent.size() < size && size > 1; person++) {
            if (!named[person]) {
                unnamed.add(cohort.name(person));
            }
        }
        if (!unnamed.isEmpty()) {
            reading.note(source, "nobody " + (kind == Answers.Kind.LISTS ? "lists " : "rates ") + Words.list(unnamed));
        }
        if (!unnamed.isEmpty() && kind == Answers.Kind.LISTS && reading.roster() == null) {
            noteDoubles(unnamed);
        }
    }

    /** Whether several pairs have a score, and none has one each way, as in half a table of mutual scores. */
    private boolean isOneWay() {
        int pairs = 0;
        for (int rater = 0; rater < cohort.size(); rater++) {
            for (int rated = 0; rated < cohort.size(); rated++) {
                if (sheet.has(rater, rated)) {
                    if (sheet.has(rated, rater)) {
                        return false;
                    }
                    pairs++;
                }
            }
        }
        return pairs > 1;
    }

    /** Someone who answers again and spells their name otherwise shows up as a person whom nobody lists. */
    void noteDoubles(List<String> unnamed) {
        Names everyone = new Names(cohort.people());
        for (String name : unnamed.subList(0, Math.min(unnamed.size(), 50))) {
            for (String other : everyone.lookalikes(name)) {
                if (!other.equals(name)) {
                    reading.note(
                            source,
                            Words.quote(name) + " and " + Words.quote(other)
                                    + " count as two people; if they are one, spell them alike");
                    break;
                }
            }
        }
    }
}
