package org.tfp.io.output;

import java.util.Locale;

/** The forms of a result. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
