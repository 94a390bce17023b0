package org.tfp.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tfp.io.LoginColumnException;
import org.tfp.io.Output;
import org.tfp.io.OutputException;
import org.tfp.io.Survey;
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
            description =
                    "Also write the teams and what each shares, with no wishes: .html, .xlsx, or else text. A .csv is just person,team.")
    @Nullable
    Path handout;

    @Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "With --revise: also write the changes alone, as a list of whom to tell: .csv, or else text.")
    @Nullable
    Path changes;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the handout and the list of changes.")
    String title = "";

    @Option(names = "--names-only", description = "Leave what teams share out of the handout.")
    boolean namesOnly;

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
            description = "The roster column of logins or ids for --canvas and --moodle. Default: recognised.")
    @Nullable
    String loginColumn;

    Output handoutForm(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Output form =
                switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
                    case ".html", ".htm" -> Output.handoutPage();
                    case ".xlsx" -> Output.handoutWorkbook();
                    case ".csv" -> Output.handoutCsv();
                    default -> Output.handoutText();
                };
        return form.withTitle(title).withNamesOnly(namesOnly);
    }

    Output changesForm(Path file, Survey survey) {
        if (survey.instance().revision().isEmpty()) {
            throw new OutputException("--changes lists what changes from published teams; add --revise TEAMS");
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*[.](html?|xlsx)")) {
            throw new OutputException("--changes writes plain text or CSV; end the name in .txt or .csv");
        }
        return name.endsWith(".csv")
                ? Output.changesCsv()
                : Output.changesText().withTitle(title);
    }

    Output canvasForm(Survey survey) {
        return withCure(
                "--canvas", () -> loginColumn == null ? Output.canvas(survey) : Output.canvas(survey, loginColumn));
    }

    Output moodleForm(Survey survey) {
        String course = moodleCourse;
        if (course == null || course.isBlank()) {
            throw new OutputException("--moodle needs the course's short name; add --moodle-course NAME");
        }
        return withCure(
                "--moodle",
                () -> loginColumn == null ? Output.moodle(survey, course) : Output.moodle(survey, course, loginColumn));
    }

    private static Output withCure(String flag, Supplier<Output> form) {
        try {
            return form.get();
        } catch (LoginColumnException e) {
            throw new OutputException(
                    flag + ": " + e.getMessage() + "; give a --roster with a login_id or username column"
                            + (e.columns().isEmpty()
                                    ? ""
                                    : ", or set --login-column to one of: " + String.join(", ", e.columns())),
                    e);
        }
    }
}
