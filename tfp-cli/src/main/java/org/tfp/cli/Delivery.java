package org.tfp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.CourseExport;
import org.tfp.io.OutputException;
import org.tfp.io.OutputFile;
import org.tfp.io.Survey;
import org.tfp.io.internal.html.HandoutPage;
import org.tfp.io.internal.html.ResultPage;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.Handout;
import org.tfp.io.internal.result.Narrative;
import org.tfp.io.internal.result.ResultCsv;
import org.tfp.io.internal.result.ResultJson;
import org.tfp.io.internal.result.ResultText;
import org.tfp.problem.Formation;
import org.tfp.problem.Status;

/** A command's outputs: all checked before the work starts, and written when it is done. */
final class Delivery {
    private final Session session;
    private final Format format;
    private final List<Path> inputs;
    private final List<OutputFile> claimed = new ArrayList<>();
    private final @Nullable OutputFile output;
    private final @Nullable OutputFile report;
    private final List<TeamList> teamLists = new ArrayList<>();
    private boolean failed;

    private record TeamList(OutputFile file, Function<Formation, String> content) {}

    /** The first of the inputs is the class's own file. */
    Delivery(Session session, OutputOptions flags, Survey input, List<Path> inputs) {
        this.session = session;
        this.inputs = List.copyOf(inputs);
        format = flags.format;
        output = flags.output == null || flags.output.toString().equals("-") ? null : claim(flags.output);
        report = flags.report == null ? null : claim(flags.report);
        if (flags.handout != null) {
            teamLists.add(new TeamList(claim(flags.handout), handoutFor(flags.handout)));
        }
        if (flags.canvas != null) {
            teamLists.add(new TeamList(claim(flags.canvas), CourseExport.canvas(input, flags.loginColumn)::csv));
        }
        if (flags.moodle != null) {
            CourseExport moodle = CourseExport.moodle(input, flags.loginColumn, flags.moodleCourse);
            teamLists.add(new TeamList(claim(flags.moodle), moodle::csv));
        }
    }

    /** Checks one more output against the inputs and the other outputs. */
    OutputFile claim(Path path) {
        OutputFile file = OutputFile.prepare(path, inputs);
        if (claimed.stream().anyMatch(file::collidesWith)) {
            throw new OutputException("cannot write " + path + ": two outputs have that name; give each its own");
        }
        claimed.add(file);
        return file;
    }

    void withholdTeamLists() {
        teamLists.forEach(list -> session.note("Did not write " + list.file() + "."));
        teamLists.clear();
    }

    boolean isReadByPeople() {
        return format == Format.TEXT || report != null;
    }

    /** Writes everything, and returns the exit status. */
    int deliver(Findings outcome) {
        session.status("");
        String result =
                switch (format) {
                    case TEXT -> ResultText.of(outcome);
                    case JSON -> ResultJson.of(outcome);
                    case CSV -> ResultCsv.of(outcome);
                };
        // A result that took minutes to find must not be lost to a full disk.
        if (output == null || !write(output, result)) {
            session.out().print(result);
            session.out().flush();
        }
        if (report != null) {
            write(report, ResultPage.of(outcome, String.valueOf(inputs.get(0).getFileName())));
        }
        for (TeamList list : teamLists) {
            outcome.assessment()
                    .ifPresentOrElse(
                            found -> write(
                                    list.file(),
                                    list.content().apply(found.evaluation().formation())),
                            () -> session.note("Did not write " + list.file() + ": there are no teams."));
        }
        Status status = outcome.result().status();
        if (outcome.assessment().isEmpty()) {
            session.note("tfp: " + Narrative.whyNoTeams(outcome));
            return status == Status.INFEASIBLE ? ExitStatus.INFEASIBLE : ExitStatus.NO_FORMATION;
        }
        if (format == Format.CSV) {
            // The table has no place for what is and is not proven.
            Narrative.verdict(outcome).forEach(session::note);
        }
        return failed ? ExitStatus.BAD_INPUT : ExitStatus.OK;
    }

    private boolean write(OutputFile file, String text) {
        try {
            file.write(text);
            session.note("Wrote " + file + ".");
            return true;
        } catch (OutputException e) {
            session.note("tfp: " + e.getMessage());
            failed = true;
            return false;
        }
    }

    private static Function<Formation, String> handoutFor(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".html") || name.endsWith(".htm")) {
            return HandoutPage::of;
        }
        return name.endsWith(".csv") ? Handout::csv : Handout::text;
    }
}
