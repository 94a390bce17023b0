package org.tfp.internal.revision;

import java.util.function.BooleanSupplier;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;
import org.tfp.internal.tree.Tree;

/**
 * Revises by iterative deepening on the moves: first to the least budget that holds a legal formation, and then through
 * each budget up to the limit for the best. It alone sees ties, so it is what ends a run whose objective is proven. One
 * thread does this.
 */
public final class MoveProver implements Prover {
    // So that teams whose uplift is hard to find do not hold up the proof of the fewest moves.
    private static final long MOST_WORK_ON_FIRST_UPLIFT = 20_000_000;
    private static final long QUICK_WORK = 1_000_000_000;
    private static final long WORK_BETWEEN_POLLS = 50_000;

    private final Run run;
    private final Incumbent incumbent;
    private final long workBetweenPolls;
    private long spent;
    private long workOnTies;
    private boolean stopped;

    public MoveProver(Run run) {
        this(run, WORK_BETWEEN_POLLS);
    }

    public MoveProver(Run run, long workBetweenPolls) {
        this.run = run;
        this.workBetweenPolls = workBetweenPolls;
        incumbent = run.incumbent();
    }

    @Override
    public boolean takes(Features features) {
        return features.revises();
    }

    @Override
    public void work(Turn turn) {
        Judge judge = new Judge(run, work -> spend(turn, work) && run.clock().isOverForScoring());
        MoveNodes nodes = new MoveNodes(run, judge);
        judge.limitWork(MOST_WORK_ON_FIRST_UPLIFT);
        boolean found = findFewest(nodes, turn);
        run.agenda().review();
        judge.limitWork(Long.MAX_VALUE);
        for (int budget = incumbent.movesBound();
                found && search(nodes, nodes.root(budget, false), () -> false, turn);
                budget++) {
            incumbent.settleTies(budget);
            if (budget >= incumbent.mostMoves() || (incumbent.isOptimal() && budget >= bestMoves())) {
                run.agenda().record(Goal.ANY_BREACHES, -1);
                break;
            }
        }
        run.counters().add(Event.NODE, nodes.visited);
        if (incumbent.isOptimal()) {
            run.clock().stop();
        }
    }

    /** Returns whether a legal formation is known whose moves are the bound. */
    private boolean findFewest(MoveNodes nodes, Turn turn) {
        BooleanSupplier isMet = () -> Math.min(nodes.fewestSeen(), bestMoves()) <= incumbent.movesBound();
        while (search(nodes, nodes.root(incumbent.movesBound(), true), isMet, turn)) {
            incumbent.raiseMovesBound(incumbent.movesBound() + 1);
            if (incumbent.movesBound() > run.scaled().homes().mostMoves) {
                run.agenda().record(Goal.ANY_BREACHES, -1);
                return false;
            }
        }
        return isMet.getAsBoolean();
    }

    /** Returns whether it searched to the end. */
    private boolean search(MoveNodes nodes, MoveNode root, BooleanSupplier isMet, Turn turn) {
        Reseating state = nodes.state;
        return Tree.depthFirst(root)
                .search(nodes, () -> {
                    if (state.work >= workBetweenPolls) {
                        spend(turn, state.work);
                        state.work = 0;
                    }
                    return stopped || isMet.getAsBoolean();
                })
                .isExhausted();
    }

    private boolean spend(Turn turn, long work) {
        spent += work;
        turn.expect(spent < QUICK_WORK ? Outlook.BRIGHT : Outlook.FAIR);
        workOnTies += incumbent.isOptimal() ? work : 0;
        stopped |= turn.spend(work) || workOnTies > run.tuning().mostWorkOnTies;
        return stopped;
    }

    private int bestMoves() {
        Solution best = incumbent.best();
        return best == null ? Integer.MAX_VALUE : best.change().moves();
    }
}
