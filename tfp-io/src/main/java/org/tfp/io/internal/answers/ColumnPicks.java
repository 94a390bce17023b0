package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.Roster;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Firmness;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** The columns of one table that the options pick, and the text by which a cure can pick others. */
final class ColumnPicks {
    private static final int LONGEST_PICK = 60;

    private final Form form;
    private final Map<Integer, ColumnUse.Role> roles = new TreeMap<>();
    private final Set<Integer> asked = new TreeSet<>();
    private final Set<Integer> placeQuestions = new TreeSet<>();

    ColumnPicks(Form form, Reading reading) {
        this.form = form;
        Settings options = reading.options();
        for (String text : options.questions()) {
            List<Integer> columns = new ArrayList<>(called(Setting.QUESTION.to(text), text));
            // "work with" is part of "Who would you rather not work with?" too.
            if (!columns.stream().allMatch(this::asksWhomToAvoid)) {
                columns.removeIf(this::asksWhomToAvoid);
            }
            if (!columns.stream().allMatch(this::asksForMusts)) {
                columns.removeIf(this::asksForMusts);
            }
            asked.addAll(columns);
        }
        asked.forEach(column -> roles.put(column, ColumnUse.Role.WISHES));
        for (Settings.Only only : options.only()) {
            int column = form.column(label -> Words.key(label).equals(Words.key(only.column())));
            if (column >= 0 && !Headers.isAboutRespondent(form.label(column))) {
                roles.putIfAbsent(column, ColumnUse.Role.ATTRIBUTE);
            }
        }
        for (String text : options.all(Setting.AVOID_QUESTION)) {
            List<Integer> columns = unlessOnRoster(Setting.AVOID_QUESTION.to(text), reading.roster());
            if (columns.stream().anyMatch(this::asksWhomToAvoid)) {
                columns.removeIf(column -> ListSense.of(form.label(column)) == ListSense.WISH || asksForMusts(column));
            }
            columns.forEach(column -> roles.put(column, ColumnUse.Role.AVOID));
        }
        for (String text : options.all(Setting.MUST_QUESTION)) {
            List<Integer> columns = unlessOnRoster(Setting.MUST_QUESTION.to(text), reading.roster());
            // "Must" is part of "Must not be with" too.
            if (!columns.stream().allMatch(this::asksWhomToAvoid)) {
                columns.removeIf(this::asksWhomToAvoid);
            }
            columns.forEach(column -> roles.put(column, ColumnUse.Role.MUST));
        }
        String name = options.nameColumn();
        if (name != null) {
            List<Integer> columns = called(Setting.NAME_COLUMN.to(name), name);
            if (columns.size() > 1) {
                throw form.table()
                        .error("this matches " + columns.size() + " columns; give the number of one")
                        .blaming(Setting.NAME_COLUMN.to(name));
            }
            roles.put(columns.get(0), ColumnUse.Role.RESPONDENT);
        }
        options.roles().forEach((text, role) -> called(
                        Setting.COLUMN.to(text + "=" + role.name().toLowerCase(Locale.ROOT)), text)
                .forEach(column -> roles.put(column, role)));
        for (String text : options.all(Setting.PLACE_QUESTION)) {
            placeQuestions.addAll(called(Setting.PLACE_QUESTION.to(text), text));
        }
        placeQuestions.removeIf(column -> roles.containsKey(column) && !asked.contains(column));
        roles.keySet().stream()
                .filter(column -> is(column, ColumnUse.Role.PLACES))
                .forEach(placeQuestions::add);
        reading.choiceColumns(form.table()).forEach(column -> roles.put(column, ColumnUse.Role.PLACES));
        asked.removeIf(column -> roles.get(column) != ColumnUse.Role.WISHES);
    }

    /** Who answered, if the options say. Two columns are a given name and a surname. */
    Optional<Form.NameColumn> nameColumn() {
        List<Integer> columns = roles.keySet().stream()
                .filter(column -> is(column, ColumnUse.Role.RESPONDENT))
                .toList();
        if (columns.size() > 2) {
            throw form.table()
                    .error(columns.size()
                            + " columns are to say who answered; choose one, or a given name and a surname");
        }
        if (columns.size() < 2) {
            return columns.stream().findFirst().map(Form.NameColumn::new);
        }
        int given = Headers.isSurname(form.label(columns.get(0))) || Headers.isGivenName(form.label(columns.get(1)))
                ? 1
                : 0;
        return Optional.of(new Form.NameColumn(columns.get(given), columns.get(1 - given)));
    }

    /** The only columns that may hold wishes or scores; empty if any may. */
    Set<Integer> asked() {
        return asked;
    }

    /** The columns that the options pick as choices of places. */
    Set<Integer> placeQuestions() {
        return placeQuestions;
    }

    ColumnUse.@Nullable Role role(int column) {
        return roles.get(column);
    }

    boolean is(int column, ColumnUse.Role role) {
        return roles.get(column) == role;
    }

    /** Whether the options keep the column from holding wishes or scores. */
    boolean excludes(int column) {
        return !is(column, ColumnUse.Role.WISHES) && (roles.containsKey(column) || !asked.isEmpty());
    }

    /** Settings that pick just these columns: by the words they share, else each by its header or number. */
    static List<SettingValue> picking(Form form, List<Integer> columns, Setting setting, String suffix) {
        String first = form.label(columns.get(0));
        String shared = setting == Setting.PLACE_QUESTION && first.contains("[") && columns.size() > 1
                ? first.substring(0, first.indexOf('[')).strip()
                : first.replaceFirst("[\\s#_-]*\\d+$", "");
        if (isShort(shared) && new HashSet<>(form.columnsCalled(shared)).equals(new HashSet<>(columns))) {
            return List.of(setting.to(shared + suffix));
        }
        return columns.stream()
                .map(column -> {
                    String label = form.label(column);
                    // A number picks the column that it heads, if there is one.
                    boolean unique = (isShort(label) || label.matches("\\d+"))
                            && form.columnsCalled(label).equals(List.of(column));
                    return setting.to((unique ? label : String.valueOf(column + 1)) + suffix);
                })
                .toList();
    }

    private static boolean isShort(String text) {
        return text.length() <= LONGEST_PICK
                && Words.hasLetter(text)
                && Words.printable(text).equals(text);
    }

    private boolean asksWhomToAvoid(int column) {
        return ListSense.of(form.label(column)) == ListSense.AVOID;
    }

    private boolean asksForMusts(int column) {
        return Firmness.isMust(form.label(column));
    }

    /** The columns that the setting picks; none, if it picks one of the roster's instead. */
    private List<Integer> unlessOnRoster(SettingValue given, @Nullable Roster roster) {
        boolean theRosters = roster != null
                && !roster.form().columnsCalled(given.value()).isEmpty()
                && form.columnsCalled(given.value()).isEmpty();
        return new ArrayList<>(theRosters ? List.of() : called(given, given.value()));
    }

    private List<Integer> called(SettingValue given, String text) {
        List<Integer> columns = form.columnsCalled(text);
        if (form.header() < 0 && columns.isEmpty()) {
            throw form.table()
                    .error("the table has no header; pick a column by its number")
                    .blaming(given);
        }
        if (columns.isEmpty() || columns.get(0) >= form.fullWidth()) {
            throw form.table()
                    .error("no header contains " + Words.quote(text) + "; give a column's number, or part of one of "
                            + Words.list(form.labels()))
                    .blaming(given);
        }
        return columns;
    }
}
