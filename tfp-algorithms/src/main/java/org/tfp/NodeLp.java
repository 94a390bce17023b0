package org.tfp;

import java.util.Locale;

/** Who solves the relaxations at the nodes of the tree of {@code auto} and {@code bcp}. */
public enum NodeLp {
    /** Whichever has measured faster for a node of that size. */
    AUTO,
    /** The backend, through the MIP layer. */
    BACKEND,
    /** The built-in dual simplex. */
    BUILTIN;

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
