package org.tfp.internal.bcp.tree;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.RootBounds;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Subproblem;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;
import org.tfp.internal.tree.Tree;

/**
 * Branch-cut-and-price over whole teams, for any instance. It takes the agenda from below, and searches each subproblem
 * to its end, depth first and on all its threads, with a root for each number of teams.
 */
public final class TeamProver implements Prover {
    private static final int MOST_PEOPLE_IN_PAIRS = 1200;
    // A root is judged by the work spent on it, and the work that the share finished so far suggests for all of it.
    private static final long WORK_BEFORE_JUDGING = 200_000_000;
    private static final double DISTANT_WORK = 2e10;
    private static final double HOPELESS_WORK = 2e11;
    private static final double HOPELESS_FACTOR = 50;
    // The local search exhausts such a class in seconds, and the tree's estimate of itself is often too gloomy.
    private static final int MOST_SEATS_NEVER_HOPELESS = 80;

    /** One number of teams in one subproblem. */
    private final class Root {
        final Subproblem subproblem;
        final int teams;
        final Tree<Node> tree;
        /** The root as it began, if a better formation could still make its relaxation worth solving. */
        private final @Nullable Node loose;

        private volatile boolean outdated;

        Root(Subproblem subproblem, int teams, RootBounds bounds) {
            this.subproblem = subproblem;
            this.teams = teams;
            Node node = open(bounds);
            loose = teams > 2 && !subproblem.seeksAny() && !limits.isTight(node, run.goal()) ? open(bounds) : null;
            tree = Tree.depthFirst(node);
        }

        private Node open(RootBounds bounds) {
            Node node = bounds.root(teams, subproblem.breaches());
            node.leastUplift = subproblem.leastUplift();
            node.mostUplift = subproblem.mostUplift();
            return node;
        }

        /** Once true, it stays true. */
        boolean isOutdated() {
            if (isSuperseded() || (loose != null && limits.isTight(loose, run.goal()))) {
                outdated = true;
            }
            return outdated;
        }

        boolean isSuperseded() {
            Incumbent incumbent = run.incumbent();
            return subproblem.seeksAny()
                    ? (incumbent.best() != null && incumbent.breaches() <= subproblem.breaches())
                            || incumbent.breachesBound() > subproblem.breaches()
                    : run.agenda().searchedBelow() > subproblem.leastUplift();
        }
    }

    private final Run run;
    private final EnumerationLimits limits;
    private final AtomicBoolean advancing = new AtomicBoolean();
    private @Nullable RootBounds bounds;
    private volatile @Nullable Root current;
    private volatile boolean tooLarge;

    public TeamProver(Run run) {
        this.run = run;
        limits = EnumerationLimits.of(run);
    }

    @Override
    public boolean takes(Features features) {
        return true;
    }

    /** If the class is too large to search, it only bounds the roots. */
    @Override
    public void work(Turn turn) {
        try (Worker worker = new Worker(turn)) {
            while (!run.isOver() && !tooLarge) {
                Root root = current;
                if (root != null && !root.tree.isFinished()) {
                    worker.search(root);
                } else if (advancing.compareAndSet(false, true)) {
                    advance(turn::spend);
                    advancing.set(false);
                } else {
                    turn.pass();
                }
            }
        }
    }

    /** One thread at a time. Opens the next root, unless another thread has just done so. */
    private void advance(LongPredicate stop) {
        RootBounds known = bounds;
        if (known == null) {
            known = new RootBounds(run);
            bounds = known;
            known.priceHighest(run.incumbent().breaches(), stop);
            ScaledInstance scaled = run.scaled();
            tooLarge = known.gaveUp()
                    || scaled.people()
                            > (scaled.teamSize() == 2 ? MOST_PEOPLE_IN_PAIRS : run.tuning().mostPeopleForWholeTeams);
        }
        Root last = current;
        if (tooLarge || (last != null && !last.tree.isFinished())) {
            return;
        }
        int fewest = run.scaled().fewestTeams();
        if (last != null && !last.tree.isExhausted()) {
            run.counters().count(Event.ROOT_RESTART);
        }
        // A first root that is begun again gets a fresh interval too.
        if (last != null
                && !last.isSuperseded()
                && (last.tree.isExhausted() || last.teams > fewest)
                && openFrom(last.subproblem, last.teams + (last.tree.isExhausted() ? 1 : 0), known, stop)) {
            return;
        }
        for (boolean opened = false; !opened && !run.isOver(); ) {
            known.priceHighest(run.agenda().lowest().map(Subproblem::breaches).orElse(0), stop);
            Optional<Subproblem> next = run.agenda().lowest();
            opened = next.isEmpty() || openFrom(next.get(), fewest, known, stop);
        }
    }

    /** Opens the first root from this number of teams on that has room, or else closes the subproblem. */
    private boolean openFrom(Subproblem subproblem, int first, RootBounds known, LongPredicate stop) {
        for (int teams = first; teams <= run.scaled().mostTeams(); teams++) {
            long target = Math.max(0, run.goal().leastTotal(subproblem.breaches(), subproblem.leastUplift()));
            if (known.bound(teams, subproblem.breaches()) >= target * SCALE) {
                known.price(teams, subproblem.breaches(), stop);
                current = new Root(subproblem, teams, known);
                return true;
            }
        }
        run.agenda().close(subproblem);
        return false;
    }

    /** One thread's part. */
    private final class Worker implements AutoCloseable {
        private final Turn turn;
        private @Nullable TeamNodes nodes;
        private @Nullable Root root;
        private Tree<Node>.@Nullable Walk walk;
        private long reported;
        private long workBeforeRoot;

        Worker(Turn turn) {
            this.turn = turn;
        }

        void search(Root next) {
            TeamNodes own = nodes == null ? new TeamNodes(run, limits, this::mustStop) : nodes;
            Tree<Node>.Walk through = next.tree.walk(own, this::mustStop);
            nodes = own;
            root = next;
            walk = through;
            workBeforeRoot = own.work();
            turn.expect(Outlook.BRIGHT);
            while (!next.tree.isFinished() && !run.isOver()) {
                if (!through.step()) {
                    turn.pass();
                }
            }
        }

        @Override
        public void close() {
            if (nodes != null) {
                nodes.close();
            }
        }

        private boolean mustStop() {
            long now = Objects.requireNonNull(nodes).work();
            long fresh = now - reported;
            reported = now;
            if (now - workBeforeRoot > WORK_BEFORE_JUDGING) {
                turn.expect(outlook((double) (now - workBeforeRoot)));
            }
            return turn.spend(fresh) || Objects.requireNonNull(root).isOutdated();
        }

        private Outlook outlook(double spent) {
            double expected = spent / Objects.requireNonNull(walk).done();
            boolean hopeless = expected > Math.max(HOPELESS_WORK, HOPELESS_FACTOR * spent)
                    && run.scaled().seats() > MOST_SEATS_NEVER_HOPELESS;
            return hopeless ? Outlook.REMOTE : expected > DISTANT_WORK ? Outlook.FAIR : Outlook.BRIGHT;
        }
    }
}
