package org.tfp.cli;

import java.util.Optional;
import org.tfp.Options;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Survey;
import org.tfp.io.internal.result.Findings;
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
        Options options = running.toOptions();
        Optional<ModelOptions.Export> export = model.toExport(options.algorithm());
        Survey input = reading.load(file, session::note);
        Delivery delivery = prepareDelivery(input);
        TimedCalls job = new TimedCalls(session, input, options);
        if (export.isPresent()) {
            job.exportModel(export.get(), delivery.claim(export.get().file()));
            if (export.get().only()) {
                return ExitStatus.OK;
            }
        }
        Result result = job.solve();
        return delivery.deliver(new Findings(
                input.instance(),
                result,
                result.best().map(job::assess),
                job.conflict(result.status()),
                new Findings.Solved(delivery.isReadByPeople() ? job.ignoringStability(result) : Optional.empty()),
                session.isInterrupted()));
    }
}
