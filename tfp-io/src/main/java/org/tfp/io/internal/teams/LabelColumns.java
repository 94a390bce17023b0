package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.reading.InputException;

/** Decides which columns hold the teams' labels, in a table with a row for each person. */
final class LabelColumns {
    private final TeamSheet table;
    private final List<Integer> candidates;

    LabelColumns(TeamSheet table, Form.NameColumn names) {
        this.table = table;
        candidates = table.columns()
                .filter(column -> !names.includes(column)
                        && (table.header(column) == TeamHeader.TEAM
                                || !table.values(column).isEmpty()))
                .boxed()
                .toList();
    }

    /** Every column of teams. For one set of teams, a column headed just "Team" is preferred to all others. */
    List<Integer> find(boolean everyRound) {
        List<Integer> plain = headed(TeamHeader.TEAM::equals);
        if (!everyRound && !plain.isEmpty()) {
            return withoutCopies(plain);
        }
        List<Integer> teams = headed(TeamHeader::isTeam);
        if (teams.isEmpty() && table.form().header() < 0 && !candidates.isEmpty()) {
            // With no header, the first column that people share.
            teams = where(table::repeats).isEmpty()
                    ? candidates.subList(0, 1)
                    : where(table::repeats).subList(0, 1);
        } else if (teams.isEmpty()) {
            return withoutCopies(unheaded());
        }
        List<Integer> rounds = withoutCopies(teams);
        for (int column : candidates) {
            if (everyRound && !teams.contains(column) && mayBeAnotherRound(column, rounds)) {
                if (table.header(column) != TeamHeader.SOME_ROUND || !sharesLabels(column, rounds.get(0))) {
                    throw perhapsAnotherRound(column);
                }
                rounds.add(column);
            }
        }
        return rounds;
    }

    private List<Integer> unheaded() {
        if (candidates.contains(table.placeColumn())) {
            return List.of(table.placeColumn());
        }
        List<Integer> rounds = headed(TeamHeader.SOME_ROUND::equals);
        if (!rounds.isEmpty() && rounds.stream().allMatch(table::repeats)) {
            return rounds;
        }
        for (List<Integer> likely : List.of(
                candidates,
                headed(TeamHeader.PERHAPS_TEAM::equals),
                // Beside a round column, or an email that names the same person, one column is left.
                where(column -> table.header(column) != TeamHeader.ROUND
                        && !Headers.isAboutRespondent(table.label(column))
                        && !Headers.isTrait(table.label(column))))) {
            if (likely.size() == 1) {
                return likely;
            }
        }
        throw unclear();
    }

    private InputException perhapsAnotherRound(int column) {
        return table.form().header() < 0
                ? unclear()
                : table.table()
                        .error(
                                table.form().header(),
                                column,
                                "it is not clear whether " + table.called(column) + " holds another round of teams."
                                        + " If it does, head it 'Team 2'; if not, delete the column");
    }

    private InputException unclear() {
        return table.table()
                .error("it is not clear which column holds the teams"
                        + (candidates.isEmpty() ? "" : " (" + table.called(candidates) + ")")
                        + "; in the first row, head the names 'Person' and the teams 'Team',"
                        + " or several rounds 'Round 1', 'Round 2' and so on");
    }

    /** Whether it groups people anew, in groups of like size, and has a header or labels like a round's. */
    private boolean mayBeAnotherRound(int column, List<Integer> rounds) {
        String label = table.label(column);
        TeamHeader header = table.header(column);
        List<Long> sizes = sizes(column);
        if (sizes.size() < 2
                || sizes(rounds.get(0)).isEmpty()
                || header == TeamHeader.ROUND
                || Headers.isScore(label)
                || (header == TeamHeader.OTHER && Headers.isTrait(label))
                || Vocabulary.of("about-team").occursIn(label)
                || rounds.stream().anyMatch(round -> partition(round).equals(partition(column)))) {
            return false;
        }
        long largest = Collections.max(sizes);
        boolean even = largest > 1 && largest - Collections.min(sizes) <= Math.max(1, largest / 2);
        return even
                && (header == TeamHeader.PERHAPS_TEAM
                        || header == TeamHeader.SOME_ROUND
                        || sharesLabels(column, rounds.get(0)));
    }

    private boolean sharesLabels(int one, int other) {
        return Set.copyOf(table.values(one)).equals(Set.copyOf(table.values(other)));
    }

    /** Of "Team" and "Team name", which group people alike, the first. */
    private List<Integer> withoutCopies(List<Integer> columns) {
        Set<List<Integer>> seen = new HashSet<>();
        return columns.stream()
                .filter(column -> seen.add(partition(column)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** For each row, the first row with the same label. */
    private List<Integer> partition(int column) {
        Map<String, Integer> first = new HashMap<>(Map.of("", -1));
        return table.rows()
                .mapToObj(row -> first.computeIfAbsent(Names.caseKey(table.text(row, column)), label -> row))
                .toList();
    }

    private List<Long> sizes(int column) {
        return List.copyOf(table.values(column).stream()
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()))
                .values());
    }

    private List<Integer> headed(Predicate<TeamHeader> test) {
        return where(column -> test.test(table.header(column)));
    }

    private List<Integer> where(IntPredicate test) {
        return candidates.stream().filter(test::test).toList();
    }
}
