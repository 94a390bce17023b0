package org.tfp.io.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.problem.Instance;
import picocli.CommandLine;

/** Writes small files and reads them as the commands do. */
abstract class InputFixture {
    static final String MATRIX = "id,Ann,Bo,Cy,Di\nAnn,,5,1,2\nBo,4,,4,1\nCy,1,2,,5\nDi,3,3,5,\n";
    static final String MATRIX_SCORES = "Ann 0 5 1 2 | Bo 4 0 4 1 | Cy 1 2 0 5 | Di 3 3 5 0";

    @TempDir
    Path folder;

    final List<String> notes = new ArrayList<>();

    static Path survey(String name) {
        try {
            return Path.of(InputFixture.class.getResource("surveys/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static InputOptions options(String... flags) {
        return CommandLine.populateCommand(new InputOptions(), flags);
    }

    /** Each person and their row of scores, in the instance's order. */
    static String scores(Instance instance) {
        List<String> rows = new ArrayList<>();
        for (int rater = 0; rater < instance.people().size(); rater++) {
            StringBuilder row = new StringBuilder(instance.people().get(rater));
            for (int rated = 0; rated < instance.people().size(); rated++) {
                row.append(' ')
                        .append(instance.scores()
                                .get(rater, rated)
                                .stripTrailingZeros()
                                .toPlainString());
            }
            rows.add(row.toString());
        }
        return String.join(" | ", rows);
    }

    String file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    String file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads at team size 2 unless the flags give a size or count. */
    LoadedInput load(Path file, String... flags) {
        InputOptions options = options(flags);
        if (options.teamSize == null && options.teamCount == null) {
            options.teamSize = 2;
        }
        notes.clear();
        return options.load(file, notes::add);
    }

    LoadedInput load(String text, String... flags) {
        return load(Path.of(file("class.csv", text)), flags);
    }

    String read(String text, String... flags) {
        return scores(load(text, flags).instance());
    }

    String read(byte[] bytes, String... flags) {
        return scores(load(Path.of(file("class.dat", bytes)), flags).instance());
    }

    String notes() {
        return String.join("\n", notes);
    }

    static String refusal(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            return e.getMessage();
        }
        throw new AssertionError("the input was accepted");
    }

    String refusal(String text, String... flags) {
        return refusal(() -> load(text, flags));
    }
}
