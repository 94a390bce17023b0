package org.tfp.internal.schedule;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.run.Run;
import org.tfp.mip.SolverException;

/** Runs tasks on threads of their own. The first failure stops the run and reaches the caller. */
public final class Threads {
    // The searches recurse once for each team and each seat.
    private static final long STACK_BYTES = 64L << 20;
    private static final long MILLIS_BETWEEN_TICKS = 100;

    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Run run;
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    public Threads(Run run) {
        this.run = run;
    }

    /** A thread may start others. */
    public Threads start(Runnable task) {
        Thread thread = new Thread(null, () -> guarded(task), "tfp-worker", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
        return this;
    }

    /** Calls {@code tick} on this thread while it waits. An interrupt ends the run, and stays set. */
    public void await(Runnable tick) {
        boolean interrupted = false;
        for (int index = 0; index < threads.size(); index++) {
            Thread thread = threads.get(index);
            while (thread.isAlive() && !isStuck(thread)) {
                try {
                    thread.join(MILLIS_BETWEEN_TICKS);
                    guarded(tick);
                } catch (InterruptedException e) {
                    interrupted = true;
                    run.clock().stop();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** A backend that ignores its limits must not keep the answer from the caller. Its thread is left behind. */
    private boolean isStuck(Thread thread) {
        boolean stuck = run.clock().isOverFor(PATIENCE) && run.backend().holds(thread);
        if (stuck) {
            run.backend().report(new SolverException("it did not stop when asked"));
        }
        return stuck;
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            run.clock().stop();
        }
    }
}
