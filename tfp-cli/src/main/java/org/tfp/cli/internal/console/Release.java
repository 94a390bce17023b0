package org.tfp.cli.internal.console;

import java.util.Objects;

/** Which tfp this is. */
public final class Release {
    private Release() {}

    /** Such as 0.1.0. */
    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
