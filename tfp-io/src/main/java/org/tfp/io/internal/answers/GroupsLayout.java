package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;

/** Each row lists people who signed up together, in one cell or several. They are kept together. */
record GroupsLayout(Form form, List<Integer> columns, Reading reading) implements Layout {
    static final Cure CURE = Cure.of("if each row is a group that signed up together", Setting.SHAPE, "groups");

    private static final Pattern NOT_A_MEMBER =
            Pattern.compile("(team|group|project) ?(name|id|number|no|title)?|.*\\b(e ?mail|id|number|phone)\\b.*");
    private static final Pattern SURNAME_FIRST = Pattern.compile("[^,;]+,[^,;]+");
    private static final Pattern TEAM_LABEL =
            Pattern.compile("(?i)(team|group|gruppe|groupe|[ée]quipe|equipo|grupo|groep)\\W*\\w{1,3}");

    /** Such rows look like wish lists, so they are never assumed. */
    static Optional<Layout> findIfNamed(Form form, Reading reading) {
        return reading.options().isShape("groups") ? Optional.of(of(form, reading)) : Optional.empty();
    }

    /** Whether some row has several names, and hardly any name comes twice. */
    static boolean fits(Form form, Reading reading) {
        GroupsLayout layout = of(form, reading);
        List<String> names = layout.names();
        boolean headed = layout.form.header() >= 0;
        return names.size() > layout.form.rows().length
                && 10 * Names.distinct(names).size() >= 9 * names.size()
                && (headed || names.stream().allMatch(Words::hasLetter));
    }

    /** Whether the header is like "Member 1, Member 2". */
    static boolean hasMemberColumns(Form form) {
        return form.labels().stream()
                        .filter(label -> isMember(label) && Headers.ordinal(label) > 0 && !Headers.isOrdered(label))
                        .count()
                > 1;
    }

    private static GroupsLayout of(Form headed, Reading reading) {
        boolean header =
                headed.labels().stream().anyMatch(label -> isMember(label) || Headers.isAboutRespondent(label));
        Form form = header ? headed : headed.withoutHeader();
        ColumnPicks picks = new ColumnPicks(form, reading);
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < form.fullWidth(); column++) {
            String label = form.label(column);
            boolean numbering = column == 0
                    && (TEAM_LABEL.matcher(form.table().cell(form.rows()[0], 0)).matches()
                            || (form.isNumeric(0, false) && !form.isNumeric(1, true)));
            boolean member = !header ? !numbering : label.isEmpty() ? columns.contains(column - 1) : isMember(label);
            if (picks.is(column, Role.WISHES) || (member && !picks.excludes(column))) {
                columns.add(column);
            }
        }
        return new GroupsLayout(form, columns, reading);
    }

    private static boolean isMember(String label) {
        ListSense sense = ListSense.of(label);
        boolean named = Headers.isAboutPeople(label)
                || Headers.identity(label) > 1
                || Headers.identity(Headers.stem(label)) > 1;
        boolean befriended = sense == ListSense.WISH && ListSense.isOutspoken(label) && ListSense.isBare(label);
        return (named || befriended)
                && sense != ListSense.AVOID
                && !NOT_A_MEMBER.matcher(Words.words(label)).matches();
    }

    @Override
    public boolean hasScores() {
        return false;
    }

    @Override
    public Answers read() {
        CellTable table = form.table();
        if (columns.isEmpty()) {
            throw table.error(
                    "no column seems to name the members; head them Member 1, Member 2 and so on",
                    Cure.of("to pick them", Setting.QUESTION));
        }
        form.noteSkippedRows(reading.notes());
        ColumnRoles roles = new ColumnRoles(
                form,
                new Form.NameColumn(columns.get(0)),
                columns.stream().collect(Collectors.toMap(column -> column, column -> Role.GROUP)),
                reading);
        ColumnNotes.write(roles, reading);
        Cohort cohort = new Cohort(reading.distinct(names()), true, table.source(), reading);
        int[] rows = Participation.settle(
                cohort,
                form,
                row -> columns.stream()
                        .flatMap(column -> cohort.matching().split(form.table().cell(row, column)).stream())
                        .toList(),
                reading);
        List<List<String>> groups = new ArrayList<>();
        int[] rowOf = new int[cohort.size()];
        Arrays.fill(rowOf, -1);
        Set<String> twice = new LinkedHashSet<>();
        for (int row : rows) {
            int[] members = NamedPeople.inRow(form, row, columns, -1, cohort);
            for (int member : members) {
                if (rowOf[member] >= 0) {
                    twice.add(cohort.name(member));
                }
                rowOf[member] = row;
            }
            if (members.length > 1) {
                groups.add(
                        Arrays.stream(members).sorted().mapToObj(cohort::name).toList());
            }
        }
        cohort.useAnswerRows(person -> rowOf[person] < 0 ? List.of() : List.of(rowOf[person]));
        Bonds bonds = Bonds.read(roles, person -> rowOf[person], cohort);
        cohort.matching().report();
        for (int column : roles.having(Role.ATTRIBUTE)) {
            cohort.attributes()
                    .add(
                            form.label(column),
                            Arrays.stream(rowOf)
                                    .mapToObj(row -> row < 0 ? "" : table.cell(row, column))
                                    .toList());
        }
        if (!twice.isEmpty()) {
            reading.note(table.source(), "named in more than one row, which joins those groups: " + Words.list(twice));
        }
        String shape = Words.count(groups.size(), "sign-up group") + " to keep together, with no scores ("
                + table.format() + ")";
        return new Answers(
                        shape,
                        cohort,
                        new ScoreSheet(cohort, table.source(), reading),
                        Answers.Kind.NONE,
                        Map.of(),
                        groups,
                        Places.NONE)
                .with(bonds);
    }

    private List<String> names() {
        List<String> cells = Arrays.stream(form.rows())
                .boxed()
                .flatMap(row -> columns.stream().map(column -> form.table().cell(row, column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        // Where something else separates the members, a comma in every one of them belongs to the name.
        boolean surnameFirst = (columns.size() > 1 || String.join("", cells).contains(";"))
                && cells.stream()
                        .flatMap(cell -> Arrays.stream(cell.split(";", -1)))
                        .allMatch(name ->
                                name.isBlank() || SURNAME_FIRST.matcher(name).matches());
        List<String> names = new ArrayList<>();
        for (int row : form.rows()) {
            for (int column : columns) {
                names.addAll(NameList.split(
                        form.table().cell(row, column),
                        name -> reading.isOnRoster(name)
                                || (surnameFirst && SURNAME_FIRST.matcher(name).matches())));
            }
        }
        return names;
    }
}
