package org.tfp.internal.semidefinite;

import static org.tfp.internal.run.Objective.UNLIMITED;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;
import org.tfp.internal.tree.NodeSolver;
import org.tfp.internal.tree.Tree;

/**
 * Branch and cut on which pairs share a team, best first, with a semidefinite bound on the total. It is for teams too
 * large to price. Once a node holds no higher total than the best, it branches to bound its {@link PairUplift uplift}.
 */
public final class SemidefiniteProver implements Prover {
    private static final int LEAST_TEAM_SIZE = 10;
    private static final int LEAST_SPARSE_TEAM_SIZE = 8;
    private static final int LEAST_PEOPLE = 33;
    private static final int MOST_PEOPLE = 1200;
    // Within either of these, a tree over teams may still do better.
    private static final int MOST_PRICED_TEAM_SIZE = 12;
    private static final int MOST_PRICED_PEOPLE = 40;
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
    private final Tree<PairNode> tree;

    /** The least uplifts that nodes have had. */
    private final NavigableSet<Long> uplifts = new ConcurrentSkipListSet<>(List.of(0L));

    private final AtomicLong bytesLeft;
    private volatile boolean rootIsDone;

    public SemidefiniteProver(Run run) {
        this.run = run;
        tree = Tree.bestFirst(
                new PairNode(),
                node -> run.objective().approximately(node.bound, node.leastUplift),
                Comparator.comparingInt(node -> -node.depth));
        bytesLeft = new AtomicLong(run.tuning().warmStartBytes);
    }

    @Override
    public boolean takes(Features features) {
        return !features.hasPlaces()
                && features.people() >= LEAST_PEOPLE
                && features.people() <= MOST_PEOPLE
                && features.teamSize() >= (features.sparse() ? LEAST_SPARSE_TEAM_SIZE : LEAST_TEAM_SIZE);
    }

    /** Where teams are small enough to price, it gives way once the root is seen to and no proof is in reach. */
    @Override
    public void work(Turn turn) {
        work(
                turn,
                run.scaled().teamSize() <= MOST_PRICED_TEAM_SIZE || run.scaled().people() <= MOST_PRICED_PEOPLE);
    }

    void work(Turn turn, boolean givesWay) {
        Nodes nodes = new Nodes(turn);
        Tree<PairNode>.Walk walk = tree.walk(nodes, run::isOver);
        while (!run.isOver() && !(givesWay && rootIsDone && !nodes.isInReach())) {
            if (walk.step()) {
                rootIsDone = true;
                report();
            } else {
                turn.pass();
            }
        }
    }

    private void report() {
        for (long bottom : uplifts) {
            long top = Objects.requireNonNullElse(uplifts.higher(bottom), UNLIMITED + 1) - 1;
            run.agenda().record(Goal.ANY_BREACHES, 0, top, tree.bound(node -> node.leastUplift <= top));
        }
    }

    /** The least total that could improve, with at least this uplift. */
    private long target(long leastUplift) {
        return Math.max(
                0,
                run.goal()
                        .leastTotal(
                                run.incumbent().breachesBound(),
                                Math.min(
                                        UNLIMITED,
                                        Math.max(leastUplift, run.agenda().searchedBelow()))));
    }

    private boolean holdsNoHigherTotal(long bound) {
        Solution best = run.incumbent().best();
        return best != null && bound <= best.total();
    }

    /** One thread's nodes. */
    private final class Nodes implements NodeSolver<PairNode> {
        private final Turn turn;
        private final PairModel model = new PairModel(run.scaled());
        private final double typicalTotal = model.typicalTotal();
        private final Rounding rounding;
        private final Optional<PairUplift> uplift;
        private List<PairNode> children = List.of();

        Nodes(Turn turn) {
            this.turn = turn;
            rounding = new Rounding(run, turn);
            uplift = run.scaled()
                    .network()
                    .filter(any -> !run.goal().ignoresUplift())
                    .map(network -> new PairUplift(run.scaled(), network, () -> turn.spend(0)));
        }

        @Override
        public boolean isWanted(PairNode node) {
            bytesLeft.addAndGet(node.start == null ? 0 : node.start.bytes() / 2);
            return node.bound >= target(node.leastUplift);
        }

        @Override
        public boolean relax(PairNode node, Tree<PairNode>.Walk walk) {
            run.counters().count(Event.NODE);
            Contraction graph = new Contraction(
                    model,
                    node.decisions,
                    run.incumbent().breaches() == run.scaled().presolve().certainBreaches());
            if (graph.isDecided()) {
                rounding.settle(graph);
                return false;
            }
            uplift.ifPresent(own -> node.leastUplift = Math.max(node.leastUplift, own.least(graph)));
            uplifts.add(node.leastUplift);
            if (node.bound < target(node.leastUplift)) {
                return false;
            }
            Admm admm = new Admm(graph, () -> turn.spend(0));
            if (node.start != null) {
                admm.resume(node.start);
            }
            boolean isRoot = node.decisions == null;
            List<Long> bounds = new ArrayList<>();
            long own = Prices.NONE;
            while (true) {
                boolean fallsFast = isRoot && !hasStalled(node, bounds, ROOT_PATIENCE, PROGRESS_WORTH_A_THREAD);
                turn.expect(
                        fallsFast || isInReach()
                                ? Outlook.BRIGHT
                                : holdsNoHigherTotal(node.bound) ? Outlook.FAIR : Outlook.REMOTE);
                for (int step = 0; step < STEPS_PER_ROUND; step++) {
                    if (!admm.step() || turn.spend(admm.workPerStep())) {
                        return false;
                    }
                }
                own = Math.min(own, admm.bound().orElse(own));
                bounds.add(own);
                rounding.tryNear(graph, admm.shared());
                node.bound = Math.min(node.bound, Math.floorDiv(own, SCALE));
                report();
                if (node.bound < target(node.leastUplift)) {
                    return false;
                }
                if (isRoot
                        ? hasStalled(node, bounds, ROOT_PATIENCE, ROOT_PROGRESS)
                        : hasStalled(node, bounds, PATIENCE, PROGRESS)) {
                    children = split(node, graph, admm);
                    return true;
                }
                admm.balancePenalty();
                admm.renewCuts();
            }
        }

        @Override
        public void branch(PairNode node, Tree<PairNode>.Walk walk) {
            run.counters().count(Event.PAIR_BRANCH);
            walk.branch(node, children);
        }

        boolean isInReach() {
            long most = tree.bound();
            return model.people <= MOST_PEOPLE_IN_REACH
                    && (double) (most - target(0)) <= GAP_IN_REACH * ((double) most - typicalTotal);
        }

        private List<PairNode> split(PairNode node, Contraction graph, Admm admm) {
            Optional<int[]> answering = uplift.filter(any -> holdsNoHigherTotal(node.bound))
                    .flatMap(own -> own.answeringPair(graph, admm.shared()));
            answering.ifPresent(any -> run.counters().count(Event.ANSWERING_BRANCH));
            int[] pair = answering.orElseGet(() -> mostDoubtfulPair(graph, admm));
            Admm.WarmStart start = admm.suspend();
            boolean fits = start.bytes() <= bytesLeft.get();
            bytesLeft.addAndGet(fits ? -start.bytes() : 0);
            return Stream.of(true, false)
                    .map(together -> new PairNode(
                            new Contraction.PairDecision(pair[0], pair[1], together, node.decisions),
                            fits ? start : null,
                            node))
                    .toList();
        }

        /** The bounds are scaled. */
        private boolean hasStalled(PairNode node, List<Long> bounds, int patience, double progress) {
            int last = bounds.size() - 1;
            return last >= patience
                    && (double) (bounds.get(last - patience) - bounds.get(last))
                            <= progress * (double) (bounds.get(last) - target(node.leastUplift) * SCALE);
        }
    }

    /** Two people of the pair that is most in doubt, favouring groups with much at stake. */
    private static int[] mostDoubtfulPair(Contraction graph, Admm admm) {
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
        return new int[] {graph.members[first][0], graph.members[second][0]};
    }
}
