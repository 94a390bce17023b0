package org.tfp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.problem.Changes;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Revision;
import org.tfp.problem.Scores;
import org.tfp.problem.Statistics;
import org.tfp.problem.Status;
import org.tfp.problem.TeamSizes;

/** What is said of a revision under each mixture of proof and doubt, which real runs cannot be made to repeat. */
class RevisionOutcomeTest {
    private static final Instance CLASS =
            Instance.of(List.of("A", "B", "C", "D", "Lou"), Scores.of(new int[5][5]), TeamSizes.between(1, 5));
    private static final List<String> LABELS = List.of("Red", "2");
    private static final Revision PUBLISHED =
            Revision.of(new Formation(List.of(List.of("B", "A", "Gone"), List.of("C", "D"))).withLabels(LABELS));
    private static final List<List<List<String>>> BY_MOVES = List.of(
            List.of(List.of("B", "A", "Lou"), List.of("C", "D")),
            List.of(List.of("B", "Lou"), List.of("A", "C", "D")),
            List.of(List.of("B", "C", "Lou"), List.of("A", "D")),
            List.of(List.of("C", "Lou"), List.of("A", "B", "D")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OPTIMAL  | 0 | 0 |   | nobody   | Nobody has to move, and no teams that move nobody are better.
            FEASIBLE | 0 | 0 |   | nobody   | Nobody has to move, but better teams that move nobody may exist.
            OPTIMAL  | 1 | 1 |   | A        | One move is the least, and this is the best one.
            FEASIBLE | 1 | 1 |   | A        | One move is the least, but a better one may exist.
            FEASIBLE | 1 | 0 |   | A        | One move is the fewest found, but none may be needed.
            OPTIMAL  | 2 | 2 |   | A and C  | 2 moves are the least, and these are the best ones.
            FEASIBLE | 3 | 2 |   | 3 people | 3 moves are the fewest found, but as few as 2 may do.
            OPTIMAL  | 2 | 1 | 3 | A and C  | No teams that move at most 3 people are better.
            OPTIMAL  | 1 | 1 | 1 | A        | One move is the least. No teams that move at most 1 person are better.
            FEASIBLE | 0 | 0 | 2 | nobody   | Better teams that move at most 2 people may exist.
            """)
    void theClaimIsNoMoreThanIsProven(Status status, int moves, int bound, Integer limit, String moved, String text) {
        Outcome outcome = Outcome.of(
                CLASS.withRevision(limit == null ? PUBLISHED : PUBLISHED.withMaxMoves(limit)),
                result(status, moves, bound, 0));

        assertThat(outcome.claim())
                .isEqualTo(new Outcome.Claim("Place Lou, move " + moved, text, status == Status.OPTIMAL));
        assertThat(outcome.verdict())
                .containsExactly(
                        "Place Lou, move " + moved + ".",
                        (status == Status.OPTIMAL ? "Proven best. " : "Not proven best. ") + text);
    }

    @Test
    void aRunWithMoreMovesClaimsNoGainOnlyIfItIsProven() {
        Outcome outcome = Outcome.of(CLASS.withRevision(PUBLISHED), result(Status.OPTIMAL, 0, 0, 10))
                .withMoreMoves(new TreeMap<>(Map.of(
                        1, result(Status.FEASIBLE, 0, 0, 10),
                        2, result(Status.FEASIBLE, 2, 0, 13),
                        3, result(Status.OPTIMAL, 2, 0, 13))));

        assertThat(outcome.moreMoves().values())
                .containsExactly(
                        "With up to 1 move: no gain was found.",
                        "With up to 2 moves: total satisfaction +3, by moving A and C (the best found).",
                        "With up to 3 moves: no further gain.");
    }

    @Test
    void theChangesTellMoversNewcomersAndTheirTeams() {
        Outcome outcome = Outcome.of(CLASS.withRevision(PUBLISHED), result(Status.OPTIMAL, 1, 1, 0));

        assertThat(Output.changesText().withTitle("Week 3").render(outcome)).isEqualTo("""
                Week 3

                Lou joins Red.
                A moves from Red to Team 2.
                Gone has left Red.

                Red gains Lou, and loses A and Gone. Tell B.
                Team 2 gains A. Tell C and D.
                """);
        assertThat(Output.changesCsv().render(outcome).lines())
                .hasSize(7)
                .contains("A,moves,Red,Team 2,A moves from Red to Team 2.", "D,stays,Team 2,Team 2,Team 2 gains A.");
    }

    @Test
    void teamsOpenAndClose() {
        Formation revised =
                new Formation(List.of(List.of("A", "B", "C"), List.of("D", "Lou"))).withLabels(List.of("Red", "3"));

        assertThat(Changes.of(CLASS.withRevision(PUBLISHED), revised).teams())
                .map(Changes.TeamChange::news)
                .containsExactly("Red gains C, and loses Gone.", "Team 3 is new, with D and Lou.", "Team 2 closes.");
    }

    private static Result result(Status status, int moves, int bound, int total) {
        Formation teams = new Formation(BY_MOVES.get(moves)).withLabels(LABELS);
        BigDecimal zero = BigDecimal.ZERO;
        BigDecimal sum = BigDecimal.valueOf(total);
        Evaluation evaluation = new Evaluation(
                teams, Map.of(), sum, sum, zero, zero, Map.of(), List.of(), zero, List.of(), PUBLISHED.movesTo(teams));
        return new Result(
                status,
                Optional.of(evaluation),
                Optional.of(sum),
                1,
                "auto",
                "highs",
                1,
                0,
                Statistics.NONE,
                List.of(),
                bound);
    }
}
