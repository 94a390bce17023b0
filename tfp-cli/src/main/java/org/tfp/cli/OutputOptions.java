package org.tfp.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to write, and where. */
final class OutputOptions {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write the result here, not to standard output.")
    @Nullable
    Path output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page to read or print.")
    @Nullable
    Path report;

    @Option(
            names = "--handout",
            paramLabel = "FILE",
            description = "Also write the teams without any scores: .html, .csv, or else plain text.")
    @Nullable
    Path handout;

    @Option(names = "--canvas", paramLabel = "FILE.csv", description = "Also write Canvas's group import file.")
    @Nullable
    Path canvas;

    @Option(names = "--moodle", paramLabel = "FILE.csv", description = "Also write Moodle's \"Upload users\" file.")
    @Nullable
    Path moodle;

    @Option(names = "--moodle-course", paramLabel = "NAME", description = "The course's short name, for --moodle.")
    @Nullable
    String moodleCourse;

    @Option(
            names = "--login-column",
            paramLabel = "COLUMN",
            description = "The roster column of logins for --canvas and --moodle. Default: login_id or username.")
    @Nullable
    String loginColumn;
}
