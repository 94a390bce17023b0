package org.tfp.internal.pieces.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.Twins;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.tree.NodeSolver;
import org.tfp.internal.tree.Tree;
import org.tfp.mip.SolverException;

/** The tree's nodes over a master's pool. They share one LP, so they must be searched depth first, on one thread. */
final class PieceNodes implements NodeSolver<PieceNode> {
    int visited;
    /** Leaves whose pieces could not be packed as well as the relaxation had hoped. */
    int unpacked;

    private final Run run;
    private final RestrictedMaster master;
    private final Target target;
    private final CutRounds cuts;
    private final boolean diving;

    private final Packer packer;
    private final ReliabilityBranching branching;
    /** The people whom the splits on the way to this node are about. */
    private final IntList touched = new IntList();

    /** A dive heads for a formation, and spends nothing on choosing splits that make for a short proof. */
    PieceNodes(Run run, RestrictedMaster master, Target target, CutRounds cuts, boolean diving) {
        this.run = run;
        this.master = master;
        this.target = target;
        this.cuts = cuts;
        this.diving = diving;

        packer = Packer.of(target.scope.model);
        branching = new ReliabilityBranching(target.scope.model, run.tuning().choicesBeforeTrials);
    }

    @Override
    public boolean isWanted(PieceNode node) {
        return node.bound >= target.least();
    }

    @Override
    public boolean relax(PieceNode node, Tree<PieceNode>.Walk walk) {
        visited++;
        run.counters().count(Event.NODE);
        node.mark = master.mark();
        for (Split split : node.splits) {
            split.impose(master, node.answer);
            IntStream.of(split.people(master.pool)).forEach(touched::add);
        }
        boolean open = tighten(node);
        if (node.choice != null) {
            branching.learn(
                    node.choice,
                    node.answer,
                    node.parentObjective - (open ? master.objective() : (double) target.least()));
        }
        while (open && cuts.solution.isWhole()) {
            Optional<Cut> cut = packer.pack(master, Arrays.copyOf(cuts.solution.columns, cuts.solution.count))
                    .flatMap(target::consider)
                    .flatMap(cuts::against);
            if (cut.isEmpty()) {
                boolean branches = fractionalTransfer(true).isPresent();
                if (isWanted(node) && !branches) {
                    unpacked++;
                    run.counters().count(Event.UNPACKED_LEAF);
                    walk.abandon(node);
                }
                return isWanted(node) && branches;
            }
            master.addCut(cut.get());
            open = tighten(node);
        }
        return open;
    }

    @Override
    public void branch(PieceNode node, Tree<PieceNode>.Walk walk) {
        FractionalSolution solution = cuts.solution;
        Optional<Split> transfer = fractionalTransfer(solution.isWhole());
        if (transfer.isPresent() || diving) {
            Split split = transfer.orElseGet(() -> Split.Chosen.nearestToWhole(solution));
            walk.branch(
                    node,
                    List.of(
                            new PieceNode(List.of(split), true, node.bound),
                            new PieceNode(List.of(split), false, node.bound)));
            return;
        }
        double objective = master.objective();
        ReliabilityBranching.Choice choice = branching.choose(master, solution, objective - (double) target.least());
        List<Split> own = List.of(choice.split());
        List<Split> orbit = orbit(choice.split());
        if (orbit.size() > 1) {
            // Orbital branching: if the answer is no for any twin, it may as well be for this one.
            run.counters().count(Event.ORBITAL_BRANCH);
            walk.branch(node, List.of(new PieceNode(own, false, node.bound), new PieceNode(orbit, true, node.bound)));
            return;
        }
        // Yes settles more, so it comes first unless it costs far more.
        boolean first = choice.fallIfYes() <= 2 * choice.fallIfNo();
        List<PieceNode> children =
                List.of(new PieceNode(own, first, node.bound), new PieceNode(own, !first, node.bound));
        for (PieceNode child : children) {
            child.choice = choice;
            child.parentObjective = objective;
        }
        walk.branch(node, children);
    }

    @Override
    public void leave(PieceNode node) {
        master.backTo(node.mark);
        for (Split split : node.splits) {
            split.undo(master);
            touched.size -= split.people(master.pool).length;
        }
    }

    /** Returns whether the node is still open, and the search is to go on. */
    private boolean tighten(PieceNode node) {
        long bound = cuts.solve(master, false);
        node.bound = Math.min(node.bound, bound);
        if (target.mustStop(0) || !isWanted(node)) {
            return false;
        }
        if (bound == Prices.NONE) {
            throw new SolverException("its duals give no bound");
        }
        master.killByReducedCost(target.least());
        return true;
    }

    /** The urgent one that is furthest from whole or, with {@code any} and none urgent, the last. */
    private Optional<Split> fractionalTransfer(boolean any) {
        CheckedLp lp = master.lp();
        IntToDoubleFunction fraction = transfer -> Math.abs(lp.value(transfer) - Math.rint(lp.value(transfer)));
        List<Integer> open = IntStream.range(0, master.rows.transfers.size())
                .filter(transfer -> fraction.applyAsDouble(transfer) > 1e-3)
                .boxed()
                .toList();
        return open.stream()
                .filter(transfer -> packer.isUrgent(master, transfer))
                .max(Comparator.comparingDouble(fraction::applyAsDouble))
                .or(() -> open.stream().filter(transfer -> any).max(Comparator.naturalOrder()))
                .map(transfer ->
                        new Split.Uses(transfer, (int) lp.value(transfer), lp.lower(transfer), lp.upper(transfer)));
    }

    /** The same split for every twin circle that no split on the way here has told apart from its own. */
    List<Split> orbit(Split split) {
        int[] people = split.people(master.pool);
        Twins twins = target.scope.model.twins;
        int[] own = twins.circleOf(people[0]);
        int[] places = IntStream.of(people)
                .map(person -> Arrays.binarySearch(own, person))
                .toArray();
        Predicate<int[]> isUntouched = circle -> IntStream.of(circle)
                .allMatch(member -> target.scope.rowOf[member] >= 0
                        && IntStream.of(touched.toArray()).noneMatch(person -> person == member));
        if (IntStream.of(places).anyMatch(place -> place < 0) || !isUntouched.test(own)) {
            return List.of(split);
        }
        return twins.circlesLike(people[0]).stream()
                .filter(isUntouched)
                .flatMap(circle -> split
                        .about(IntStream.of(places).map(place -> circle[place]).toArray())
                        .stream())
                .toList();
    }
}
