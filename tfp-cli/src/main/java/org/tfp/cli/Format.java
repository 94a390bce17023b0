package org.tfp.cli;

import java.util.Locale;

/** The forms of a result. */
enum Format {
    TEXT,
    JSON,
    CSV;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
