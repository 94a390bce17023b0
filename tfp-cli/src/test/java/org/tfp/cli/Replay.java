package org.tfp.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a release's two scripts, whose lines are {@code FILE | step}. The step's output belongs in that file.
 *
 * <p>In {@code commands.txt} a step is a command line. {@code @name} is a file of the release, and {@code >} stands
 * where the command takes the output's path; without it, the output is what the command prints.
 *
 * <p>In {@code page.txt} a step is {@code serve [WORK]}, {@code get} for the page itself, {@code upload ROLE FILE},
 * {@code keep} for the work's file, or an action and its arguments, where {@code $id} is the open work. FILE is left
 * out except for {@code keep} and for the text of an export. The replies belong in {@code page.jsonl}.
 */
final class Replay {
    /** Takes what a step gave. */
    interface Outputs {
        void accept(String step, String file, String content) throws IOException;
    }

    private record Step(String file, String text) {}

    private final Path release;
    private final Path scratch;
    private final Outputs outputs;

    Replay(Path release, Path scratch, Outputs outputs) {
        this.release = release;
        this.scratch = scratch;
        this.outputs = outputs;
    }

    void commands() throws IOException {
        for (Step step : steps("commands.txt")) {
            Path file = Files.createTempDirectory(scratch, "output").resolve(step.file());
            Cli run = command(step.text(), file);
            String content = Files.exists(file) ? Files.readString(file) : run.out();
            if (content.isEmpty()) {
                throw new AssertionError(step.text() + " wrote nothing: " + run);
            }
            outputs.accept(step.text(), step.file(), content);
        }
    }

    /** Runs the command that writes this file of the release, with another path for it. */
    Cli commandOf(String file, Path output) throws IOException {
        return command(
                steps("commands.txt").stream()
                        .filter(step -> step.file().equals(file))
                        .findFirst()
                        .orElseThrow()
                        .text(),
                output);
    }

    void page() throws IOException, InterruptedException {
        List<Step> steps = steps("page.txt");
        StringBuilder replies = new StringBuilder();
        for (int next = 0; next < steps.size(); ) {
            PageVisit visit = serve(steps.get(next++).text().split(" "));
            try {
                while (next < steps.size() && !steps.get(next).text().startsWith("serve")) {
                    take(steps.get(next++), visit, replies);
                }
            } finally {
                visit.quit();
            }
        }
        outputs.accept("the replies", "page.jsonl", replies.toString());
    }

    private PageVisit serve(String[] words) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(scratch, "page");
        return words.length == 1
                ? new PageVisit(folder.resolve("works"))
                : new PageVisit(
                        folder.resolve("works"), Files.copy(release.resolve(words[1]), folder.resolve(words[1])));
    }

    private void take(Step step, PageVisit visit, StringBuilder replies) throws IOException, InterruptedException {
        String[] words = step.text().split(" ", step.text().startsWith("upload") ? 3 : 2);
        if (words[0].equals("keep")) {
            outputs.accept(step.text(), step.file(), Files.readString(visit.workFile()));
            return;
        }
        JsonNode reply =
                switch (words[0]) {
                    case "get" -> visit.page();
                    case "upload" -> visit.upload(words[1], release.resolve(words[2]));
                    default -> visit.call(words[0], words[1]);
                };
        if (!step.file().isEmpty()) {
            outputs.accept(step.text(), step.file(), reply.path("text").asText());
        }
        JsonLosses.blankVaryingTexts(reply);
        replies.append("{\"").append(words[0]).append("\":").append(reply).append("}\n");
    }

    private Cli command(String line, Path output) {
        List<Object> words = new ArrayList<>();
        for (String word : line.split(" ")) {
            words.add(word.startsWith("@") ? release.resolve(word.substring(1)) : word.equals(">") ? output : word);
        }
        return Cli.run(words.toArray());
    }

    private List<Step> steps(String script) throws IOException {
        return Files.readAllLines(release.resolve(script)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\|", 2))
                .map(parts -> new Step(parts[0].strip(), parts[1].strip()))
                .toList();
    }
}
