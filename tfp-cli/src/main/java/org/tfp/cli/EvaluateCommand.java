package org.tfp.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Survey;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Scores given teams, and reports or exports them without solving.")
final class EvaluateCommand extends ClassCommand {
    @Parameters(index = "1", paramLabel = "TEAMS", description = "A saved JSON or CSV result, or a person,team table.")
    private Path teams = Path.of("");

    @Option(names = "--point", paramLabel = "K", description = "Take point K of TEAMS, a frontier saved as JSON.")
    private @Nullable Integer point;

    EvaluateCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        Options options = running.toOptions();
        running.noteUnusedAlgorithm(session);
        Survey input = reading.loadForTeams(file, teams, session::note);
        Formation formation = point == null
                ? reading.readTeams(teams, input)
                : SavedFrontier.point(teams, point, input.instance().people());
        Delivery delivery = prepareDelivery(input, teams);
        TimedCalls job = new TimedCalls(session, input, options);
        Duration start = session.elapsed();
        Evaluation evaluation;
        try {
            evaluation = job.evaluate(formation);
        } catch (InvalidProblemException illegal) {
            throw new InputException(teams + ": " + illegal.getMessage(), illegal);
        }
        double seconds = session.elapsed().minus(start).toMillis() / 1000.0;
        return delivery.deliver(new Findings(
                input.instance(),
                new Result(
                        Status.FEASIBLE, Optional.of(evaluation), Optional.empty(), options.alpha(), "", "", seconds),
                Optional.of(job.assessFully(evaluation)),
                Optional.empty(),
                new Findings.Given(),
                session.isInterrupted()));
    }
}
