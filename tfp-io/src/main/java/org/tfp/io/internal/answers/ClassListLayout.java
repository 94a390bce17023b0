package org.tfp.io.internal.answers;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.Roster;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.HeaderRow;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/** A row for each person and no scores: teams come from the rules and requests alone. */
record ClassListLayout(ColumnRoles roles, boolean assumed, Reading reading) implements Layout {
    private static final Pattern LIKE_A_NAME =
            Pattern.compile("(?!.*\\d \\d)(?!(\\S+ ){6})[\\p{L}\\p{M}\\p{N} .,'’@_#()-]{1,60}");

    static Optional<Layout> findIfNamed(Form form, Reading reading) {
        return reading.options().isShape("none")
                ? Optional.of(new ClassListLayout(roles(form, reading), false, reading))
                : Optional.empty();
    }

    /** A bare list of names, or any table of people once a rule or the places are given. */
    static Optional<Layout> guess(Form form, Reading reading) {
        ColumnRoles roles = roles(form, reading);
        boolean bare = roles.uses().stream()
                .allMatch(use -> use.role() == Role.RESPONDENT
                        || Headers.isAboutRespondent(use.header())
                        || roles.sample(use.number() - 1).cells() == 0);
        bare &= !isMixed(roles);
        boolean ruled = (reading.options().hasRules()
                        || !reading.options().only().isEmpty()
                        || !reading.places().isEmpty())
                && !GroupsLayout.hasMemberColumns(form);
        return (bare || ruled) && fits(roles.form(), roles.names())
                ? Optional.of(new ClassListLayout(roles, true, reading))
                : Optional.empty();
    }

    /** The columns of a table of people. It has no header if its first row is like the others. */
    static ColumnRoles roles(Form headed, Reading reading) {
        boolean bare = headed.fullWidth() == 1
                && !HeaderRow.isHeading(headed.table(), headed.header())
                && !(Words.hasLetter(headed.label(0))
                        && Words.key(headed.label(0))
                                .equals(Words.key(Objects.requireNonNullElse(
                                        reading.options().nameColumn(), ""))));
        boolean recurs = !isNumbering(headed.labels())
                && headed.labels().stream().noneMatch(Headers::isAboutRespondent)
                && IntStream.range(1, headed.width())
                        .anyMatch(column -> headed.names(new Form.NameColumn(column), headed.sampleRows())
                                .contains(headed.label(column)));
        Form form = bare ? headed.withoutHeader() : recurs ? Form.numbered(headed.table(), headed.header()) : headed;
        return rolesAsItIs(form, reading);
    }

    /** The people of a table whose only answers are choices of places. */
    static Layout besideChoices(Form form, Reading reading) {
        ColumnRoles roles = rolesAsItIs(form, reading);
        if (GroupsLayout.hasMemberColumns(form) && reading.options().shape() == null) {
            throw Refusals.refusal(
                    roles, List.of(), "each row seems to list a group", List.of(GroupsLayout.CURE), reading);
        }
        String label = form.label(roles.names().column());
        boolean nameless = roles.picks().nameColumn().isEmpty()
                && (Headers.isRecordKeeping(label)
                        || (ChoiceWords.asksForChoice(label) && Headers.ordinal(label) > 0)
                        || GridHeader.of(label)
                                .flatMap(header -> reading.places().named(header.name()))
                                .isPresent());
        if (nameless) {
            throw Refusals.refusal(
                    roles,
                    List.of(),
                    "no column seems to say who answered; add one headed 'Name'",
                    List.of(Cure.of("if there is one", Setting.NAME_COLUMN)),
                    reading);
        }
        return new ClassListLayout(roles, false, reading);
    }

    private static ColumnRoles rolesAsItIs(Form form, Reading reading) {
        Form.NameColumn names = NameColumns.first(form, new ColumnPicks(form, reading));
        return new ColumnRoles(form, names, Map.of(names.column(), Role.RESPONDENT), reading);
    }

    /** Names mixed with bare numbers are some other program's format, not a class. */
    static boolean isMixed(ColumnRoles roles) {
        return roles.form().names(roles.names(), roles.form().sampleRows()).stream()
                        .map(Words::hasLetter)
                        .distinct()
                        .count()
                != 1;
    }

    /** As in "Student,1,2,3,4": a header, though its cells are like the answers. */
    private static boolean isNumbering(List<String> labels) {
        int first = labels.size() > 4 && labels.get(1).equals("0") ? 0 : 1;
        return labels.size() > 4
                && IntStream.range(1, labels.size())
                        .allMatch(column -> labels.get(column).equals(String.valueOf(first + column - 1)));
    }

    /** Whether the column could list a class: several names, most of them once. */
    static boolean fits(Form form, Form.NameColumn names) {
        Set<String> people = form.names(names, form.sampleRows());
        long likeNames = people.stream()
                .filter(name -> LIKE_A_NAME.matcher(name).matches())
                .count();
        return people.size() > 1
                && 3 * likeNames > 2L * form.sampleRows().length - 3
                && people.size() - likeNames <= Math.max(1, people.size() / 10)
                && !(form.width() > 1
                        && form.table().row(form.header() < 0 ? form.rows()[0] : form.header()).stream()
                                .allMatch(NumberCells::isNumber));
    }

    @Override
    public boolean hasScores() {
        return false;
    }

    @Override
    public Answers read() {
        Form form = roles.form();
        CellTable table = form.table();
        ColumnNotes.write(roles, reading);
        noteFirstLine();
        // A course system's export has rows that are nobody, and namesakes whom an id tells apart.
        if (reading.roster() == null
                && form.column(Headers::isTime) < 0
                && !hasSeveralRowsAPerson()
                && roles.picks().nameColumn().isEmpty()
                && (roles.names().column() == 0
                        || Headers.isAboutRespondent(form.label(roles.names().column()))
                        || roles.names().surname() >= 0)) {
            reading.useRoster(new Roster(form, reading.notes()));
            Cohort cohort = new Cohort(List.of(), true, table.source(), reading);
            Participation.settle(cohort, table.source(), reading);
            cohort.useAnswerRows(
                    person -> cohort.rosterRow(person) < 0 ? List.of() : List.of(cohort.rosterRow(person)));
            Bonds bonds = Bonds.read(roles, cohort::rosterRow, cohort);
            cohort.matching().report();
            return answers(cohort, bonds);
        }
        form.noteSkippedRows(reading.notes());
        Cohort cohort =
                new Cohort(reading.distinct(form.names(roles.names(), form.rows())), true, table.source(), reading);
        Responses responses = new Responses(roles, cohort, reading);
        Bonds bonds = responses.bonds(List.of());
        responses.noteRepeats();
        return answers(cohort, bonds);
    }

    /** Namesakes are no repeats where an id tells them apart. */
    private boolean hasSeveralRowsAPerson() {
        Form form = roles.form();
        int id = form.column(label -> Headers.identity(label) == 1);
        return new SeveralRows(
                        form,
                        form.rows(),
                        row -> form.name(row, roles.names()) + form.table().cell(row, id))
                .areUsual();
    }

    /** No list of words holds every heading. A line passes unremarked only as an id, an address, or a full name that heads a sorted list. */
    private void noteFirstLine() {
        Form form = roles.form();
        if (form.header() >= 0
                || form.fullWidth() > 1
                || (reading.roster() != null && reading.isOnRoster(form.name(form.rows()[0], roles.names())))) {
            return;
        }
        List<String> lines = List.copyOf(form.names(roles.names(), form.rows()));
        String first = lines.get(0);
        if (!first.matches("\\S*[\\d@]\\S*")
                && Words.hasLetter(first)
                && !(first.contains(" ") && Names.distinct(lines).equals(lines))) {
            reading.note(
                    form.table().place(form.rows()[0]),
                    Words.quote(first) + " is counted as a person",
                    Cure.of("if it is a heading", Setting.NAME_COLUMN, first));
        }
    }

    private Answers answers(Cohort cohort, Bonds bonds) {
        CellTable table = roles.form().table();
        if (assumed) {
            reading.note(
                    table.source(),
                    "no column rates or names classmates, so teams come from the sizes, rules and requests alone");
        }
        ScoreSheet sheet = new ScoreSheet(cohort, table.source(), reading);
        return new Answers("a class list with no scores (" + table.format() + ")", cohort, sheet, Answers.Kind.NONE)
                .with(bonds);
    }
}
