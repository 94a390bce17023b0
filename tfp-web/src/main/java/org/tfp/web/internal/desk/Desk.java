package org.tfp.web.internal.desk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.web.internal.store.WorkFile;
import org.tfp.web.internal.store.WorkFolder;

/** Which class is open. Opening one never replaces another: each keeps its own file until it is deleted. */
public final class Desk implements AutoCloseable {
    /** The most that the page takes as one file. A work is written whole at every change. */
    public static final int MOST_FILE_BYTES = 32 << 20;

    private final WorkFolder folder;
    private final String address;
    private @Nullable Workbench bench;

    public Desk(WorkFolder folder, String address) {
        this.folder = folder;
        this.address = address;
    }

    public WorkFolder folder() {
        return folder;
    }

    public synchronized Optional<Workbench> bench() {
        return Optional.ofNullable(bench);
    }

    /** The open work, if it is the one that a tab thinks it is changing. */
    public Workbench bench(String id) {
        return bench().filter(open -> open.standing().file().id().equals(id))
                .orElseThrow(() -> new Refused("That class was closed in another tab, so nothing was changed."));
    }

    /** Opens the latest work, unless it is damaged or another tfp has it. */
    public synchronized void resume() throws IOException {
        for (WorkFolder.Entry latest : folder.entries().stream().limit(1).toList()) {
            if (latest.work().isPresent()) {
                tryOpen(latest.path());
            }
        }
    }

    /** Opens a file from the command line: a saved work in place, or the work on a survey, begun now or earlier. */
    public synchronized void open(Path path) throws IOException {
        if (SavedWork.isOne(InputFile.of(path))) {
            openSaved(path.toRealPath());
            return;
        }
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new InputException(path + ": there is no such file to read; check the name and the folder");
        }
        if (Files.size(path) > MOST_FILE_BYTES) {
            throw new InputException(
                    path + ": the page takes files of up to " + (MOST_FILE_BYTES >> 20) + " MB; use tfp solve");
        }
        byte[] bytes = Files.readAllBytes(path);
        for (WorkFolder.Entry entry : folder.entries()) {
            Optional<Work> work = entry.work();
            if (work.isPresent() && Arrays.equals(bytes, content(work.get().survey())) && tryOpen(entry.path())) {
                return;
            }
        }
        begin(InputFile.of(String.valueOf(path.getFileName()), bytes));
    }

    public synchronized void open(String id) throws IOException {
        Path path = entry(id).path();
        if (bench == null || !bench.standing().file().id().equals(id)) {
            openSaved(path);
        }
    }

    /** Begins a class from a survey, or from a copy of a saved work. */
    public synchronized void begin(InputFile file) throws IOException {
        if (SavedWork.isOne(file)) {
            SavedWork saved = SavedWork.read(file);
            begin(saved, new ClassReading(saved.work()));
        } else {
            begin(Intake.fresh(file, Optional.empty()));
        }
    }

    public synchronized void beginExample(boolean withPlaces) throws IOException {
        Optional<InputFile> roster = Optional.of(example("roster.csv"));
        begin(
                withPlaces
                        ? Intake.fresh(example("capstone.csv"), roster)
                                .withSideFile(Setting.PLACES, Optional.of(example("capstone-places.csv")))
                        : Intake.fresh(example("choices.csv"), roster));
    }

    /** Deletes a work from the disk, with its copies of the survey and the roster. */
    public synchronized void delete(String id) throws IOException {
        Workbench open = bench;
        if (open != null && open.standing().file().id().equals(id)) {
            bench = null;
            try (WorkFile file = open.release()) {
                file.delete();
            }
        } else {
            try (WorkFile file = folder.claim(entry(id).path(), address).orElseThrow(Desk::taken)) {
                file.delete();
            }
        }
    }

    /** Saves any change that is not yet on the disk, or refuses. Call it before the open class is closed. */
    public synchronized void flush() {
        if (bench != null) {
            bench.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (bench != null) {
            bench.release().close();
            bench = null;
        }
    }

    private void begin(Work work) throws IOException {
        Intake intake = Intake.of(work, false).ifMendable();
        begin(SavedWork.of(intake.work()), intake.reading());
    }

    private void begin(SavedWork saved, ClassReading reading) throws IOException {
        WorkFile file = folder.create(address);
        try {
            show(new Workbench(file, saved, reading)).save();
        } catch (RuntimeException e) {
            file.delete();
            throw e;
        }
    }

    private void openSaved(Path path) throws IOException {
        if (!tryOpen(path)) {
            throw taken();
        }
    }

    private boolean tryOpen(Path path) throws IOException {
        Optional<WorkFile> file = folder.claim(path, address);
        if (file.isPresent()) {
            try {
                SavedWork saved = file.get().read();
                show(new Workbench(file.get(), saved, new ClassReading(saved.work())));
            } catch (RuntimeException e) {
                file.get().close();
                throw e;
            }
        }
        return file.isPresent();
    }

    private Workbench show(Workbench opened) {
        flush();
        close();
        bench = opened;
        opened.finishScoring();
        return opened;
    }

    private WorkFolder.Entry entry(String id) throws IOException {
        return folder.entries().stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refused("That class is no longer there."));
    }

    private static Refused taken() {
        return new Refused("That class is open in another running tfp. Use that one's page, or quit it first.");
    }

    private static byte[] content(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return in.readAllBytes();
        }
    }

    private static InputFile example(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Desk.class.getResourceAsStream("/org/tfp/web/example/" + name))) {
            return InputFile.of(name, in.readAllBytes());
        }
    }
}
