package org.tfp;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.evaluation.Inspection;
import org.tfp.internal.feasibility.ConflictFinder;
import org.tfp.internal.formulation.CompleteModels;
import org.tfp.internal.metrics.MetricsCalculator;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.ParetoFront;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backend;
import org.tfp.mip.Backends;
import org.tfp.mip.Model;
import org.tfp.mip.ModelWriter;
import org.tfp.mip.Sense;
import org.tfp.problem.Breach;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;
import org.tfp.problem.Review;
import org.tfp.problem.Status;

/**
 * Forms and scores teams. Every method is safe to call from several threads at once.
 *
 * <p>Unusable input throws {@link org.tfp.problem.InvalidProblemException}, and an unusable backend {@link
 * org.tfp.mip.BackendUnavailableException}. Running out of time is a status, never an exception, and a backend
 * that fails during a run is a note in its result.
 */
public final class Tfp {
    private Tfp() {}

    public static Result solve(Instance instance) {
        return solve(instance, Options.defaults());
    }

    /**
     * The best formation found within the limits, and how far from the best possible it can be. Its teams have labels if
     * the instance revises teams, or the options start from labelled ones.
     */
    public static Result solve(Instance instance, Options options) {
        return solve(instance, options, () -> Backends.named(options.backend()));
    }

    static Result solve(Instance instance, Options options, Supplier<Backend> backend) {
        if (LeastTolerance.isNeeded(instance)) {
            return new LeastTolerance(instance, options, (tried, limits) -> solve(tried, limits, backend)).solve();
        }
        Algorithm algorithm = options.algorithm();
        WatchedRun watched =
                new WatchedRun(options, backend, () -> Dispatch.scale(instance, options), BestObjective::new);
        Run run = watched.run;
        watched.pursue(() -> Dispatch.run(algorithm, run));
        watched.settle();
        Incumbent incumbent = run.incumbent();
        Status status = incumbent.status();
        boolean hasBound = status != Status.INFEASIBLE && !Dispatch.isMechanism(algorithm);
        return new Result(
                status,
                Optional.ofNullable(incumbent.best()).map(watched::evaluate),
                hasBound ? Optional.of(incumbent.bound()) : Optional.empty(),
                options.alpha(),
                algorithm.id(),
                run.backend().name(),
                run.clock().elapsedSeconds(),
                incumbent.breachesBound(),
                run.statistics(),
                watched.notes(),
                incumbent.movesBound());
    }

    /** Scores anyone's formation at the options' alpha. An illegal one throws, saying which rule it breaks. */
    public static Evaluation evaluate(Instance instance, Formation formation, Options options) {
        Formation teams = labelled(instance, formation);
        new Inspection(instance).requireLegal(teams);
        return score(() -> new ScaledInstance(instance), teams, options);
    }

    /** Scores teams that hold everyone once, whether or not they keep the sizes and the rules, and says which they break. */
    public static Review review(Instance instance, Formation formation, Options options) {
        Formation teams = labelled(instance, formation);
        List<Breach> violations = new Inspection(instance).violations(teams);
        return new Review(score(() -> ScaledInstance.forAnySize(instance), teams, options), violations);
    }

    /** The trade-off between total utility and uplift, within one time limit. The algorithm option is not used. */
    public static Frontier frontier(Instance instance, Options options) {
        Dispatch.refuseRevision(instance, "the frontier", "solve at one alpha");
        if (LeastTolerance.isNeeded(instance)) {
            return new LeastTolerance(instance, options, Tfp::solve).frontier(Tfp::frontier);
        }
        WatchedRun watched = new WatchedRun(
                options, () -> Backends.named(options.backend()), () -> new ScaledInstance(instance), ParetoFront::new);
        Run run = watched.run;
        watched.pursue(() -> Dispatch.run(Algorithm.AUTO, run));
        List<Frontier.Point> points = run.goal().points().stream()
                .map(point ->
                        new Frontier.Point(watched.evaluate(point), run.agenda().isSettled(point)))
                .toList();
        Status status = run.incumbent().status();
        boolean doubtful = status == Status.OPTIMAL && !points.stream().allMatch(Frontier.Point::proven);
        return new Frontier(
                doubtful ? Status.FEASIBLE : status,
                points,
                run.clock().elapsedSeconds(),
                run.incumbent().breachesBound(),
                run.statistics(),
                watched.notes());
    }

    /**
     * The efficiency, inequity and instability of a legal formation. A figure is absent if the options' time limit does
     * not suffice for it. An instance with places is refused.
     */
    public static Metrics metrics(Instance instance, Formation formation, Options options) {
        if (!instance.places().isEmpty()) {
            throw new InvalidProblemException(
                    "the metrics are defined for teams without places; drop the metrics or the places");
        }
        Deadline deadline = new Deadline(options.timeLimit(), options.cancellation());
        ScaledInstance scaled = new ScaledInstance(instance);
        return MetricsCalculator.measure(scaled, new Evaluator(scaled).seat(formation), deadline::isOver);
    }

    /** A smallest set of the instance's rules that cannot all hold, or as near to that as the time limit allows. Any limit on moves plays no part. */
    public static Conflict conflictingRules(Instance instance, Options options) {
        Deadline deadline = new Deadline(options.timeLimit(), options.cancellation());
        return ConflictFinder.find(
                instance.withoutRevision(), Backends.named(options.backend()), deadline, options.seed());
    }

    /**
     * Writes the complete model at the options' alpha, with its objective in the units of the scores. A model that would
     * not fit in memory, or is not built within the time limit, is refused before anything is written.
     */
    public static void exportModel(
            Instance instance, Options options, Formulation formulation, ModelFormat format, Appendable out)
            throws IOException {
        if (LeastTolerance.isNeeded(instance)) {
            throw new InvalidProblemException(
                    "a model needs a tolerance for each balance; solve first, and give the one that is reported");
        }
        Deadline deadline = new Deadline(options.timeLimit(), options.cancellation());
        ScaledInstance scaled = Dispatch.scaleForModels(instance, "model " + formulation, "solve without exporting");
        try (Model model = Model.open(Backends.named(options.backend()), Sense.MAXIMIZE)) {
            switch (formulation) {
                case SL -> CompleteModels.singleLevel(model, scaled, options.alpha(), deadline::isOver);
                case EXP -> CompleteModels.exponential(model, scaled, options.alpha(), deadline::isOver);
            }
            switch (format) {
                case LP -> ModelWriter.writeLp(model, out);
                case MPS -> ModelWriter.writeMps(model, out);
            }
        }
    }

    private static Formation labelled(Instance instance, Formation formation) {
        return instance.revision()
                .filter(any -> formation.labels().isEmpty())
                .map(revision -> formation.labelledAfter(revision.teams(), instance.rules()))
                .orElse(formation);
    }

    private static Evaluation score(Supplier<ScaledInstance> scale, Formation formation, Options options) {
        Deadline deadline = new Deadline(options.timeLimit(), options.cancellation());
        ScaledInstance scaled = scale.get();
        Separation separation = new Separation(scaled, deadline::isOver);
        return new Evaluator(scaled).evaluate(formation, separation::maxUplift, new Objective(options.alpha()));
    }
}
