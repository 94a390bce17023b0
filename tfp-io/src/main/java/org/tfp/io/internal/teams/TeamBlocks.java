package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.List;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.words.Headers;

/** One name on each line, with a heading or an empty line before each team, as a text handout has them. */
final class TeamBlocks {
    private TeamBlocks() {}

    static Listing read(TeamSheet table, int column) {
        CellTable cells = table.table();
        RoundMarks marks = new RoundMarks(table, List.of());
        List<Integer> starts = new ArrayList<>();
        for (int row = 0; row < cells.rows(); row++) {
            if (row == 0 || cells.followsEmptyRow(row) || isHeading(table, row)) {
                starts.add(row);
            }
        }
        // "Otters" is a heading if every block begins with such a line, and otherwise someone who has left.
        boolean headed = starts.stream().noneMatch(table::namesAnyone);
        starts.add(cells.rows());
        Rounds rounds = new Rounds();
        for (int block = 0; block + 1 < starts.size(); block++) {
            int start = starts.get(block);
            boolean heading = headed || isHeading(table, start);
            String label = heading ? RoundMarks.loneText(table, start) : "";
            List<Listing.Member> members = new ArrayList<>();
            for (int row = heading ? start + 1 : start; row < starts.get(block + 1); row++) {
                members.addAll(table.members(row, column));
            }
            boolean named = !RoundMarks.isRound(label) && Headers.identity(label) == 0;
            rounds.add(marks.of(start), named ? label : "", members);
        }
        List<Listing.Team> teams =
                rounds.list().stream().flatMap(round -> round.teams().stream()).toList();
        if (teams.size() < 2 && teams.stream().noneMatch(team -> TeamHeader.of(team.label()) == TeamHeader.SOME_TEAM)) {
            throw cells.error("this lists people, but not their teams; add a column headed 'Team',"
                    + " or put each team on a row of its own");
        }
        return new Listing("a list of names for each team", Listing.Kind.WHOLE, false, rounds.list(), List.of());
    }

    private static boolean isHeading(TeamSheet table, int row) {
        String text = RoundMarks.loneText(table, row);
        return !text.isEmpty()
                && (TeamHeader.of(text).mentionsTeam() || RoundMarks.isRound(text) || Headers.identity(text) > 0);
    }
}
