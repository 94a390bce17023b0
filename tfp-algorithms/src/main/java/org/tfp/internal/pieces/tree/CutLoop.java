package org.tfp.internal.pieces.tree;

import java.util.ArrayList;
import java.util.List;
import org.tfp.internal.pieces.lp.PieceCut;
import org.tfp.internal.pieces.lp.PieceLp;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;

/** Solves a relaxation and adds cuts to it until that stalls. */
final class CutLoop {
    private static final int ROUNDS_AT_ROOT = 30;
    private static final int ROUNDS_AT_NODE = 1;
    private static final int CUTS_AT_NODE = 5;
    private static final int PEOPLE_PER_CUT_AT_ROOT = 5;
    private static final int MOST_STALLS = 3;

    // In spreads of the scores.
    private static final double LEAST_PROGRESS = 0.02;

    private final Run run;
    private final PieceLp lp;
    private final Quest quest;
    private final AnsweringSeparator answering;

    CutLoop(Run run, PieceLp lp, Quest quest, AnsweringSeparator answering) {
        this.run = run;
        this.lp = lp;
        this.quest = quest;
        this.answering = answering;
    }

    /** Returns false if the living pieces hold nothing that is sought, or the search must stop. */
    boolean run(boolean atRoot) {
        double earlier = Double.POSITIVE_INFINITY;
        int stalls = 0;
        for (int round = 0; ; round++) {
            long bound = lp.solve(quest.least());
            if (quest.mustStop(lp.takeWork() + answering.takeWork()) || bound < quest.least()) {
                return false;
            }
            Support support = new Support(lp);
            stalls = earlier - lp.objective() < LEAST_PROGRESS * run.scaled().scoreSpread() ? stalls + 1 : 0;
            earlier = lp.objective();
            boolean enough = round >= (atRoot ? ROUNDS_AT_ROOT : ROUNDS_AT_NODE) || stalls >= MOST_STALLS;
            if (enough && !support.isWhole()) {
                return true;
            }
            int most = atRoot ? 2 * CUTS_AT_NODE + lp.scope.people.length / PEOPLE_PER_CUT_AT_ROOT : CUTS_AT_NODE;
            List<PieceCut> cuts = new ArrayList<>();
            if (quest.mostUplift < Objective.UNLIMITED) {
                cuts.addAll(answering.separate(support, quest.mostUplift, most));
            }
            if (atRoot) {
                cuts.addAll(SubsetRowSeparator.separate(support, most));
            }
            if (cuts.isEmpty()) {
                return true;
            }
            cuts.forEach(lp::addCut);
            run.counters().cuts.add(cuts.size());
        }
    }
}
