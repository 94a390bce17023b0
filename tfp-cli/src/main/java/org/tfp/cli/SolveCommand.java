package org.tfp.cli;

import java.util.Optional;
import org.tfp.Options;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Outcome;
import org.tfp.io.Survey;
import org.tfp.problem.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Forms teams.")
final class SolveCommand extends ClassCommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    SolveCommand(Session session) {
        super(session);
    }

    @Override
    public Integer call() {
        Options options = options();
        Optional<ModelOptions.Export> export = model.toExport(options.algorithm());
        Survey survey = reading.load(file, session::note);
        Delivery delivery = prepareDelivery(survey);
        TimedCalls calls = new TimedCalls(session, survey, withStart(options, survey));
        if (export.isPresent()) {
            calls.exportModel(export.get(), delivery.claim(export.get().file()));
            if (export.get().only()) {
                return ExitStatus.OK;
            }
        }
        Result result = calls.solve();
        Outcome outcome = calls.complete(Outcome.of(survey, result));
        if (delivery.isReadByPeople()) {
            outcome =
                    calls.ignoringStability(result).map(outcome::withComparison).orElse(outcome);
        }
        return deliver(delivery, outcome);
    }
}
