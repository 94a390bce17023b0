package org.tfp.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.cli.internal.input.CureFlags;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.web.internal.desk.Refused;
import org.tfp.web.internal.server.PageServer;
import org.tfp.web.internal.store.WorkFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Opens a page on this computer to form, adjust and export teams.")
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;
    private static final long LOOK_FOR_CTRL_C_MILLIS = 100;

    private final Session session;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A survey, or a saved work, which is then kept up to date. Default: the latest work.")
    private @Nullable Path file;

    @Option(names = "--port", paramLabel = "N", description = "Default: 0, which takes a free one.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Option(
            names = "--work-folder",
            paramLabel = "FOLDER",
            description = "Where work is saved as it changes. Default: tfp, among your application data.")
    private @Nullable Path workFolder;

    ServeCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port is " + port + "; use 0 to " + HIGHEST_PORT);
        }
        WorkFolder folder = folder();
        // Someone who closed the tab and starts the app again wants the same page back.
        Optional<String> running = file == null && port == 0 && !noBrowser ? folder.runningAt() : Optional.empty();
        if (running.isPresent()) {
            show(running.get(), PageServer.ticketAddress(running.get()));
            session.note("tfp is already running at that address.");
            return ExitStatus.OK;
        }
        try (PageServer server = PageServer.start(port, folder, Optional.ofNullable(file), ServeCommand::arguments)) {
            BooleanSupplier interrupted = session.watchInterrupts();
            show(server.address(), server.ticketAddress());
            session.note("Every change is saved as you go. To stop, press Ctrl-C or choose Quit on the page.");
            boolean quit = false;
            while (!quit && !interrupted.getAsBoolean()) {
                quit = server.awaitQuit(LOOK_FOR_CTRL_C_MILLIS);
            }
            try {
                server.flush().ifPresent(session::note);
            } catch (Refused e) {
                session.note("tfp: the latest changes could not be saved anywhere, and are lost");
                return ExitStatus.BAD_INPUT;
            }
        } catch (BindException e) {
            throw new InputException(
                    "cannot listen on port " + port + " (" + e.getMessage() + "); give another --port, or none", e);
        } catch (Refused e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        return ExitStatus.OK;
    }

    /** The work as the arguments of solve, evaluate or frontier. The page offers the locks and the published teams as files of these names. */
    static String arguments(Work work) {
        List<SettingValue> settings = new ArrayList<>();
        work.sideFiles().forEach((setting, file) -> settings.add(setting.to(file.name())));
        settings.addAll(work.settings());
        work.lock().ifPresent(lock -> settings.add(Setting.RULE.to("lock locks.json")));
        if (!work.published().isEmpty()) {
            settings.add(Setting.REVISE.to("published.json"));
        }
        String name = work.survey().name();
        Options usual = Options.defaults();
        return (CureFlags.shell(List.of(name.startsWith("-") ? "./" + name : name)) + " " + CureFlags.of(settings))
                        .strip()
                + (work.alpha() == usual.alpha() ? "" : " --alpha " + work.alpha())
                + (work.seconds() == usual.timeLimit().toSeconds() ? "" : " --time-limit " + work.seconds());
    }

    private WorkFolder folder() {
        Path path =
                workFolder == null ? WorkFolder.usual(System.getProperty("os.name", ""), System.getenv()) : workFolder;
        try {
            return new WorkFolder(path);
        } catch (IOException e) {
            throw new InputException("cannot keep work in " + path + "; give another --work-folder", e);
        }
    }

    private void show(String address, String forBrowser) {
        session.out().println(address);
        session.out().flush();
        if (noBrowser) {
            return;
        }
        // The system's own opener, since java.awt.Desktop would add the whole of AWT to the app image.
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", forBrowser)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", forBrowser);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            session.note("If no browser opens, copy that address into one.");
        } catch (IOException e) {
            session.note("No browser could be started. Copy that address into one.");
        }
    }
}
