package org.tfp.internal.lp;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tfp.mip.Backend;
import org.tfp.mip.Budget;
import org.tfp.mip.Capability;
import org.tfp.mip.LpEngine;
import org.tfp.mip.MipJob;
import org.tfp.mip.Sense;
import org.tfp.mip.SolveStatus;
import org.tfp.mip.SolverException;
import org.tfp.mip.Vectors;
import org.tfp.problem.Result;

/**
 * A backend as one run uses it: counts its solves, turns whatever goes wrong in it into a {@link SolverException}, and
 * remembers the first failure, after which the algorithms do without it.
 */
public final class WatchedBackend implements Backend {
    private final Backend backend;
    private final LongAdder lps = new LongAdder();
    private final LongAdder mips = new LongAdder();
    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable SolverException> failure = new AtomicReference<>();

    public WatchedBackend(Backend backend) {
        this.backend = backend;
    }

    public long lps() {
        return lps.sum();
    }

    public long mips() {
        return mips.sum();
    }

    public boolean works() {
        return failure.get() == null;
    }

    public void report(SolverException cause) {
        failure.compareAndSet(null, cause);
    }

    public Optional<SolverException> failure() {
        return Optional.ofNullable(failure.get());
    }

    /** Whether this thread is waiting for the backend. */
    public boolean holds(Thread thread) {
        return callers.contains(thread);
    }

    @Override
    public String name() {
        return backend.name();
    }

    @Override
    public String version() {
        return backend.version();
    }

    @Override
    public Set<Capability> capabilities() {
        return backend.capabilities();
    }

    @Override
    public Optional<String> whyUnusable() {
        return backend.whyUnusable();
    }

    @Override
    public LpEngine openLp(Sense sense) {
        return new Engine(call(() -> backend.openLp(sense)));
    }

    @Override
    public MipJob.Result solveMip(MipJob job) {
        mips.increment();
        return call(() -> {
            MipJob.Result result = backend.solveMip(job);
            result.solutions().forEach(values -> requireLength(values, job.costs().length));
            return result;
        });
    }

    private <T> T call(Supplier<T> action) {
        boolean outermost = callers.add(Thread.currentThread());
        try {
            return Objects.requireNonNull(action.get(), "it gave no answer");
        } catch (SolverException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            throw new SolverException(Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
        } finally {
            if (outermost) {
                callers.remove(Thread.currentThread());
            }
        }
    }

    private void run(Runnable action) {
        call(() -> {
            action.run();
            return true;
        });
    }

    private static void requireLength(double[] values, int length) {
        if (values.length != length) {
            throw new SolverException("it gave " + values.length + " values for " + length);
        }
    }

    private final class Engine implements LpEngine {
        private final LpEngine engine;
        private int rowCount;
        private int columnCount;

        Engine(LpEngine engine) {
            this.engine = engine;
        }

        @Override
        public void addRows(Vectors rows) {
            rowCount += rows.count();
            run(() -> engine.addRows(rows));
        }

        @Override
        public void addColumns(double[] costs, Vectors columns) {
            columnCount += costs.length;
            run(() -> engine.addColumns(costs, columns));
        }

        @Override
        public void setRowBounds(int[] rows, double[] lower, double[] upper) {
            run(() -> engine.setRowBounds(rows, lower, upper));
        }

        @Override
        public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
            run(() -> engine.setColumnBounds(columns, lower, upper));
        }

        @Override
        public void setCosts(int[] columns, double[] costs) {
            run(() -> engine.setCosts(columns, costs));
        }

        @Override
        public void clear() {
            rowCount = 0;
            columnCount = 0;
            run(engine::clear);
        }

        @Override
        public Result solve(Budget budget) {
            lps.increment();
            return call(() -> {
                Result result = engine.solve(budget);
                boolean optimal = result.status() == SolveStatus.OPTIMAL;
                requireLength(result.values(), optimal ? columnCount : 0);
                requireLength(result.duals(), optimal ? rowCount : 0);
                requireLength(result.ray(), result.ray().length == 0 ? 0 : rowCount);
                if (result.status().isCutShort() && !budget.isSpent()) {
                    throw new SolverException("it stopped at a limit that had not been reached");
                }
                return result;
            });
        }

        @Override
        public void close() {
            try {
                run(engine::close);
            } catch (SolverException e) {
                report(e);
            }
        }
    }
}
