package org.tfp.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Outcome;
import org.tfp.io.Output;
import org.tfp.io.OutputException;
import org.tfp.io.OutputFile;
import org.tfp.io.Survey;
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

    private record TeamList(OutputFile file, Output form) {}

    /** The first of the inputs is the class's own file. */
    Delivery(Session session, OutputOptions flags, Survey survey, List<Path> inputs) {
        this.session = session;
        this.inputs = List.copyOf(inputs);
        format = flags.format;
        output = flags.output == null || flags.output.toString().equals("-") ? null : claim(flags.output);
        report = flags.report == null ? null : claim(flags.report);
        if (flags.handout != null) {
            teamLists.add(new TeamList(claim(flags.handout), flags.handoutForm(flags.handout)));
        } else if ((!flags.title.isEmpty() && flags.changes == null) || flags.namesOnly) {
            throw new OutputException("--title and --names-only are for the handout; add --handout FILE");
        }
        if (flags.changes != null) {
            teamLists.add(new TeamList(claim(flags.changes), flags.changesForm(flags.changes, survey)));
        }
        if (flags.canvas != null) {
            teamLists.add(new TeamList(claim(flags.canvas), flags.canvasForm(survey)));
        }
        if (flags.moodle != null) {
            teamLists.add(new TeamList(claim(flags.moodle), flags.moodleForm(survey)));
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
    int deliver(Outcome outcome) {
        session.status("");
        Output form =
                switch (format) {
                    case TEXT -> Output.text();
                    case JSON -> Output.json();
                    case CSV -> Output.csv();
                };
        String result = form.render(outcome);
        // A result that took minutes to find must not be lost to a full disk.
        boolean printed = output == null || !write(output, () -> result.getBytes(StandardCharsets.UTF_8));
        if (printed) {
            session.out().print(result);
            session.out().flush();
        }
        if (report != null) {
            write(report, () -> Output.report(String.valueOf(inputs.get(0).getFileName()))
                    .bytes(outcome));
        }
        Optional<String> whyNoTeams = outcome.whyNoTeams();
        for (TeamList list : teamLists) {
            if (whyNoTeams.isPresent()) {
                session.note("Did not write " + list.file() + ": there are no teams.");
            } else if (write(list.file(), () -> list.form().bytes(outcome))) {
                list.form().notes().forEach(note -> session.note(list.file() + ": " + note));
            }
        }
        whyNoTeams.ifPresent(why -> session.note("tfp: " + why));
        tellTheRest(outcome, printed && format == Format.TEXT);
        if (whyNoTeams.isPresent()) {
            return outcome.result().status() == Status.INFEASIBLE ? ExitStatus.INFEASIBLE : ExitStatus.NO_FORMATION;
        }
        return failed ? ExitStatus.BAD_INPUT : ExitStatus.OK;
    }

    /** What someone at the terminal would otherwise miss goes to the error stream. */
    private void tellTheRest(Outcome outcome, boolean textWasShown) {
        if (format == Format.CSV) {
            // The table has no place for what is and is not proven.
            outcome.verdict().forEach(session::note);
            outcome.moreMoves().values().forEach(session::note);
            outcome.result().best().ifPresent(best -> best.breaches()
                    .forEach(breach -> session.note("- " + breach.text())));
        } else if (!textWasShown) {
            outcome.result().notes().forEach(note -> session.note("Note: " + note));
        }
        if (format == Format.CSV || outcome.result().best().isEmpty()) {
            outcome.advice().forEach(session::note);
        }
    }

    private boolean write(OutputFile file, Supplier<byte[]> content) {
        try {
            file.writeBytes(content.get());
            session.note("Wrote " + file + ".");
            return true;
        } catch (OutputException e) {
            session.note("tfp: " + e.getMessage());
            failed = true;
            return false;
        }
    }
}
