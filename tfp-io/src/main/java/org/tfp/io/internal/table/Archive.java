package org.tfp.io.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.tfp.io.reading.InputException;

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

    /**
     * The workbook without what the library cannot read: Strict Open XML's namespaces, dates in ISO form, and
     * filled-down formulas, in which it takes a name such as ECON101 for a cell.
     */
    static byte[] inUsualDialect(byte[] bytes, String file) {
        ByteArrayOutputStream usual = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
                ZipOutputStream out = new ZipOutputStream(usual)) {
            out.setLevel(1);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // This charset maps each byte to itself, whatever the part's own encoding.
                    String part = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                            .replace(
                                    "purl.oclc.org/ooxml/spreadsheetml/",
                                    "schemas.openxmlformats.org/spreadsheetml/2006/")
                            .replace(
                                    "purl.oclc.org/ooxml/officeDocument/",
                                    "schemas.openxmlformats.org/officeDocument/2006/")
                            .replace(" t=\"d\"", " t=\"str\"")
                            .replace(" t=\"shared\"", "");
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(part.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, e);
        }
        return usual.toByteArray();
    }

    static InputException damaged(String file, Exception cause) {
        return new InputException(file + ": the workbook is damaged or cut short; download or save it again", cause);
    }

    private static void checkSize(long unpacked, String file) {
        if (unpacked > InputLimits.UNPACKED_BYTES) {
            throw new InputException(file + ": it unpacks to more than the limit of "
                    + InputLimits.UNPACKED_BYTES / InputLimits.MEGABYTE + " MB; save the sheet as CSV");
        }
    }
}
