package org.tfp.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Ends the test JVM when one test, or one class's set-up, outlasts {@code tfp.test.timeout} seconds. The parent pom
 * compiles it into every module's tests. JUnit's own timeout only interrupts, which a spinning loop or a native solver
 * ignores, and jqwik has none.
 */
public final class Watchdog implements TestExecutionListener {
    private final long seconds = Long.getLong("tfp.test.timeout", 0);
    private final Timer timer = new Timer("test-watchdog", true);
    private @Nullable TimerTask alarm;

    @Override
    public void executionStarted(TestIdentifier test) {
        watch(test.getUniqueId());
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        watch("the step after " + test.getUniqueId());
    }

    @Override
    public synchronized void testPlanExecutionFinished(TestPlan plan) {
        if (alarm != null) {
            alarm.cancel();
        }
    }

    private synchronized void watch(String step) {
        if (alarm != null) {
            alarm.cancel();
        }
        if (seconds > 0) {
            Thread runner = Thread.currentThread();
            alarm = new TimerTask() {
                @Override
                public void run() {
                    halt(step, runner);
                }
            };
            timer.schedule(alarm, 1000 * seconds);
        }
    }

    private void halt(String step, Thread runner) {
        // Surefire buffers System.err, and halting would lose it.
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        err.println("Timed out after " + seconds + " s: " + step);
        for (StackTraceElement frame : runner.getStackTrace()) {
            if (!frame.getClassName().matches("(org\\.junit|net\\.jqwik|org\\.apache\\.maven)\\..*")) {
                err.println("\tat " + frame);
            }
        }
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(1);
    }
}
