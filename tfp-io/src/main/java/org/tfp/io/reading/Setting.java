package org.tfp.io.reading;

import java.util.Locale;

/** One thing that can be said about how to read a class. Each has a {@code with} method on the reading options. */
public enum Setting {
    TEAM_SIZE,
    TEAM_SIZES,
    TEAM_COUNT,
    SCORES,
    SCALE,
    MUTUAL,
    BLANK,
    EMPTY_SEAT,
    NORMALIZE,

    ROSTER,

    START,
    /** A rule or request, as a rules file writes it. */
    RULE,
    SHAPE,
    NAME_COLUMN,
    QUESTION,
    AVOID_QUESTION,
    NO_AVOID,
    COLUMN,
    SAME,
    IGNORE_UNKNOWN,
    SHEET,
    ENCODING,
    SEPARATOR,
    DECIMAL;

    /** The name in lower case with dashes, such as {@code team-size}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the setting is only on or off: "true" or "false". */
    public boolean isSwitch() {
        return this == MUTUAL || this == NORMALIZE || this == NO_AVOID || this == IGNORE_UNKNOWN;
    }

    /** Whether a second value adds to the first, rather than replacing it. */
    public boolean isRepeatable() {
        return this == RULE || this == QUESTION || this == AVOID_QUESTION || this == COLUMN || this == SAME;
    }

    /** Whether the setting takes a file, and so has no value as text. */
    public boolean isFile() {
        return this == ROSTER || this == START;
    }

    public SettingValue to(String value) {
        return new SettingValue(this, value);
    }
}
