package org.tfp.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.cli.internal.input.InputOptions;
import org.tfp.io.InstanceJson;
import org.tfp.io.OutputFile;
import org.tfp.io.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "read", description = "Writes the JSON instance that a file and the flags are read as.")
final class ReadCommand implements Callable<Integer> {

    private final Session session;

    @Parameters(index = "0", paramLabel = "FILE", description = "A survey export, table, JSON instance or saved work.")
    private Path file = Path.of("");

    @Mixin
    private InputOptions reading = new InputOptions();

    // Taken so that a script can give every command the same flags. None of them is part of an instance.
    @Mixin
    private RunOptions running = new RunOptions();

    @Option(names = "--output", paramLabel = "FILE", description = "Write the instance here, not to standard output.")
    private @Nullable Path output;

    ReadCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        running.noteUnusedAlgorithm(session);
        Survey survey = reading.load(file, session::note);
        if (output == null || output.toString().equals("-")) {
            InstanceJson.writeAsRead(survey, session.out());
        } else {
            OutputFile target = OutputFile.prepare(
                    output,
                    Stream.concat(Stream.of(file), survey.files().stream()).toList());
            target.write(out -> InstanceJson.writeAsRead(survey, out));
            session.note("Wrote " + target + ".");
        }
        return ExitStatus.OK;
    }
}
