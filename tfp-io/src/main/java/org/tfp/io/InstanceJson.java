package org.tfp.io;

import java.io.Writer;
import java.nio.file.Path;
import org.tfp.io.internal.instance.JsonInstanceWriter;
import org.tfp.problem.Instance;

/** Instances in JSON files. Reading throws {@link InputException}. */
public final class InstanceJson {
    private InstanceJson() {}

    /** Reads a JSON instance, which must give its team size or count. */
    public static Instance read(Path file) {
        return Surveys.read(file, ReadOptions.defaults()).instance();
    }

    /** Reads a JSON instance or a table of scores, for teams of at most {@code teamSize}. */
    public static Instance read(Path file, int teamSize) {
        return Surveys.read(file, ReadOptions.defaults().withTeamSize(teamSize)).instance();
    }

    /** Writes the instance as JSON and flushes {@code out}, which stays open. */
    public static void write(Instance instance, Writer out) {
        JsonInstanceWriter.write(instance, out);
    }

    /** Writes all that the survey was read as, with its teams to start from. Reading that back gives the same problem. */
    public static void writeAsRead(Survey survey, Writer out) {
        JsonInstanceWriter.write(survey.loaded(), out);
    }
}
