package org.tfp.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.io.reading.InputException;

/** Reads a table of known objectives, with a row for each file and alpha. */
final class KnownValues {
    private static final List<String> NEEDED = List.of("file", "alpha", "objective");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "");

    private final String place;
    private final List<String> header;
    private final List<String> cells;

    /**
     * One line of the table.
     *
     * @param set empty if not given
     * @param teamSize 0 if not given
     * @param wishesEach 0 if not given
     */
    record Row(String set, String file, int teamSize, int wishesEach, double alpha, Problem.@Nullable Known known) {}

    private KnownValues(String place, List<String> header, List<String> cells) {
        this.place = place;
        this.header = header;
        this.cells = cells;
    }

    /** The files that the table names must be in the folder. */
    static List<Row> read(Path table, Path folder) {
        List<String> header = List.of();
        Map<List<Object>, Row> rows = new LinkedHashMap<>();
        for (CsvRecord line : lines(table)) {
            List<String> cells = line.getFields().stream().map(String::strip).toList();
            if (header.isEmpty()) {
                header = header(cells);
            } else if (!cells.stream().allMatch(String::isEmpty)) {
                KnownValues reader = new KnownValues(table + ", line " + line.getStartingLineNumber(), header, cells);
                Row row = reader.row(folder);
                Row earlier = rows.putIfAbsent(List.of(row.file(), row.teamSize(), row.wishesEach(), row.alpha()), row);
                if (earlier != null && !Objects.equals(earlier.known(), row.known())) {
                    throw reader.wrong("an earlier line gives another value for this file and alpha; keep one");
                }
            }
        }
        if (header.isEmpty()) {
            throw new InputException(table + " has no header with the columns file, alpha and objective; add one");
        }
        return List.copyOf(rows.values());
    }

    /** The columns under their usual names; empty if the line is no header. */
    private static List<String> header(List<String> cells) {
        List<String> names = new ArrayList<>();
        cells.forEach(cell -> names.add(cell.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")));
        Collections.replaceAll(names, "network", "file");
        if (!names.contains("file")) {
            Collections.replaceAll(names, "name", "file");
        }
        // The best total is the objective at alpha 1.
        boolean totals = !names.contains("alpha")
                && !names.contains("objective")
                && Collections.replaceAll(names, "totalutility", "objective");
        return names.containsAll(NEEDED) || (totals && names.contains("file")) ? names : List.of();
    }

    private static List<CsvRecord> lines(Path table) {
        try {
            String text = decode(Files.readAllBytes(table));
            String header = text.lines()
                    .filter(line -> line.matches("(?i).*(objective|total[ _-]?utility).*"))
                    .findFirst()
                    .orElse("");
            char separator = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
            try (CsvReader<CsvRecord> reader = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)) {
                return reader.stream().toList();
            }
        } catch (IOException | CsvParseException e) {
            String why = e instanceof NoSuchFileException ? "there is no such file" : e.getMessage();
            throw new InputException("cannot read " + table + ": " + why + "; give the known values as CSV", e);
        }
    }

    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && Byte.toUnsignedInt(bytes[0]) >= 0xfe;
        return new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
    }

    private Row row(Path folder) {
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw wrong("there are more cells than columns; quote a cell that holds the separator");
        }
        String file = cell("file");
        if ((file + cell("set")).contains("\uFFFD")) {
            throw wrong("a name is not in UTF-8; save the table as CSV UTF-8");
        }
        if (file.isEmpty()) {
            throw wrong("the column file is empty; name an instance or drop the line");
        }
        if (!exists(folder, file) && exists(folder, file + ".csv")) {
            file += ".csv";
        }
        if (!exists(folder, file)) {
            throw wrong("there is no file '" + file + "' in " + folder + "; correct the name or drop the line");
        }
        double alpha = header.contains("alpha") ? number("alpha").doubleValue() : 1;
        if (alpha < 0 || alpha > 1) {
            throw wrong("alpha is " + cell("alpha") + "; use a value from 0 to 1");
        }

        String proven = cell("proven").toLowerCase(Locale.ROOT);
        if (!YES.contains(proven) && !NO.contains(proven)) {
            throw wrong("proven is '" + cell("proven") + "'; use yes or no");
        }
        return new Row(
                cell("set"),
                file,
                whole("teamSize", 1),
                whole("wishesEach", 0),
                alpha,
                cell("objective").isEmpty()
                        ? null
                        : new Problem.Known(number("objective"), YES.contains(proven), whole("breaches", 0)));
    }

    /** 0 for a blank. */
    private int whole(String name, int least) {
        String column = name.toLowerCase(Locale.ROOT);
        if (cell(column).isEmpty()) {
            return 0;
        }
        if (!cell(column).matches("\\d{1,9}(\\.0+)?") || number(column).intValue() < least) {
            throw wrong(name + " is '" + cell(column) + "'; use a whole number from " + least);
        }
        return number(column).intValue();
    }

    private static boolean exists(Path folder, String file) {
        try {
            return Files.isRegularFile(folder.resolve(file));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private BigDecimal number(String column) {
        // A comma is a decimal comma, but for 1,234, which may as well be a thousand and more.
        String text = cell(column);
        if (!text.matches("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                || text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
            throw wrong(column + " is '" + text + "'; write a plain number, such as 1234.5");
        }
        return new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
    }

    private String cell(String column) {
        int index = header.indexOf(column);
        return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    private InputException wrong(String what) {
        return new InputException(place + ": " + what);
    }
}
