package org.tfp.internal.search;

import java.util.function.LongSupplier;
import org.tfp.internal.run.Run;

/**
 * The lengths of the annealing rounds. They grow by work done, so that one thread repeats exactly. With several threads,
 * the last round is fitted to the time left.
 */
final class Schedule {
    private static final double FIRST_WORK_PER_PAIR = 10;
    private static final double MOST_FIRST_WORK = 1e7;
    private static final double MOST_SPARSE_PARTNERS = 150;
    // The rest of the time left is for scoring the last round's formation.
    private static final double USABLE_TIME = 0.92;

    private final Run run;
    private final LongSupplier work;
    private double plannedWork;
    private long startWork;
    private double startSeconds;
    private double secondsLeft;
    private boolean isLast;
    private int rounds;

    Schedule(Run run, LongSupplier work) {
        this.run = run;
        this.work = work;
        double seats = run.scaled().seats();
        double partners = run.scaled().network().isPresent() ? Math.min(seats, MOST_SPARSE_PARTNERS) : seats;
        plannedWork = Math.min(MOST_FIRST_WORK, FIRST_WORK_PER_PAIR * seats * partners);
    }

    /** The first round keeps its own length. */
    void beginRound(double growth) {
        double now = run.clock().elapsedSeconds();
        boolean first = ++rounds == 1;
        double expected = first ? 0 : growth * (now - startSeconds);
        plannedWork *= first ? 1 : growth;
        startWork = work.getAsLong();
        startSeconds = now;
        secondsLeft =
                Math.max(1e-3, USABLE_TIME * (double) run.clock().remaining().toNanos() / 1e9);
        isLast = expected * (1 + growth) > secondsLeft;
    }

    long plannedWork() {
        return (long) plannedWork;
    }

    long workInRound() {
        return work.getAsLong() - startWork;
    }

    /** From 0 at the start of a round to 1 or more at its end. */
    double progress() {
        double byWork = (double) workInRound() / plannedWork;
        double byTime = (run.clock().elapsedSeconds() - startSeconds) / secondsLeft;
        return run.settings().threads() == 1 || rounds == 1 ? byWork : isLast ? byTime : Math.max(byWork, byTime);
    }
}
