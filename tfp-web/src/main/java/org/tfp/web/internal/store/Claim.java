package org.tfp.web.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.disk.Replacement;

/**
 * One tfp's hold on a work, which the system drops when a process dies. A lock beside the work keeps out servers with
 * any work folder; the work itself cannot carry it, because each save replaces that file. A second locked file holds the
 * page's address, and is in the work folder because the address is a secret.
 */
final class Claim {
    // Past the address, because Windows lets nobody else read a locked region.
    private static final long LOCKED_BYTE = 4096;

    private final Path addressFile;
    private final FileChannel address;
    private final Path lockFile;
    private @Nullable FileChannel lock;

    private Claim(Path work, Path addressFile) throws IOException {
        this.addressFile = addressFile;
        address = OwnerOnly.open(addressFile, CREATE, WRITE);
        lockFile = work.resolveSibling("." + work.getFileName() + ".lock");
    }

    /** Absent if another tfp has the work. */
    static Optional<Claim> take(Path work, Path addressFile, String pageAddress) throws IOException {
        Claim claim = new Claim(work, addressFile);
        boolean taken = false;
        try {
            if (locks(claim.address)) {
                claim.address.truncate(0);
                if (claim.locksBeside(work)) {
                    claim.address.write(ByteBuffer.wrap(pageAddress.getBytes(UTF_8)));
                    taken = true;
                }
            }
        } finally {
            if (!taken) {
                claim.close();
            }
        }
        return taken ? Optional.of(claim) : Optional.empty();
    }

    void release() throws IOException {
        try {
            if (address.isOpen()) {
                address.truncate(0);
                if (lock != null) {
                    // One that stays behind, as another user's may, stops nobody.
                    lockFile.toFile().delete();
                }
            }
        } finally {
            close();
        }
    }

    /** Releases the claim on a work that is gone. */
    void erase() throws IOException {
        release();
        Files.deleteIfExists(addressFile);
    }

    private boolean locksBeside(Path work) throws IOException {
        try {
            try {
                lock = OwnerOnly.open(lockFile, CREATE_NEW, WRITE);
                // So that whoever may edit the work can ask for the lock.
                Replacement.keepRights(work, lockFile);
            } catch (FileAlreadyExistsException e) {
                lock = FileChannel.open(lockFile, WRITE, LinkOption.NOFOLLOW_LINKS);
            }
            return locks(lock);
        } catch (IOException noLockHere) {
            // A read-only folder, or a drive without locks. Each save still checks for a change made elsewhere.
            return true;
        }
    }

    private void close() throws IOException {
        address.close();
        if (lock != null) {
            lock.close();
        }
    }

    private static boolean locks(FileChannel channel) throws IOException {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
