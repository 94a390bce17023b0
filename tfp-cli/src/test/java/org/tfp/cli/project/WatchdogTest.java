package org.tfp.cli.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.cli.Cli;

class WatchdogTest {
    private static final String SPINNER = """
            import org.junit.platform.engine.discovery.DiscoverySelectors;
            import org.junit.platform.launcher.core.*;

            public class Spinner {
                @org.junit.jupiter.api.Test
                void spins() {
                    while (true) {}
                }

                public static void main(String[] args) {
                    LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
                            .selectors(DiscoverySelectors.selectClass("Spinner")).build());
                }
            }
            """;

    @Test
    void aSpinningTestIsStoppedAndNamed(@TempDir Path folder) throws Exception {
        String classPath = Javac.compile(folder, Javac.CLASS_PATH, SPINNER) + File.pathSeparator + Javac.CLASS_PATH;

        Cli run = Javac.java(folder, classPath, "-Dtfp.test.timeout=3", "Spinner");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Timed out after 3 s", "[method:spins()]");
    }
}
