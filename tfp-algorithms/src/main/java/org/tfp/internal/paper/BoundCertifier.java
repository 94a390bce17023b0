package org.tfp.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tfp.internal.feasibility.Feasibility;
import org.tfp.internal.feasibility.FeasibilitySolver;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.formulation.ModelSpec;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Limits;
import org.tfp.mip.MipSolution;
import org.tfp.mip.SolverException;
import org.tfp.problem.Instance;

/** Stands between a solver and the run: scores each formation exactly, and decides what the solver's bounds prove. */
final class BoundCertifier {
    final Run run;
    final ScaledInstance scaled;
    final IntegerObjective weights;

    private BoundCertifier(Run run) {
        this.run = run;
        scaled = run.scaled();
        weights = new IntegerObjective(scaled, run.objective());
    }

    static void oversee(Run run, Consumer<BoundCertifier> algorithm) {
        BoundCertifier certifier = new BoundCertifier(run);
        try {
            algorithm.accept(certifier);
        } catch (SolverException breakdown) {
            // The formations found so far stand.
            run.backend().report(breakdown);
        }
    }

    ModelSpec spec() {
        return ModelSpec.toSolve(scaled, weights.totalWeight(), weights.upliftWeight(), run::isOver);
    }

    /** What is left of the run, on one thread. */
    Limits limits() {
        return run.limits();
    }

    /** Offers a first formation, so that a run cut short has one. Returns it, unless there is none. */
    List<Coalition> seatEveryone() {
        Instance instance = scaled.instance();
        Feasibility<int[][]> outcome = FeasibilitySolver.find(instance, instance.rules(), run.backend(), limits());
        if (outcome.isInfeasible()) {
            run.incumbent().finishProof();
        }
        Optional<int[][]> teams = outcome.solution()
                .map(found -> Arrays.stream(found).map(scaled.padding()::pad).toArray(int[][]::new));
        teams.ifPresent(run::offer);
        return teams.map(this::coalitions).orElse(List.of());
    }

    List<Coalition> coalitions(int[][] teams) {
        return Arrays.stream(teams).map(Coalition::of).toList();
    }

    /** Whether a formation within this bound could beat the best so far. */
    boolean leavesRoom(double bound) {
        return weights.mostWithin(bound) > bestValue();
    }

    /** Records that no formation is worth more than both the bound and the best so far. */
    void acceptBound(double bound) {
        if (!weights.isTrusted()) {
            return;
        }
        Solution best = run.incumbent().best();
        if (leavesRoom(bound)) {
            run.incumbent().tightenBound(weights.unscaled(weights.mostWithin(bound)));
        } else if (best == null || best.uplift().isExact()) {
            run.incumbent().finishProof();
        }
    }

    /** Takes the bound from a solve of the whole problem, unless a formation in hand shows that it is wrong. */
    void acceptBound(MipSolution solution) {
        if (weights.mostWithin(solution.bound()) >= bestValue()) {
            acceptBound(solution.bound());
        }
    }

    /** Minus infinity until there is a formation. */
    double bestValue() {
        Solution best = run.incumbent().best();
        return best == null
                ? Double.NEGATIVE_INFINITY
                : weights.value(best.total(), best.uplift().bound());
    }
}
