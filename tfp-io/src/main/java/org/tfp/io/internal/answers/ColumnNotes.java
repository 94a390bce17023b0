package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Remark;
import org.tfp.io.reading.Setting;

/** Tells the user what each column was taken for, and which columns name classmates and yet are not counted. */
final class ColumnNotes {
    private ColumnNotes() {}

    static void write(ColumnRoles roles, Reading reading) {
        Form form = roles.form();
        reading.sawColumns(roles.uses());
        String source = form.table().source();
        List<String> parts = new ArrayList<>();
        for (Role role : Role.values()) {
            List<Integer> columns = roles.having(role);
            if (!columns.isEmpty()) {
                parts.add(called(role) + " "
                        + ((role == Role.SCORES || role == Role.PLACES) && columns.size() > 3
                                ? "in " + columns.size() + " columns"
                                : listed(form, columns)));
            }
        }
        reading.note(new Remark(source + ": columns: " + String.join("; ", parts), List.of(), true));
        for (List<Integer> question : byQuestion(form, roles.notChosen())) {
            reading.note(
                    source,
                    listed(form, question)
                            + (question.size() == 1 ? " names classmates but was" : " name classmates but were")
                            + " not counted",
                    new Cure(
                            "if they are to be avoided",
                            ColumnPicks.picking(form, question, Setting.AVOID_QUESTION, "")));
        }
        for (int column : roles.having(Role.ATTRIBUTE, Role.UNUSED)) {
            String label = form.label(column);
            boolean settled = roles.picks().role(column) != null
                    || roles.isIgnoredAvoidList(column)
                    || reading.isRuledOn(label)
                    || roles.notChosen().contains(column);
            boolean own = Headers.isAboutRespondent(label) && !Headers.isRecordKeeping(label);
            if (!settled && !own && roles.respondents().areMentionedIn(column)) {
                reading.note(
                        source,
                        "column " + (column + 1) + ", " + Words.quote(label)
                                + ", mentions classmates but was not counted; read it for requests that need a rule");
            }
        }
        List<Integer> musts = roles.having(Role.MUST).stream()
                .filter(column -> roles.picks().role(column) == null
                        && roles.sample(column).cells() > 0)
                .toList();
        if (!musts.isEmpty()) {
            reading.note(
                    source,
                    "the people in " + listed(form, musts) + " are kept with the respondent, by a rule",
                    new Cure("if they are only wishes", ColumnPicks.picking(form, musts, Setting.COLUMN, "=wishes")));
        }
        for (int column : roles.having(Role.WISHES)) {
            if (roles.picks().role(column) != null && ListSense.of(form.label(column)) == ListSense.AVOID) {
                reading.note(
                        source,
                        Words.quote(form.label(column))
                                + " seems to ask whom to avoid, but is read as WISHES, as asked",
                        new Cure(
                                "to keep those people apart",
                                ColumnPicks.picking(form, List.of(column), Setting.AVOID_QUESTION, "")));
            }
        }
    }

    /** The columns, gathered by the question that they answer. One with no header goes on from the one before. */
    static List<List<Integer>> byQuestion(Form form, List<Integer> columns) {
        Map<String, List<Integer>> questions = new LinkedHashMap<>();
        String stem = "";
        for (int column : columns) {
            String label = form.label(column);
            int bracket = label.endsWith("]") && !Headers.isOrdered(label) ? label.lastIndexOf('[') : -1;
            stem = label.isEmpty() ? stem : Headers.stem(bracket > 0 ? label.substring(0, bracket) : label);
            questions.computeIfAbsent(stem, key -> new ArrayList<>()).add(column);
        }
        return List.copyOf(questions.values());
    }

    /** The columns by header, or by number where they have none. */
    static String listed(Form form, List<Integer> columns) {
        List<String> labels = columns.stream()
                .map(form::label)
                .filter(label -> !label.isEmpty())
                .toList();
        int first = columns.get(0) + 1;
        int last = columns.get(columns.size() - 1) + 1;
        return !labels.isEmpty()
                ? Words.list(labels)
                : first == last ? "column " + first : "columns " + first + " to " + last;
    }

    private static String called(Role role) {
        return role == Role.AVOID
                ? "avoid list"
                : role == Role.MUST ? "must be with" : role.name().toLowerCase(Locale.ROOT);
    }
}
