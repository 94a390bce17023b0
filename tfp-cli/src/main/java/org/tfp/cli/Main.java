package org.tfp.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.tfp.cli.internal.bench.BenchCommand;
import org.tfp.cli.internal.bench.GenerateCommand;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Release;
import org.tfp.cli.internal.console.Session;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code tfp} command. */
@Command(
        name = "tfp",
        description = "Splits people into teams from their scores for each other.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class Main {
    // To add a command, name it here and create it in command().
    private static final List<String> COMMANDS = List.of(
            "serve", "solve", "evaluate", "swaps", "frontier", "read", "generate", "bench", "backends", "completion");

    private static final Duration LONGEST_WAIT_AFTER_CTRL_C = Duration.ofSeconds(20);

    private Main() {}

    private static Object command(String name, Session session) {
        return switch (name) {
            case "serve" -> new ServeCommand(session);
            case "solve" -> new SolveCommand(session);
            case "evaluate" -> new EvaluateCommand(session);
            case "swaps" -> new SwapsCommand(session);
            case "frontier" -> new FrontierCommand(session);
            case "read" -> new ReadCommand(session);
            case "generate" -> new GenerateCommand(session);
            case "bench" -> BenchCommand.create(session);
            case "backends" -> new BackendsCommand(session);
            case "completion" -> new CompletionCommand(session);
            default -> throw new IllegalArgumentException("no command is named " + name);
        };
    }

    public static void main(String[] args) {
        // The launcher can see the error stream; Java only knows whether input and output are both a terminal.
        String terminal = System.getProperty("tfp.terminal");
        Session session = new Session(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminal == null ? hasTerminal() : Boolean.parseBoolean(terminal),
                Duration.ZERO);
        HeadStart headStart = HeadStart.begin(session, args);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> letFinish(session, finished)));
        int status = run(session, args);
        headStart.finish();
        finished.countDown();
        System.exit(status);
    }

    /** Runs one command line in this process and returns its exit status. */
    public static int run(Session session, String... args) {
        int status;
        try {
            status = execute(session, args);
        } catch (RuntimeException | Error failure) {
            status = FailureMessages.report(failure, session);
        }
        session.status("");
        if (session.out().checkError() && status == ExitStatus.OK) {
            session.note("tfp: could not write everything to standard output; it is closed or its disk is full");
            status = ExitStatus.INTERNAL_ERROR;
        }
        session.err().flush();
        return session.isInterrupted() ? ExitStatus.INTERRUPTED : status;
    }

    static CommandLine withAllCommands(Session session) {
        return commandLine(COMMANDS, session);
    }

    private static int execute(Session session, String... args) {
        if (args.length == 0) {
            withAllCommands(session).usage(session.err());
            return ExitStatus.BAD_INPUT;
        }
        if (args[0].equals("help")) {
            return args.length > 1 ? execute(session, args[1], "--help") : execute(session, "--help");
        }
        // Reading a command's annotations is a large part of start-up, so only the one asked for is read.
        return commandLine(COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS, session)
                .execute(args);
    }

    private static CommandLine commandLine(List<String> names, Session session) {
        CommandLine tfp = new CommandLine(new Main());
        for (String name : names) {
            tfp.addSubcommand(name, command(name, session));
        }
        return tfp.setOut(session.out())
                .setErr(session.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setParameterExceptionHandler((failure, ignored) -> FailureMessages.reportUsage(failure, session))
                .setExecutionExceptionHandler((failure, command, parsed) -> FailureMessages.report(failure, session));
    }

    // Java 22 to 24 give a console even when the streams are redirected; isTerminal, added then, tells the two apart.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private static void letFinish(Session session, CountDownLatch finished) {
        try {
            if (session.interrupt()) {
                boolean inTime = finished.await(LONGEST_WAIT_AFTER_CTRL_C.toSeconds(), TimeUnit.SECONDS);
                if (!inTime) {
                    session.note("tfp: the run did not stop in time, so its result was not written");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"tfp " + Release.version() + " on Java " + Runtime.version()};
        }
    }
}
