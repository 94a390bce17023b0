package org.tfp.cli.internal.bench;

import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Ending;
import org.tfp.cli.internal.bench.records.RecordJson;
import org.tfp.cli.internal.bench.records.RunOutcome;
import org.tfp.io.internal.format.Text;
import org.tfp.io.reading.InputException;

/** Keeps one worker JVM going from run to run, and replaces it after a run that fails. */
final class WorkerSupervisor implements AutoCloseable {
    // For what is not timed: starting, reading the instance, warming up, and scoring the answer.
    private static final double UNTIMED_SECONDS = 300;
    private static final long MILLIS_BETWEEN_LOOKS = 100;
    private static final int LOOKS_FOR_CTRL_C = 5;
    private static final Set<Integer> STOPPED_BY_SIGNAL = Set.of(129, 130, 143, 0xC000013A);

    private final double graceSeconds;
    private final BooleanSupplier interrupted;
    private @Nullable WorkerProcess worker;

    WorkerSupervisor(double graceSeconds, BooleanSupplier interrupted) {
        this.graceSeconds = graceSeconds;
        this.interrupted = interrupted;
    }

    /** Absent after Ctrl-C. {@code tick} hears the seconds spent on the run's current step. */
    Optional<RunOutcome> run(BenchJob job, DoubleConsumer tick) {
        if (interrupted.getAsBoolean()) {
            return Optional.empty();
        }
        if (worker == null) {
            worker = new WorkerProcess(job.setup().heapMb());
        }
        try {
            Optional<RunOutcome> outcome = await(worker, job, tick);
            if (outcome.isEmpty() || outcome.get().status().failed()) {
                close();
            }
            return outcome;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.kill();
            worker = null;
        }
    }

    private Optional<RunOutcome> await(WorkerProcess process, BenchJob job, DoubleConsumer tick)
            throws InterruptedException {
        process.send(RecordJson.write(job));
        long stepStart = System.nanoTime();
        double allowed = UNTIMED_SECONDS;
        while (!interrupted.getAsBoolean()) {
            String message = process.poll(MILLIS_BETWEEN_LOOKS);
            double seconds = (System.nanoTime() - stepStart) / 1e9;
            if (message == null) {
                if (seconds > allowed) {
                    return Optional.of(RunOutcome.without(
                            Ending.HUNG, "stopped after " + Text.number(seconds, 1) + " s", seconds));
                }
                tick.accept(seconds);
            } else if (message.equals(Worker.SOLVING) || message.equals(Worker.SCORING)) {
                stepStart = System.nanoTime();
                allowed = message.equals(Worker.SOLVING) ? job.setup().timeLimit() + graceSeconds : UNTIMED_SECONDS;
            } else if (message.equals(WorkerProcess.ENDED)) {
                return death(process, seconds);
            } else if (!message.equals(Worker.READY)) {
                return Optional.of(RecordJson.read(message, RunOutcome.class));
            }
        }
        return Optional.empty();
    }

    // Ctrl-C and a scheduler's signal reach the worker too, and it may die before this process hears of them.
    private Optional<RunOutcome> death(WorkerProcess process, double seconds) throws InterruptedException {
        int status = process.exitStatus();
        for (int look = 0;
                look < LOOKS_FOR_CTRL_C && STOPPED_BY_SIGNAL.contains(status) && !interrupted.getAsBoolean();
                look++) {
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
        if (interrupted.getAsBoolean()) {
            return Optional.empty();
        }
        String words = process.lastWords();
        if (!process.wasReady()) {
            throw new InputException("the worker JVM did not start (" + words + "); check --heap and JAVA_OPTS");
        }
        return Optional.of(RunOutcome.without(
                words.contains("OutOfMemoryError") || words.contains("bad_alloc")
                        ? Ending.OUT_OF_MEMORY
                        : Ending.CRASHED,
                "the worker ended with status " + status + (words.isEmpty() ? "" : ": " + words),
                seconds));
    }
}
