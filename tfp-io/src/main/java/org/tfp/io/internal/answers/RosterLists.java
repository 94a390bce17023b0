package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.Roster;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Firmness;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/** Reads the avoid lists and musts that a teacher keeps in the roster, and points out its other columns that name classmates. */
final class RosterLists {
    private RosterLists() {}

    static Answers addTo(Answers answers, Reading reading) {
        Roster roster = reading.roster();
        if (roster == null) {
            return answers;
        }
        Form form = roster.form();
        Respondents people = new Respondents(form, roster.nameColumn(), reading);
        Set<String> inSurvey = reading.columns().stream().map(ColumnUse::header).collect(Collectors.toSet());
        Set<Integer> picked = picked(Setting.AVOID_QUESTION, form, inSurvey, reading);
        Set<Integer> pickedMusts = picked(Setting.MUST_QUESTION, form, inSurvey, reading);
        List<Integer> avoid = new ArrayList<>();
        List<Integer> must = new ArrayList<>();
        for (int column = 0; column < form.width(); column++) {
            String label = form.label(column);
            if (roster.nameColumn().includes(column) || Headers.identity(label) > 0 || inSurvey.contains(label)) {
                continue;
            }
            Respondents.Sample sample = people.sample(column);
            boolean names = sample.namesOthers()
                    && !sample.numbers()
                    && !Headers.isGivenName(label)
                    && !Headers.isSurname(label);
            if (picked.contains(column)
                    || (sample.namesOthers() && sample.own() == 0 && ListSense.of(label) == ListSense.AVOID)) {
                avoid.add(column);
            } else if (pickedMusts.contains(column) || (names && Firmness.isMust(label))) {
                must.add(column);
            } else if (names) {
                reading.note(
                        roster.source(),
                        Words.quote(label) + " names classmates but was not counted",
                        new Cure(
                                "if they are to be avoided",
                                ColumnPicks.picking(form, List.of(column), Setting.AVOID_QUESTION, "")));
            }
        }
        if (reading.options().has(Setting.NO_AVOID)) {
            avoid.clear();
        }
        Cohort cohort = answers.cohort();
        Bonds bonds = Bonds.read(form, cohort::rosterRow, avoid, must, cohort);
        cohort.matching()
                .report(must.isEmpty() ? new Cure[] {Cure.of("to ignore avoid lists", Setting.NO_AVOID)} : new Cure[0]);
        if (!avoid.isEmpty()) {
            reading.note(roster.source(), "columns: avoid list " + ColumnNotes.listed(form, avoid));
        }
        if (!must.isEmpty()) {
            reading.note(roster.source(), "columns: must be with " + ColumnNotes.listed(form, must));
        }
        return answers.with(bonds);
    }

    /** The roster's columns that the setting picks, where it picks none of the survey's. */
    private static Set<Integer> picked(Setting setting, Form form, Set<String> inSurvey, Reading reading) {
        return reading.options().all(setting).stream()
                .filter(Words::hasLetter)
                .filter(text ->
                        inSurvey.stream().noneMatch(header -> Words.key(header).contains(Words.key(text))))
                .flatMap(text -> form.columnsCalled(text).stream())
                .collect(Collectors.toSet());
    }
}
