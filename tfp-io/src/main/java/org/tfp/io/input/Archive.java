package org.tfp.io.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Looks inside a zip file, which is what a workbook is, before anything is built from it. */
final class Archive {
    private Archive() {}

    /** The one CSV or TSV in a zipped download, as Qualtrics gives; empty for a workbook. */
    static Optional<byte[]> soleTable(byte[] bytes, String file) {
        List<byte[]> tables = new ArrayList<>();
        boolean workbook = false;
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                boolean table = (name.endsWith(".csv") || name.endsWith(".tsv")) && !name.startsWith("__macosx");
                workbook |= name.startsWith("xl/") && name.endsWith(".xml");
                checkSize(unpacked + entry.getSize(), file);
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                // The stated size can be wrong, so the bytes are counted too.
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        unpacked += read;
                        checkSize(unpacked, file);
                        content.write(buffer, 0, table ? read : 0);
                    }
                }
                if (table) {
                    tables.add(content.toByteArray());
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, e);
        }
        if (!workbook && tables.size() != 1) {
            throw new InputException(file + ": this is neither an .xlsx workbook nor a zip of one CSV file; "
                    + "save the sheet as .xlsx or CSV");
        }
        return workbook ? Optional.empty() : Optional.of(tables.get(0));
    }

    static InputException damaged(String file, Exception cause) {
        return new InputException(file + ": the workbook is damaged or cut short; download or save it again", cause);
    }

    private static void checkSize(long unpacked, String file) {
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw new InputException(file + ": it unpacks to more than the limit of "
                    + Limits.UNPACKED_BYTES / Limits.MEGABYTE + " MB; save the sheet as CSV");
        }
    }
}
