package org.tfp.internal.bcp.tree;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.RootBounds;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.UpliftIntervals;

/**
 * The order of the proof. First the fewest breaches: each budget below the best formation's is searched for any
 * formation at all. Then, within the best one's budget, one interval of uplifts after another. Each of those steps has a
 * root for each number of teams.
 */
final class Agenda {
    private final Run run;
    private final Goal goal;
    private final EnumerationLimits limits;
    private final RootBounds roots;
    private final UpliftIntervals intervals;
    private final LongSupplier searchedBelow;

    // The step under way.
    private int budget = -1;
    private boolean seekingAny;
    private long floor;
    private long top;
    private int nextTeamCount;

    private volatile BooleanSupplier outdating = () -> false;
    private volatile boolean outdated;
    private volatile @Nullable Node asBegun;

    /** {@code searchedBelow} gives an uplift below which another search has left nothing that improves. */
    Agenda(Run run, Goal goal, EnumerationLimits limits, LongSupplier searchedBelow) {
        this.searchedBelow = searchedBelow;
        this.run = run;
        this.goal = goal;
        this.limits = limits;
        roots = new RootBounds(run, goal);
        intervals = new UpliftIntervals(run.scaled(), goal);
    }

    /** Bounds the formations that could improve. Returns false if the teams are too many to price. */
    boolean priceFirst(LongPredicate stop) {
        roots.priceHighest(run.incumbent().breaches(), stop);
        return !roots.gaveUp();
    }

    /**
     * Whether to drop the current root and begin it again, because a formation found since has changed what is sought,
     * or made the root's relaxation worth solving, or because its lowest uplifts were searched elsewhere.
     * Once true, it stays so until {@link #next}.
     */
    boolean isOutdated() {
        if (outdating.getAsBoolean()) {
            outdated = true;
        }
        return outdated;
    }

    /** The current root as it began, unless it seeks any formation at all. Shared, and not to be changed. */
    @Nullable
    Node root() {
        return asBegun;
    }

    /** Call only when the last root is searched to its end, or outdated. Null if the run is over, perhaps by a proof. */
    @Nullable
    Node next(LongPredicate stop) {
        boolean again = outdated;
        outdating = () -> false;
        outdated = false;
        asBegun = null;
        if (budget < 0 || (again && seekingAny)) {
            beginBudget(stop);
        } else if (again
                && (searchedBelow.getAsLong() > floor
                        || --nextTeamCount == run.scaled().fewestTeams())) {
            beginInterval(floor);
        }
        // A search that was cut short looks finished, so nothing is concluded once the run is over.
        while (!run.isOver()) {
            if (nextTeamCount > run.scaled().mostTeams()) {
                finishStep(stop);
            } else if (canImprove(nextTeamCount++)) {
                roots.price(nextTeamCount - 1, budget, stop);
                return open(nextTeamCount - 1);
            }
        }
        return null;
    }

    private void finishStep(LongPredicate stop) {
        if (!seekingAny) {
            beginInterval(top + 1);
        } else if (budget == Goal.ANY_BREACHES && run.incumbent().best() == null) {
            goal.finishProof();
        } else {
            if (budget < run.incumbent().breaches()) {
                run.incumbent().raiseBreachesBound(budget + 1);
            }
            beginBudget(stop);
        }
    }

    private void beginBudget(LongPredicate stop) {
        int best = run.incumbent().breaches();
        budget = best == Goal.ANY_BREACHES ? best : run.incumbent().breachesBound();
        seekingAny = budget < best || best == Goal.ANY_BREACHES;
        roots.priceHighest(budget, stop);
        beginInterval(0);
    }

    private void beginInterval(long bottom) {
        floor = Math.max(bottom, searchedBelow.getAsLong());
        nextTeamCount = run.scaled().fewestTeams();
        long bound = Math.floorDiv(roots.bound(budget), SCALE);
        top = seekingAny ? Objective.UNLIMITED : intervals.top(budget, floor, bound);
        if (top < floor) {
            goal.finishProof();
        } else if (!seekingAny) {
            goal.tightenBound(bound, floor);
        }
    }

    private boolean canImprove(int teams) {
        return roots.bound(teams, budget) >= Math.max(0, goal.leastTotal(budget, floor)) * SCALE;
    }

    private Node open(int teams) {
        Node root = roots.root(teams, budget);
        root.leastUplift = floor;
        root.mostUplift = top;
        int sought = budget;
        if (seekingAny) {
            outdating = () -> run.incumbent().best() != null && run.incumbent().breaches() <= sought;
        } else {
            Node copy = new Node(run.scaled());
            copy.inherit(root);
            asBegun = copy;
            boolean mayTighten = teams > 2 && !limits.isTight(root, goal);
            outdating =
                    () -> searchedBelow.getAsLong() > copy.leastUplift || (mayTighten && limits.isTight(copy, goal));
        }
        return root;
    }
}
