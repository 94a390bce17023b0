package org.tfp.io.input;

import java.io.Writer;
import java.nio.file.Path;
import org.tfp.problem.Instance;

/** Instances in files, without the command line. Reading throws {@link InputException}. */
public final class InstanceJson {
    private InstanceJson() {}

    /** Reads a JSON instance, which must give its team size or count. */
    public static Instance read(Path file) {
        return read(file, new InputOptions());
    }

    /** Reads a JSON instance or a table of scores, for teams of at most {@code teamSize}. */
    public static Instance read(Path file, int teamSize) {
        InputOptions options = new InputOptions();
        options.teamSize = teamSize;
        return read(file, options);
    }

    /** Writes the instance as JSON and flushes {@code out}, which stays open. */
    public static void write(Instance instance, Writer out) {
        JsonInstanceWriter.write(instance, out);
    }

    private static Instance read(Path file, InputOptions options) {
        return new Loader(options, note -> {}).load(file, null).instance();
    }
}
