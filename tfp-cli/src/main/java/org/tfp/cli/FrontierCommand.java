package org.tfp.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tfp.Algorithm;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Outcome;
import org.tfp.io.Survey;
import org.tfp.problem.Frontier;
import org.tfp.problem.InvalidProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "frontier", description = "Lists the trade-offs between total satisfaction and stability.")
final class FrontierCommand extends ClassCommand {
    @Option(
            names = "--point",
            paramLabel = "K",
            description = "The point whose teams are shown and exported. Default: the best at --alpha.")
    private @Nullable Integer point;

    FrontierCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        Options options = options().withAlgorithm(Algorithm.AUTO);
        if (point != null && point < 1) {
            throw new InvalidProblemException("--point is " + point + "; points are numbered from 1");
        }
        running.noteUnusedAlgorithm(session);
        Survey survey = reading.load(file, session::note);
        Delivery delivery = prepareDelivery(survey);
        TimedCalls calls = new TimedCalls(session, survey, withStart(options, survey));
        Frontier frontier = calls.frontier();
        int points = frontier.points().size();
        OptionalInt chosen = point != null && point <= points ? OptionalInt.of(point) : OptionalInt.empty();
        // The frontier is still worth having, but teams that were not asked for must not reach a course system.
        boolean missing = point != null && chosen.isEmpty() && points > 0;
        if (missing) {
            delivery.withholdTeamLists();
        }
        int status = deliver(
                delivery,
                calls.complete(
                        Outcome.ofFrontier(survey.instance(), frontier, chosen, options.alpha(), options.backend())));
        if (missing) {
            throw new InvalidProblemException("there is no point " + point + "; choose one from 1 to " + points);
        }
        return status;
    }
}
