package org.tfp.io.input;

import org.tfp.problem.Instance;

/** The sizes past which input is refused. Each is well above real use. */
final class Limits {
    static final int MEGABYTE = 1 << 20;
    static final int FILE_BYTES = 256 * MEGABYTE;
    static final int UNPACKED_BYTES = 256 * MEGABYTE;
    static final int CELLS = 30_000_000;
    static final int COLUMNS = 16_384;
    static final int JSON_DEPTH = 20;

    private Limits() {}

    static void checkPeople(int count, String source) {
        if (count > Instance.MAX_PEOPLE) {
            throw new InputException(source + ": there are more than " + Instance.MAX_PEOPLE
                    + " people, which is the limit; split the class into sections");
        }
    }
}
