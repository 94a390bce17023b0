package org.tfp.internal.run;

import java.time.Duration;

/** When a run ends: at its deadline, when it is stopped, or a little early to score its answer. Thread-safe. */
public final class Clock {
    // Time past the limit in which a formation found late may still be scored.
    private static final Duration GRACE = Duration.ofMillis(400);

    // The share of the time limit kept for scoring a best formation whose uplift is not yet exact.
    private static final double SCORING_SHARE = 0.05;

    private final Deadline deadline;
    private volatile boolean scoringIsOwed;
    private volatile boolean over;
    private volatile long overSince;

    public Clock(Deadline deadline) {
        this.deadline = deadline;
    }

    /** Whether to stop: the time is up, the user cancelled, or the answer is proven. Once true, it stays true. */
    public boolean isOver() {
        if (!over && (deadline.isOver() || (scoringIsOwed && deadline.shareLeft() < SCORING_SHARE))) {
            stop();
        }
        return over;
    }

    /** The same, a moment later: a formation found at the last moment is still worth scoring. */
    public boolean isOverForScoring() {
        return isOverFor(GRACE);
    }

    public boolean isOverFor(Duration time) {
        return isOver() && System.nanoTime() - overSince > time.toNanos();
    }

    /** Whether even the time kept for scoring is used up. */
    boolean isSpent() {
        return deadline.isOver() && isOverForScoring();
    }

    /** Ends the run for every thread. */
    public synchronized void stop() {
        if (!over) {
            overSince = System.nanoTime();
            over = true;
        }
    }

    void keepTimeForScoring(boolean owed) {
        scoringIsOwed = owed;
    }

    public Duration remaining() {
        return deadline.remaining();
    }

    public double elapsedSeconds() {
        return deadline.elapsedSeconds();
    }
}
