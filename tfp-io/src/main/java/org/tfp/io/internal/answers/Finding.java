package org.tfp.io.internal.answers;

import org.tfp.io.internal.table.Form;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.ColumnUse.Role;

/** What a column was found to hold. Several findings lead to one role. */
enum Finding {
    RESPONDENT(Role.RESPONDENT, "who answered"),
    WISHES(Role.WISHES, "wishes"),
    MUST(Role.MUST, "people whom they must be with"),
    AVOID_LIST(Role.AVOID, "an avoid list"),
    SCORES(Role.SCORES, "scores"),
    GROUP(Role.GROUP, "people who signed up together"),
    PLACES(Role.PLACES, "choices of places"),
    UNCLEAR(Role.UNCLEAR, "names classmates, to an unclear end"),
    ATTRIBUTE(Role.ATTRIBUTE, "an attribute, as asked"),
    OWN_NAME(Role.ATTRIBUTE, "the respondent's name or id"),
    TOPICS(Role.ATTRIBUTE, "topics or options, not people"),
    NUMBERS(Role.ATTRIBUTE, "numbers"),
    TEXT(Role.ATTRIBUTE, "text, not names of classmates"),
    UNUSED(Role.UNUSED, "not read"),
    EMPTY(Role.UNUSED, "empty"),
    UNHEADED(Role.UNUSED, "no header, and no names of classmates"),
    RECORD(Role.UNUSED, "a record of the response"),
    NOT_CHOSEN(Role.UNUSED, "names classmates, but was not chosen"),
    IGNORED_AVOID_LIST(Role.UNUSED, "an avoid list, ignored as asked");

    private final Role role;
    private final String words;

    Finding(Role role, String words) {
        this.role = role;
        this.words = words;
    }

    /** For a role that the layout or the options give: the first finding that has it. */
    static Finding of(Role role) {
        for (Finding finding : values()) {
            if (finding.role == role) {
                return finding;
            }
        }
        throw new IllegalArgumentException("no finding leads to " + role);
    }

    Role role() {
        return role;
    }

    /** Whether the column's names are read, or will be once its sense is settled. */
    boolean isList() {
        return this == WISHES || this == MUST || this == AVOID_LIST || this == UNCLEAR;
    }

    ColumnUse about(Form form, int column) {
        return new ColumnUse(column + 1, form.label(column), role, words);
    }
}
