package org.tfp.web.internal.desk;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One run in the background. A work has at most one, and a run that was replaced can publish nothing. */
public final class Job {
    private final Kind kind;
    private final long startNanos = System.nanoTime();
    private final CountDownLatch running = new CountDownLatch(1);
    private volatile Optional<BigDecimal> bound = Optional.empty();

    Job(Kind kind) {
        this.kind = kind;
    }

    /** What a run is for. */
    public enum Kind {
        SOLVE,
        FRONTIER,
        WHY,
        /** Working out the ways to revise published teams. */
        PLAN,
        /** Finishing figures that were cut short so as to be shown at once. */
        SCORE
    }

    public Kind kind() {
        return kind;
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public boolean isStopped() {
        return running.getCount() == 0;
    }

    /** The proven bound so far; absent until a solve has teams of its own. */
    public Optional<BigDecimal> bound() {
        return bound;
    }

    void stop() {
        running.countDown();
    }

    /** Waits, and returns whether nothing has stopped it meanwhile. */
    boolean outlasts(Duration wait) {
        try {
            return !running.await(wait.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void reach(BigDecimal proven) {
        bound = Optional.of(proven);
    }
}
