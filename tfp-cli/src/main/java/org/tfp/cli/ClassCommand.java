package org.tfp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.cli.internal.input.InputOptions;
import org.tfp.io.Survey;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What solve, evaluate and frontier share: a class to read, and the flags for reading, solving and writing. */
abstract class ClassCommand implements Callable<Integer> {
    final Session session;

    @Parameters(index = "0", paramLabel = "FILE", description = "The scores: a survey export, table or JSON instance.")
    Path file = Path.of("");

    @Mixin
    InputOptions reading = new InputOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    OutputOptions writing = new OutputOptions();

    ClassCommand(Session session) {
        this.session = session;
    }

    /** The options, with the teams to start from if a flag or the file gives some. */
    static Options withStart(Options options, Survey survey) {
        return survey.start().map(options::withStart).orElse(options);
    }

    Delivery prepareDelivery(Survey survey, Path... otherInputs) {
        List<Path> inputs = new ArrayList<>(List.of(file));
        inputs.addAll(survey.files());
        inputs.addAll(List.of(otherInputs));

        return new Delivery(session, writing, survey, inputs);
    }
}
