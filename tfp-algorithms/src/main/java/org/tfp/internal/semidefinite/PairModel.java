package org.tfp.internal.semidefinite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/**
 * An instance in terms of which pairs share a team, in which the total is linear. Where the number of teams is fixed and
 * their sizes differ by one at most, each empty seat is a vertex too, so that all teams are equal.
 */
final class PairModel {
    final ScaledInstance scaled;
    final int people;

    /** The most teams that there can be. */
    final int teams;

    /** Whether there are just so many teams, each with the same number of vertices. */
    final boolean isEquipartition;

    /** The people, and then any empty seats. */
    final int vertices;

    /** The total if everyone were alone. */
    final long constant;

    /** The rules, and the requests that can be kept. */
    final ClauseTable attainable;

    private final int[] emptySeatScores;
    private final List<Tally> required = new ArrayList<>();
    private final List<Tally> requiredOrRequested;

    PairModel(ScaledInstance scaled) {
        this.scaled = scaled;
        AllowedSizes sizes = scaled.padding().allowed();
        people = scaled.people();
        teams = sizes.mostTeams();
        isEquipartition = sizes.fewestTeams() == teams && sizes.largest() - sizes.smallest() <= 1;
        vertices = isEquipartition ? teams * sizes.largest() : people;
        emptySeatScores = IntStream.range(0, people)
                .map(person -> scaled.seats() > people ? scaled.scoresBy(person)[people] : 0)
                .toArray();
        constant = IntStream.of(emptySeatScores).asLongStream().sum() * (sizes.largest() - 1);
        if (!isEquipartition) {
            required.add(Tally.count(IntStream.range(0, people).boxed().toList(), sizes.smallest(), sizes.largest()));
        }
        required.addAll(talliesOf(scaled.clauses().rules()));
        attainable = new ClauseTable(people, scaled.teamSize(), scaled.clauses().rules(), scaled.presolve().attainable);
        requiredOrRequested = new ArrayList<>(required);
        requiredOrRequested.addAll(talliesOf(scaled.presolve().attainable));
    }

    /** What two people add to the total by sharing a team, where each takes the place of an empty seat. */
    long worth(int person, int other) {
        return (long) scaled.pairScores(person)[other] - emptySeatScores[person] - emptySeatScores[other];
    }

    /** Ranges that every team keeps. */
    List<Tally> tallies(boolean withRequests) {
        return withRequests ? requiredOrRequested : required;
    }

    /** The number of pairs who share a team under a list of sizes, unless the equipartition implies it; else -1. */
    long listedPairs() {
        List<Integer> listed = scaled.padding().allowed().listed();
        return isEquipartition || listed.isEmpty()
                ? -1
                : listed.stream().mapToLong(size -> size * (size - 1L) / 2).sum();
    }

    /** About the total of a random formation. */
    double typicalTotal() {
        double sum = 0;
        for (int person = 0; person < people; person++) {
            for (int other = 0; other < person; other++) {
                sum += (double) worth(person, other);
            }
        }
        return (double) constant + sum / teams;
    }

    private static List<Tally> talliesOf(List<Clause> clauses) {
        return clauses.stream()
                .filter(clause -> clause.mostFailing() == 0)
                .flatMap(clause -> clause.tallies().stream())
                .toList();
    }
}
