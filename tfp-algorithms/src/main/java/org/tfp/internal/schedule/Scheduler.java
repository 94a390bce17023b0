package org.tfp.internal.schedule;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.run.Run;

/**
 * Shares the cores among tasks, in slices. The next slice goes to the task that has had the least time for its {@link
 * Outlook}. Each task keeps its place in a thread of its own, and only as many run as there are cores.
 *
 * <p>With one core, time is counted in reported work, so a run repeats exactly.
 */
public final class Scheduler {
    private static final double WORK_PER_NANO = 0.15;
    // Slices grow with the run, so that small classes see every task early and large ones seldom switch.
    private static final long LEAST_SLICE = 100_000;
    private static final long MOST_SLICE = 3_000_000;
    private static final int SLICES_IN_PAST = 16;
    private static final int WORK_PER_REPORT = 20;
    private static final long IDLE_NANOS = 100_000;
    // Most runs are over within this, and sooner if a waiting thread leaves its core to the compiler.
    private static final long EARLY_WORK = 100_000_000;

    private final Run run;
    private final int cores;
    private final Threads threads;
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private int running;
    private int workers;
    private double virtualTime;
    private volatile long spent;

    private static final class Entry {
        final Task task;
        final BooleanSupplier isReady;
        final boolean once;
        /** The suspended ones, in the order in which they resume. */
        final Queue<Worker> suspended;

        volatile Outlook outlook = Outlook.FAIR;
        /** The time that the task has had, each slice divided by its share then. */
        double virtualTime;

        int running;

        /** Once a worker has returned, no more are started. */
        boolean retiring;

        Entry(Task task, BooleanSupplier isReady, boolean once, Queue<Worker> suspended) {
            this.suspended = suspended;
            this.once = once;
            this.task = task;
            this.isReady = isReady;
        }

        boolean canRun() {
            return !suspended.isEmpty() || (!retiring && isReady.getAsBoolean());
        }
    }

    public Scheduler(Run run, int cores) {
        this.run = run;
        this.cores = cores;
        threads = new Threads(run);
    }

    /** The task starts once it is ready. That test must be quick, and must not wait for a lock. */
    public void add(Task task, BooleanSupplier isReady) {
        entries.add(new Entry(task, isReady, false, new ArrayDeque<>()));
    }

    /** Adds a task whose threads never wait for each other. The eldest resumes first: one long search beats two of half the length. */
    public void addSearch(Task task, BooleanSupplier isReady) {
        entries.add(
                new Entry(task, isReady, false, new PriorityQueue<>(Comparator.comparingInt(worker -> worker.number))));
    }

    /** The same for a task that one thread does alone. */
    public void addOnce(Task task, BooleanSupplier isReady) {
        entries.add(new Entry(task, isReady, true, new ArrayDeque<>()));
    }

    /** The work of all tasks so far. */
    public long spent() {
        return spent;
    }

    /** Whether a task has returned on every thread that it had. */
    @SuppressWarnings("ReferenceEquality") // Tasks have no other equality.
    public synchronized boolean hasEnded(Task task) {
        return entries.stream()
                .anyMatch(entry ->
                        entry.task == task && entry.retiring && entry.running == 0 && entry.suspended.isEmpty());
    }

    /** Returns when no task is left to run. The first task starts even if the run is over. */
    public void run() {
        synchronized (this) {
            grant(entries.get(0), LEAST_SLICE);
            fillCores();
        }
        threads.await(this::fillCores);
    }

    private synchronized void fillCores() {
        if (run.isOver()) {
            for (Entry entry : entries) {
                while (!entry.suspended.isEmpty()) {
                    grant(entry, MOST_SLICE);
                }
            }
            return;
        }
        for (Entry next = running < cores ? next(null) : null;
                next != null;
                next = running < cores ? next(null) : null) {
            grant(next, Math.max(LEAST_SLICE, Math.min(MOST_SLICE, spent / SLICES_IN_PAST)));
        }
    }

    /** Tasks that already have their share of the cores come last, which keeps a long search on one thread. */
    private @Nullable Entry next(@Nullable Entry passedOver) {
        double shares = 0;
        for (Entry entry : entries) {
            shares += entry.running > 0 || entry.canRun() ? entry.outlook.share : 0;
        }
        Entry best = null;
        boolean bestHasShare = true;
        for (Entry entry : entries) {
            boolean hasShare = entry.running >= cores * entry.outlook.share / shares;
            if (entry != passedOver
                    && entry.canRun()
                    && (best == null
                            || (hasShare == bestHasShare ? entry.virtualTime < best.virtualTime : bestHasShare))) {
                best = entry;
                bestHasShare = hasShare;
            }
        }
        return best;
    }

    private void grant(Entry entry, long slice) {
        // Time that a task could not use is not owed to it later.
        virtualTime = Math.max(virtualTime, entry.virtualTime);
        entries.forEach(each -> each.virtualTime = Math.max(each.virtualTime, virtualTime));
        running++;
        entry.running++;
        entry.retiring |= entry.once;
        Worker resumed = entry.suspended.poll();
        Worker worker = resumed == null ? new Worker(entry) : resumed;
        worker.slice = slice;
        worker.permit.release();
        if (resumed == null) {
            threads.start(worker::work);
        }
    }

    private final class Worker implements Turn {
        final Semaphore permit = new Semaphore(0);
        long slice;
        final int number = workers++;
        private final Entry entry;
        private long since;
        private long reported;

        Worker(Entry entry) {
            this.entry = entry;
        }

        void work() {
            resume();
            try {
                entry.task.work(this);
            } finally {
                synchronized (Scheduler.this) {
                    entry.retiring = true;
                    endSlice();
                    fillCores();
                }
            }
        }

        @Override
        public boolean spend(long work) {
            reported += work + WORK_PER_REPORT;
            if (used() >= slice) {
                synchronized (Scheduler.this) {
                    endSlice();
                    entry.suspended.add(this);
                    fillCores();
                }
                resume();
            }
            return run.isOver();
        }

        @Override
        public void pass() {
            if (giveWay()) {
                resume();
            } else {
                LockSupport.parkNanos(IDLE_NANOS);

                spend(0);
            }
        }

        @Override
        public void expect(Outlook outlook) {
            entry.outlook = outlook;
        }

        /** Prefers another task, and failing that a suspended thread of this one, which may hold what is awaited. */
        private boolean giveWay() {
            synchronized (Scheduler.this) {
                Entry other = cores > 1 && spent < EARLY_WORK ? null : next(entry);
                if (run.isOver() || (other == null && entry.suspended.isEmpty())) {
                    return false;
                }
                reported += LEAST_SLICE;
                endSlice();
                grant(other == null ? entry : other, LEAST_SLICE);
                entry.suspended.add(this);
                return true;
            }
        }

        private long used() {
            return cores == 1 ? reported : (long) ((double) (System.nanoTime() - since) * WORK_PER_NANO);
        }

        @SuppressWarnings("NonAtomicVolatileUpdate") // Always under the scheduler's lock.
        private void endSlice() {
            long used = used();
            spent += used;

            entry.virtualTime += (double) used / entry.outlook.share;
            entry.running--;
            running--;
        }

        private void resume() {
            permit.acquireUninterruptibly();
            since = System.nanoTime();
            reported = 0;
        }
    }
}
