package org.tfp.internal.pieces.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.pieces.lp.PieceCut;
import org.tfp.internal.pieces.lp.PieceLp;
import org.tfp.internal.pieces.model.Twins;
import org.tfp.internal.run.Run;

/** The depth-first search below a root, over the pieces of its pool. */
final class PieceSearch {
    private static final int MOST_LETDOWNS = 12;

    private final Run run;
    private final PieceLp lp;
    private final Quest quest;
    private final AnsweringSeparator answering;
    private final CutLoop cutLoop;
    private final Packer packer;
    private final ReliabilityBranching branching = new ReliabilityBranching();

    /** The people whom the splits on the way to this node are about. */
    private final IntList touched = new IntList();

    private long nodesLeft;
    private boolean diving;

    /** Leaves whose pieces could not be glued as well as the relaxation had hoped. */
    private int letdowns;

    /** The highest bound of such a leaf that could not be tried in every way either. */
    private long unsettledBound = -1;

    PieceSearch(Run run, PieceLp lp, Quest quest, AnsweringSeparator answering, CutLoop cutLoop) {
        this.run = run;
        this.lp = lp;
        this.quest = quest;
        this.answering = answering;
        this.cutLoop = cutLoop;
        packer = new Packer(lp.scope.model);
    }

    /** A dive heads for a formation, and spends nothing on choosing splits that make for a short proof. */
    void dive(long mostNodes) {
        diving = true;
        nodesLeft = mostNodes;
        explore();
    }

    /** Returns whether every formation of the pool's pieces that is sought has been found. */
    boolean prove(long mostNodes) {
        diving = false;
        nodesLeft = mostNodes;
        letdowns = 0;
        unsettledBound = -1;
        explore();
        return !mustStop() && unsettledBound < quest.least();
    }

    /** Whether it is the gluing of pieces, and not the effort allowed, that kept the last search from a proof. */
    boolean failsToPack() {
        return !diving && (letdowns > MOST_LETDOWNS || (!mustStop() && unsettledBound >= quest.least()));
    }

    private boolean mustStop() {
        return nodesLeft < 0 || letdowns > MOST_LETDOWNS || quest.mustStop(0);
    }

    /** Returns the relaxation's value at this node, or the total sought if it is below that. */
    private double explore() {
        nodesLeft--;
        if (mustStop()) {
            return Double.NaN;
        }
        run.counters().nodes.increment();
        int mark = lp.mark();
        boolean open = cutLoop.run(false);
        double objective = open ? lp.objective() : (double) quest.least();
        if (open) {
            lp.killByReducedCost(quest.least());
            Support support = new Support(lp);
            if (support.isWhole()) {
                settle(support);
            } else if (diving) {
                plunge(support);
            } else {
                branch(support);
            }
        }
        lp.backTo(mark);
        return objective;
    }

    /** Takes the piece that is nearest to whole, or else does without it. */
    private void plunge(Support support) {
        Split split = new Split.Chosen(support.pieces[support.mostNearlyWhole()]);
        long bound = lp.bound(0);
        exploreSide(List.of(split), true, bound);
        exploreSide(List.of(split), false, bound);
    }

    private void branch(Support support) {
        double objective = lp.objective();
        long bound = lp.bound(0);
        ReliabilityBranching.Choice choice = branching.choose(lp, support, objective - (double) quest.least());
        List<Split> orbit = orbit(choice.split());
        if (orbit.size() > 1) {
            // Orbital branching: if the answer is no for any twin, it may as well be for this one.
            exploreSide(List.of(choice.split()), false, bound);
            exploreSide(orbit, true, bound);
            return;
        }
        // Yes settles more, so it comes first unless it costs far more.
        boolean first = choice.fallIfYes() <= 2 * choice.fallIfNo();
        for (boolean answer : new boolean[] {first, !first}) {
            double below = exploreSide(List.of(choice.split()), answer, bound);
            if (!Double.isNaN(below)) {
                branching.learn(choice, answer, objective - below);
            }
        }
    }

    /** The same split for every twin circle that no split on the way here has told apart from its own. */
    private List<Split> orbit(Split split) {
        int[] people = split.people(lp.pool());
        Twins twins = lp.scope.model.twins;
        int[] own = twins.circleOf(people[0]);
        int[] places = IntStream.of(people)
                .map(person -> Arrays.binarySearch(own, person))
                .toArray();
        Predicate<int[]> isUntouched = circle -> IntStream.of(circle)
                .allMatch(member -> lp.scope.rowOf[member] >= 0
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

    private void impose(Split split, boolean answer) {
        split.impose(lp, answer);
        IntStream.of(split.people(lp.pool())).forEach(touched::add);
    }

    private double exploreSide(List<Split> splits, boolean answer, long bound) {
        if (bound < quest.least() || mustStop()) {
            return Double.NaN;
        }
        int mark = lp.mark();
        int touchedBefore = touched.size;
        splits.forEach(split -> impose(split, answer));
        double objective = explore();
        touched.size = touchedBefore;
        lp.backTo(mark);
        return objective;
    }

    /** The pieces are whole. The node is closed only when its bound is met, or all its formations have been judged. */
    private void settle(Support support) {
        int[] pieces = IntStream.range(0, support.pieces.length)
                .filter(number -> support.values[number] > 0.5)
                .map(number -> support.pieces[number])
                .toArray();
        int[] uses = new int[lp.scope.model.compositions.steps().size()];
        for (int step = uses.length - 1; step >= 0; step--) {
            uses[step] = (int) Math.round(lp.uses(step));
            if (Math.abs(lp.uses(step) - uses[step]) > 1e-3) {
                int split = (int) lp.uses(step);
                lp.withUses(step, split, true, this::explore);
                lp.withUses(step, split, false, this::explore);
                return;
            }
        }
        Optional<PieceCut> cut = packer.pack(support.pool, pieces, uses)
                .flatMap(quest::consider)
                .flatMap(coalition -> answering.against(support, coalition, quest.mostUplift));
        if (cut.isPresent()) {
            lp.addCut(cut.get());
            explore();
        } else if (lp.bound(0) >= quest.least()) {
            exclude(pieces, lp.bound(0));
        }
    }

    private void exclude(int[] pieces, long bound) {
        letdowns++;
        if (!packer.packEveryWay(lp.pool(), pieces, quest::consider)) {

            unsettledBound = Math.max(unsettledBound, bound);
        }
        // Every other choice leaves out one of these pieces: the first, or else the second, and so on.
        int touchedBefore = touched.size;
        for (int piece : pieces) {
            exploreSide(List.of(new Split.Chosen(piece)), false, bound);
            impose(new Split.Chosen(piece), true);
        }
        touched.size = touchedBefore;
    }
}
