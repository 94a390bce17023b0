package org.tfp.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.problem.Place;
import org.tfp.problem.Revision;
import org.tfp.problem.TeamRule;

/**
 * The file from which a course system creates the groups. Neither system knows people by name, and Canvas passes over a
 * row that it cannot match without a word, so the header must say rightly what the column holds.
 */
final class CourseImport {
    private static final int MOST_NAMES_SHOWN = 10;

    // A spreadsheet may take these for a formula, but without brackets, quotes, bars or references they can run
    // nothing.
    private static final Pattern HARMLESS = Pattern.compile("[-+@][\\p{L}\\p{N} .@_+-]*");

    // What Moodle leaves of a username, unless the site allows extended characters. It lowers the case itself.
    private static final Pattern MOODLE_USERNAME = Pattern.compile("[-.@_a-zA-Z0-9]+");

    private final String system;
    private final Survey survey;
    private final String column;
    private final IdKind kind;
    private final Map<String, String> logins = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private List<String> header = List.of();
    private List<String> course = List.of();

    private CourseImport(String system, Survey survey, @Nullable String wanted, List<IdKind> usual) {
        this.system = system;
        this.survey = survey;
        column = wanted == null ? likeliestColumn(usual) : namedColumn(wanted);
        readLogins();
        IdKind byHeader = IdKind.of(column, survey.attributeColumns());
        boolean addresses = logins.values().stream().allMatch(login -> login.matches("\\S+@\\S+\\.\\S+"));
        kind = byHeader == IdKind.OTHER && addresses ? IdKind.EMAIL : byHeader;
        checkUnchanged("login", logins.values());
        checkUnchanged(
                "place",
                survey.instance().places().all().stream().map(Place::name).toList());
        survey.instance()
                .revision()
                .map(Revision::teams)
                .or(survey::start)
                .ifPresent(earlier -> checkUnchanged("team label", earlier.labels()));
        for (TeamRule rule : survey.instance().rules()) {
            if (rule instanceof TeamRule.Lock lock) {
                checkUnchanged("team label", lock.teams().keySet());
            }
        }
    }

    static CourseImport canvas(Survey survey, @Nullable String wantedColumn) {
        CourseImport file = new CourseImport(
                "Canvas", survey, wantedColumn, List.of(IdKind.LOGIN, IdKind.SIS_ID, IdKind.CANVAS_ID));
        String heading =
                switch (file.kind) {
                    case CANVAS_ID -> "canvas_user_id";
                    case SIS_ID -> "user_id";
                    case LOGIN, EMAIL, OTHER -> "login_id";
                };
        file.header = List.of(heading, "group_name");
        if (file.kind == IdKind.EMAIL || file.kind == IdKind.OTHER) {
            file.notes.add(
                    "Canvas will look up column '" + file.column + "' as logins, and leaves out anyone it cannot"
                            + " find without saying so. If it holds Canvas's own ids, head it canvas_user_id; if SIS ids, user_id.");
        }
        return file;
    }

    static CourseImport moodle(Survey survey, @Nullable String wantedColumn, String course) {
        if (course.isBlank()) {
            throw new OutputException("Moodle needs the course's short name");
        }
        CourseImport file = new CourseImport("Moodle", survey, wantedColumn, List.of(IdKind.LOGIN, IdKind.EMAIL));
        file.header = List.of(file.kind == IdKind.EMAIL ? "email" : "username", "course1", "group1");
        file.course = List.of(course);
        file.checkUnchanged("course name", file.course);
        // Moodle enrols each row before it adds the group, and no column's value means "keep the dates".
        file.notes.add("Moodle's upload enrols everyone manually from that day, and resets the start and end dates of"
                + " existing manual enrolments. If those dates matter, add the members by hand under Groups instead.");
        if (file.kind == IdKind.EMAIL) {
            file.notes.add("This file names people by email. In Moodle's upload, choose \"Update existing users only\""
                    + " and set \"Match on email address\" to Yes.");
            return file;
        }
        if (file.kind != IdKind.LOGIN) {
            file.notes.add("Moodle will look up column '" + file.column + "' as usernames; it matches no other id.");
        }
        List<String> odd = file.logins.values().stream()
                .filter(MOODLE_USERNAME.asMatchPredicate().negate())
                .toList();
        if (!odd.isEmpty()) {
            file.notes.add("Moodle drops characters from these usernames, unless the site allows extended ones: "
                    + some(odd) + ".");
        }
        return file;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    String csv(List<LabelledTeam> teams) {
        Csv csv = new Csv(header.toArray(String[]::new));
        Set<String> names = new HashSet<>();
        for (LabelledTeam team : teams) {
            if (!names.add(team.name())) {
                throw refusal("two teams are called '" + team.name() + "', and would be merged; rename one");
            }
            for (String person : team.members()) {
                String login = logins.get(person);
                if (login == null) {
                    throw new OutputException(
                            person + " is in a team but not in the survey; use the survey that was solved");
                }
                List<String> row = new ArrayList<>(List.of(login));
                row.addAll(course);
                row.add(team.name());
                row.forEach(cell -> requireSafe("name", cell));
                csv.unguardedRow(row);
            }
        }
        return csv.toString();
    }

    /** Of the usual kinds the first that everyone has, or else the first. Moodle prefers its own word. */
    private String likeliestColumn(List<IdKind> usual) {
        List<String> columns = survey.attributeColumns();
        boolean prefersUsername = system.equals("Moodle");
        List<String> candidates = columns.stream()
                .filter(header -> usual.contains(IdKind.of(header, columns)))
                .sorted(Comparator.<String>comparingInt(header -> usual.indexOf(IdKind.of(header, columns)))
                        .thenComparing(header -> IdKind.key(header).equals("username") != prefersUsername))
                .toList();
        if (candidates.isEmpty()) {
            throw new LoginColumnException(system + " needs everyone's login, and no column seems to hold it", columns);
        }
        return candidates.stream()
                .filter(header -> survey.instance().people().stream()
                        .allMatch(person -> survey.attribute(person, header).isPresent()))
                .findFirst()
                .orElse(candidates.get(0));
    }

    private String namedColumn(String wanted) {
        List<String> columns = survey.attributeColumns();
        return columns.contains(wanted)
                ? wanted
                : columns.stream()
                        .filter(header -> IdKind.key(header).equals(IdKind.key(wanted)))
                        .findFirst()
                        .orElseThrow(() -> new LoginColumnException(
                                "there is no column '" + wanted + "' of logins for " + system, columns));
    }

    private void readLogins() {
        Map<String, String> owners = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (String person : survey.instance().people()) {
            String login = survey.attribute(person, column).orElse("");
            String owner = owners.put(login.toLowerCase(Locale.ROOT), person);
            if (login.isEmpty()) {
                missing.add(person);
            } else if (owner != null) {
                throw refusal(owner + " and " + person + " both have '" + login + "' in column '" + column
                        + "'; give each their own login");
            }
            logins.put(person, login);
        }
        if (!missing.isEmpty()) {
            throw refusal("column '" + column + "' is blank for " + some(missing) + "; fill in their logins");
        }
    }

    // The apostrophe that guards other CSV files would make a login that matches nobody.
    private void checkUnchanged(String what, Collection<String> values) {
        values.forEach(value -> requireSafe(what, value));
        List<String> unguarded = values.stream().filter(Csv::looksLikeFormula).toList();
        if (!unguarded.isEmpty()) {
            notes.add("Upload the file without saving it from a spreadsheet, which would change each " + what
                    + " that looks like a formula: " + some(unguarded) + ".");
        }
    }

    private void requireSafe(String what, String value) {
        if (!Text.printable(value).equals(value)) {
            throw refusal("the " + what + " '" + Text.printable(value) + "' has a control character; remove it");
        }
        if (Csv.looksLikeFormula(value) && !HARMLESS.matcher(value).matches()) {
            throw refusal("a spreadsheet would run the " + what + " '" + value + "' as a formula; correct it");
        }
    }

    private OutputException refusal(String why) {
        return new OutputException("cannot write " + system + "'s file: " + why);
    }

    private static String some(List<String> values) {
        int shown = Math.min(values.size(), MOST_NAMES_SHOWN);
        return String.join(", ", values.subList(0, shown))
                + (shown < values.size() ? " and " + (values.size() - shown) + " more" : "");
    }
}
