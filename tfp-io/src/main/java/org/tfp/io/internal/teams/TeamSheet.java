package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.HeaderRow;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;

/** A table seen beside the class: its header, if it has one, and whom each cell names. */
final class TeamSheet {
    private static final Pattern CAPTIONED = Pattern.compile("(?s)([^:\\n]{1,40}):\\s*(\\S.*)");
    private static final int LONGEST_NAME_IN_WORDS = 7;

    /** A cell's names, and the caption before them in "Team 1: Ann, Bo". */
    private record Cell(String caption, List<String> names, List<Integer> people) {}

    private final CellTable table;
    private final ToIntFunction<String> who;
    private final Map<String, Cell> cells = new HashMap<>();
    private final Form form;
    private final int width;
    private final List<TeamHeader> headers;
    private final int placeColumn;

    TeamSheet(CellTable table, ToIntFunction<String> who, PlaceList places) {
        this.table = table;
        this.who = who;
        form = findForm();
        width = form.fullWidth();
        headers = columns().mapToObj(column -> TeamHeader.of(label(column))).toList();
        placeColumn = places.isEmpty()
                ? -1
                : columns()
                        .filter(column -> holdsPlaces(column, places))
                        .findFirst()
                        .orElse(-1);
    }

    /** The column that says where each team sits; -1 if none does. */
    int placeColumn() {
        return placeColumn;
    }

    Form form() {
        return form;
    }

    CellTable table() {
        return table;
    }

    IntStream rows() {
        return Arrays.stream(form.rows());
    }

    IntStream columns() {
        return IntStream.range(0, width);
    }

    String label(int column) {
        return form.label(column);
    }

    TeamHeader header(int column) {
        return headers.get(column);
    }

    /** The column as a message names it. */
    String called(int column) {
        return label(column).isEmpty() ? "column " + (column + 1) : Words.quote(label(column));
    }

    String called(Collection<Integer> columns) {
        return columns.stream().noneMatch(column -> label(column).isEmpty())
                ? Words.list(columns.stream().map(this::label).toList())
                : columns.stream().limit(8).map(this::called).collect(Collectors.joining(", "));
    }

    /** The cell as a label: without a formula's guard, and 2 for a spreadsheet's 2.0. */
    String text(int row, int column) {
        String text = Words.tidy(table.cell(row, column));
        text = text.contains("'") ? text.replaceAll("(^|;)'", "$1") : text;
        return text.endsWith("0") ? text.replaceFirst("^(\\d+)[.,]0+$", "$1") : text;
    }

    /** The column's filled cells, regardless of case. */
    List<String> values(int column) {
        return rows().mapToObj(row -> Names.caseKey(text(row, column)))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    boolean repeats(int column) {
        List<String> values = values(column);
        return Set.copyOf(values).size() < values.size();
    }

    boolean knows(String name) {
        return who.applyAsInt(name) != Names.NOBODY;
    }

    /** The people of the class whom the cell names. */
    List<Integer> people(int row, int column) {
        return cell(row, column).people();
    }

    String caption(int row, int column) {
        return cell(row, column).caption();
    }

    /** All whom the cell names, in the class or not. */
    List<Listing.Member> members(int row, int column) {
        return cell(row, column).names().stream()
                .map(name -> member(name, row, column))
                .toList();
    }

    Listing.Member member(String name, int row, int column) {
        return new Listing.Member(name, text(row, placeColumn), problem -> table.error(row, column, problem));
    }

    /** Whether the column's cells tend to name several people each. */
    boolean holdsLists(int column) {
        return rows().map(row -> people(row, column).isEmpty()
                                ? 0
                                : cell(row, column).names().size() > 1 ? 2 : -1)
                        .sum()
                > 0;
    }

    boolean namesAnyone(int row) {
        return IntStream.range(0, table.width(row))
                .anyMatch(column -> !people(row, column).isEmpty());
    }

    /** The headers of the filled columns other than these. */
    List<String> unused(Collection<Integer> used) {
        return columns()
                .filter(column -> !used.contains(column)
                        && column != placeColumn
                        && !values(column).isEmpty())
                .mapToObj(column -> label(column).isEmpty() ? "column " + (column + 1) : label(column))
                .toList();
    }

    /** Teams may have been added to the survey itself, whose choices are not where anyone sits. */
    private boolean holdsPlaces(int column, PlaceList places) {
        String label = label(column);
        List<String> values = values(column);
        boolean headed = ChoiceWords.namesKindOfPlace(label);
        boolean worded = values.stream().allMatch(Words::hasLetter);
        if (header(column).isTeam()
                || ChoiceWords.asksForChoice(label)
                || Headers.ordinal(label) > 0
                || !(headed || worded)) {
            return false;
        }
        long known = values.stream()
                .filter(value -> headed
                        ? places.named(value).or(() -> places.ofLabel(value)).isPresent()
                        : places.named(value).isPresent() && !knows(value))
                .count();
        return (headed && worded) ? known > 0 : 2 * known > values.size();
    }

    private Cell cell(int row, int column) {
        return cells.computeIfAbsent(table.cell(row, column), this::parse);
    }

    private Cell parse(String text) {
        if (text.isEmpty() || knows(Words.tidy(text))) {
            return cell("", text.isEmpty() ? List.of() : List.of(Words.tidy(text)));
        }
        String list = text.replaceAll("(?m)^[*•-] +", "");
        Matcher captioned = CAPTIONED.matcher(list);
        if (captioned.matches() && !knows(captioned.group(1))) {
            Cell rest = cell(Words.tidy(captioned.group(1)), split(captioned.group(2)));
            if (!rest.people().isEmpty() || TeamHeader.of(rest.caption()).mentionsTeam()) {
                return rest;
            }
        }
        Cell cell = cell("", split(list));
        boolean remark = cell.people().isEmpty() && text.split(" ", -1).length > LONGEST_NAME_IN_WORDS;
        return remark ? cell("", List.of()) : cell;
    }

    private List<String> split(String list) {
        return NameList.split(list.replaceAll(" (?:[-–—↔]|<?->|vs\\.?|with) |: ", ";"), this::knows);
    }

    private Cell cell(String caption, List<String> names) {
        return new Cell(
                caption,
                names,
                names.stream()
                        .map(who::applyAsInt)
                        .filter(person -> person != Names.NOBODY)
                        .toList());
    }

    /** A header stands above the first person. Where people go by numbers or letters, it may seem to name some. */
    private Form findForm() {
        int first = IntStream.range(0, table.rows())
                .filter(this::namesAnyone)
                .findFirst()
                .orElse(table.rows() - 1);
        List<Integer> worded = new ArrayList<>();
        for (int row = 0; row <= first; row++) {
            List<String> labels =
                    table.row(row).stream().filter(label -> !knows(label)).toList();
            if (table.filled(row) > 1 && labels.stream().anyMatch(label -> TeamHeader.of(label) == TeamHeader.TEAM)) {
                return Form.under(table, row);
            }
            if (table.filled(row) > 1
                    && !isLikeTheNext(row)
                    && (row < first || labels.stream().anyMatch(label -> Headers.identity(label) > 0))) {
                worded.add(row);
            }
        }
        int likeliest = HeaderRow.of(table);
        if (worded.isEmpty()) {
            return Form.headerless(table, 0);
        }
        return Form.under(table, worded.contains(likeliest) ? likeliest : worded.get(worded.size() - 1));
    }

    /** True of a row of people who have all left: it has an address, or "Team 1" above "Team 2". */
    private boolean isLikeTheNext(int row) {
        return row + 1 < table.rows()
                && IntStream.range(0, table.width(row)).anyMatch(column -> {
                    String cell = table.cell(row, column);
                    String below = table.cell(row + 1, column);
                    return cell.contains("@")
                            || (!cell.isEmpty()
                                    && people(row + 1, column).isEmpty()
                                    && cell.replaceAll("\\d+", "0").equals(below.replaceAll("\\d+", "0"))
                                    && table.row(row).stream().noneMatch(label -> Headers.identity(label) > 0));
                });
    }
}
