package org.tfp.cli;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.mip.BackendUnavailableException;
import org.tfp.mip.Backends;

/** Shortens start-up: another core loads the solver, while the first is busy with the flags. */
final class HeadStart extends Thread {
    private static final List<String> CLASS_COMMANDS = List.of("solve", "evaluate", "frontier");

    private final Session session;
    private final List<String> args;

    private HeadStart(Session session, String... args) {
        super("tfp-head-start");
        this.session = session;
        this.args = List.of(args);
        setDaemon(true);
    }

    /** Switches off what the libraries would prepare and tfp never uses, and starts loading the rest. */
    static HeadStart begin(Session session, String... args) {
        HeadStart head = new HeadStart(session, args);
        Properties properties = System.getProperties();
        properties.putIfAbsent("picocli.converters.excludes", "java[.](sql|time)[.].*");
        properties.putIfAbsent("picocli.disable.closures", "true");
        if (head.solvesClass() && !head.has("--backend")) {
            // Else JNA runs ldconfig to list the system's folders, though the bundled solver is loaded by its path.
            properties.putIfAbsent("jna.platform.library.path", "");
        }
        head.start();
        return head;
    }

    @Override
    public void run() {
        // The JVM's own start takes about 0.1 s, and finding that out 0.02 s, so only a limit that was asked for counts
        // it.
        if (has("--time-limit")) {
            session.backdate(
                    Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()));
        }
        boolean needsDefault = solvesClass() && !has("--help") && !has("--backend") && !has("--algorithm");
        if (needsDefault && Runtime.getRuntime().availableProcessors() > 1) {
            loadDefaultBackend();
        }
    }

    /** Waits for the loading, since an exit in the middle of unpacking a solver would leave a stray file. */
    void finish() {

        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void loadDefaultBackend() {
        try {
            Backends.named(Options.defaults().backend());
        } catch (BackendUnavailableException e) {
            // The command reports this, if it comes to need the backend.
        }
    }

    private boolean solvesClass() {
        return !args.isEmpty() && CLASS_COMMANDS.contains(args.get(0));
    }

    private boolean has(String flag) {
        for (String arg : args) {
            if (arg.startsWith(flag)) {
                return true;
            }
        }
        return false;
    }
}
