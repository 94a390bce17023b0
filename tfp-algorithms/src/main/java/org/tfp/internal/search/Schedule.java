package org.tfp.internal.search;

import java.util.function.LongSupplier;
import org.tfp.internal.run.Run;

/** The lengths of the annealing rounds. They grow by work done, so that a run repeats exactly, until told otherwise. */
final class Schedule {
    private static final double FIRST_WORK_PER_PAIR = 10;
    private static final double MOST_FIRST_WORK = 1e7;
    private static final double MOST_SPARSE_PARTNERS = 150;
    private static final double GROWTH = 1.5;

    // The rest of the time left is for scoring the last round's formation.
    private static final double USABLE_TIME = 0.94;
    private static final double LAST_ROUND_FACTOR = 6;

    private static final long FEW_SECONDS = 300_000_000;

    private final Run run;
    private final LongSupplier work;
    private double plannedWork;
    private long startWork;
    private double startSeconds;
    private double plannedSeconds;
    private boolean stretched;
    private boolean byClock;

    Schedule(Run run, LongSupplier work) {
        this.run = run;
        this.work = work;
        double seats = run.scaled().seats();
        double partners = run.scaled().network().isPresent() ? Math.min(seats, MOST_SPARSE_PARTNERS) : seats;
        plannedWork = Math.min(MOST_FIRST_WORK, FIRST_WORK_PER_PAIR * seats * partners) / GROWTH;
    }

    /** With {@code mayFillTime}, one long cooling is better than several short ones, which have no aims to vary. */
    void beginRound(boolean mayFillTime) {
        plannedWork *= GROWTH;
        startWork = work.getAsLong();
        startSeconds = run.clock().elapsedSeconds();
        double secondsLeft = USABLE_TIME * run.clock().remaining().toNanos() / 1e9;
        // With one thread, a run that ends early must repeat exactly.
        byClock = run.settings().threads() > 1 && startWork > FEW_SECONDS / 10;
        stretched = byClock && mayFillTime;
        boolean early = stretched && secondsLeft > LAST_ROUND_FACTOR * startSeconds;
        plannedSeconds = Math.max(1e-3, early ? startSeconds : secondsLeft);
    }

    boolean isStale() {
        return work.getAsLong() > FEW_SECONDS && run.scaled().seats() <= 80;
    }

    long plannedWork() {
        return (long) plannedWork;
    }

    long workInRound() {
        return work.getAsLong() - startWork;
    }

    /** From 0 at the start of a round to 1 or more at its end. */
    double progress() {
        double byWork = workInRound() / plannedWork;
        if (!byClock) {
            return byWork;
        }
        double byTime = (run.clock().elapsedSeconds() - startSeconds) / plannedSeconds;
        return stretched ? byTime : Math.max(byWork, byTime);
    }
}
