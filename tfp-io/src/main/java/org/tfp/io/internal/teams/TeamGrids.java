package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.List;

/** Tables whose headers name teams or rounds, over the people in them. */
final class TeamGrids {
    private TeamGrids() {}

    /** "Team 1, Team 2", with each team's members beneath. */
    static Listing teamInEachColumn(TeamSheet table, List<Integer> columns) {
        RoundMarks marks = new RoundMarks(table, RoundMarks.columnsOf(table));
        Rounds rounds = new Rounds();
        for (int column : columns) {
            table.rows()
                    .filter(row -> !RoundMarks.isRound(RoundMarks.loneText(table, row)))
                    .forEach(row -> table.members(row, column)
                            .forEach(member -> rounds.join(marks.of(row), table.label(column), member)));
        }
        return new Listing(
                "a team in each column", Listing.Kind.LABELLED, true, rounds.list(), unused(table, columns, marks));
    }

    /** A timetable, with a whole team in each cell and the rounds across or down. */
    static Listing teamInEachCell(TeamSheet table, List<Integer> columns) {
        boolean across = columns.stream().allMatch(column -> table.header(column) == TeamHeader.SOME_ROUND);
        int side = columns.get(0) - 1;
        RoundMarks marks = new RoundMarks(table, side < 0 ? List.of() : List.of(side));
        Rounds rounds = new Rounds();
        table.rows().filter(table::namesAnyone).forEach(row -> {
            for (int column : columns) {
                String label = across ? table.text(row, side) : table.label(column);
                rounds.add(across ? table.label(column) : marks.of(row), label, table.members(row, column));
            }
        });
        return new Listing(
                "a team in each cell", Listing.Kind.WHOLE, true, rounds.list(), unused(table, columns, marks));
    }

    /** "Name, Week 1, Week 2", with each week's partners. */
    static Listing partnersInEachRound(TeamSheet table, PeopleColumns people) {
        Rounds rounds = new Rounds();
        for (int column : people.others()) {
            table.rows().forEach(row -> {
                List<Listing.Member> team = new ArrayList<>(table.members(row, column));
                team.add(
                        0,
                        table.member(
                                table.form().name(row, people.main()),
                                row,
                                people.main().column()));
                rounds.add(table.label(column), "", team);
            });
        }
        return new Listing(
                "a row for each person, with their partners in " + table.called(people.others()),
                Listing.Kind.WHOLE,
                true,
                rounds.list(),
                table.unused(people.all()));
    }

    private static List<String> unused(TeamSheet table, List<Integer> columns, RoundMarks marks) {
        List<Integer> used = new ArrayList<>(columns);
        used.addAll(marks.columns());
        return table.unused(used);
    }
}
