package org.tfp.internal.engine;

import org.tfp.internal.feasibility.Feasibility;
import org.tfp.internal.feasibility.FeasibilitySolver;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.schedule.Task;
import org.tfp.internal.schedule.Turn;
import org.tfp.mip.Limits;
import org.tfp.problem.Instance;

/** Finds any legal formation or proves that there is none, for rules that the opening search could not meet. */
final class FirstFormation implements Task {
    private static final int WORK_PER_POLL = 100_000;

    private final Run run;

    FirstFormation(Run run) {
        this.run = run;
    }

    @Override
    public void work(Turn turn) {

        Limits limits = run.limits()
                .withCancellation(() -> run.isOver() || run.incumbent().best() != null);
        Instance instance = run.scaled().instance();
        Feasibility<int[][]> outcome = FeasibilitySolver.find(
                instance, instance.rules(), run.backend(), limits, () -> turn.spend(WORK_PER_POLL));
        outcome.solution()
                .ifPresent(
                        new Judge(run, work -> turn.spend(work) && run.clock().isOverForScoring())::judge);
        if (outcome.isInfeasible()) {
            run.agenda().record(Goal.ANY_BREACHES, -1);
        }
    }
}
