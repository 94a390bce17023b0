package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** The refusals for a table whose meaning is unclear. Each says what the columns seemed to be, and how to go on. */
final class Refusals {
    private static final int MOST_COLUMNS_SHOWN = 12;
    private static final int MOST_QUESTIONS_OFFERED = 4;

    private Refusals() {}

    /** For lists of names that could be wishes or avoid lists. */
    static InputException unclearSense(ColumnRoles roles, List<Integer> unclear, Reading reading) {
        Form form = roles.form();
        List<Integer> wishes = roles.having(Role.WISHES).stream()
                .filter(column -> !unclear.contains(column))
                .toList();
        List<List<Integer>> questions = ColumnNotes.byQuestion(form, unclear);
        List<Cure> cures = new ArrayList<>();
        for (List<Integer> question : questions.subList(0, Math.min(questions.size(), MOST_QUESTIONS_OFFERED))) {
            String it = ColumnNotes.listed(form, question.subList(0, 1));
            List<Integer> others = unclear.stream()
                    .filter(column -> !question.contains(column))
                    .toList();
            // Two rankings cannot be made one.
            boolean alone = !wishes.isEmpty() && Headers.isOrdered(form.label(question.get(0)));
            List<Integer> wished = alone
                    ? question
                    : Stream.concat(wishes.stream(), question.stream()).toList();
            cures.add(new Cure(
                    alone ? "to count only " + ColumnNotes.listed(form, question) : "if " + it + " holds wishes",
                    ColumnPicks.picking(form, wished, Setting.QUESTION, "")));
            List<SettingValue> avoiding =
                    new ArrayList<>(ColumnPicks.picking(form, question, Setting.AVOID_QUESTION, ""));
            String purpose = "if " + it + " holds people to keep apart";
            if (!wishes.isEmpty()) {
                avoiding.addAll(ColumnPicks.picking(form, wishes, Setting.QUESTION, ""));
            } else if (questions.size() == 2) {
                avoiding.addAll(ColumnPicks.picking(form, others, Setting.QUESTION, ""));
                purpose += " and " + ColumnNotes.listed(form, others.subList(0, 1)) + " wishes";
            } else if (!others.isEmpty()) {
                avoiding.addAll(ColumnPicks.picking(form, others, Setting.COLUMN, "=unused"));
            }
            cures.add(new Cure(purpose, avoiding));
        }
        if (!wishes.isEmpty()) {
            cures.add(new Cure(
                    "to count only " + ColumnNotes.listed(form, wishes),
                    ColumnPicks.picking(form, wishes, Setting.QUESTION, "")));
        } else if (Headers.stem(form.label(unclear.get(0)))
                .equals(Headers.stem(form.label(roles.names().column())))) {
            cures.add(GroupsLayout.CURE);
        }
        // With wishes, a cure above leaves these columns out; with no rule either, nothing would be left to go by.
        if (wishes.isEmpty() && reading.options().hasRules()) {
            cures.add(
                    new Cure("if they are neither", ColumnPicks.picking(form, unclear, Setting.COLUMN, "=attribute")));
        }
        if (wishes.isEmpty()) {
            cures.addAll(PairsFinder.cures(form));
        }
        return refusal(
                roles,
                unclear,
                "it is not clear whether the people in " + ColumnNotes.listed(form, unclear)
                        + " are wanted or to be avoided",
                cures,
                reading);
    }

    static InputException severalQuestions(ColumnRoles roles, List<List<Integer>> questions, Reading reading) {
        Form form = roles.form();
        List<Cure> cures = new ArrayList<>();
        for (List<Integer> question : questions.subList(0, Math.min(questions.size(), MOST_QUESTIONS_OFFERED))) {
            cures.add(new Cure(
                    "to count only " + ColumnNotes.listed(form, question),
                    ColumnPicks.picking(form, question, Setting.QUESTION, "")));
        }
        cures.add(new Cure(
                "to count them all",
                questions.stream()
                        .flatMap(question -> ColumnPicks.picking(form, question, Setting.QUESTION, "").stream())
                        .toList()));
        List<Integer> firsts =
                questions.stream().map(question -> question.get(0)).toList();
        return refusal(
                roles,
                List.of(),
                "several questions are answered with names: " + ColumnNotes.listed(form, firsts),
                cures,
                reading);
    }

    static InputException severalGrids(Form form, Set<String> questions) {
        List<SettingValue> avoiding = questions.stream()
                .filter(Headers::isNegative)
                .map(question -> Setting.AVOID_QUESTION.to(GridHeader.wording(question)))
                .toList();
        List<Cure> cures = new ArrayList<>();
        for (String question : questions) {
            if (!question.isEmpty() && (!Headers.isNegative(question) || avoiding.size() == questions.size())) {
                SettingValue pick = Setting.QUESTION.to(GridHeader.wording(question));
                String purpose = "if a high score in " + Words.quote(GridHeader.wording(question)) + " is a wish";
                cures.add(new Cure(purpose, List.of(pick)));
                if (avoiding.size() == 1 && questions.size() > 1) {
                    cures.add(new Cure(
                            purpose + ", and any mark in "
                                    + Words.quote(avoiding.get(0).value()) + " means keep apart",
                            List.of(pick, avoiding.get(0))));
                }
            }
        }
        return form.table()
                .error(
                        form.header(),
                        "several questions rate the class: "
                                + Words.list(questions.stream()
                                        .map(GridHeader::wording)
                                        .toList()),
                        cures.toArray(Cure[]::new));
    }

    static InputException refusal(
            ColumnRoles roles, List<Integer> unclear, String problem, List<Cure> cures, Reading reading) {
        List<ColumnUse> uses = new ArrayList<>(roles.uses());
        for (int column : unclear) {
            uses.set(column, Finding.UNCLEAR.about(roles.form(), column));
        }
        reading.sawColumns(uses);
        StringBuilder text = new StringBuilder(". The columns seem to be:");
        for (ColumnUse use : uses.subList(0, Math.min(uses.size(), MOST_COLUMNS_SHOWN))) {
            text.append("\n  ")
                    .append(use.number())
                    .append(use.header().isEmpty() ? "" : " " + Words.quote(use.header()))
                    .append(": ")
                    .append(use.seemed());
        }
        if (uses.size() > MOST_COLUMNS_SHOWN) {
            text.append("\n  ... and ").append(uses.size() - MOST_COLUMNS_SHOWN).append(" more");
        }
        return roles.form()
                .table()
                .error(Math.max(0, roles.form().header()), problem, cures.toArray(Cure[]::new))
                .detailing(text.toString());
    }

    /** Whether the title, or the name of the file or sheet, speaks of people to keep apart, and not of friends too. */
    static boolean isLabelledAvoid(Form form) {
        return form.captions().stream()
                .anyMatch(text -> ListSense.of(text) == ListSense.AVOID
                        && (Vocabulary.of("avoid").occursIn(text)
                                ? !Vocabulary.of("wish").occursIn(text)
                                : ListSense.isOutspoken(text) || Words.key(text).contains("not")));
    }
}
