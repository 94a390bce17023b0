package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;

/** Several people on a row: a team or a pair, or someone and those whom they have met. */
final class TeamRows {
    private final TeamSheet table;
    private final List<Integer> columns;
    private final List<Integer> rows;
    private final boolean disjoint;

    TeamRows(TeamSheet table, List<Integer> columns) {
        this.table = table;
        this.columns = columns;
        int count = table.form().column(Vocabulary.of("times-met")::has);
        rows = table.rows()
                .filter(row -> !Vocabulary.of("no").has(table.text(row, count)))
                .filter(row -> !isHeading(RoundMarks.loneText(table, row), row))
                .boxed()
                .toList();
        Set<Integer> seen = new HashSet<>();
        disjoint = rows.stream().allMatch(row -> people(row).stream().allMatch(seen::add));
    }

    Listing read(boolean everyRound) {
        boolean mutual = isMutual();
        boolean met = mutual || isHeadedAsMet();
        if (!met) {
            checkForTeamsSideBySide();
            checkThatRowsAreMeant();
        }
        List<Integer> roundColumns = new ArrayList<>(RoundMarks.columnsOf(table));
        int labels = met ? -1 : labelColumn(roundColumns);
        roundColumns.remove(Integer.valueOf(labels));
        RoundMarks marks = new RoundMarks(table, roundColumns);
        Rounds rounds = new Rounds();
        for (int row : rows) {
            rounds.add(
                    disjoint && !everyRound ? "" : marks.of(row),
                    labels < 0 ? table.caption(row, columns.get(0)) : table.text(row, labels),
                    columns.stream()
                            .flatMap(column -> table.members(row, column).stream())
                            .toList());
        }
        List<Integer> used = new ArrayList<>(columns);
        used.addAll(roundColumns);
        used.add(labels);
        boolean pairs = rows.stream().allMatch(row -> people(row).size() <= 2);
        return new Listing(
                met && !pairs
                        ? "a row for each person, with those whom they have met"
                        : "a " + (pairs ? "pair" : "team") + " on each row"
                                + (labels < 0 ? "" : ", named in " + table.called(labels))
                                + (roundColumns.isEmpty() ? "" : ", with rounds in " + table.called(roundColumns)),
                met ? Listing.Kind.MET : Listing.Kind.WHOLE,
                mutual || (labels >= 0 && table.header(labels).isTeam()) || (!met && isHeadedAlike()),
                rounds.list(),
                table.unused(used));
    }

    private boolean isHeading(String lone, int row) {
        return table.table().filled(row) == 1
                && !table.namesAnyone(row)
                && (lone.isEmpty() || row == 0 || table.form().header() < 0 || RoundMarks.isRound(lone));
    }

    private Set<Integer> people(int row) {
        Set<Integer> people = new LinkedHashSet<>();
        columns.forEach(column -> people.addAll(table.people(row, column)));
        return people;
    }

    /** Whether each row begins with a different person, and those named after them name them in turn. */
    private boolean isMutual() {
        Map<Integer, Set<Integer>> named = new HashMap<>();
        for (int row : rows) {
            List<Integer> first = table.people(row, columns.get(0));
            if (first.size() > 1 || (first.size() == 1 && named.put(first.get(0), people(row)) != null)) {
                return false;
            }
        }
        int mentions = 0;
        int returned = 0;
        for (Map.Entry<Integer, Set<Integer>> row : named.entrySet()) {
            for (int other : row.getValue()) {
                if (other != row.getKey()) {
                    mentions++;
                    returned += named.getOrDefault(other, Set.of()).contains(row.getKey()) ? 1 : 0;
                }
            }
        }
        return mentions > 0 && 5 * returned >= 4 * mentions;
    }

    /** "Name, Earlier partners", or "Name, Partner 1, Partner 2" where the rows cannot be one round of teams. */
    private boolean isHeadedAsMet() {
        int first = columns.get(0);
        return columns.size() > 1
                && Headers.identity(table.label(first)) > 0
                && !isHeadedAlike()
                && !table.repeats(first)
                && (!disjoint || Vocabulary.of("earlier").occursIn(table.label(columns.get(1))));
    }

    private boolean isHeadedAlike() {
        String stem = Headers.stem(table.label(columns.get(0)));
        return columns.size() > 1
                && !table.label(columns.get(0)).isEmpty()
                && columns.stream()
                                .filter(column ->
                                        Headers.stem(table.label(column)).equals(stem))
                                .count()
                        > 1;
    }

    private void checkForTeamsSideBySide() {
        boolean gap = IntStream.range(columns.get(0), columns.get(columns.size() - 1))
                .anyMatch(column ->
                        table.label(column).isEmpty() && table.values(column).isEmpty());
        boolean spanned = columns.stream()
                        .map(table::header)
                        .filter(header -> header.mentionsTeam() || header.mentionsRound())
                        .count()
                > 1;
        if (gap
                || (spanned
                        && columns.stream()
                                .anyMatch(column -> table.label(column).isEmpty()))) {
            throw table.table()
                    .error("several teams seem to stand side by side here; give each a row of its own, with no empty"
                            + " column between its members");
        }
    }

    /** Under "Otters, Badgers" the columns are as likely to be the teams, and bare numbers may be labels. */
    private void checkThatRowsAreMeant() {
        boolean headed =
                columns.stream().noneMatch(column -> table.label(column).isEmpty());
        boolean members = anyHeader(TeamHeader.PEOPLE::equals)
                || (columns.size() == 2 && isHeadedAlike())
                || table.columns()
                        .anyMatch(column -> !columns.contains(column)
                                && table.header(column).mentionsTeam());
        if (headed && columns.size() > 1 && !members && (disjoint || anyHeader(TeamHeader::mentionsRound))) {
            throw table.table()
                    .error(
                            table.form().header(),
                            "it is not clear whether each row is a team, or each of the columns "
                                    + table.called(columns)
                                    + ". For rows, head the columns 'Member 1', 'Member 2' and so on;"
                                    + " for columns, put 'Team' before each header");
        }
        if (table.form().header() < 0
                && columns.size() > 2
                && !PeopleColumns.hasLetters(table, columns.get(0))
                && !disjoint) {
            throw table.table()
                    .error("it is not clear which numbers are people and which are teams or rounds; add a first row"
                            + " that heads each column 'Round', 'Team', 'Person' or 'Member 1', 'Member 2' and so on");
        }
    }

    private boolean anyHeader(Predicate<TeamHeader> test) {
        return columns.stream().map(table::header).anyMatch(test);
    }

    /** The column headed as teams, or else a different text before each row. One that repeats is added to the rounds. */
    private int labelColumn(List<Integer> roundColumns) {
        List<Integer> free = table.columns()
                .filter(column ->
                        !columns.contains(column) && !table.values(column).isEmpty())
                .boxed()
                .toList();
        for (Predicate<TeamHeader> test :
                List.<Predicate<TeamHeader>>of(TeamHeader::isTeam, TeamHeader::mentionsTeam)) {
            for (int column : free) {
                if (test.test(table.header(column))) {
                    return column;
                }
            }
        }
        int labels = -1;
        for (int column : free) {
            if (column < columns.get(0) && !roundColumns.contains(column)) {
                boolean rounds =
                        table.repeats(column) || table.values(column).stream().allMatch(RoundMarks::isRound);
                if (rounds && roundColumns.isEmpty() && !disjoint) {
                    roundColumns.add(column);
                } else if (!table.repeats(column) || !roundColumns.isEmpty()) {
                    labels = column;
                }
            }
        }
        return labels;
    }
}
