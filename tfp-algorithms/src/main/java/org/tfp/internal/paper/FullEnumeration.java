package org.tfp.internal.paper;

import java.util.List;
import java.util.Optional;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.formulation.ExponentialModel;
import org.tfp.internal.formulation.ModelSpec;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.mip.Limits;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Sense;
import org.tfp.problem.InvalidProblemException;

/** Algorithm EXP: the whole exponential model, handed to the solver. */
public final class FullEnumeration {
    private static final int NODES_FOR_START = 100;

    private FullEnumeration() {}

    /** Throws {@link InvalidProblemException}, before building anything, if the model would not fit in memory. */
    public static void solve(Run run) {
        BoundCertifier.oversee(run, FullEnumeration::solve);
    }

    private static void solve(BoundCertifier certifier) {
        Run run = certifier.run;
        ModelSpec spec = certifier.spec();
        Optional<List<Coalition>> coalitions = spec.coalitionsForExponential();
        if (coalitions.isEmpty() && !spec.isStopped()) {
            throw new InvalidProblemException(spec.whyTooLarge("EXP") + "; use the algorithm auto or bcp");
        }
        certifier.seatEveryone();
        if (spec.isStopped()) {
            return;
        }
        if (certifier.weights.totalWeight() > 0 && certifier.weights.upliftWeight() > 0) {
            // Solvers are slow to find good formations once z is in the model, so they get one from the model without.
            ModelSpec totalOnly = ModelSpec.toSolve(run.scaled(), 1, 0, run::isOver);
            solve(
                    certifier,
                    totalOnly,
                    coalitions.orElseThrow(),
                    certifier.limits().withNodeLimit(NODES_FOR_START));
        }
        solve(certifier, spec, coalitions.orElseThrow(), certifier.limits()).ifPresent(certifier::acceptBound);
    }

    private static Optional<MipSolution> solve(
            BoundCertifier certifier, ModelSpec spec, List<Coalition> coalitions, Limits limits) {
        Run run = certifier.run;
        try (Model model = Model.open(run.backend(), Sense.MAXIMIZE)) {
            ExponentialModel formulation = new ExponentialModel(model, spec);
            formulation.enumerate(coalitions);
            if (spec.isStopped()) {
                return Optional.empty();
            }
            Solution best = run.incumbent().best();
            if (best != null) {
                formulation.startFrom(
                        certifier.coalitions(best.teams()), best.uplift().bound());
            }
            MipSolution solution =
                    model.solveMip(limits.withThreads(run.settings().threads()));
            if (solution.hasSolution()) {
                run.offer(Coalition.asTeams(formulation.teams(solution::value)));
            }
            return Optional.of(solution);
        }
    }
}
