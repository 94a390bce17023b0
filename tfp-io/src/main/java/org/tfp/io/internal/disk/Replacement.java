package org.tfp.io.internal.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** The steps of replacing a file by renaming another over it. */
public final class Replacement {
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LAST_PAUSE_MILLIS = 640;

    private Replacement() {}

    /** Something done to a file. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    /** Tries for just over a second, since on Windows a virus scanner or an indexer holds a new file for a moment. */
    public static void retrying(Step step) throws IOException {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
            try {
                step.run();
                return;
            } catch (FileSystemException e) {
                if (e instanceof NoSuchFileException || pause > LAST_PAUSE_MILLIS || !slept(pause)) {
                    throw e;
                }
            }
        }
    }

    /** Gives the new file the rights of the old one, if there is one, as far as the system lets this user. */
    public static void keepRights(Path old, Path fresh) throws IOException {
        if (!Files.exists(old)) {
            return;
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(fresh, AclFileAttributeView.class);
        if (posix != null) {
            PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
            Set<PosixFilePermission> rights = new HashSet<>(before.permissions());
            if (!posix.readAttributes().group().equals(before.group())
                    && !isAllowed(() -> posix.setGroup(before.group()))) {
                // They would go to a group that never had them.
                rights.remove(PosixFilePermission.GROUP_READ);
                rights.remove(PosixFilePermission.GROUP_WRITE);
            }
            if (!posix.readAttributes().permissions().equals(rights)) {
                posix.setPermissions(rights);
            }
            isAllowed(() -> posix.setOwner(before.owner()));
        } else if (acl != null) {
            isAllowed(() -> acl.setAcl(
                    Files.getFileAttributeView(old, AclFileAttributeView.class).getAcl()));
        }
    }

    /** Renames in one step, and syncs the folder, without which a power cut could bring the old file back. */
    public static void rename(Path fresh, Path target) throws IOException {
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        // Windows cannot open a folder, and some network drives cannot sync one. The file is in place all the same.
        isAllowed(() -> {
            try (FileChannel folder = FileChannel.open(target.toAbsolutePath().resolveSibling("."))) {
                folder.force(true);
            }
        });
    }

    private static boolean isAllowed(Step step) {
        try {
            step.run();
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    private static boolean slept(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
