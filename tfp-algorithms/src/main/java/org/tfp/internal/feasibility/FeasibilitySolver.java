package org.tfp.internal.feasibility;

import java.util.List;
import java.util.function.Supplier;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.mip.Limits;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

/** Finds any legal formation as padded teams, or proves that there is none. Scores and requests play no part. */
public final class FeasibilitySolver {
    private static final long FIRST_TRIES_PER_PERSON = 400;
    private static final int LONGER_COOLINGS = 6;

    private final FeasibilityProblem problem;
    private final WatchedBackend backend;
    private final Limits limits;

    private FeasibilitySolver(FeasibilityProblem problem, WatchedBackend backend, Limits limits) {
        this.problem = problem;
        this.backend = backend;
        long start = System.nanoTime();
        this.limits = limits.withCancellation(() -> (System.nanoTime() - start) / 1e9 >= limits.seconds()
                || limits.cancellation().getAsBoolean());
    }

    /** The same limits and seed give the same teams. The backend is called only if counting and annealing fail. */
    public static Feasibility<int[][]> find(
            Instance instance, List<TeamRule> rules, WatchedBackend backend, Limits limits) {
        return find(instance, rules, backend, limits, () -> {});
    }

    /** The same, with something to run now and then while it anneals. */
    public static Feasibility<int[][]> find(
            Instance instance, List<TeamRule> rules, WatchedBackend backend, Limits limits, Runnable pause) {
        FeasibilityProblem problem = FeasibilityProblem.of(instance, rules);
        Feasibility<int[][]> outcome = new FeasibilitySolver(problem, backend, limits).cheapestFirst(pause);
        if (!outcome.solution().map(problem::allows).orElse(true)) {
            throw new IllegalStateException("a formation that was found breaks a team rule");
        }
        return outcome;
    }

    private Feasibility<int[][]> cheapestFirst(Runnable pause) {
        BlockTypes blocks = new BlockTypes(problem);
        if (CountingProofs.refute(blocks)) {
            return Feasibility.infeasible();
        }
        RuleAnnealer annealer = new RuleAnnealer(problem, limits.seed(), () -> {
            pause.run();
            return limits.cancellation().getAsBoolean();
        });
        long tries = FIRST_TRIES_PER_PERSON * problem.padding().people();
        Feasibility<int[][]> outcome = annealer.anneal(tries);
        outcome = orElse(outcome, () -> {
            Feasibility<int[][]> counted = PatternModel.solve(blocks, backend, limits);
            // Patterns know nothing of places, whose slots are seldom alike.
            return counted.isInfeasible() || problem.places().isEmpty()
                    ? counted
                    : AssignmentModel.solve(blocks, backend, limits);
        });
        outcome = orElse(outcome, this::byFewerRules);
        for (int round = 1; round <= LONGER_COOLINGS; round++) {
            long longer = tries << round;
            outcome = orElse(outcome, () -> annealer.anneal(longer));
        }
        return orElse(outcome, () -> AssignmentModel.solve(blocks, backend, limits));
    }

    /** Fewer rules give fewer types, and what cannot be done under some rules cannot be under all. */
    private Feasibility<int[][]> byFewerRules() {
        boolean refuted = problem.relaxations().stream()
                .anyMatch(looser -> PatternModel.solve(new BlockTypes(looser), backend, limits)
                        .isInfeasible());
        return refuted ? Feasibility.infeasible() : Feasibility.unknown();
    }

    private Feasibility<int[][]> orElse(Feasibility<int[][]> outcome, Supplier<Feasibility<int[][]>> nextStage) {
        return outcome.isSettled() || limits.cancellation().getAsBoolean() ? outcome : nextStage.get();
    }
}
