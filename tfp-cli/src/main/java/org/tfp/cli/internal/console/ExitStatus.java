package org.tfp.cli.internal.console;

/** The process's exit statuses. Scripts rely on these numbers. */
public final class ExitStatus {
    public static final int OK = 0;
    public static final int INTERNAL_ERROR = 1;
    public static final int BAD_INPUT = 2;
    public static final int INFEASIBLE = 3;
    public static final int BACKEND_UNUSABLE = 4;
    public static final int NO_FORMATION = 5;
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
