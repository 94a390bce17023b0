package org.tfp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Threads;
import org.tfp.mip.Backend;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;

/** One run under the caller's options: its start, its progress reports and its notes. */
final class WatchedRun {

    // A few seconds, so that a start with large teams leaves time to improve on it.
    private static final long MOST_WORK_ON_START = 500_000_000;

    final Run run;
    private final Options options;
    private final Evaluator evaluator;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Solution start;
    private @Nullable Solution shown;

    /** The clock starts first, since finding the backend and scaling take time too. */
    WatchedRun(
            Options options,
            Supplier<Backend> findBackend,
            Supplier<ScaledInstance> scaled,
            Function<Incumbent, Goal> goal) {
        this.options = options;
        Deadline deadline = new Deadline(options.timeLimit(), options.cancellation());
        Backend backend = findBackend.get();
        Tuning tuning = new Tuning();
        tuning.backendFromRows = switch (options.nodeLp()) {
            case AUTO -> tuning.backendFromRows;
            case BACKEND -> 0;
            case BUILTIN -> Integer.MAX_VALUE;
        };
        run = Run.start(
                scaled.get(),
                goal,
                backend,
                deadline,
                new Run.Settings(options.alpha(), options.threads(), options.seed(), tuning));
        evaluator = new Evaluator(run.scaled(), options.start());
    }

    /** Runs the algorithm on a thread of its own, and reports on the caller's. */
    void pursue(Runnable algorithm) {
        Runnable task = () -> {
            options.start().ifPresent(this::offerStart);
            algorithm.run();
        };
        new Threads(run).start(task).await(this::report);
        run.backend()
                .failure()
                .ifPresent(failure -> notes.add("The backend " + run.backend().name() + " failed: "
                        + failure.getMessage() + ". The run went on without it, and what is reported still holds."));
    }

    /** Makes the best formation's uplift as exact as the time allows. */
    void settle() {
        Solution best = run.incumbent().best();
        if (best != null && !best.uplift().isExact()) {
            new Threads(run).start(run.incumbent()::settleUplift).await(this::report);
        }
        if (!run.incumbent().needsItsMoves() && run.incumbent().isOptimal()) {
            notes.add("No teams within the limit on moves are better, but equally good ones may need fewer moves.");
        }
        if (start != null) {
            run.incumbent().fallBackOn(start);
        }
    }

    Evaluation evaluate(Solution solution) {
        return evaluator.evaluate(solution, run.objective());
    }

    List<String> notes() {
        List<String> found = run.incumbent().best() == null ? List.of() : PresolveNotes.of(run.scaled());
        return Stream.concat(found.stream(), notes.stream()).toList();
    }

    private void offerStart(Formation formation) {
        int[][] teams;
        try {
            teams = evaluator.seat(formation);
        } catch (InvalidProblemException illegal) {
            notes.add("The starting teams are not legal, so they were not used: " + illegal.getMessage() + ".");
            return;
        }
        Separation separation = new Separation(run.scaled(), run.clock()::isOverForScoring);
        separation.limitWork(MOST_WORK_ON_START);
        start = new Solution(
                run.scaled(), teams, separation.maxUplift(run.scaled().utilities(teams)));
        if (start.change().moves() > run.scaled().homes().mostMoves) {
            notes.add("The starting teams need more moves than the limit, so they were not used.");
        }
        run.goal().offer(start);
    }

    @SuppressWarnings("ReferenceEquality") // Every improvement is a new object.
    private void report() {
        Incumbent incumbent = run.incumbent();
        Solution best = incumbent.best();
        if (best != null && best != shown) {
            shown = best;
            options.incumbents().ifPresent(listener -> listener.accept(evaluate(best)));
        }
        options.progress().accept(new Progress(run.clock().elapsedSeconds(), incumbent.objective(), incumbent.bound()));
    }
}
