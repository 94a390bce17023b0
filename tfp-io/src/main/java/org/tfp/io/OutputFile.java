package org.tfp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.tfp.io.internal.disk.Replacement;

/** A file that appears whole or not at all, and never in place of an input. Text is written in UTF-8. */
public final class OutputFile {
    private static final int MAX_LINKS = 40;

    private final Path given;
    private final Path target;
    private final boolean stream;

    private OutputFile(Path given, Path target, boolean stream) {
        this.given = given;
        this.target = target;
        this.stream = stream;
    }

    /** Writes a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer writer) throws IOException;
    }

    private interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Checks that the path can be written, leaving it as it is. Call this before any long work.
     *
     * @throws OutputException if it cannot, or if it is one of the inputs under any name
     */
    public static OutputFile prepare(Path path, Collection<Path> inputs) {
        try {
            if (Files.isDirectory(path)) {
                throw refusal(path, "it is a folder; name a file");
            }
            for (Path input : inputs) {
                if (Files.isRegularFile(path) && Files.isRegularFile(input) && Files.isSameFile(path, input)) {
                    throw refusal(path, "it is the input " + input + "; choose another name");
                }
            }
            Path target = followLinks(path);
            if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                return new OutputFile(path, target, true);
            }
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                throw refusal(path, "there is no folder " + folder + "; create it or choose another");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw refusal(path, "it is read-only; choose another name");
            }
            OutputFile file = new OutputFile(path, folder.toRealPath().resolve(target.getFileName()), false);
            Files.delete(file.createTemporary());
            return file;
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Whether writing one of the two would replace the other. */
    public boolean collidesWith(OutputFile other) {
        return !stream && target.equals(other.target);
    }

    public void write(String text) {
        write(writer -> writer.write(text));
    }

    public void write(Content content) {
        put(out -> encode(content, out));
    }

    public void writeBytes(byte[] bytes) {
        put(out -> out.write(bytes));
    }

    private void put(Bytes content) {
        try {
            if (stream) {
                writeToStream(content);
            } else {
                replace(content);
            }
        } catch (IOException e) {
            throw failure(given, e);
        } catch (UncheckedIOException e) {
            throw failure(given, Objects.requireNonNull(e.getCause()));
        }
    }

    @Override
    public String toString() {
        return given.toString();
    }

    private void replace(Bytes content) throws IOException {
        Path temporary = createTemporary();
        try {
            try (FileOutputStream out = new FileOutputStream(temporary.toFile())) {
                Replacement.keepRights(target, temporary);
                content.writeTo(out);
                out.getFD().sync();
            }
            Replacement.retrying(() -> Replacement.rename(temporary, target));
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    // Reopening a redirected standard stream would give it a second position, and two writers would overlap.
    private void writeToStream(Bytes content) throws IOException {
        String name = isDescriptor(target) ? String.valueOf(target.getFileName()) : "";
        if (name.equals("stdout") || name.equals("1")) {
            content.writeTo(new FileOutputStream(FileDescriptor.out));
        } else if (name.equals("stderr") || name.equals("2")) {
            content.writeTo(new FileOutputStream(FileDescriptor.err));
        } else {
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                content.writeTo(out);
            }
        }
    }

    private static void encode(Content content, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        content.writeTo(writer);
        writer.flush();
    }

    // Files.createTempFile would leave the result readable by its owner alone, whatever the umask.
    private Path createTemporary() throws IOException {
        return Files.createFile(target.resolveSibling(
                ".tfp-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
    }

    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; !isDescriptor(target) && Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw refusal(path, "it is a link that leads back to itself; choose another name");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static boolean isDescriptor(Path path) {
        return path.toString().matches("/dev/std(out|err)|(/dev|/proc/self)/fd/\\d+");
    }

    private static OutputException refusal(Path path, String why) {
        return new OutputException("cannot write " + path + ": " + why);
    }

    private static OutputException failure(Path path, IOException cause) {
        String why = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (why == null) {
            why = cause instanceof AccessDeniedException ? "permission denied" : "its folder takes no new files";
        }
        return new OutputException("cannot write " + path + ": " + why + "; choose another place", cause);
    }
}
