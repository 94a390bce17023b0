package org.tfp.cli;

import java.util.Optional;
import org.tfp.Options;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Outcome;
import org.tfp.io.Survey;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Forms teams.")
final class SolveCommand extends ClassCommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--more-moves",
            paramLabel = "N",
            description = "With --revise: also say what 1 to N more moves would gain.")
    private int moreMoves;

    SolveCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        Options options = options();
        Optional<ModelOptions.Export> export = model.toExport(options.algorithm());
        Survey survey = reading.load(file, session::note);
        if (moreMoves < 0) {
            throw new InvalidProblemException("--more-moves is " + moreMoves + "; use 0 or more");
        }
        if (moreMoves > 0 && survey.instance().revision().isEmpty()) {
            throw new InvalidProblemException("--more-moves is for published teams; add --revise TEAMS");
        }
        Delivery delivery = prepareDelivery(survey);
        TimedCalls calls = new TimedCalls(session, survey, withStart(options, survey));
        if (export.isPresent()) {
            calls.exportModel(export.get(), delivery.claim(export.get().file()));
            if (export.get().only()) {
                return ExitStatus.OK;
            }
        }
        Result result = calls.solve(moreMoves > 0);
        Outcome found = Outcome.of(survey, result);
        Outcome outcome =
                calls.complete(moreMoves > 0 ? found.withMoreMoves(calls.moreMoves(result, moreMoves)) : found);
        if (delivery.isReadByPeople()) {
            outcome =
                    calls.ignoringStability(result).map(outcome::withComparison).orElse(outcome);
        }
        return deliver(delivery, outcome);
    }
}
