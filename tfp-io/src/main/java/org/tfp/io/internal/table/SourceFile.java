package org.tfp.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Remark;

/** A file's content, told apart by what it holds rather than by its name: text, or a workbook. */
public final class SourceFile {
    private final String name;
    private final byte[] workbook;
    private final DecodedText decoded;

    private SourceFile(String name, byte[] workbook, DecodedText decoded) {
        this.name = name;
        this.workbook = workbook;
        this.decoded = decoded;
    }

    /** Reads the file. The encoding applies to text that has no byte-order mark. */
    public static SourceFile read(InputFile file, @Nullable Charset encoding) {
        String name = Words.printable(file.name());
        byte[] bytes = bytes(file, name);
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(name + ": this is an old .xls or a password-protected workbook; "
                    + "save it as .xlsx with no password, or as CSV");
        }
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            Optional<byte[]> zippedTable = Archive.soleTable(bytes, name);
            if (zippedTable.isEmpty()) {
                return new SourceFile(name, bytes, new DecodedText("", "", null));
            }
            bytes = zippedTable.get();
        }
        return new SourceFile(name, new byte[0], DecodedText.of(bytes, encoding, name));
    }

    public String name() {
        return name;
    }

    public boolean isWorkbook() {
        return workbook.length > 0;
    }

    public String text() {
        return decoded.text();
    }

    public boolean isJson() {
        String start = text().substring(0, Math.min(text().length(), 4096)).stripLeading();
        if (start.startsWith("[")) {
            // A title such as "[Draft] ratings" is not JSON.
            String rest = start.substring(1).stripLeading();
            return rest.isEmpty() || "[{\"]".indexOf(rest.charAt(0)) >= 0;
        }
        return start.startsWith("{") || (start.startsWith("//") && start.contains("\n{"));
    }

    /** Says so if the encoding had to be guessed. */
    public void noteEncoding(Consumer<Remark> notes) {
        Optional.ofNullable(decoded.guess()).ifPresent(notes);
    }

    /** The one table of a text file, or a workbook's named sheet, or else its visible sheets. None is empty. */
    public List<CellTable> tables(@Nullable Character separator, @Nullable String sheet) {
        List<CellTable> tables = new ArrayList<>();
        for (CellTable table : isWorkbook()
                ? XlsxTables.read(workbook, name, sheet)
                : List.of(CsvTable.read(decoded, name, separator))) {
            if (table.rows() > 0) {
                tables.add(table);
            }
        }
        if (tables.isEmpty()) {
            throw new InputException(name + ": the " + (sheet == null ? "file" : "sheet")
                    + " is empty; check that it is the right one, and that it was saved");
        }
        return tables;
    }

    /** About how many bytes the file holds. */
    public long size() {
        return (long) workbook.length + decoded.text().length();
    }

    public static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xFF) != start[i]) {
                return false;
            }
        }
        return true;
    }

    /** Up to one byte past the limit. Reading the expected size in one piece saves copying it. */
    private static byte[] readAll(InputStream in, int expected) throws IOException {
        byte[] start = new byte[expected];
        int length = in.readNBytes(start, 0, expected);
        byte[] rest = in.readNBytes(InputLimits.FILE_BYTES + 1 - length);
        if (length == expected && rest.length == 0) {
            return start;
        }
        byte[] all = Arrays.copyOf(start, length + rest.length);
        System.arraycopy(rest, 0, all, length, rest.length);
        return all;
    }

    private static byte[] bytes(InputFile file, String name) {
        Optional<Path> path = file.path();
        if (path.isPresent() && Files.isDirectory(path.get())) {
            throw new InputException(name + ": this is a folder; name a file in it");
        }
        try (InputStream in = file.open()) {
            // A pipe has no size, so the reading is capped as well.
            long size = path.isEmpty() ? 0 : Files.size(path.get());
            if (size <= InputLimits.FILE_BYTES) {
                byte[] bytes = readAll(in, (int) size);
                if (bytes.length <= InputLimits.FILE_BYTES) {
                    return bytes;
                }
            }
            throw new InputException(
                    name + ": the file is over the limit of " + InputLimits.FILE_BYTES / InputLimits.MEGABYTE
                            + " MB; keep only the names and the scores, with fewer decimals");
        } catch (NoSuchFileException e) {
            throw new InputException(name + ": no such file; check the name and the folder", e);
        } catch (AccessDeniedException e) {
            throw new InputException(name + ": permission denied; make the file readable", e);
        } catch (IOException e) {
            throw new InputException(name + ": cannot be read (" + e.getMessage() + "); close it in other programs", e);
        }
    }
}
