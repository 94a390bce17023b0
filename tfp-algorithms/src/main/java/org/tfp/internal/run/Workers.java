package org.tfp.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tfp.mip.SolverException;

/** Runs tasks on threads of their own. The first failure stops the run and reaches the caller. */
public final class Workers {
    // The searches recurse once for each team and each seat.
    private static final long STACK_BYTES = 64L << 20;
    private static final long MILLIS_BETWEEN_TICKS = 100;

    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private Workers() {}

    public static void runAll(Run run, List<Runnable> tasks) {
        runAll(run, tasks, () -> {});
    }

    /** Calls {@code tick} on this thread while it waits. An interrupt ends the run, and stays set. */
    public static void runAll(Run run, List<Runnable> tasks, Runnable tick) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        for (Runnable task : tasks) {
            Thread thread = new Thread(null, () -> guarded(task, run, failure), "tfp-worker", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive() && !isStuck(thread, run)) {
                try {
                    thread.join(MILLIS_BETWEEN_TICKS);
                    guarded(tick, run, failure);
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
    private static boolean isStuck(Thread thread, Run run) {
        boolean stuck = run.clock().isOverFor(PATIENCE) && run.backend().holds(thread);
        if (stuck) {
            run.backend().report(new SolverException("it did not stop when asked"));
        }
        return stuck;
    }

    private static void guarded(Runnable task, Run run, AtomicReference<@Nullable Throwable> failure) {
        try {
            task.run();
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            run.clock().stop();
        }
    }
}
