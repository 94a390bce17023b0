package org.tfp.io.internal.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tfp.io.internal.format.Text;

/** A handout for Excel: the title, then a row for each person. Every cell is text, so none runs or loses a zero. */
public final class HandoutWorkbook {
    private static final int HEADER_ROW = 2;
    private static final int TITLE_POINTS = 16;
    private static final int WIDEST_COLUMN = 60;

    private HandoutWorkbook() {}

    public static byte[] of(Handout handout) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "tfp", null)) {
            fill(workbook.newWorksheet("Teams"), handout);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Handout handout) {
        sheet.value(0, 0, Text.printable(handout.title()));
        sheet.style(0, 0).bold().fontSize(TITLE_POINTS).set();
        List<String> topics = handout.teams().stream()
                .flatMap(team -> team.shared().keySet().stream())
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(row("Person", "Team", topics)));
        int columns = rows.get(0).size();
        sheet.range(HEADER_ROW, 0, HEADER_ROW, columns - 1).style().bold().set();
        for (LabelledTeam team : handout.teams()) {
            int first = HEADER_ROW + rows.size();
            sheet.range(first, 0, first, columns - 1)
                    .style()
                    .borderStyle(BorderSide.TOP, BorderStyle.THIN)
                    .set();
            List<String> shared = topics.stream()
                    .map(topic -> String.join(", ", team.shared().getOrDefault(topic, List.of())))
                    .toList();
            team.members().forEach(name -> rows.add(row(name, team.heading(), shared)));
        }
        for (int column = 0; column < columns; column++) {
            int longest = 0;
            for (int row = 0; row < rows.size(); row++) {
                String text = Text.printable(rows.get(row).get(column));
                sheet.value(HEADER_ROW + row, column, text);
                longest = Math.max(longest, text.length());
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, longest + 4));
        }
        sheet.freezePane(0, HEADER_ROW + 1);
        sheet.repeatRows(HEADER_ROW);
    }

    private static List<String> row(String person, String team, List<String> rest) {
        List<String> row = new ArrayList<>(List.of(person, team));
        row.addAll(rest);
        return row;
    }
}
