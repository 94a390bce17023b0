package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Small classes in a temporary folder. */
abstract class CommandTestBase {
    static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

    static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folder;

    /**
     * In pairs, AC and BD total 32, but then A and B would each gain 2 together. AB and CD total 20 and are stable. AD
     * and BC total 0.
     */
    Path fourPeople() {
        return file("four.csv", "id,A,B,C,D", "A,,10,8,0", "B,10,,0,8", "C,8,0,,0", "D,0,8,0,");
    }

    /** People P1, P2 and so on, with ratings from 1 to 9. */
    Path randomClass(int people) {
        Random random = new Random(people);
        return matrix(numbered(people), (rater, rated) -> 1 + random.nextInt(9));
    }

    Path matrix(List<String> names, IntBinaryOperator score) {
        List<String> quoted = names.stream()
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .toList();
        StringBuilder text = new StringBuilder("id," + String.join(",", quoted));
        for (int rater = 0; rater < names.size(); rater++) {
            text.append('\n').append(quoted.get(rater));
            for (int rated = 0; rated < names.size(); rated++) {
                text.append(',').append(rater == rated ? "" : score.applyAsInt(rater, rated));
            }
        }
        return file("class.csv", text.toString());
    }

    /** A roster of P1, P2 and so on; each row holds that person's cells under the header. */
    Path roster(String header, String... rows) {
        return file(
                "roster.csv",
                Stream.concat(
                                Stream.of("name," + header),
                                IntStream.range(0, rows.length).mapToObj(i -> "P" + (i + 1) + "," + rows[i]))
                        .toArray(String[]::new));
    }

    Path file(String name, String... lines) {
        try {
            return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command; the flags are split at spaces, and the other arguments are not. */
    static Cli tfp(String command, Path file, String flags, Object... more) {
        return Cli.run(Stream.of(Stream.of(command, file), Stream.of(more), Stream.of(flags.split(" ")))
                .flatMap(part -> part)
                .toArray());
    }

    static Cli succeed(String command, Path file, String flags, Object... more) {
        Cli run = tfp(command, file, flags, more);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    static List<List<String>> solvedTeams(Path file, String flags, Object... more) {
        return teams(succeed("solve", file, flags + " --format json", more).json());
    }

    static void assertRefused(Cli run, String... parts) {
        assertThat(run.status()).as(run.toString()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(parts).doesNotContain("Exception", "\tat ");
    }

    static List<List<String>> teams(JsonNode result) {
        return result.path("teams").valueStream().map(CommandTestBase::strings).toList();
    }

    static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    static List<String> numbered(int people) {
        return IntStream.rangeClosed(1, people).mapToObj(i -> "P" + i).toList();
    }
}
