package org.tfp.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A running {@link Worker} and its pipes. */
final class WorkerProcess {
    /** The last message: the worker's output has closed. */
    static final String ENDED = "ended";

    private static final int LAST_WORDS_LENGTH = 600;
    private static final long SECONDS_TO_END = 10;

    // What chooses libraries and the collector should be the same as in tfp solve.
    private static final Pattern INHERITED = Pattern.compile("-D.*|-XX:[+-]Use.*|--enable-native-access.*");

    private final Process process;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final AtomicReference<String> lastWords = new AtomicReference<>("");
    private volatile boolean ready;

    WorkerProcess(long heapMb) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(command::add);
        command.addAll(List.of(
                "-Xmx" + heapMb + "m",
                "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "tfp-crash-%p.log"),
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName()));
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Thread reader = new Thread(this::listen, "tfp-bench-listener");
        reader.setDaemon(true);
        reader.start();
    }

    void send(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException alreadyDead) {
            // The listener reports the end, with the worker's last words.
            process.destroyForcibly();
        }
    }

    @Nullable
    String poll(long millis) throws InterruptedException {
        return messages.poll(millis, TimeUnit.MILLISECONDS);
    }

    boolean wasReady() {
        return ready;
    }

    /** The end of what the JVM or a native library printed since the last message. */
    String lastWords() {
        return requireNonNull(lastWords.get()).strip();
    }

    int exitStatus() throws InterruptedException {
        return process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS) ? process.exitValue() : -1;
    }

    /** Waits too, so that the next run has the memory and the cores to itself. */
    void kill() {
        try {
            // Closing its input lets a healthy worker remove its temporary files.
            process.getOutputStream().close();
            process.waitFor(Worker.MILLIS_TO_TIDY_UP, TimeUnit.MILLISECONDS);
            process.destroyForcibly().waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
        } catch (IOException alreadyDead) {
            process.destroyForcibly();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }

    private void listen() {
        try (BufferedReader output = process.inputReader(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                int mark = line.indexOf(Worker.MARK);
                if (mark < 0) {
                    hear(line);
                } else if (line.endsWith(Worker.END_MARK)) {
                    ready = true;
                    lastWords.set("");
                    messages.add(line.substring(mark + Worker.MARK.length(), line.length() - Worker.END_MARK.length()));
                }
            }
        } catch (IOException e) {
            hear(e.toString());
        }
        messages.add(ENDED);
    }

    private void hear(String line) {
        String words = lastWords.get() + " " + line.strip();
        lastWords.set(words.substring(Math.max(0, words.length() - LAST_WORDS_LENGTH)));
    }
}
