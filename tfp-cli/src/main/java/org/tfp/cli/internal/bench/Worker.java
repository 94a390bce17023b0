package org.tfp.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.tfp.cli.internal.bench.records.RecordJson;

/**
 * The JVM in which runs happen. It reads one job a line and answers on marked lines, since solvers may print too. It
 * ends when its input closes, which the system does for a parent that is killed.
 */
final class Worker {
    static final String MARK = "<tfp-worker>";
    static final String END_MARK = "</tfp-worker>";
    static final String READY = "ready";
    static final String SOLVING = "solving";
    static final String SCORING = "scoring";
    static final long MILLIS_TO_TIDY_UP = 1000;

    private Worker() {}

    public static void main(String[] args) throws InterruptedException {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        Consumer<String> say = message -> out.print(MARK + message + END_MARK + "\n");
        BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
        Thread listener = new Thread(() -> listen(jobs), "tfp-worker-input");
        listener.setDaemon(true);
        listener.start();
        say.accept(READY);
        Measurer measurer = new Measurer(say);
        while (true) {
            say.accept(RecordJson.write(measurer.measure(RecordJson.read(jobs.take(), BenchJob.class))));
        }
    }

    private static void listen(BlockingQueue<String> jobs) {
        try {
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(jobs::add);
            new Thread(() -> System.exit(0), "tfp-worker-exit").start();
            Thread.sleep(MILLIS_TO_TIDY_UP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
