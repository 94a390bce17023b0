package org.tfp.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Outcome;
import org.tfp.io.Survey;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Scores given teams, and reports or exports them without solving.")
final class EvaluateCommand extends ClassCommand {
    @Parameters(index = "1", arity = "0..1", paramLabel = "TEAMS", description = GivenTeams.HELP)
    private @Nullable Path given;

    @Option(names = "--point", paramLabel = "K", description = "Take point K of TEAMS, a frontier saved as JSON.")
    private @Nullable Integer point;

    EvaluateCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        Path teams = GivenTeams.orOwn(given, file);
        Options options = options();
        running.noteUnusedAlgorithm(session);

        Survey survey = reading.loadForTeams(file, teams, session::note);
        Formation formation = point == null
                ? reading.readTeams(teams, survey, session::note)
                : SavedFrontier.point(teams, point, survey.instance());
        Delivery delivery = prepareDelivery(survey, teams);
        TimedCalls calls = new TimedCalls(session, survey, options);
        Duration start = session.elapsed();
        Evaluation evaluation;
        try {
            evaluation = calls.evaluate(formation);
        } catch (InvalidProblemException illegal) {
            throw new InputException(teams + ": " + illegal.getMessage(), illegal);
        }
        double seconds = session.elapsed().minus(start).toMillis() / 1000.0;
        return deliver(
                delivery,
                calls.completeGiven(Outcome.ofGiven(survey.instance(), evaluation, options.alpha(), seconds)));
    }
}
