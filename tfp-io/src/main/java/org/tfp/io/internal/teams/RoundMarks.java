package org.tfp.io.internal.teams;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Words;

/** The round of each row, by some columns or by headings such as "Week 2". A blank continues the round above. */
final class RoundMarks {
    private final Map<Integer, String> roundByRow = new HashMap<>();
    private final List<Integer> columns;

    RoundMarks(TeamSheet table, List<Integer> columns) {
        this.columns = columns;
        String heading = "";
        Map<Integer, String> above = new HashMap<>();
        for (int row = 0; row < table.table().rows(); row++) {
            String lone = loneText(table, row);
            if (isRound(lone)) {
                heading = lone;
            }
            for (int column : columns) {
                if (!table.text(row, column).isEmpty()) {
                    above.put(column, table.text(row, column));
                }
            }
            String cells = columns.stream()
                    .map(column -> above.getOrDefault(column, ""))
                    .collect(Collectors.joining(" "));
            roundByRow.put(row, (heading + " " + cells).strip());
        }
    }

    /** The columns headed as rounds or dates. */
    static List<Integer> columnsOf(TeamSheet table) {
        return table.columns()
                .filter(column -> table.header(column) == TeamHeader.ROUND
                        || Headers.isTime(table.label(column))
                        || Words.words(table.label(column)).matches("(.* )?dat(e|um)"))
                .boxed()
                .toList();
    }

    static boolean isRound(String heading) {
        return !heading.isEmpty() && TeamHeader.of(heading) == TeamHeader.SOME_ROUND;
    }

    /** The text of a row that has one cell and names nobody, without the rules and marks around it; else empty. */
    static String loneText(TeamSheet table, int row) {
        if (table.table().filled(row) != 1 || table.namesAnyone(row)) {
            return "";
        }
        return IntStream.range(0, table.table().width(row))
                .mapToObj(column -> table.text(row, column))
                .collect(Collectors.joining())
                .replaceAll("^[-=#*_ ]++|(?<![-=#*_: ])[-=#*_: ]++$", "");
    }

    String of(int row) {
        return roundByRow.getOrDefault(row, "");
    }

    List<Integer> columns() {
        return columns;
    }
}
