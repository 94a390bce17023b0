package org.tfp.internal.bcp.tree;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.learning.StableSearch;
import org.tfp.internal.run.CoalitionExchange;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Run;

/** Branch-cut-and-price over whole teams: searches the roots of an {@link Agenda} on any number of threads. */
public final class Tree {
    // Beyond these sizes a proof is out of reach.
    private static final int MOST_PEOPLE = 300;
    private static final int MOST_PEOPLE_IN_PAIRS = 1200;

    // In work units, of which a core does roughly 150 million a second.
    private static final long WORK_BEFORE_JUDGING = 100_000_000;
    private static final long WORK_BEFORE_DISTANT = 300_000_000;
    private static final double DISTANT_WORK = 2e10;
    private static final double HOPELESS_WORK = 2e11;
    private static final double HOPELESS_FACTOR = 50;

    private final Run run;
    private final Goal goal;
    private final CoalitionExchange exchange;
    private final EnumerationLimits limits;
    private final StableSearch stable;
    private final Agenda agenda;
    private final NodeQueue queue = new NodeQueue();
    private final AtomicInteger rootsBegun = new AtomicInteger();
    private boolean priced;

    private volatile boolean tooHard;

    public Tree(Run run, Goal goal, CoalitionExchange exchange) {
        this(run, goal, exchange, EnumerationLimits.forThreads(run.settings().threads(), run.scaled()));
    }

    Tree(Run run, Goal goal, CoalitionExchange exchange, EnumerationLimits limits) {
        this.run = run;
        this.goal = goal;
        this.exchange = exchange;
        this.limits = limits;
        stable = new StableSearch(run, goal);
        agenda = new Agenda(run, goal, limits, stable::searchedBelow);
    }

    /** Works until the run is over or, if the class is too large to search, until the root is bounded. */
    public void work(Pacer pacer) {
        try (Worker worker = new Worker(pacer)) {
            while (!run.isOver() && !tooHard) {
                worker.step();
            }
        }
    }

    /** Judges a root by the work spent on it, and the work that the share finished so far suggests for all of it. */
    private static Pacer.Outlook outlook(long spent, double expected) {
        if (spent > WORK_BEFORE_JUDGING && expected > Math.max(HOPELESS_WORK, HOPELESS_FACTOR * (double) spent)) {
            return Pacer.Outlook.HOPELESS;
        }
        return spent > WORK_BEFORE_DISTANT && expected > DISTANT_WORK ? Pacer.Outlook.DISTANT : Pacer.Outlook.PROVING;
    }

    /** One thread's part. Its searches poll it, which is when the pacer gets its turn. */
    private final class Worker implements AutoCloseable {
        private final Pacer pacer;
        private final LearningShare learning;
        private @Nullable Explorer explorer;
        private long reported;
        private int root;
        private long workBeforeRoot;
        private double doneBeforeRoot;

        Worker(Pacer pacer) {
            this.pacer = pacer;
            learning = new LearningShare(run, goal, stable, limits, pacer);
        }

        void step() {
            Node node = queue.take();
            if (node == null && queue.takeAgenda()) {
                rootsBegun.incrementAndGet();
                node = nextRoot();
            } else if (node == null) {
                pacer.idle();
                return;
            }
            if (node != null) {
                explore(node);
            }
            queue.done();
        }

        @Override
        public void close() {
            if (explorer != null) {
                explorer.close();
            }
        }

        private @Nullable Node nextRoot() {
            if (!priced) {
                priced = true;
                int most = run.scaled().teamSize() == 2 ? MOST_PEOPLE_IN_PAIRS : MOST_PEOPLE;
                tooHard =
                        !agenda.priceFirst(this::pauseInPricing) || run.scaled().people() > most;
            }
            return tooHard ? null : agenda.next(this::pauseInPricing);
        }

        private void explore(Node node) {
            Explorer mine = explorer == null ? new Explorer(run, goal, queue, exchange, limits, this::pause) : explorer;
            explorer = mine;
            if (root != rootsBegun.get()) {
                root = rootsBegun.get();
                workBeforeRoot = mine.work();
                doneBeforeRoot = mine.done();
            }
            mine.explore(node);
        }

        private boolean pauseInPricing(long work) {
            pacer.worked(work, Pacer.Outlook.BOUNDING);
            return run.isOver();
        }

        private boolean pause() {
            Explorer mine = Objects.requireNonNull(explorer);
            long now = mine.work();
            long spent = now - workBeforeRoot;
            double expected = (double) spent / (mine.done() - doneBeforeRoot);
            pacer.worked(now - reported, outlook(spent, expected));
            Node begun = agenda.root();
            if (begun != null && spent > limits.workBeforeLearning()) {
                learning.worked(now - reported, begun, expected / (double) limits.workBeforeLearning());
            }
            reported = now;
            return run.isOver() || agenda.isOutdated();
        }
    }
}
