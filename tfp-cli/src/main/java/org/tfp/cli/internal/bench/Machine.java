package org.tfp.cli.internal.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.tfp.cli.internal.bench.records.Environment;
import org.tfp.cli.internal.console.Release;

/** Describes this machine, without naming it. */
final class Machine {
    private static final String CPU = cpu();

    private Machine() {}

    static Environment describe(String solverVersion) {
        long memory = ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : 0;
        return new Environment(
                Release.version(),
                solverVersion,
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.version"),
                CPU,
                Runtime.getRuntime().availableProcessors(),
                memory >> 20);
    }

    private static String cpu() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException notLinux) {
            return fallback;
        }
    }
}
