package org.tfp.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a roster column identifies people by. Canvas looks each kind up in a place of its own. */
enum IdKind {
    LOGIN,
    SIS_ID,
    CANVAS_ID,
    EMAIL,
    OTHER;

    private static final Set<String> LOGINS =
            Set.of("loginid", "sisloginid", "login", "loginname", "username", "studentloginid", "studentusername");

    /** Judged by the header, and by the others beside it. */
    static IdKind of(String column, List<String> columns) {
        String key = key(column);
        if (LOGINS.contains(key)) {
            return LOGIN;
        }
        if (key.matches("(student)?canvas(user|student)?id")) {
            return CANVAS_ID;
        }
        if (key.equals("userid") || isSisId(key)) {
            return SIS_ID;
        }
        // Canvas's own exports head its number "ID" or "Student ID", and mark the school's ids with "SIS".
        if (key.matches("(student)?id")
                && isCanvasExport(columns.stream().map(IdKind::key).toList())) {
            return CANVAS_ID;
        }
        return key.matches(".*(email|correo|courriel).*|mail") ? EMAIL : OTHER;
    }

    /** The header without case, spaces or punctuation. */
    static String key(String column) {
        return column.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static boolean isSisId(String key) {
        return key.matches("(student|user)?sis(user|student)?id");
    }

    // A teacher who may not see SIS data gets a gradebook without those columns.
    private static boolean isCanvasExport(List<String> keys) {
        return keys.stream().anyMatch(key -> isSisId(key) || key.equals("sisloginid"))
                || (keys.containsAll(List.of("id", "section")) && keys.contains("currentscore"));
    }
}
