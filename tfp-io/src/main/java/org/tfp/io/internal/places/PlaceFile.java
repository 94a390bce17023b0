package org.tfp.io.internal.places;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.HeaderRow;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.PlaceTable;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;

/** Reads a places file: a row for each place, or a bare list of names. */
public final class PlaceFile {
    private static final Pattern COUNT =
            Pattern.compile("(?:(\\d{1,9}) ?(?:\\.\\.|-|to) ?)?(\\d{1,9})(?:[.,]0{1,2})?(?: (\\p{L}+))?");

    private final PlaceColumns columns;
    private final Form form;
    private final CellTable table;

    private PlaceFile(CellTable table) {
        this.table = table;
        columns = new PlaceColumns(table);
        form = columns.form();
    }

    /** Each note names its own place in the file. */
    public static PlaceList read(SourceFile source, Consumer<String> notes) {
        if (source.isJson()) {
            throw new InputException(
                    source.name() + ": the places are a table; give a CSV or .xlsx with a row for each place");
        }
        List<CellTable> sheets = source.tables(null, null);
        return new PlaceFile(Collections.max(sheets, Comparator.comparingInt(sheet -> likelihood(sheet, source))))
                .read(notes);
    }

    /** In a workbook, a sheet with a column of sizes comes first, then one called Projects or the like. */
    private static int likelihood(CellTable sheet, SourceFile file) {
        boolean sized = sheet.row(HeaderRow.of(sheet)).stream()
                .anyMatch(header -> PlaceHeader.of(header, "", false) == PlaceHeader.MAX);
        String title = sheet.source().substring(file.name().length());
        return (sized ? 2 : 0) + (Vocabulary.of("place").occursIn(title) ? 1 : 0);
    }

    private PlaceList read(Consumer<String> notes) {
        form.noteSkippedRows(notes);
        if (form.rows().length > Instance.MAX_PEOPLE) {
            throw table.error(
                    "there are more than " + Instance.MAX_PEOPLE + " places; check that it is the right file");
        }
        Map<Integer, Place> open = new LinkedHashMap<>();
        List<Integer> closed = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int row : form.rows()) {
            if (name(row).isEmpty() || !seen.add(Names.caseKey(name(row)))) {
                throw table.error(
                        row,
                        name(row).isEmpty()
                                ? "this place has no name; add one, or delete the row"
                                : Words.quote(name(row)) + " is listed twice; give each place one row, and say in a"
                                        + " column headed Teams how many teams it hosts");
            }
            place(row).ifPresentOrElse(place -> open.put(row, place), () -> closed.add(row));
        }
        if (open.isEmpty()) {
            throw table.error(
                    "no place here has any seats; give each place a row, under a header such as Place,Min,Max");
        }
        notes.accept(table.source() + ": " + Words.count(open.size(), "place") + ", with " + columns.describe());
        List<String> closedNames = cells(closed, columns.names());
        if (!closed.isEmpty()) {
            notes.accept(table.source() + ": left out, with no seats or no teams: " + Words.list(closedNames));
        }
        Map<String, List<String>> further = new LinkedHashMap<>();
        columns.further().forEach(column -> further.putIfAbsent(form.label(column), cells(open.keySet(), column)));
        List<Integer> all =
                Stream.concat(open.keySet().stream(), closed.stream()).toList();
        return new PlaceList(
                table.source(),
                new PlaceTable(List.copyOf(open.values()), further, closedNames),
                columns.aliases().stream().map(column -> cells(all, column)).toList());
    }

    /** Absent if it has no seats or no teams. */
    private Optional<Place> place(int row) {
        Optional<Range> size = range(row, PlaceHeader.MAX);
        int max = size.map(Range::most).orElse(Place.NO_LIMIT);
        int min = count(row, PlaceHeader.MIN).orElse(size.map(Range::least).orElse(1));
        int teams = count(row, PlaceHeader.TEAMS)
                .orElse(isUnlimited(cell(row, PlaceHeader.TEAMS)) ? Instance.MAX_PEOPLE : 1);
        boolean required = isRequired(row);
        if (max == 0 || teams == 0) {
            if (required) {
                throw table.error(
                        row, Words.quote(name(row)) + " is required, but has no seats; correct one or the other");
            }
            return Optional.empty();
        }
        if (min > max) {
            throw table.error(
                    row,
                    Words.quote(name(row)) + " takes at least " + min + " and at most " + max
                            + " people; give the smaller number as the minimum");
        }
        return Optional.of(new Place(name(row), Math.max(1, min), max, Math.min(teams, Instance.MAX_PEOPLE), required));
    }

    private boolean isRequired(int row) {
        int least = count(row, PlaceHeader.LEAST_TEAMS).orElse(0);
        if (least > 1) {
            throw table.error(
                    row,
                    columns.of(PlaceHeader.LEAST_TEAMS),
                    "only one team can be required at a place; write 0 or 1, or give each team a place of its own");
        }
        String text = cell(row, PlaceHeader.REQUIRED);
        boolean yes = Vocabulary.of("yes").has(text)
                || Vocabulary.of("place-required").has(text);
        if (!yes
                && !NumberCells.isBlank(text)
                && !Words.isYesOrNo(text)
                && !Words.key(text).equals("optional")) {
            throw table.error(
                    row,
                    columns.of(PlaceHeader.REQUIRED),
                    Words.quote(text) + " does not say whether the place must host a team; write yes or no");
        }
        return yes || least == 1;
    }

    /** The least is 0 where one number stands alone. */
    private record Range(int least, int most) {}

    private Optional<Integer> count(int row, PlaceHeader header) {
        return range(row, header).map(Range::most);
    }

    private Optional<Range> range(int row, PlaceHeader header) {
        String text = cell(row, header);
        if (NumberCells.isBlank(text) || (header != PlaceHeader.MIN && isUnlimited(text))) {
            return Optional.empty();
        }
        Matcher count = COUNT.matcher(Words.fold(text));
        if (!count.matches()
                || (count.group(1) != null && header != PlaceHeader.MAX)
                || (count.group(3) != null && PlaceHeader.of(count.group(3), "", true) != header)) {
            throw table.error(
                    row,
                    columns.of(header),
                    Words.quote(text) + " will not do for " + Words.quote(name(row))
                            + "; write a whole number such as 4, or leave the cell blank");
        }
        return Optional.of(new Range(
                count.group(1) == null ? 0 : Integer.parseInt(count.group(1)), Integer.parseInt(count.group(2))));
    }

    private static boolean isUnlimited(String text) {
        return Vocabulary.of("unlimited").has(text) || text.equals("∞");
    }

    private String cell(int row, PlaceHeader header) {
        return table.cell(row, columns.of(header));
    }

    private String name(int row) {
        return Words.unguarded(Words.tidy(table.cell(row, columns.names())));
    }

    private List<String> cells(Collection<Integer> rows, int column) {
        return rows.stream()
                .map(row -> column == columns.names()
                        ? name(row)
                        : Words.unguarded(Words.tidyLines(table.cell(row, column))))
                .toList();
    }
}
