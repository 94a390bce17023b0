package org.tfp.internal.paper;

import java.util.List;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.formulation.ModelSpec;
import org.tfp.internal.formulation.SingleLevelModel;
import org.tfp.internal.formulation.Subproblems;
import org.tfp.internal.run.Run;
import org.tfp.mip.Model;
import org.tfp.mip.Sense;

/** Algorithm BC: model SL, with each UP row added once an integral solution breaks it. */
public final class BranchAndCut {
    private BranchAndCut() {}

    /** A class too large for the model gets a legal formation and no more. */
    public static void solve(Run run) {
        BoundCertifier.oversee(run, BranchAndCut::solve);
    }

    private static void solve(BoundCertifier certifier) {
        certifier.seatEveryone();
        Run run = certifier.run;
        ModelSpec spec = certifier.spec();
        if (spec.isStopped() || !spec.fitsSingleLevel()) {
            return;
        }
        try (Model model = Model.open(run.backend(), Sense.MAXIMIZE)) {
            SingleLevelModel formulation = new SingleLevelModel(model, spec);
            if (spec.isStopped()) {
                return;
            }
            UpliftCuts upliftCuts =
                    new UpliftCuts(certifier, new Subproblems(run.scaled(), run.backend(), certifier::limits));
            certifier.acceptBound(
                    model.solveMip(certifier.limits().withThreads(run.settings().threads()), candidate -> {
                        List<Coalition> teams = formulation.teams(candidate::value);
                        // Rule rows with huge weights are rounded, and may let an illegal team through.
                        return teams.stream()
                                .filter(team -> !run.scaled().isLegal(team.seats()))
                                .findFirst()
                                .map(formulation::barring)
                                .orElseGet(() -> upliftCuts.cuts(candidate, teams, formulation::upliftRow));
                    }));
        }
    }
}
