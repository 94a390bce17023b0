package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** People along the top and down the side, with a count or a mark where two have met. */
final class MetMatrix {
    private static final int TOP_ROWS = 30;
    private static final int SIDE_COLUMNS = 4;

    private final CellTable table;
    private final ToIntFunction<String> who;

    private MetMatrix(CellTable table, ToIntFunction<String> who) {
        this.table = table;
        this.who = who;
    }

    static Optional<Listing> find(CellTable table, ToIntFunction<String> who) {
        MetMatrix matrix = new MetMatrix(table, who);
        for (int row = 0; row < Math.min(TOP_ROWS, table.rows() - 1); row++) {
            if (table.row(row).stream().filter(matrix::knows).count() > 1) {
                Form form = Form.under(table, row);
                Form cornered = matrix.knows(form.label(0)) ? form.withCorner() : form;
                Optional<Listing> found = IntStream.range(0, SIDE_COLUMNS)
                        .filter(side -> matrix.fits(cornered, side))
                        .mapToObj(side -> matrix.read(cornered, side))
                        .findFirst();
                if (found.isEmpty() && matrix.hasOnlyMarksUnderNames(form)) {
                    throw table.error(
                            row,
                            "people stand along the top but not down the side; begin each row with a person's name");
                }
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean knows(String name) {
        return !name.isEmpty() && who.applyAsInt(name) != Names.NOBODY;
    }

    /** The top and the side have much the same people, and the cells between them are no names. */
    private boolean fits(Form form, int side) {
        Set<Integer> top = new HashSet<>();
        form.labels().stream().skip(side + 1L).filter(this::knows).forEach(name -> top.add(who.applyAsInt(name)));
        List<String> down = IntStream.of(form.rows())
                .mapToObj(row -> table.cell(row, side))
                .filter(this::knows)
                .toList();
        long both = down.stream()
                .map(who::applyAsInt)
                .filter(top::contains)
                .distinct()
                .count();
        if (top.size() < 2 || knows(form.label(side)) || both == 0 || 2 * both < down.size()) {
            return false;
        }
        if (form.labels().stream().filter(this::knows).noneMatch(Words::hasLetter)) {
            // Among numbered people, "id,1,2" may head two rounds, and rows of ids may be teams.
            return both + 1 >= Math.max(top.size(), down.size())
                    && IntStream.of(form.rows()).anyMatch(row -> table.row(row).subList(1, table.width(row)).stream()
                            .anyMatch(cell -> !knows(cell) || cell.equals("0")))
                    && (top.size() > 2 || down.size() == 2);
        }
        return IntStream.of(form.rows()).limit(TOP_ROWS).allMatch(row -> IntStream.range(side + 1, table.width(row))
                .filter(column -> knows(form.label(column)))
                .mapToObj(column -> table.cell(row, column))
                .noneMatch(cell -> Words.hasLetter(cell) && knows(cell) && !Words.isYesOrNo(cell)));
    }

    /** Such a header would otherwise pass for one team of everyone. */
    private boolean hasOnlyMarksUnderNames(Form form) {
        List<String> marks = IntStream.range(0, form.width())
                .filter(column -> knows(form.label(column)) && Words.hasLetter(form.label(column)))
                .boxed()
                .flatMap(column -> IntStream.of(form.rows()).limit(TOP_ROWS).mapToObj(row -> table.cell(row, column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return marks.size() > 1
                && marks.stream()
                        .allMatch(cell -> !knows(cell)
                                && (cell.length() == 1 || NumberCells.isNumber(cell) || Words.isYesOrNo(cell)));
    }

    private Listing read(Form form, int side) {
        int first = IntStream.range(side + 1, form.width())
                .filter(column -> knows(form.label(column)))
                .findFirst()
                .orElseThrow();
        Set<String> down = form.names(new Form.NameColumn(side), form.rows());
        List<Integer> columns = new ArrayList<>();
        List<Listing.Member> top = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (int column = side + 1; column < form.width(); column++) {
            String name = form.label(column);
            int at = column;
            if (knows(name) || down.contains(name) || (column > first && knows(form.label(column + 1)))) {
                columns.add(column);
                top.add(new Listing.Member(name, problem -> table.error(form.header(), at, problem)));
            } else if (!name.isEmpty()) {
                unused.add(name);
            }
        }
        int[] people = top.stream().map(Listing.Member::name).mapToInt(who).toArray();
        Rounds rounds = new Rounds();
        for (int row : form.rows()) {
            String name = Words.tidy(table.cell(row, side));
            int person = who.applyAsInt(name);
            List<Listing.Member> met = new ArrayList<>();
            met.add(new Listing.Member(name, problem -> table.error(row, side, problem)));
            for (int at = 0; at < columns.size(); at++) {
                // Anything may stand on the diagonal.
                boolean own =
                        person >= 0 ? people[at] == person : top.get(at).name().equals(name);
                if (!own && hasMet(row, columns.get(at))) {
                    met.add(top.get(at));
                }
            }
            rounds.add("", "", met);
        }
        return new Listing("a matrix of who has met", Listing.Kind.MET, false, rounds.list(), unused);
    }

    private boolean hasMet(int row, int column) {
        int count = table.digits(row, column);
        if (count >= 0) {
            return count > 0;
        }
        String mark = table.cell(row, column);
        if (NumberCells.isBlank(mark)
                || mark.matches("(?i)[-+]?0*[.,]?0+(e[-+]?\\d+)?|nan|[–—]")
                || Vocabulary.of("no").has(mark)) {
            return false;
        }
        // A date or "Week 3" says when they met.
        if (Vocabulary.of("yes").has(mark) || mark.matches("(?s)[✅☑●•]|(?!-).*\\d.*")) {
            return true;
        }
        throw table.error(
                row,
                column,
                "it is not clear whether " + Words.quote(mark)
                        + " means that these two have met; write 1 if they have, and 0 if not");
    }
}
