package org.tfp.internal.bcp.tree;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.bcp.pricing.RootBounds;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.run.Subproblem;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;
import org.tfp.internal.tree.Tree;

/**
 * Branch-cut-and-price over whole teams, for any instance without places. It takes the agenda from below, and searches each subproblem
 * to its end, depth first, with a root for each number of teams. A thread that finds no node to share begins the next.
 */
public final class TeamProver implements Prover {
    private static final int MOST_PEOPLE_IN_PAIRS = 1200;
    // The columns within a gap grow steeply with it, so at this share of it they may well fit in memory.
    private static final double SLACK_TO_BEGIN_AGAIN = 0.96;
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
        /** The root as it began, and as the tree has it. */
        private final Node first;

        private final Node searched;
        /** How far its bound was above the total to beat. */
        private final long slack;

        private final boolean wasTight;

        private volatile boolean outdated;

        private volatile boolean seeksFirstStable;

        Root(Subproblem subproblem, int teams, RootBounds bounds) {
            this.subproblem = subproblem;
            this.teams = teams;
            first = open(bounds);
            searched = open(bounds);
            slack = first.bound - first.target(run.goal());
            wasTight = limits.isTight(first, run.goal());
            tree = Tree.depthFirst(searched);
            seeksFirstStable = subproblem.mostUplift() == 0 && !hasStable();
        }

        private Node open(RootBounds bounds) {
            Node node = bounds.root(teams, subproblem.breaches());
            node.leastUplift = subproblem.leastUplift();
            node.mostUplift = subproblem.mostUplift();
            return node;
        }

        /** Once true, it stays true. */
        boolean isOutdated() {
            if (seeksFirstStable && hasStable()) {
                seeksFirstStable = false;
                // The agenda may now search the stable formations together with the next interval.
                if (run.agenda().lowest().filter(now -> now.mostUplift() > 0).isPresent()) {
                    outdated = true;
                }
            }
            if (isSuperseded() || isWorthListingNow()) {
                outdated = true;
            }
            return outdated;
        }

        /** Whether better formations have made the root's columns far fewer than when they were not listed. */
        private boolean isWorthListingNow() {
            return teams > 2
                    && !searched.enumerated
                    && limits.isTight(first, run.goal())
                    && (!wasTight
                            || (double) (first.bound - first.target(run.goal()))
                                    < SLACK_TO_BEGIN_AGAIN * (double) slack);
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
    /** The roots under way, by rising uplift. */
    private final List<Root> roots = new CopyOnWriteArrayList<>();

    private volatile boolean tooLarge;

    public TeamProver(Run run) {
        this.run = run;
        limits = EnumerationLimits.of(run);
    }

    @Override
    public boolean takes(Features features) {
        return !features.hasPlaces();
    }

    /** If the class is too large to search, it only bounds the roots. */
    @Override
    public void work(Turn turn) {
        turn.expect(run.scaled().seats() <= MOST_SEATS_NEVER_HOPELESS ? Outlook.BRIGHT : Outlook.FAIR);
        try (Worker worker = new Worker(turn)) {
            while (!run.isOver() && !tooLarge) {
                if (roots.stream().noneMatch(worker::step) && !tryToAdvance(turn)) {
                    turn.pass();
                }
            }
        }
    }

    /** Returns whether it opened or closed a root. One thread does so at a time. */
    private boolean tryToAdvance(Turn turn) {
        if (!advancing.compareAndSet(false, true)) {
            return false;
        }
        boolean advanced = advance(bounds == null ? priceFirst(turn::spend) : bounds, turn::spend);
        advancing.set(false);
        return advanced;
    }

    private boolean hasStable() {
        Solution best = run.incumbent().best();
        return best != null && best.uplift().bound() == 0;
    }

    private RootBounds priceFirst(LongPredicate stop) {
        RootBounds known = new RootBounds(run);
        bounds = known;
        known.priceHighest(run.incumbent().breaches(), stop);
        ScaledInstance scaled = run.scaled();
        tooLarge = known.gaveUp()
                || scaled.people()
                        > (scaled.teamSize() == 2 ? MOST_PEOPLE_IN_PAIRS : run.tuning().mostPeopleForWholeTeams);
        return known;
    }

    private boolean advance(RootBounds known, LongPredicate stop) {
        Optional<Root> finished =
                roots.stream().filter(root -> root.tree.isFinished()).findFirst();
        if (finished.isPresent() || tooLarge) {
            finished.ifPresent(root -> replace(root, known, stop));
            return true;
        }
        if (roots.isEmpty()) {
            known.priceHighest(run.agenda().lowest().map(Subproblem::breaches).orElse(0), stop);
        }
        Optional<Subproblem> next = roots.isEmpty()
                ? run.agenda().lowest()
                : roots.size() < run.settings().threads()
                        ? run.agenda().following(roots.get(roots.size() - 1).subproblem)
                        : Optional.empty();
        next.flatMap(subproblem -> openFrom(subproblem, run.scaled().fewestTeams(), known, stop))
                .ifPresent(roots::add);
        return next.isPresent();
    }

    /** Goes on to the next number of teams, or begins the same again. A first root is dropped instead, to get a fresh interval. */
    private void replace(Root last, RootBounds known, LongPredicate stop) {
        boolean exhausted = last.tree.isExhausted();
        run.counters().add(Event.ROOT_RESTART, exhausted ? 0 : 1);
        Optional<Root> next =
                !last.isSuperseded() && (exhausted || last.teams > run.scaled().fewestTeams())
                        ? openFrom(last.subproblem, last.teams + (exhausted ? 1 : 0), known, stop)
                        : Optional.empty();
        next.ifPresentOrElse(root -> roots.set(roots.indexOf(last), root), () -> roots.remove(last));
    }

    /** Opens the first root from this number of teams on that has room, or else closes the subproblem. */
    private Optional<Root> openFrom(Subproblem subproblem, int first, RootBounds known, LongPredicate stop) {
        for (int teams = first; teams <= run.scaled().mostTeams(); teams++) {
            long target = Math.max(0, run.goal().leastTotal(subproblem.breaches(), subproblem.leastUplift()));
            if (known.bound(teams, subproblem.breaches()) >= target * SCALE) {
                known.price(teams, subproblem.breaches(), stop);

                return Optional.of(new Root(subproblem, teams, known));
            }
        }
        run.agenda().close(subproblem);
        return Optional.empty();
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

        /** Searches below one of the root's nodes. Returns false if none waits. */
        @SuppressWarnings("ReferenceEquality") // Roots have no other equality.
        boolean step(Root next) {
            if (!next.tree.hasWaiting()) {
                return false;
            }
            TeamNodes own = nodes == null ? new TeamNodes(run, limits, this::mustStop) : nodes;
            nodes = own;
            if (next != root) {
                root = next;
                walk = next.tree.walk(own, this::mustStop);
                workBeforeRoot = own.work();
                turn.expect(Outlook.BRIGHT);
            }
            return Objects.requireNonNull(walk).step();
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
