package org.tfp.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.cli.Cli;

/** The commands that refusals print are run as a shell would run them. */
class CureCommandsTest {
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    private static Object[] arguments(String command) {
        return ARGUMENT.matcher(command)
                .results()
                .map(found -> found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Name,Red $ list/Ann,Bo/Bo,Cy/Cy,Di/Di,                        | --seed 1      | --avoid-question 'Red $ list'
        Name,Friends/Ann Lee,Bo Lii/Bo Li,Ann Lee                     | --seed 1      | --same "Bo Lii=Bo Li"
        id,A,B,C/A,,good,poor/B,good,,fair/C,poor,poor,               | --seed 1      | --scale poor,fair,good
        id,A,B,C/A,,9,2/B,2,,1/C,1,2,                                 | --scores rank | --scores rating
        Name,Topic choice/Ann,Kite/Bo,Kite/Cy,Kite/Di,Kite            | --seed 1      | --common "Topic choice"
        Member 1,Member 2,Member 3/Ann,Bo,/Cy,,/Di,,                  | --seed 1      | --shape groups
        """)
    void everyCommandInARefusalWorks(String lines, String flag, String offered) throws IOException {
        Cli refused = Cli.run(
                "solve",
                file("my class.csv", lines),
                "--team-size",
                "2",
                flag.split(" ", -1)[0],
                flag.split(" ", -1)[1]);
        List<String> commands =
                refused.err().lines().filter(line -> line.startsWith("  tfp ")).toList();

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).doesNotContain("withScores(");
        assertThat(commands).anyMatch(command -> command.endsWith(offered));
        for (String command : commands) {
            Cli cured = Cli.run(arguments(command.substring("  tfp ".length())));
            assertThat(cured.status()).as(command + "\n" + cured.err()).isZero();
        }
    }

    @Test
    void notesAndBlameAreWordedAsFlags() throws IOException {
        Path half = file("half.csv", "id,A,B,C/A,,,/B,9,,/C,4,5,");

        assertThat(Cli.run("solve", half, "--team-size", "2").err())
                .contains("if the scores are mutual, give --mutual");
        assertThat(Cli.run("solve", half, "--team-size", "2", "--prefer", "spread sex")
                        .err())
                .contains("--prefer \"spread sex\": there is no column 'sex'", "--roster FILE");
        assertThat(Cli.run("solve", half, "--team-size", "two").err()).contains("--team-size two: ");
        assertThat(Cli.run("solve", half, "--team-size", "2", "--ignore-unknown-names")
                        .status())
                .isZero();
    }
}
