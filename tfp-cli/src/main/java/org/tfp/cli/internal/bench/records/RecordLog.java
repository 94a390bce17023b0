package org.tfp.cli.internal.bench.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tfp.io.OutputException;

/** A record file that this process alone appends to. Each record is on the disk when {@link #append} returns. */
public final class RecordLog implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;
    private final Map<RunRecord.Key, RunRecord> records = new HashMap<>();

    private RecordLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Opens or creates the file. One that holds anything but records is refused and left as it is. */
    public static RecordLog open(Path file, Consumer<String> notes) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new OutputException("cannot keep records in " + file + ": it is not a plain file; name one");
        }
        try {
            RecordLog log = new RecordLog(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                log.lock(notes);
                log.resume(notes);
            } catch (IOException | RuntimeException e) {
                log.close();
                throw e;
            }
            return log;
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    public Optional<RunRecord> find(RunRecord.Key key) {
        return Optional.ofNullable(records.get(key));
    }

    public void append(RunRecord record) {
        try {
            write(RecordJson.write(record) + "\n");
        } catch (IOException e) {
            throw failure(file, e);
        }
        records.put(record.key(), record);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private void lock(Consumer<String> notes) {
        boolean taken;
        try {
            taken = channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            taken = true;
        } catch (IOException e) {
            // Some cluster file systems have no locks.
            notes.accept("Cannot lock " + file + "; make sure that no other benchmark writes to it.");
            return;
        }
        if (taken) {
            throw new OutputException("another benchmark is writing " + file + "; give each its own --records file");
        }
    }

    // Through the same channel: closing any other handle on the file would drop a POSIX lock.
    private void resume(Consumer<String> notes) throws IOException {
        byte[] bytes = Channels.newInputStream(channel).readAllBytes();
        RecordFiles.Contents contents = RecordFiles.parse(file, bytes, notes);
        contents.records().forEach(record -> records.put(record.key(), record));
        int lastLine = bytes.length;
        while (lastLine > 0 && bytes[lastLine - 1] != '\n') {
            lastLine--;
        }
        if (contents.torn()) {
            channel.truncate(lastLine);
        } else if (lastLine < bytes.length) {
            write("\n");
        }
    }

    private void write(String text) throws IOException {
        ByteBuffer bytes = UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        channel.force(false);
    }

    private static OutputException failure(Path file, IOException cause) {
        String why = cause instanceof NoSuchFileException ? "its folder does not exist" : cause.toString();
        return new OutputException("cannot keep records in " + file + ": " + why + "; choose another place", cause);
    }
}
