package org.tfp.cli;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Survey;
import org.tfp.io.internal.result.Findings;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Result;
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
        Options options = running.toOptions();
        if (point != null && point < 1) {
            throw new InvalidProblemException("--point is " + point + "; points are numbered from 1");
        }
        running.noteUnusedAlgorithm(session);
        Survey input = reading.load(file, session::note);
        Delivery delivery = prepareDelivery(input);
        TimedCalls job = new TimedCalls(session, input, options);
        Frontier frontier = job.frontier();
        List<Frontier.Point> points = frontier.points();
        boolean exists = point != null && point <= points.size();
        int chosen = point != null && exists ? point : bestAt(options.alpha(), points);
        Optional<Evaluation> best = points.isEmpty()
                ? Optional.empty()
                : Optional.of(points.get(chosen - 1).evaluation());
        // The frontier is still worth having, but teams that were not asked for must not reach a course system.
        boolean missing = point != null && !exists && !points.isEmpty();
        if (missing) {
            delivery.withholdTeamLists();
        }
        int status = delivery.deliver(new Findings(
                input.instance(),
                new Result(
                        frontier.status(),
                        best,
                        Optional.empty(),
                        options.alpha(),
                        "",
                        options.backend(),
                        frontier.seconds()),
                best.map(job::assess),
                job.conflict(frontier.status()),
                new Findings.Traced(points, chosen, exists),
                session.isInterrupted()));
        if (missing) {
            throw new InvalidProblemException("there is no point " + point + "; choose one from 1 to " + points.size());
        }
        return status;
    }

    /** The number of the point with the best sure objective, or 0 if there is none. */
    private static int bestAt(double alpha, List<Frontier.Point> points) {
        Comparator<Integer> byObjective = Comparator.<Integer, BigDecimal>comparing(
                number -> Findings.sureObjective(points.get(number - 1).evaluation(), alpha));
        return IntStream.rangeClosed(1, points.size()).boxed().max(byObjective).orElse(0);
    }
}
