package org.tfp.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.cli.internal.console.Session;
import org.tfp.cli.internal.input.InputOptions;
import org.tfp.io.Difference;
import org.tfp.io.Outcome;
import org.tfp.io.Survey;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.Review;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What solve, evaluate and frontier share: a class to read, and the flags for reading, solving and writing. */
abstract class ClassCommand implements Callable<Integer> {
    final Session session;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The scores: a survey export, table, JSON instance or saved work.")
    Path file = Path.of("");

    @Mixin
    InputOptions reading = new InputOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    OutputOptions writing = new OutputOptions();

    @Option(
            names = "--against",
            paramLabel = "TEAMS",
            description = "Also say what changes from these teams, and for whom.")
    private @Nullable Path against;

    private @Nullable Outcome earlier;

    ClassCommand(Session session) {
        this.session = session;
    }

    /** The options, with the teams to start from if a flag or the file gives some. */
    static Options withStart(Options options, Survey survey) {
        return survey.start().map(options::withStart).orElse(options);
    }

    Options options() {
        return running.toOptions(InputFile.of(file));
    }

    Delivery prepareDelivery(Survey survey, Path... otherInputs) {
        List<Path> inputs = new ArrayList<>(List.of(file));
        inputs.addAll(survey.files());
        inputs.addAll(List.of(otherInputs));
        if (against != null) {
            inputs.add(against);
            // No break-away of theirs is shown, so none is looked for.
            Options brief = Options.defaults().withTimeLimit(Duration.ZERO);
            Review review = Tfp.review(survey.instance(), reading.readTeams(against, survey, session::note), brief);
            earlier = Outcome.ofGiven(survey.instance(), review.evaluation(), brief.alpha(), 0)
                    .withSurvey(survey);
        }

        return new Delivery(session, writing, survey, inputs);
    }

    /** Writes everything, and returns the exit status. */
    int deliver(Delivery delivery, Outcome outcome) {
        int status = delivery.deliver(outcome);
        if (earlier != null && outcome.whyNoTeams().isEmpty()) {
            session.note("Against " + against + ":");
            Difference.between(earlier, outcome).sentences().forEach(sentence -> session.note("  " + sentence));
        }
        return status;
    }
}
