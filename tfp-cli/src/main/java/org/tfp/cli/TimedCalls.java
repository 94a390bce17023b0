package org.tfp.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.BooleanSupplier;
import org.tfp.Algorithm;
import org.tfp.AnyTeams;
import org.tfp.MoreMoves;
import org.tfp.Options;
import org.tfp.Progress;
import org.tfp.Tfp;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.Hints;
import org.tfp.io.Outcome;
import org.tfp.io.OutputFile;
import org.tfp.io.Survey;
import org.tfp.io.internal.format.Text;
import org.tfp.mip.BackendUnavailableException;
import org.tfp.mip.SolverException;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;
import org.tfp.problem.Status;

/** The library calls of one command, which share the process's one time limit. */
final class TimedCalls {
    private static final Duration LEAST_FOR_SOLVING = Duration.ofMillis(400);
    private static final Duration LEAST_FOR_METRICS = Duration.ofMillis(250);
    private static final Duration MOST_FOR_METRICS = Duration.ofSeconds(2);
    private static final Duration LEAST_FOR_HINTS = Duration.ofMillis(500);
    private static final Duration MOST_FOR_HINTS = Duration.ofSeconds(3);
    private static final Duration MOST_FOR_COMPARISON = Duration.ofSeconds(1);

    // Preparing, measuring and drawing each pass over all the scores, and cannot be cut short. Together they take about
    // as long as reading did, which also tells how busy the machine is; the cap is for input that was slow to arrive.
    private static final long MOST_RESERVED_NANOS_PER_SCORE = 400;
    private static final Duration NOTABLE_RESERVE = Duration.ofSeconds(1);

    private final Session session;
    private final Survey survey;
    private final Instance instance;
    private final Options options;
    private final BooleanSupplier interrupted;
    private final Duration reserve;

    TimedCalls(Session session, Survey survey, Options options) {
        this.session = session;
        this.survey = survey;
        this.options = options;
        instance = survey.instance();
        interrupted = session.watchInterrupts();
        long people = instance.people().size();
        reserve = Duration.ofNanos(
                Math.min(session.elapsed().toNanos(), MOST_RESERVED_NANOS_PER_SCORE * people * people));
    }

    /** Leaves half of the time to further runs, if there are to be any. */
    Result solve(boolean further) {
        Options all = withTimeLeft().withProgress(this::show);
        return Tfp.solve(instance, further ? all.withTimeLimit(all.timeLimit().dividedBy(2)) : all);
    }

    SortedMap<Integer, Result> moreMoves(Result answer, int more) {
        session.status("Trying more moves");
        return MoreMoves.explore(instance, answer, more, withTimeLeft());
    }

    Evaluation evaluate(Formation formation) {
        session.status("Looking for the strongest break-away");
        return Tfp.evaluate(instance, formation, withTimeLeft());
    }

    Frontier frontier() {
        String doing = "Tracing the frontier (Ctrl-C keeps the points so far)";
        session.status(doing);
        return Tfp.frontier(instance, withTimeLeft().withProgress(ignored -> session.status(clock() + doing)));
    }

    void exportModel(ModelOptions.Export export, OutputFile file) {
        session.status("Writing the model");
        file.write(out -> Tfp.exportModel(instance, withTimeLeft(), export.formulation(), export.format(), out));
        session.note("Wrote " + file + ".");
    }

    /** Adds the metrics or the rules to blame, and the hints. Metrics that would take more than a moment are left out. */
    Outcome complete(Outcome outcome) {
        return complete(outcome, false);
    }

    /** For teams that were given, whose metrics may use all the time that is left. */
    Outcome completeGiven(Outcome outcome) {
        return complete(outcome, true);
    }

    private Outcome complete(Outcome bare, boolean given) {
        Result result = bare.result();
        Outcome outcome = bare.finished(survey, this::conflict, session::isInterrupted);
        // The paper's metrics are not defined for places.
        if (result.best().isPresent() && instance.places().isEmpty()) {
            outcome = outcome.withMetrics(
                    metrics(result.best().orElseThrow(), given ? options.timeLimit() : MOST_FOR_METRICS));
        }
        Duration end = session.elapsed().plus(between(LEAST_FOR_HINTS, MOST_FOR_HINTS));
        List<String> advice = Hints.of(outcome, other -> hasTeams(other, end)).stream()
                .map(hint -> HintFlags.word(hint, instance, options.algorithm(), given))
                .toList();
        return outcome.withAdvice(advice).withInterrupted(session.isInterrupted());
    }

    private boolean hasTeams(Instance other, Duration end) {
        Duration limit = end.minus(session.elapsed());
        try {
            return AnyTeams.areFound(
                    other,
                    options.withCancellation(interrupted).withTimeLimit(limit.isNegative() ? Duration.ZERO : limit));
        } catch (BackendUnavailableException | SolverException e) {
            session.note("Could not try other team sizes: " + e.getMessage());
            return false;
        }
    }

    private Conflict conflict(Instance impossible) {
        session.status("Looking for the rules that conflict");
        return Tfp.conflictingRules(impossible, withTimeLeft());
    }

    /** A brief run that ignores break-aways, to tell what stability cost. Only a proven result leaves time for it. */
    Optional<Result> ignoringStability(Result result) {
        if (result.status() != Status.OPTIMAL || options.alpha() == 1 || !survey.hasScores()) {
            return Optional.empty();
        }
        if (left().isNegative()) {
            return Optional.of(new Result(Status.UNKNOWN, Optional.empty(), Optional.empty(), 1, "", "", 0));
        }
        Options brief = withTimeLeft()
                .withAlpha(1)
                .withStart(result.best().orElseThrow().formation())
                .withAlgorithm(Algorithm.AUTO)
                .withTimeLimit(between(Duration.ZERO, MOST_FOR_COMPARISON));
        try {
            return Optional.of(Tfp.solve(instance, brief));
        } catch (RuntimeException e) {
            // The backend may suit the user's algorithm and not this one; the proven result must not be lost.
            session.note("Could not work out what stability cost: " + e.getMessage());
            return Optional.empty();
        }
    }

    private Metrics metrics(Evaluation evaluation, Duration most) {
        if (reserve.compareTo(NOTABLE_RESERVE) > 0 && session.elapsed().compareTo(options.timeLimit()) > 0) {
            OptionalDouble none = OptionalDouble.empty();
            return new Metrics(none, none, none, none, none);
        }
        session.status("Measuring the teams");
        Options limited = session.isInterrupted()
                ? options.withTimeLimit(LEAST_FOR_METRICS)
                : withTimeLeft().withTimeLimit(between(LEAST_FOR_METRICS, most));
        return Tfp.metrics(instance, evaluation.formation(), limited);
    }

    private Options withTimeLeft() {
        return options.withCancellation(interrupted).withTimeLimit(between(LEAST_FOR_SOLVING, options.timeLimit()));
    }

    /** The time left, cut to the most, then raised to the least. */
    private Duration between(Duration least, Duration most) {
        return Duration.ofNanos(Math.max(least.toNanos(), Math.min(most.toNanos(), left().toNanos())));
    }

    private Duration left() {
        return options.timeLimit().minus(session.elapsed()).minus(reserve);
    }

    private void show(Progress progress) {
        if (session.isTerminal()) {
            String best = progress.objective()
                    .map(objective -> Text.number(objective.doubleValue(), 2))
                    .orElse("none yet");
            session.status(clock() + "best " + best + "  bound "
                    + Text.number(progress.bound().doubleValue(), 2) + "  (Ctrl-C keeps the best so far)");
        }
    }

    private String clock() {
        return session.elapsed().toSeconds() + " s  ";
    }
}
