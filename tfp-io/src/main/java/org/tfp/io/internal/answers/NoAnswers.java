package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;

/** The refusal of a table that fits no shape, with a cure for each thing that it could be. */
final class NoAnswers {
    private static final int MOST_VALUES_TO_SPREAD = 8;

    private NoAnswers() {}

    static InputException refusal(Form headed, Reading reading) {
        ColumnRoles roles = ClassListLayout.roles(headed, reading);
        Form form = roles.form();
        List<Integer> topics = roles.topics();
        boolean groups = topics.isEmpty() && GroupsLayout.fits(headed, reading);
        boolean members = groups && GroupsLayout.hasMemberColumns(form);
        List<Cure> cures = new ArrayList<>(topics.isEmpty() ? List.of() : byTopic(roles));
        if (isSurnamesFirst(form)) {
            String line = String.join(", ", form.table().row(form.rows()[0]));
            cures.add(Cure.of("if each line is one name, as " + Words.quote(line), Setting.SEPARATOR, "tab"));
        }
        cures.addAll(PairsFinder.cures(headed));
        if (topics.isEmpty() && mayBeGrid(roles)) {
            cures.add(new Cure("if each column of numbers is a place, and 1 is best", ChoiceMarks.IF_RANKS.changes()));
            cures.add(new Cure("if each is a place, and more is better", ChoiceMarks.IF_RATINGS.changes()));
        }
        if (groups) {
            cures.add(GroupsLayout.CURE);
        }
        if (ClassListLayout.fits(form, roles.names())
                && !members
                && !(form.fullWidth() == 1 && ClassListLayout.isMixed(roles))) {
            cures.addAll(topics.isEmpty() ? byAttribute(roles) : List.of());
            cures.add(Cure.of("to form teams with no scores, by rules alone", Setting.SHAPE, "none"));
        }
        if (form.fullWidth() == 1) {
            cures.add(Cure.of("if the separator was missed", Setting.SEPARATOR));
        } else if (topics.isEmpty()) {
            cures.add(Cure.of("if another column says who answered", Setting.NAME_COLUMN));
        }
        String why = !topics.isEmpty()
                ? "the answers in " + ColumnNotes.listed(form, topics) + " look like topics, not people"
                : members
                        ? "each row seems to list a group"
                        : "to use wishes, add a column in which each person names the classmates they want, or a column of ratings under each classmate's name";
        String problem = "no column rates or names the people in "
                + ColumnNotes.listed(form, List.of(roles.names().column())) + " ("
                + form.table().format() + "); " + why;
        return Refusals.refusal(roles, List.of(), problem, cures, reading);
    }

    /** The request that the members of a team share one of these columns' values. */
    private static Cure sharing(Form form, List<Integer> columns, String what) {
        return Cure.of(
                "for teams that share " + what + " where they can",
                Setting.RULE,
                "prefer common " + joined(form, columns));
    }

    private static List<Cure> byTopic(ColumnRoles roles) {
        Form form = roles.form();
        List<Integer> topics = roles.topics();
        List<List<Integer>> questions = ColumnNotes.byQuestion(form, topics);
        List<Integer> pooled = questions.size() == topics.size() ? topics : questions.get(0);
        List<Cure> cures =
                new ArrayList<>(List.of(ChoiceFinder.counting("if they are places, for a team each", form, pooled)));
        // Teams that share a digit share nothing.
        if (pooled.stream()
                .noneMatch(column -> GridHeader.of(form.label(column)).isPresent() && form.isNumeric(column, false))) {
            cures.add(Cure.of("for teams that share a topic", Setting.RULE, "common " + joined(form, pooled)));
            cures.add(sharing(form, pooled.subList(0, 1), Words.quote(form.label(pooled.get(0)))));
        }
        if (roles.sample(topics.get(0)).known() > 0) {
            cures.add(new Cure(
                    "if they are the ids of people after all",
                    ColumnPicks.picking(form, topics, Setting.QUESTION, "")));
        }
        return cures;
    }

    /** A rule that suits the columns, to show what rules can do with them. */
    private static List<Cure> byAttribute(ColumnRoles roles) {
        Form form = roles.form();
        List<Integer> attributes = roles.having(Role.ATTRIBUTE).stream()
                .filter(column -> Words.hasLetter(form.label(column)) && !Headers.isAboutRespondent(form.label(column)))
                .toList();
        List<Integer> ticked = attributes.stream()
                .filter(column -> !form.isNumeric(column, true)
                        && values(form, column).stream().allMatch(Words::isYesOrNo))
                .toList();
        if (ticked.size() > 1) {
            return List.of(sharing(form, ticked, "a yes"));
        }
        int most = Math.min(MOST_VALUES_TO_SPREAD, form.rows().length / 2);
        return attributes.stream()
                .filter(column ->
                        values(form, column).size() > 1 && values(form, column).size() <= most)
                .limit(1)
                .map(column -> Cure.of(
                        "to mix the teams by " + Words.quote(form.label(column)),
                        Setting.RULE,
                        "spread " + form.label(column)))
                .toList();
    }

    /** Whether several columns of numbers are headed by what could be the names of places. */
    private static boolean mayBeGrid(ColumnRoles roles) {
        Form form = roles.form();
        return roles.having(Role.ATTRIBUTE).stream()
                        .filter(column -> form.isNumeric(column, false)
                                && !Headers.isTrait(form.label(column))
                                && !Headers.isAboutRespondent(form.label(column)))
                        .count()
                > 2;
    }

    /** Lines such as "Lee, Ann", which the comma has split. */
    private static boolean isSurnamesFirst(Form form) {
        return form.fullWidth() == 2
                && form.table().isSeparatedByCommas()
                && form.labels().stream().noneMatch(Headers::isAboutRespondent)
                && !form.isNumeric(0, true)
                && !form.isNumeric(1, true)
                && 4 * values(form, 1).size() > 3 * form.rows().length;
    }

    private static Set<String> values(Form form, int column) {
        return form.names(new Form.NameColumn(column), form.sampleRows());
    }

    private static String joined(Form form, List<Integer> columns) {
        return columns.stream().map(form::label).collect(Collectors.joining("+"));
    }
}
