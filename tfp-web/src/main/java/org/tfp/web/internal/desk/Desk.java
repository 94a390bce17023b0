package org.tfp.web.internal.desk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.web.internal.store.WorkFile;
import org.tfp.web.internal.store.WorkFolder;

/** The classes that are open, each in any number of tabs. Each keeps its own file until it is deleted. */
public final class Desk implements AutoCloseable {
    /** The most that the page takes as one file. A work is written whole at every change. */
    public static final int MOST_FILE_BYTES = 32 << 20;

    private final WorkFolder folder;
    private final String address;
    /** By the id under which each was opened, the latest last. */
    private final Map<String, Workbench> benches = new LinkedHashMap<>();

    public Desk(WorkFolder folder, String address) {
        this.folder = folder;
        this.address = address;
    }

    public WorkFolder folder() {
        return folder;
    }

    public synchronized List<Workbench> benches() {
        return List.copyOf(benches.values());
    }

    /** The class that a new tab shows. */
    public synchronized Optional<Workbench> latest() {
        return benches.values().stream().reduce((earlier, later) -> later);
    }

    /** A work that has moved to another file answers to both ids, since a tab may know only the first. */
    public synchronized Optional<Workbench> find(String id) {
        return withId(id).or(() -> Optional.ofNullable(benches.get(id)));
    }

    public Workbench bench(String id) {
        return find(id).orElseThrow(
                        () -> new Refused("That class was deleted in another tab, so nothing was changed."));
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
            if (work.isPresent()
                    && Arrays.equals(bytes, content(work.get().survey()))
                    && tryOpen(entry.path()).isPresent()) {
                return;
            }
        }
        begin(InputFile.of(String.valueOf(path.getFileName()), bytes));
    }

    public synchronized Workbench open(String id) throws IOException {
        Optional<Workbench> open = withId(id);
        return open.isPresent() ? open.get() : openSaved(entry(id).path());
    }

    /** Begins a class from a survey, or from a copy of a saved work. */
    public synchronized Workbench begin(InputFile file) throws IOException {
        if (SavedWork.isOne(file)) {
            SavedWork saved = SavedWork.read(file);
            return begin(saved, new ClassReading(saved.work()));
        }
        return begin(Intake.fresh(file, Optional.empty()));
    }

    public synchronized Workbench beginExample(boolean withPlaces) throws IOException {
        Optional<InputFile> roster = Optional.of(example("roster.csv"));
        return begin(
                withPlaces
                        ? Intake.fresh(example("capstone.csv"), roster)
                                .withSideFile(Setting.PLACES, Optional.of(example("capstone-places.csv")))
                        : Intake.fresh(example("choices.csv"), roster));
    }

    /** Deletes a work from the disk, with its copies of the survey and the roster. */
    public synchronized void delete(String id) throws IOException {
        Optional<Workbench> open = withId(id);
        if (open.isPresent()) {
            benches.values().remove(open.get());
            try (WorkFile file = open.get().release()) {
                file.delete();
            }
        } else {
            try (WorkFile file = folder.claim(entry(id).path(), address).orElseThrow(Desk::taken)) {
                file.delete();
            }
        }
    }

    /** Saves any change that is not yet on the disk, or refuses once all have been tried. Call it before closing. */
    public synchronized void flush() {
        Refused refusal = null;
        for (Workbench bench : benches.values()) {
            try {
                bench.flush();
            } catch (Refused e) {
                refusal = e;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    @Override
    public synchronized void close() {
        benches.values().forEach(bench -> bench.release().close());
        benches.clear();
    }

    private Workbench begin(Work work) throws IOException {
        Intake intake = Intake.of(work, false).ifMendable();
        return begin(SavedWork.of(intake.work()), intake.reading());
    }

    private Workbench begin(SavedWork saved, ClassReading reading) throws IOException {
        WorkFile file = folder.create(address);
        try {
            Workbench begun = show(new Workbench(file, saved, reading));
            begun.save();
            return begun;
        } catch (RuntimeException e) {
            file.delete();
            throw e;
        }
    }

    private Workbench openSaved(Path path) throws IOException {
        return tryOpen(path).orElseThrow(Desk::taken);
    }

    private Optional<Workbench> tryOpen(Path path) throws IOException {
        return folder.claim(path, address).map(file -> {
            try {
                SavedWork saved = file.read();
                return show(new Workbench(file, saved, new ClassReading(saved.work())));
            } catch (RuntimeException e) {
                file.close();
                throw e;
            }
        });
    }

    /** It saves the others first, because the tab that warned of a failed save may now turn to this one. */
    private Workbench show(Workbench opened) {
        flush();
        Workbench moved = benches.remove(opened.id());
        if (moved != null) {
            benches.put(moved.id(), moved);
        }
        benches.put(opened.id(), opened);
        opened.followUp(Duration.ZERO);
        return opened;
    }

    private Optional<Workbench> withId(String id) {
        return benches.values().stream().filter(open -> open.id().equals(id)).findFirst();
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
