package org.tfp.io.internal.teams;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** Tells the layouts of a table of teams apart, by where it names people of the class and then by its headers. */
public final class TeamLayouts {
    private final TeamSheet table;
    private final PeopleColumns people;
    private final int main;

    private TeamLayouts(TeamSheet table, PeopleColumns people) {
        this.table = table;
        this.people = people;
        main = people.main().column();
    }

    /**
     * Empty if the table names nobody of the class.
     *
     * @param who the number of the person with a name, as {@code Names.find} gives it
     * @param everyRound whether all the rounds are wanted, and not one set of teams
     */
    public static Optional<Listing> read(
            CellTable cells, ToIntFunction<String> who, PlaceList places, boolean everyRound) {
        Optional<Listing> matrix = MetMatrix.find(cells, who);
        if (matrix.isPresent() && !everyRound) {
            throw cells.error("this is a matrix of people, not one set of teams; give a table with each person and"
                    + " their team, or with a team on each row");
        }
        return matrix.or(() -> {
            TeamSheet table = new TeamSheet(cells, who, places);
            return PeopleColumns.of(table).map(people -> new TeamLayouts(table, people).read(everyRound));
        });
    }

    private Listing read(boolean everyRound) {
        List<Integer> all = people.all();
        boolean lists = people.main().surname() < 0 && table.holdsLists(main);
        if (!lists
                && table.rows().allMatch(row -> table.table().filled(row) == 1)
                && table.form().header() < 0) {
            return TeamBlocks.read(table, main);
        }
        if (!lists && !table.header(main).isTeam() && (people.others().isEmpty() || hasLabels())) {
            return new PersonRows(table, people.main(), everyRound).read();
        }
        if (all.size() > 1
                && all.stream().allMatch(column -> table.header(column).mentionsTeam())
                && !arePairs(all)) {
            boolean whole = lists && table.rows().filter(table::namesAnyone).count() > 1;
            return whole ? TeamGrids.teamInEachCell(table, all) : TeamGrids.teamInEachColumn(table, all);
        }
        if (all.size() > 1 && all.stream().allMatch(table::holdsLists)) {
            return TeamGrids.teamInEachCell(table, all);
        }
        if (!lists
                && !people.others().isEmpty()
                && table.header(main) != TeamHeader.SOME_ROUND
                && people.others().stream().allMatch(column -> table.header(column) == TeamHeader.SOME_ROUND)) {
            return TeamGrids.partnersInEachRound(table, people);
        }
        return new TeamRows(table, all).read(everyRound);
    }

    /** "Pair 1, Pair 2" over a long list heads the two halves of each pair. */
    private boolean arePairs(List<Integer> columns) {
        return Vocabulary.of("pair").occursIn(table.label(main))
                && !table.holdsLists(main)
                && table.values(columns.get(0)).size() > 3;
    }

    /** Whether a column holds labels although other people are named on the row, as wishes or as captains. */
    private boolean hasLabels() {
        RoundMarks marks = new RoundMarks(table, RoundMarks.columnsOf(table));
        for (int column : table.columns().toArray()) {
            if (table.header(column).isTeam() && !table.holdsLists(column) && isShared(column, marks)) {
                checkOthersAreNoMembers(column);
                return true;
            }
        }
        int other = people.others().get(0);
        return people.others().size() == 1
                && !table.repeats(main)
                && table.repeats(other)
                && (namesCaptains(other) || isNumbering(other));
    }

    private boolean isShared(int column, RoundMarks marks) {
        Set<List<String>> seen = new HashSet<>();
        boolean shared = table.rows()
                .filter(row -> !table.text(row, column).isEmpty())
                .anyMatch(row -> !seen.add(List.of(marks.of(row), table.text(row, column))));
        // Under "Member 1, Member 2", labels that come round again belong to unmarked rounds.
        return shared && !(table.repeats(main) && people.others().stream().anyMatch(this::isHeadedLikeMain));
    }

    private boolean isHeadedLikeMain(int column) {
        return Headers.stem(table.label(column)).equals(Headers.stem(table.label(main)));
    }

    private void checkOthersAreNoMembers(int labels) {
        Set<Integer> listed = new HashSet<>();
        table.rows().forEach(row -> listed.addAll(table.people(row, main)));
        for (int other : people.others()) {
            List<Integer> named = table.rows()
                    .mapToObj(row -> table.people(row, other))
                    .flatMap(List::stream)
                    .toList();
            if (other != labels
                    && (isHeadedLikeMain(other)
                            || (2 * named.size() > listed.size()
                                    && !table.repeats(other)
                                    && named.stream().noneMatch(listed::contains)))) {
                throw table.table()
                        .error(
                                table.form().header(),
                                "it is not clear whether each row is a team, or all the rows with one "
                                        + Words.quote(table.label(labels)) + ". For the first, delete that column;"
                                        + " for the second, put everyone on a row of their own");
            }
        }
    }

    /** Whether all whom the column names have their own name there. */
    private boolean namesCaptains(int column) {
        Map<List<Integer>, List<Integer>> captains = new HashMap<>();
        table.rows().forEach(row -> captains.put(table.people(row, main), table.people(row, column)));
        return captains.values().stream().allMatch(captain -> captain.equals(captains.get(captain)));
    }

    /** Whether the cells count teams from 0 or 1, and only happen to be people's numbers too. */
    private boolean isNumbering(int column) {
        Set<String> labels = Set.copyOf(table.values(column));
        return table.header(column) != TeamHeader.PEOPLE
                && labels.stream()
                        .allMatch(label -> label.matches("\\d{1,4}") && Integer.parseInt(label) <= labels.size());
    }
}
