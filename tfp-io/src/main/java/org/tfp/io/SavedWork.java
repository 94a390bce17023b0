package org.tfp.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tfp.io.internal.words.Words;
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
 * @param versions oldest first
 */
public record SavedWork(Work work, List<Work> undo, List<Work> redo, List<PastRun> runs, List<Version> versions) {
    static final String FORMAT = "tfp-work";

    private static final int MOST_REMEMBERED = 100;
    private static final int MOST_RUNS = 10;
    private static final int HEAD_BYTES = 1024;
    private static final Pattern MARK = Pattern.compile("(?s)[^\\p{Graph}]*\\{.*\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    public SavedWork {
        undo = List.copyOf(undo);
        redo = List.copyOf(redo);
        runs = List.copyOf(runs);
        versions = List.copyOf(versions);
    }

    public SavedWork(Work work, List<Work> undo, List<Work> redo, List<PastRun> runs) {
        this(work, undo, redo, runs, List.of());
    }

    /** Teams kept under a name, with the people as they were then. Undoing leaves them alone. */
    public record Version(String name, List<Work.Team> teams) {
        public Version {
            teams = List.copyOf(teams);
        }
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
            double seconds,
            int movesBound) {

        /** Of a run that revised nothing. */
        public PastRun(
                String fingerprint,
                Status status,
                List<Found> found,
                Optional<BigDecimal> bound,
                int breachesBound,
                double seconds) {
            this(fingerprint, status, found, bound, breachesBound, seconds, 0);
        }
    }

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
        return then(next, "");
    }

    /** After a step that undo can name by these words, such as "swapping Ann and Bo". */
    public SavedWork then(Work next, String step) {
        return next.withStep(work.step()).equals(work)
                ? this
                : at(next.withStep(step), pushed(work, undo, MOST_REMEMBERED), List.of());
    }

    /** The step that {@link #undone} would take back; absent if there is none. */
    public Optional<String> undoing() {
        return undo.isEmpty() ? Optional.empty() : Optional.of(stepTo(work));
    }

    /** The step that {@link #redone} would take again; absent if there is none. */
    public Optional<String> redoing() {
        return redo.stream().findFirst().map(SavedWork::stepTo);
    }

    /**
     * Keeps the present teams under this name, in place of any that had it.
     *
     * @throws InputException if the name is blank, or there are no teams yet
     */
    public SavedWork withVersion(String name) {
        if (Words.tidy(name).isEmpty() || work.teams().isEmpty()) {
            throw new InputException(
                    work.teams().isEmpty() ? "there are no teams to keep yet" : "a version needs a name");
        }
        List<Version> all = new ArrayList<>(withoutVersion(name).versions);
        all.add(new Version(Words.tidy(name), work.teams()));
        return new SavedWork(work, undo, redo, runs, all);
    }

    public SavedWork withoutVersion(String name) {
        List<Version> others = versions.stream()
                .filter(version -> !version.name().equals(Words.tidy(name)))
                .toList();
        return new SavedWork(work, undo, redo, runs, others);
    }

    /** With the latest step corrected. */
    public SavedWork amended(Work instead) {
        return at(instead.withStep(work.step()), undo, redo);
    }

    public SavedWork undone() {
        return undo.isEmpty()
                ? this
                : at(undo.get(0), undo.subList(1, undo.size()), pushed(work, redo, MOST_REMEMBERED));
    }

    public SavedWork redone() {
        return redo.isEmpty()
                ? this
                : at(redo.get(0), pushed(work, undo, MOST_REMEMBERED), redo.subList(1, redo.size()));
    }

    public SavedWork with(PastRun run) {
        return new SavedWork(work, undo, redo, pushed(run, runs, MOST_RUNS), versions);
    }

    /** For passing on: earlier states may hold a survey that has since been replaced. */
    public SavedWork withoutHistory() {
        return at(work.withStep(""), List.of(), List.of());
    }

    private SavedWork at(Work state, List<Work> earlier, List<Work> later) {
        return new SavedWork(state, earlier, later, runs, versions);
    }

    private static String stepTo(Work state) {
        return state.step().isEmpty() ? "the last change" : state.step();
    }

    private static <T> List<T> pushed(T first, List<T> rest, int most) {
        return Stream.concat(Stream.of(first), rest.stream()).limit(most).toList();
    }
}
