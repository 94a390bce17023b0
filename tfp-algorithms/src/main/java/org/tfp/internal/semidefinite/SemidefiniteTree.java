package org.tfp.internal.semidefinite;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Pacer.Outlook;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.semidefinite.OpenNodes.PairNode;

/**
 * Branch and cut on which pairs share a team, with a semidefinite bound on the total. It is for teams too large to
 * price. The bound takes no account of the uplift, so proofs come where that weighs little.
 */
public final class SemidefiniteTree {
    private static final int LEAST_TEAM_SIZE = 10;
    private static final int LEAST_SPARSE_TEAM_SIZE = 8;
    private static final int LEAST_PEOPLE = 33;
    private static final int MOST_PEOPLE = 1200;

    // Within either of these, a tree over teams may still do better.
    private static final int MOST_PRICED_TEAM_SIZE = 12;
    private static final int MOST_PRICED_PEOPLE = 40;

    private static final int HEAP_PER_WARM_STARTS = 8;

    private static final int STEPS_PER_ROUND = 20;

    // A node branches once so many rounds have closed less than this share of its gap.
    private static final int ROOT_PATIENCE = 5;
    private static final double ROOT_PROGRESS = 0.02;
    private static final int PATIENCE = 3;
    private static final double PROGRESS = 0.2;

    // A proof is in reach while the gap is this share of what the bound has over a random formation.
    private static final double GAP_IN_REACH = 0.025;
    private static final int MOST_PEOPLE_IN_REACH = 160;
    private static final double PROGRESS_WORTH_A_THREAD = 0.08;

    private final Run run;
    private final Goal goal;
    private final PairModel model;
    private final double typicalTotal;
    private final OpenNodes nodes;
    private final AtomicBoolean hasBegun = new AtomicBoolean();

    public SemidefiniteTree(Run run, Goal goal) {
        this(run, goal, Runtime.getRuntime().maxMemory() / HEAP_PER_WARM_STARTS);
    }

    SemidefiniteTree(Run run, Goal goal, long bytesForWarmStarts) {
        this.run = run;
        this.goal = goal;
        model = new PairModel(run.scaled());
        typicalTotal = model.typicalTotal();
        nodes = new OpenNodes(goal, bytesForWarmStarts);
    }

    /** Whether this is worth running before a tree over teams. It is right for any instance. */
    public static boolean applies(ScaledInstance scaled) {
        return scaled.people() >= LEAST_PEOPLE
                && scaled.people() <= MOST_PEOPLE
                && (scaled.teamSize() >= LEAST_TEAM_SIZE
                        || (scaled.teamSize() >= LEAST_SPARSE_TEAM_SIZE
                                && scaled.network().isPresent()));
    }

    /**
     * Works until the run is over, which a finished proof brings about. Where teams are small enough to price, it gives
     * the thread back once the root is seen to and no proof is in reach. Any number of threads may call it.
     */
    public void work(Pacer pacer) {
        work(pacer, run.scaled().teamSize() <= MOST_PRICED_TEAM_SIZE || model.people <= MOST_PRICED_PEOPLE);
    }

    void work(Pacer pacer, boolean givesWay) {
        Rounding rounding = new Rounding(run, goal, pacer);
        while (!run.isOver() && !nodes.isEmpty()) {
            if (givesWay && hasBegun.getAndSet(true) && outlook(false) == Outlook.HOPELESS) {
                return;
            }
            PairNode node = nodes.take();
            if (node == null) {
                pacer.idle();
            } else if (gap(nodes.tighten(node, Prices.NONE)) < 0) {
                nodes.close(node);
            } else {
                solve(node, pacer, rounding);
            }
        }
    }

    /** A node that the end of the run interrupts stays open. */
    private void solve(PairNode node, Pacer pacer, Rounding rounding) {
        run.counters().nodes.increment();
        Contraction graph =
                new Contraction(model, node.decisions, run.incumbent().breaches() == 0);
        if (graph.isDecided()) {
            if (rounding.settle(graph)) {
                nodes.close(node);
            }
            return;
        }
        Admm admm = new Admm(graph, run::isOver);
        if (node.start != null) {
            admm.resume(node.start);
        }
        boolean isRoot = node.decisions == null;
        List<Long> bounds = new ArrayList<>();
        long own = Prices.NONE;
        while (true) {
            Outlook outlook = outlook(isRoot && !hasStalled(bounds, ROOT_PATIENCE, PROGRESS_WORTH_A_THREAD));
            for (int step = 0; step < STEPS_PER_ROUND; step++) {
                if (run.isOver() || !admm.step()) {
                    return;
                }
                pacer.worked(admm.workPerStep(), outlook);
            }
            own = Math.min(own, admm.bound().orElse(own));
            bounds.add(own);
            rounding.tryNear(graph, admm.shared());
            if (gap(nodes.tighten(node, own)) < 0) {
                nodes.close(node);
                return;
            }
            if (isRoot ? hasStalled(bounds, ROOT_PATIENCE, ROOT_PROGRESS) : hasStalled(bounds, PATIENCE, PROGRESS)) {
                break;
            }
            admm.balancePenalty();
            admm.renewCuts();
        }
        branch(node, graph, admm);
    }

    /** On the pair that is most in doubt, favouring groups with much at stake. */
    private void branch(PairNode node, Contraction graph, Admm admm) {
        double[][] shared = admm.shared();
        double[] stakes = new double[graph.groupsOfPeople];
        for (int group = 0; group < stakes.length; group++) {
            for (int other = 0; other < group; other++) {
                double stake = Math.abs((double) graph.worth[group][other]);
                stakes[group] += stake;
                stakes[other] += stake;
            }
        }
        double best = -1;
        int first = -1;
        int second = -1;
        for (int group = 0; group < stakes.length; group++) {
            for (int other = 0; other < group; other++) {
                double doubt = shared[group][other] * (1 - shared[group][other]);
                double score = doubt * (1 + stakes[group]) * (1 + stakes[other]);
                if (!graph.apart[group][other] && (first < 0 || score > best)) {
                    best = score;
                    first = group;
                    second = other;
                }
            }
        }
        nodes.branch(node, graph.members[first][0], graph.members[second][0], admm.suspend());
    }

    /** How far a scaled bound is above the least total that could improve; negative if none under it can. */
    private long gap(long bound) {
        long least = goal.leastTotal(run.incumbent().breachesBound(), 0);
        return least > Prices.NONE / SCALE ? -1 : bound - Math.max(0, least) * SCALE;
    }

    private boolean hasStalled(List<Long> bounds, int patience, double progress) {
        int last = bounds.size() - 1;
        return last >= patience
                && (double) (bounds.get(last - patience) - bounds.get(last))
                        <= progress * (double) gap(bounds.get(last));
    }

    private Outlook outlook(boolean isFallingFast) {
        if (isFallingFast) {
            return Outlook.BOUNDING;
        }
        long most = nodes.mostTotal();
        boolean inReach = model.people <= MOST_PEOPLE_IN_REACH
                && (double) gap(most * SCALE) <= GAP_IN_REACH * SCALE * ((double) most - typicalTotal);
        return inReach ? Outlook.PROVING : Outlook.HOPELESS;
    }
}
