package org.tfp.web.internal.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.SavedWork;
import org.tfp.io.internal.disk.Replacement;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;

/**
 * Where one open work is saved. It never overwrites a change made elsewhere: it leaves that file alone, and goes on in a
 * new one in the work folder, under a new id.
 */
public final class WorkFile implements AutoCloseable {
    private final WorkFolder folder;
    private final String address;
    private Path path;
    private Claim claim;
    private byte[] lastSeen = {};
    private byte @Nullable [] unsaved;
    private @Nullable String whyMoved;

    WorkFile(WorkFolder folder, String address, Path path, Claim claim) {
        this.folder = folder;
        this.address = address;
        this.path = path;
        this.claim = claim;
    }

    private static final class ChangedElsewhere extends IOException {
        private static final long serialVersionUID = 1L;
    }

    public synchronized String id() {
        return WorkFolder.idOf(path);
    }

    public synchronized Path path() {
        return path;
    }

    /** What to tell the user, if the work is no longer saved in the file that was opened. */
    public synchronized Optional<String> whyMoved() {
        return Optional.ofNullable(whyMoved);
    }

    public synchronized SavedWork read() {
        try {
            lastSeen = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new InputException(path + ": it cannot be read; check that it is there and that you may read it", e);
        }
        return SavedWork.read(InputFile.of(path.toString(), lastSeen));
    }

    /** Replaces the file whole or not at all, and returns once it is on the disk. */
    public synchronized void write(SavedWork work) throws IOException {
        // Waiting at every edit for a fault that has lasted would only make the page slow.
        save(work.toBytes(), unsaved == null);
    }

    /** Tries again to save a change that could not be, and failing that saves the work as a new class. */
    public synchronized void flush() throws IOException {
        byte[] bytes = unsaved;
        if (bytes != null) {
            try {
                save(bytes, true);
            } catch (IOException e) {
                moveOn(bytes, "could not be written");
            }
        }
    }

    /** Deletes the work and gives up the claim. */
    public synchronized void delete() throws IOException {
        Files.deleteIfExists(part(path));
        Replacement.retrying(() -> Files.deleteIfExists(path));
        claim.erase();
    }

    /** Gives up the claim. */
    @Override
    public synchronized void close() {
        try {
            claim.release();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void save(byte[] bytes, boolean retry) throws IOException {
        unsaved = bytes;
        try {
            if (retry) {
                Replacement.retrying(() -> replace(path, bytes));
            } else {
                replace(path, bytes);
            }
            lastSeen = bytes;
            unsaved = null;
        } catch (ChangedElsewhere e) {
            moveOn(bytes, "was changed outside this page");
        }
    }

    private void moveOn(byte[] bytes, String because) throws IOException {
        WorkFile fresh = folder.create(address);
        try {
            Replacement.retrying(() -> replace(fresh.path, bytes));
        } catch (IOException e) {
            fresh.delete();
            throw e;
        }
        Claim old = claim;
        whyMoved = path + " " + because + ", and is left as it is. Your version is now a class of its own, under All"
                + " classes, and is saved in " + fresh.path + ".";
        path = fresh.path;
        claim = fresh.claim;
        lastSeen = bytes;
        unsaved = null;
        old.release();
    }

    private void replace(Path target, byte[] bytes) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        Path part = part(target);
        Files.deleteIfExists(part);
        try {
            try (FileChannel out = OwnerOnly.open(part, CREATE_NEW, WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(bytes);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                Replacement.keepRights(target, part);
                out.force(true);
            }
            // By content, since a sync service may keep a file's time and size. Last, to leave no room for a change.
            if (Files.exists(target)
                    && (Files.size(target) != lastSeen.length
                            || !Arrays.equals(Files.readAllBytes(target), lastSeen))) {
                throw new ChangedElsewhere();
            }
            Replacement.rename(part, target);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static Path part(Path file) {
        return file.resolveSibling(file.getFileName() + ".part");
    }
}
