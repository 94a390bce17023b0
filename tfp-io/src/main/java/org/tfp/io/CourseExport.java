package org.tfp.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.result.Handout;
import org.tfp.problem.Formation;

/** The file from which a course system creates the groups. Both systems know people by login, never by name. */
public final class CourseExport {
    // As compared by key(). Canvas's gradebook export uses the "SIS" spellings.
    private static final List<String> LOGIN_COLUMNS = List.of("loginid", "sisloginid", "login", "username");
    private static final List<String> CANVAS_ID_COLUMNS = List.of("userid", "sisuserid", "canvasuserid");
    private static final int MOST_NAMES_SHOWN = 10;

    private final List<String> header;
    private final Map<String, String> logins;
    private final Optional<String> course;

    private CourseExport(List<String> header, Map<String, String> logins, Optional<String> course) {
        this.header = header;
        this.logins = logins;
        this.course = course;
    }

    public static CourseExport canvas(Survey input, @Nullable String wantedColumn) {
        List<String> usual = new ArrayList<>(LOGIN_COLUMNS);
        usual.addAll(CANVAS_ID_COLUMNS);
        String column = column("--canvas", input, wantedColumn, usual);
        String kind =
                switch (key(column)) {
                    case "userid", "sisuserid" -> "user_id";
                    case "canvasuserid" -> "canvas_user_id";
                    default -> "login_id";
                };
        return new CourseExport(List.of(kind, "group_name"), logins("--canvas", input, column), Optional.empty());
    }

    public static CourseExport moodle(Survey input, @Nullable String wantedColumn, @Nullable String course) {
        if (course == null || course.isBlank()) {
            throw new OutputException("--moodle needs the course's short name; add --moodle-course NAME");
        }
        List<String> usual = new ArrayList<>(List.of("username"));
        usual.addAll(LOGIN_COLUMNS);
        String column = column("--moodle", input, wantedColumn, usual);
        return new CourseExport(
                List.of("username", "course1", "group1"), logins("--moodle", input, column), Optional.of(course));
    }

    public String csv(Formation formation) {
        Csv csv = new Csv(header.toArray(String[]::new));
        for (int team = 0; team < formation.teams().size(); team++) {
            String group = Handout.teamName(team);
            for (String person : formation.teams().get(team)) {
                String login = Objects.requireNonNull(logins.get(person));
                course.ifPresentOrElse(name -> csv.row(login, name, group), () -> csv.row(login, group));
            }
        }
        return csv.toString();
    }

    private static String column(String flag, Survey input, @Nullable String wanted, List<String> usual) {
        List<String> columns = input.attributeColumns();
        if (wanted != null && columns.contains(wanted)) {
            return wanted;
        }
        for (String key : wanted == null ? usual : List.of(key(wanted))) {
            for (String column : columns) {
                if (key(column).equals(key)) {
                    return column;
                }
            }
        }
        String problem = wanted == null ? " needs everyone's login" : ": there is no column '" + wanted + "'";
        throw new OutputException(flag + problem + "; give a --roster with a login_id or username column"
                + (columns.isEmpty() ? "" : ", or set --login-column to one of: " + String.join(", ", columns)));
    }

    private static Map<String, String> logins(String flag, Survey input, String column) {
        Map<String, String> logins = new HashMap<>();
        Map<String, String> owners = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (String person : input.instance().people()) {
            String login = input.attribute(person, column).orElse("");
            String owner = owners.put(login.toLowerCase(Locale.ROOT), person);
            if (login.isEmpty()) {
                missing.add(person);
            } else if (owner != null) {
                throw new OutputException(flag + ": " + owner + " and " + person + " both have '" + login
                        + "' in column '" + column + "'; give each their own login");
            }
            logins.put(person, login);
        }
        if (!missing.isEmpty()) {
            int shown = Math.min(missing.size(), MOST_NAMES_SHOWN);
            throw new OutputException(flag + ": column '" + column + "' is blank for "
                    + String.join(", ", missing.subList(0, shown))
                    + (shown < missing.size() ? " and " + (missing.size() - shown) + " more" : "")
                    + "; fill in their logins");
        }
        return logins;
    }

    private static String key(String column) {
        return column.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }
}
