package org.tfp.internal.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A time limit that starts when it is made, and a cancellation. Safe to poll from any thread. */
public final class Deadline {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final long start = System.nanoTime();
    private final long nanos;
    private final BooleanSupplier cancelled;

    public Deadline(Duration limit, BooleanSupplier cancelled) {
        nanos = (limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
        this.cancelled = cancelled;
    }

    public boolean isOver() {
        return System.nanoTime() - start >= nanos || cancelled.getAsBoolean();
    }

    double shareLeft() {
        return 1 - (System.nanoTime() - start) / (nanos + 1.0);
    }

    public double elapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, nanos - (System.nanoTime() - start)));
    }
}
