package org.tfp.io;

import java.util.List;

/** No column holds the logins that a course system needs. The cure is a roster that has them, or another column. */
public final class LoginColumnException extends OutputException {
    private static final long serialVersionUID = 1L;

    private final String[] columns;

    LoginColumnException(String message, List<String> columns) {
        super(message);
        this.columns = columns.toArray(String[]::new);
    }

    /** The columns to choose from. */
    public List<String> columns() {
        return List.of(columns);
    }
}
