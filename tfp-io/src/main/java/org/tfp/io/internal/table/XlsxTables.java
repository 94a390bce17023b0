package org.tfp.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;

/** Reads the sheets of a workbook. A formula gives its saved result. */
final class XlsxTables {
    // What a spreadsheet shows: it stores 4.1 as 4.0999999999999996.
    private static final MathContext SHOWN = new MathContext(15);
    private static final int LONGEST_SCALE = 50;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxTables() {}

    static List<CellTable> read(byte[] bytes, String file, @Nullable String wanted) {
        try {
            return readAsIs(bytes, file, wanted);
        } catch (InputException e) {
            if (e.getCause() == null) {
                throw e;
            }
            return readAsIs(Archive.inUsualDialect(bytes, file), file, wanted);
        }
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException e) {
            // Some programs write no styles, and the library then refuses to look for formats.
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private static List<CellTable> readAsIs(byte[] bytes, String file, @Nullable String wanted) {
        try (ReadableWorkbook workbook = open(bytes)) {
            List<Sheet> sheets = workbook.getSheets().toList();
            List<CellTable> tables = new ArrayList<>();
            for (Sheet sheet : wanted == null ? sheets : List.of(find(sheets, wanted, file))) {
                if (wanted != null || sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    String source = sheets.size() > 1 ? file + ", sheet " + Words.quote(sheet.getName()) : file;
                    tables.add(read(sheet, source, workbook.isDate1904()));
                }
            }
            return tables;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports malformed parts through assorted unchecked exceptions.
            throw Archive.damaged(file, e);
        }
    }

    private static Sheet find(List<Sheet> sheets, String wanted, String file) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        int index = new Names(names).find(wanted);
        if (index < 0 && wanted.matches("\\d{1,4}")) {
            index = Integer.parseInt(wanted) - 1;
        }
        if (index < 0 || index >= sheets.size()) {
            throw new InputException(
                    file + ": there is no sheet " + Words.quote(wanted) + "; the sheets are " + Words.list(names),
                    Cure.of("for the first", Setting.SHEET, "1"));
        }
        return sheets.get(index);
    }

    private static CellTable read(Sheet sheet, String source, boolean from1904) throws IOException {
        Map<Integer, CellFormat> formats = new HashMap<>();
        CellTable table = new CellTable(source, "xlsx", true, 1024);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                int width = row.getCellCount();
                while (width > 0 && text(row.getCell(width - 1)).isEmpty()) {
                    width--;
                }
                for (int column = 0; column < width; column++) {
                    Cell cell = row.getCell(column);
                    Optional<String> shown = shown(cell, formats, from1904);
                    if (shown.isPresent()) {
                        table.add(shown.get(), text(cell));
                    } else {
                        table.add(text(cell));
                    }
                }
                table.endRow(row.getRowNum());
            });
        }
        return table;
    }

    private static Optional<String> shown(@Nullable Cell cell, Map<Integer, CellFormat> formats, boolean from1904) {
        if (cell == null
                || cell.getDataFormatId() == null
                || !(cell.getValue() instanceof BigDecimal number)
                || Math.abs((long) number.scale()) >= LONGEST_SCALE) {
            return Optional.empty();
        }
        return formats.computeIfAbsent(cell.getDataFormatId(), id -> new CellFormat(id, cell.getDataFormatString()))
                .show(number, from1904);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) < LONGEST_SCALE) {
            return (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toPlainString();
        }
        if (cell.getValue() == null && cell.getRawValue() == null && cell.getFormula() != null) {
            // Never calculated. As text it is reported wherever a score is needed, where a blank would pass unseen.
            return "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR && cell.getRawValue() != null
                ? cell.getRawValue()
                : unescaped(cell.getText());
    }

    /** A workbook writes a control character, such as a carriage return, as _x000D_. */
    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
