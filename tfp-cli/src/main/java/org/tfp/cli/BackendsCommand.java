package org.tfp.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Json;
import org.tfp.io.internal.format.Text;
import org.tfp.mip.Backend;
import org.tfp.mip.Backends;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "backends", description = "Lists the solvers found, and why any of them is unusable.")
final class BackendsCommand implements Runnable {
    private final Session session;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    private Format format = Format.TEXT;

    BackendsCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        List<Found> found = Backends.all().stream().map(Found::probe).toList();
        Backends.loadFailures().forEach(failure -> session.note("A backend failed to load: " + failure));
        if (found.isEmpty()) {
            session.note("No backend is on the class path.");
        }
        session.out()
                .print(
                        switch (format) {
                            case TEXT -> text(found);
                            case JSON -> json(found);
                            case CSV -> csv(found);
                        });
    }

    private static String text(List<Found> found) {
        StringBuilder text = new StringBuilder();
        for (Found backend : found) {
            text.append(Text.printable(backend.name() + ": "
                            + backend.problem().map(why -> "unusable").orElse("ready")))
                    .append("\n  version: ")
                    .append(Text.printable(backend.version()))
                    .append("\n  capabilities: ")
                    .append(String.join(", ", backend.capabilities()))
                    .append('\n');
            backend.problem()
                    .ifPresent(why ->
                            text.append("  why: ").append(Text.printable(why)).append('\n'));
        }
        return text.toString();
    }

    private static String json(List<Found> found) {
        return Json.document(json -> {
            json.writeArrayFieldStart("backends");
            for (Found backend : found) {
                json.writeStartObject();
                json.writeStringField("name", backend.name());
                json.writeStringField("version", backend.version());
                json.writeFieldName("capabilities");
                Json.strings(json, backend.capabilities());
                json.writeBooleanField("usable", backend.problem().isEmpty());
                json.writeStringField("reason", backend.problem().orElse(null));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static String csv(List<Found> found) {
        Csv csv = new Csv("name", "version", "capabilities", "usable", "reason");
        for (Found backend : found) {
            csv.row(
                    backend.name(),
                    backend.version(),
                    String.join(" ", backend.capabilities()),
                    backend.problem().isEmpty(),
                    backend.problem().orElse(""));
        }
        return csv.toString();
    }

    private record Found(String name, String version, List<String> capabilities, Optional<String> problem) {
        // One broken third-party provider must not hide the others.
        static Found probe(Backend backend) {
            try {
                List<String> capabilities = backend.capabilities().stream()
                        .sorted()
                        .map(capability ->
                                capability.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList();
                return new Found(backend.name(), backend.version(), capabilities, backend.whyUnusable());
            } catch (RuntimeException | LinkageError e) {
                return new Found(backend.name(), "unknown", List.of(), Optional.of("It failed to start: " + e));
            }
        }
    }
}
