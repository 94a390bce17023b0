package org.tfp.io.internal.table;

import org.tfp.io.reading.InputException;
import org.tfp.problem.Instance;

/** The sizes past which input is refused. Each is well above real use. */
public final class InputLimits {
    public static final int MEGABYTE = 1 << 20;
    public static final int FILE_BYTES = 256 * MEGABYTE;
    public static final int UNPACKED_BYTES = 256 * MEGABYTE;
    public static final int CELLS = 30_000_000;
    public static final int COLUMNS = 16_384;
    public static final int JSON_DEPTH = 20;

    private InputLimits() {}

    public static void checkPeople(int count, String source) {
        if (count > Instance.MAX_PEOPLE) {
            throw new InputException(source + ": there are more than " + Instance.MAX_PEOPLE
                    + " people, which is the limit; split the class into sections");
        }
    }
}
