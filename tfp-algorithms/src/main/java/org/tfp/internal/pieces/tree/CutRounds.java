package org.tfp.internal.pieces.tree;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tfp.internal.cuts.AnsweringSeparator;
import org.tfp.internal.cuts.SubsetRowSeparator;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.run.Run;

/** The separators of a tree over pieces, and how many rounds of them a node gets. */
final class CutRounds {
    private static final int CUTS_AT_NODE = 5;
    private static final int PEOPLE_PER_CUT_AT_ROOT = 5;
    private static final int MOST_STALLS = 3;
    // In spreads of the scores, for up to so many people and in proportion beyond.
    private static final double LEAST_PROGRESS = 0.02;
    private static final double PEOPLE_PER_PROGRESS = 300;

    /** The last optimum. */
    final FractionalSolution solution;

    private final Run run;
    private final Target target;
    private final AnsweringSeparator answering;
    private final int[] most;
    private final double leastProgress;
    private long reported;
    private int round;
    private int stalls;
    private double earlier;

    CutRounds(Run run, Target target) {
        this.run = run;
        this.target = target;
        solution = new FractionalSolution(run.scaled().seats());
        answering = run.scaled().teamSize() >= run.tuning().leastSizeToRound
                ? AnsweringSeparator.rounded(run.scaled(), solution)
                : AnsweringSeparator.sparse(run.scaled(), target.scope.model.network, solution);
        most = target.scope.mostUtilities();
        leastProgress = LEAST_PROGRESS
                * run.scaled().scoreSpread()
                * Math.max(1, target.scope.people.length / PEOPLE_PER_PROGRESS);
    }

    /** Solves over the master's pool, with cuts until they stall, and returns the bound. */
    long solve(RestrictedMaster master, boolean atRoot) {
        round = 0;
        stalls = 0;
        earlier = Double.POSITIVE_INFINITY;
        return master.solve(target.least(), RestrictedMaster.Pricer.NONE, () -> separate(master, atRoot));
    }

    /** The cut of a coalition that blocks the last optimum, which must be whole. */
    Optional<Cut> against(int[] coalition) {
        return answering.against(coalition, most, target.mostUplift);
    }

    private List<Cut> separate(RestrictedMaster master, boolean atRoot) {
        solution.clear();
        master.readSolution(solution);
        solution.finish(most);
        stalls = earlier - master.objective() < leastProgress ? stalls + 1 : 0;
        earlier = master.objective();
        boolean enough = round++ >= (atRoot ? run.tuning().cutRoundsAtRoot : Math.min(1, run.tuning().cutRoundsAtRoot))
                || stalls >= MOST_STALLS;
        List<Cut> cuts = new ArrayList<>();
        if (!enough || solution.isWhole()) {
            int count = atRoot ? 2 * CUTS_AT_NODE + target.scope.people.length / PEOPLE_PER_CUT_AT_ROOT : CUTS_AT_NODE;
            target.scope.model.places.ifPresent(places -> cuts.addAll(places.linkingCuts(master, solution)));
            if (target.mostUplift < UNLIMITED && run.scaled().hasScores()) {
                cuts.addAll(answering.separate(most, target.mostUplift, count));
                target.mustStop(answering.work() - reported);
                reported = answering.work();
            }
            if (atRoot && (target.scope.model.glued || run.scaled().hasScores())) {
                cuts.addAll(SubsetRowSeparator.separate(solution, count));
            }
        }
        return cuts;
    }
}
