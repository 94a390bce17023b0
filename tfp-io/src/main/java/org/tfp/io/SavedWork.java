package org.tfp.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.Formation;
import org.tfp.problem.Status;

/**
 * What a {@code .tfp} file holds: a {@link Work}, its history, and what runs have established. {@link Surveys#read}
 * opens one as it does a survey.
 *
 * @param undo the earlier states, latest first
 * @param redo the states that were undone, next first
 * @param runs latest first
 */
public record SavedWork(Work work, List<Work> undo, List<Work> redo, List<PastRun> runs) {
    static final String FORMAT = "tfp-work";

    private static final int MOST_REMEMBERED = 100;
    private static final int MOST_RUNS = 10;
    private static final int HEAD_BYTES = 1024;
    private static final Pattern MARK = Pattern.compile("(?s)[^\\p{Graph}]*\\{.*\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    public SavedWork {
        undo = List.copyOf(undo);
        redo = List.copyOf(redo);
        runs = List.copyOf(runs);
    }

    /**
     * What a run established. It holds only for the problem of this fingerprint.
     *
     * @param found the best formation, or a frontier's points
     * @param bound absent for a frontier
     */
    public record PastRun(
            String fingerprint,
            Status status,
            List<Found> found,
            Optional<BigDecimal> bound,
            int breachesBound,
            double seconds) {}

    /** Teams that a run found, and whether it proved that none beat them. */
    public record Found(Formation formation, boolean proven) {}

    public static SavedWork of(Work work) {
        return new SavedWork(work, List.of(), List.of(), List.of());
    }

    /** Whether the file's name or its start says so. A pipe is taken not to be one, since it can be read only once. */
    public static boolean isOne(InputFile file) {
        if (!file.path().map(Files::isRegularFile).orElse(true)) {
            return false;
        }
        if (file.name().endsWith(".tfp")) {
            return true;
        }
        try (InputStream in = file.open()) {
            // Without the zero bytes, the mark is found in UTF-16 too.
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            return MARK.matcher(head).lookingAt();
        } catch (IOException reportedByWhoeverReadsIt) {
            return false;
        }
    }

    /**
     * Reads the file, without reading the survey in it.
     *
     * @throws InputException if it is damaged, or from a later release
     */
    public static SavedWork read(InputFile file) {
        return WorkReader.read(file);
    }

    /** The file's content, which is JSON in UTF-8. */
    public byte[] toBytes() {
        return WorkWriter.write(this);
    }

    /** After one more step, which can be undone. */
    public SavedWork then(Work next) {
        return next.equals(work) ? this : new SavedWork(next, pushed(work, undo, MOST_REMEMBERED), List.of(), runs);
    }

    /** With the latest step corrected. */
    public SavedWork amended(Work instead) {
        return new SavedWork(instead, undo, redo, runs);
    }

    public SavedWork undone() {
        return undo.isEmpty()
                ? this
                : new SavedWork(undo.get(0), undo.subList(1, undo.size()), pushed(work, redo, MOST_REMEMBERED), runs);
    }

    public SavedWork redone() {
        return redo.isEmpty()
                ? this
                : new SavedWork(redo.get(0), pushed(work, undo, MOST_REMEMBERED), redo.subList(1, redo.size()), runs);
    }

    public SavedWork with(PastRun run) {
        return new SavedWork(work, undo, redo, pushed(run, runs, MOST_RUNS));
    }

    /** For passing on: earlier states may hold a survey that has since been replaced. */
    public SavedWork withoutHistory() {
        return new SavedWork(work, List.of(), List.of(), runs);
    }

    private static <T> List<T> pushed(T first, List<T> rest, int most) {
        return Stream.concat(Stream.of(first), rest.stream()).limit(most).toList();
    }
}
