package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;

/** The command line's side of the page: its saved work, and the commands that it shows. */
class SavedWorkCommandsTest extends CommandTestBase {
    @Test
    void solveEvaluateAndFrontierOpenASavedWork() throws IOException {
        Path work = saved(work().withAim(0, 60));

        assertThat(solvedTeams(work, "--seed 1")).containsExactly(List.of("A", "B"), List.of("C", "D"));
        assertThat(solvedTeams(work, "--alpha 1")).containsExactly(List.of("A", "C"), List.of("B", "D"));
        assertThat(teams(succeed("evaluate", work, "--format json").json()))
                .containsExactly(List.of("A", "D"), List.of("B", "C"));
        assertThat(succeed("frontier", work, "--format json").json().get("points"))
                .hasSize(2);
        assertRefused(tfp("solve", work, "--seed 1", "--output", work), "it is the input");
    }

    @Test
    void againstSaysWhatChangesAndForWhom() throws IOException {
        Path work = saved(work());

        assertThat(succeed("solve", work, "--alpha 0", "--against", work).err())
                .contains("Total satisfaction rises by 20.", "Now with a wish: A and B.", "A (+10) and B (+10)");
    }

    @Test
    void theCommandThatThePageShowsSolvesTheSameProblem() throws IOException {
        Work work = work().with(Setting.RULE.to("prefer apart A, C"))
                .withAim(0.99, 10)
                .withLocked(Set.of("A", "B"));
        file("locks.json", "{\"teams\": [[\"A\"], [\"B\"]], \"teamLabels\": [\"1\", \"2\"]}");

        String arguments = ServeCommand.arguments(work);

        assertThat(arguments)
                .isEqualTo(
                        "four.csv --team-size 2 --prefer \"apart A, C\" --lock locks.json --alpha 0.99 --time-limit 10");
        Stream<Object> words = Pattern.compile("\"([^\"]*)\"|(\\S+)")
                .matcher("solve " + arguments + " --format json")
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word);
        JsonNode typed = Cli.run(words.toArray()).json();
        JsonNode opened = succeed("solve", saved(work), "--format json").json();
        assertThat(teams(typed)).containsExactly(List.of("A", "D"), List.of("B", "C"));
        for (String field : List.of("teams", "objective", "alpha")) {
            assertThat(opened.get(field)).isEqualTo(typed.get(field));
        }
    }

    @Test
    void whatCannotBeServedOrEvaluatedIsRefusedWithItsCure() throws IOException {
        Path data = folder.resolve("data");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertRefused(
                    Cli.run("serve", "--no-browser", "--work-folder", data, "--port", taken.getLocalPort()),
                    "give another --port");
        }
        assertRefused(tfp("serve", folder.resolve("no.csv"), "--no-browser", "--work-folder", data), "no such file");
        assertRefused(tfp("serve", file("empty.csv"), "--no-browser", "--work-folder", data), "is empty");
        assertRefused(Cli.run("serve", "--no-browser", "--work-folder", fourPeople()), "give another --work-folder");
        assertRefused(tfp("evaluate", fourPeople(), "--team-size 2"), "TEAMS is missing");
    }

    private Work work() throws IOException {
        return new Work(
                InputFile.of("four.csv", Files.readAllBytes(fourPeople())),
                Optional.empty(),
                List.of(),
                List.of(Setting.TEAM_SIZE.to("2")),
                0.5,
                60,
                List.of(new Work.Team("1", List.of("A", "D")), new Work.Team("2", List.of("B", "C"))),
                Set.of());
    }

    private Path saved(Work work) throws IOException {
        return Files.write(folder.resolve("work.tfp"), SavedWork.of(work).toBytes());
    }
}
