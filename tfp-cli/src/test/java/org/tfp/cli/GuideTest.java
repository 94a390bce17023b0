package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The guide's commands, run in its order, but for the one that serves the page and so never ends. */
class GuideTest extends CommandTestBase {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @Test
    void everyCommandRunsToAProofWithNoBreach() throws IOException {
        List<String> commands = Files.readString(Path.of("../docs/guide.md"))
                .replace("\\\n", " ")
                .lines()
                .filter(line -> line.startsWith("./tfp ") && !line.startsWith("./tfp serve"))
                .toList();

        assertThat(commands).hasSizeGreaterThanOrEqualTo(7);
        for (String command : commands) {
            Cli run = Cli.run(WORD.matcher(command)
                    .results()
                    .skip(1)
                    .map(word -> placed(word.group(1) == null ? word.group(2) : word.group(1)))
                    .toArray());

            assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
            if (command.startsWith("./tfp solve")) {
                assertThat(run.out())
                        .as(command)
                        .contains("Proven best")
                        .doesNotContain("Breaches", "Outside their lists");
            }
        }
        assertThat(folder.toFile().list()).contains("choices.html", "teams.html", "canvas.csv");
        assertThat(folder.resolve("project-teams.html")).content().containsPattern("Flood map</h2>\\s*<ul>\\s*<li>Ada");
        assertThat(folder.resolve("changes.txt")).content().startsWith("Lou joins Blue.\n");
        assertThat(folder.resolve("teams-now.csv"))
                .content()
                .contains("Amir,Red", "Dara,Green", "Ivo,Blue", "Lou,Blue");
    }

    private Object placed(String word) {
        if (word.startsWith("examples/")) {
            return EXAMPLES.resolveSibling(word);
        }
        return word.matches(".*\\.(csv|json|html|txt)") ? folder.resolve(word) : word;
    }
}
