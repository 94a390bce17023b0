package org.tfp.internal.portfolio;

import java.util.concurrent.locks.LockSupport;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Run;
import org.tfp.internal.search.LocalSearch;

/** Gives the local search a share of a thread that runs the tree: small while a proof is in reach, else large. */
final class TimeShare implements Pacer {
    // Search work for each unit of tree work. A unit of search takes about twice as long.
    private static final double WHILE_YOUNG = 0.25;
    private static final double WHILE_PROVING = 0.05;
    private static final double WHILE_BOUNDING = 0.1;
    private static final double WHILE_HOPELESS = 10;
    private static final double WHILE_DISTANT = 1;

    // Small classes exhaust the search in seconds, and the tree's estimate of itself is often too gloomy.
    private static final int MOST_SEATS_IN_SMALL_CLASS = 80;
    private static final double WHILE_HOPELESS_IN_SMALL_CLASS = 0.25;
    private static final double ONCE_EXHAUSTED_IN_SMALL_CLASS = 0.015;
    private static final long FEW_SECONDS_OF_SEARCH = 300_000_000;

    private static final long YOUTH = 200_000_000;
    private static final long IDLE_NANOS = 100_000;

    private final Run run;
    private final LocalSearch search;
    private final boolean searchAlongside;
    private long treeWork;
    private double owed;

    TimeShare(Run run, LocalSearch search, boolean searchAlongside) {
        this.run = run;
        this.search = search;
        this.searchAlongside = searchAlongside;
    }

    @Override
    public void worked(long work, Outlook outlook) {
        if (!searchAlongside) {
            return;
        }
        treeWork += work;
        boolean small = run.scaled().seats() <= MOST_SEATS_IN_SMALL_CLASS;
        boolean exhausted = search.work() > FEW_SECONDS_OF_SEARCH;
        double whileProving = exhausted && small ? ONCE_EXHAUSTED_IN_SMALL_CLASS : WHILE_PROVING;
        owed += work
                * switch (outlook) {
                    case BOUNDING -> WHILE_BOUNDING;
                    case PROVING -> treeWork < YOUTH ? WHILE_YOUNG : whileProving;
                    case DISTANT -> exhausted ? whileProving : WHILE_DISTANT;
                    case HOPELESS -> small ? WHILE_HOPELESS_IN_SMALL_CLASS : WHILE_HOPELESS;
                };
        search.paceByClock(outlook == Outlook.HOPELESS && !small);
        while (owed > 0 && !run.isOver()) {
            long before = search.work();
            search.step();
            owed -= search.work() - before;
        }
    }

    @Override
    public void idle() {
        if (searchAlongside) {
            search.step();
        } else {
            LockSupport.parkNanos(IDLE_NANOS);
        }
    }
}
