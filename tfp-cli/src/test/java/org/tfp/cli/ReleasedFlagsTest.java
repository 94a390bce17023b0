package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Every command, flag and listed value of every release is still accepted. */
class ReleasedFlagsTest extends CommandTestBase {
    @ParameterizedTest
    @MethodSource("org.tfp.cli.Releases#all")
    void everyReleasedCommandLineParses(Path release) throws IOException {
        List<String> lines = Files.readAllLines(release.resolve("flags.txt"));

        assertThat(lines).contains("solve FILE", "bench merge RECORDS", "  --normalize");
        assertThat(refused(lines)).isEmpty();
    }

    @Test
    void aLostCommandFlagOrValueIsCaught() {
        assertThat(refused(List.of(
                        "resolve FILE",
                        "solve FILE",
                        "  --beta=1",
                        "  --format=json | --format=xml",
                        "  --shape=pairs | --shape=cube")))
                .containsExactly(
                        "resolve FILE", "solve FILE --beta=1", "solve FILE --format=xml", "solve FILE --shape=cube");
    }

    // The values of reading flags are parsed only with the file, and a refusal begins with the flag.
    private boolean isRefusedByTheReader(String form) {
        Cli run = tfp("solve", fourPeople(), "--team-size 2 " + form);
        return run.status() != 0 && run.err().startsWith("tfp: " + form.replace('=', ' ') + ":");
    }

    private List<String> refused(List<String> listing) {
        CommandLine tfp = FlagListing.tfp();
        List<String> refused = new ArrayList<>();
        String command = "";
        for (String line :
                listing.stream().filter(line -> !line.startsWith("#")).toList()) {
            boolean flags = line.startsWith(" ");
            command = flags ? command : line;
            for (String form : flags ? line.strip().split(" \\| ") : new String[] {""}) {
                String whole = (command + " " + form).strip();
                try {
                    tfp.parseArgs(whole.split(" "));
                    if (command.equals("solve FILE") && line.contains(" | ") && isRefusedByTheReader(form)) {
                        refused.add(whole);
                    }
                } catch (ParameterException e) {
                    refused.add(whole);
                }
            }
        }
        return refused;
    }
}
