package org.tfp.cli.internal.console;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.tfp.io.internal.format.Text;

/** What one command sees of its process: the two UTF-8 streams, the clock and Ctrl-C. */
public final class Session {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private volatile long startNanos;
    private volatile boolean interrupted;
    private volatile boolean watchingInterrupts;
    private int statusWidth;

    /**
     * Starts the clock.
     *
     * @param terminal whether a person is watching the error stream
     * @param alreadySpent the time the process took to get here
     */
    public Session(OutputStream out, OutputStream err, boolean terminal, Duration alreadySpent) {
        this.out = utf8(out);
        this.err = utf8(err);
        this.terminal = terminal;
        startNanos = System.nanoTime() - alreadySpent.toNanos();
    }

    /** For results only. */
    public PrintWriter out() {
        return out;
    }

    /** Writes a line to the error stream. Control characters, which may come from a user's file, are shown as text. */
    public synchronized void note(String message) {
        status("");
        message.lines().forEach(line -> err.println(Text.printable(line)));
        err.flush();
    }

    /** Replaces the live progress line; an empty one removes it. Does nothing unless a person is watching. */
    public synchronized void status(String line) {
        if (terminal && (statusWidth > 0 || !line.isEmpty())) {
            String shown = Text.printable(line);
            err.print("\r" + shown + " ".repeat(Math.max(0, statusWidth - shown.length())) + "\r");
            err.flush();
            statusWidth = shown.length();
        }
    }

    public boolean isTerminal() {
        return terminal;
    }

    /** Sets the clock to the process's age, once that is known. */
    public void backdate(Duration age) {
        startNanos = System.nanoTime() - age.toNanos();
    }

    /** The time since the process started. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    /** Turns true on Ctrl-C. Once a command has asked for this, Ctrl-C lets it finish writing, then exits with 130. */
    public BooleanSupplier watchInterrupts() {
        watchingInterrupts = true;
        return this::isInterrupted;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Asks the command to stop, and tells whether it is listening. */
    public boolean interrupt() {
        interrupted = true;
        return watchingInterrupts;
    }

    public PrintWriter err() {
        return err;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }
}
