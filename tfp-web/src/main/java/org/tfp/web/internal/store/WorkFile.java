package org.tfp.web.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.tfp.io.SavedWork;
import org.tfp.io.reading.InputFile;

/** One work's file, claimed so that no other tfp overwrites it. The system drops the claim when a process dies. */
public final class WorkFile implements AutoCloseable {
    // Past the address, because Windows lets nobody else read a locked region.
    private static final long LOCKED_BYTE = 4096;

    private final String id;
    private final Path path;
    private final Path claimFile;
    private final FileChannel claim;

    private WorkFile(String id, Path path, Path claimFile, FileChannel claim) {
        this.id = id;
        this.path = path;
        this.claimFile = claimFile;
        this.claim = claim;
    }

    /** Absent if another tfp has it. The claim holds the address of the page that shows the work. */
    static Optional<WorkFile> claim(String id, Path path, Path claimFile, String address) throws IOException {
        FileChannel channel = OwnerOnly.open(claimFile, CREATE, WRITE);
        if (!lock(channel)) {
            channel.close();
            return Optional.empty();
        }
        channel.truncate(0).write(ByteBuffer.wrap(address.getBytes(UTF_8)));
        return Optional.of(new WorkFile(id, path, claimFile, channel));
    }

    public String id() {
        return id;
    }

    public Path path() {
        return path;
    }

    public SavedWork read() {
        return SavedWork.read(InputFile.of(path));
    }

    /** Replaces the file whole or not at all, and returns once it is on the disk. */
    public void write(SavedWork work) throws IOException {
        Files.deleteIfExists(part());
        try (FileChannel out = OwnerOnly.open(part(), CREATE_NEW, WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(work.toBytes());
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
            out.force(false);
        }
        Files.move(part(), path, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes the work and gives up the claim. */
    public void delete() throws IOException {
        Files.deleteIfExists(part());
        Files.deleteIfExists(path);
        close();
        Files.deleteIfExists(claimFile);
    }

    @Override
    public void close() {
        try (FileChannel channel = claim) {
            if (channel.isOpen()) {
                channel.truncate(0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path part() {
        return path.resolveSibling(path.getFileName() + ".part");
    }

    private static boolean lock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
