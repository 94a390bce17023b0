package org.tfp.io.reading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file to read: a path, or bytes with a name. Reading one made from bytes never touches the file system. */
public final class InputFile {
    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;

    private InputFile(String name, @Nullable Path path, byte[] bytes) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
    }

    public static InputFile of(Path path) {
        return new InputFile(path.toString(), path, new byte[0]);
    }

    /** An upload. Messages and rules call it by the name, which is never opened. */
    public static InputFile of(String name, byte[] bytes) {
        return new InputFile(name, null, bytes.clone());
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public InputStream open() throws IOException {
        return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
    }
}
