package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.bcp.tree.TeamProver;
import org.tfp.internal.engine.Engine;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.pieces.PieceProver;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.revision.MoveProver;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Task;
import org.tfp.internal.schedule.Turn;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Revision;
import org.tfp.problem.Scores;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.RandomPlaces;
import org.tfp.testing.RevisionTruth;
import org.tfp.testing.Trial;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RevisionTest {
    @Property(seed = "1", tries = 300)
    void theTreeOverMovesProvesItAlone(@ForAll Random random) {
        Instance instance = any(random);
        double alpha = RandomInstances.alpha(random);
        Trial trial = Trial.of(instance, alpha);
        Result result = trial.work(1, new MoveProver(trial.run)).result();

        RevisionTruth truth = new RevisionTruth(instance, alpha);
        assertBest(result, truth);
        boolean limited = instance.revision().orElseThrow().maxMoves().isPresent();
        int moves = truth.best().map(RevisionTruth.Figures::moves).orElse(-1);
        Trial.expect("several moves are needed", moves >= 0 && result.movesBound() > 1, 30);
        Trial.expect("moves are spent", limited && moves > result.movesBound(), 20);
        Trial.expect("the limit is too low", moves < 0 && truth.fewestMoves().isPresent(), 3);
        Trial.expect("at places", moves > 0 && !instance.places().isEmpty(), 15);
    }

    @Property(seed = "2", tries = 70)
    void theWholeEngineAgrees(@ForAll Random random) {
        Instance instance = any(random);
        Options options = Options.defaults()
                .withAlpha(RandomInstances.alpha(random))
                .withAlgorithm(random.nextBoolean() ? Algorithm.AUTO : Algorithm.BCP)
                .withThreads(1 + random.nextInt(2));

        assertBest(Tfp.solve(instance, options), new RevisionTruth(instance, options.alpha()));
    }

    /** They overlook the moves, and meet them only when the judge refuses a leaf. */
    @Property(seed = "3", tries = 90)
    void theOtherProversClaimNothingFalse(@ForAll Random random) {
        Instance some = any(random);
        Instance instance = some.withRevision(some.revision().orElseThrow().withMaxMoves(1 + random.nextInt(4)));
        double alpha = RandomInstances.alpha(random);
        RevisionTruth truth = new RevisionTruth(instance, alpha);
        Assume.that(truth.best().isPresent()
                && instance.teamSize() > 1
                && instance.allowedSizes().mostTeams() > 1);
        Trial trial = Trial.of(instance, alpha).stopAfterPolls(600);
        ScaledInstance scaled = trial.run.scaled();
        Formation start = Tfp.solve(instance.withRevision(
                        Revision.of(instance.revision().orElseThrow().teams())))
                .best()
                .orElseThrow()
                .formation();
        trial.run.offer(new Evaluator(scaled).seat(start));
        Task prover = instance.places().isEmpty() && random.nextBoolean()
                ? new TeamProver(trial.run)
                : new PieceProver(trial.run, new PieceModel(scaled, scaled.anyNetwork()).glued());

        Result result = trial.work(1, prover).result();

        RevisionTruth.Figures found = truth.figuresOf(result.best().orElseThrow());
        RevisionTruth.Figures best = truth.best().orElseThrow();
        assertThat(found.moves()).isLessThanOrEqualTo(scaled.homes().mostMoves);
        assertThat(result.breachesBound()).isLessThanOrEqualTo(best.breaches());
        assertThat(result.bound().orElseThrow()).isGreaterThanOrEqualTo(best.objective());
        Trial.expect("proven", result.status() == Status.OPTIMAL, 20);
    }

    @Property(seed = "4", tries = 30)
    void theSearchAloneKeepsTheLimitAndMostlyFindsTheBest(@ForAll Random random) {
        Instance instance = any(random);
        RevisionTruth truth = new RevisionTruth(instance, 1);
        Assume.that(truth.best().isPresent());
        Trial trial = Trial.of(instance, 1).stopAfterPolls(120);

        Engine.solve(trial.run, Engine.Mix.SEARCH);

        Optional<RevisionTruth.Figures> found = trial.result().best().map(truth::figuresOf);
        found.ifPresent(own ->
                assertThat(own.moves()).isLessThanOrEqualTo(trial.run.scaled().homes().mostMoves));
        Trial.expect("the best", found.equals(truth.best()), 12);
    }

    @Property(seed = "5", tries = 100)
    void aStopAnywhereLeavesTrueBounds(@ForAll Random random) {
        Instance instance = any(random);
        RevisionTruth truth = new RevisionTruth(instance, 0.5);
        Assume.that(truth.best().isPresent());
        Trial trial = Trial.of(instance, 0.5);
        int[] polls = {random.nextInt(3)};
        Turn stopping = new Turn() {
            @Override
            public boolean spend(long work) {
                return polls[0]-- <= 0;
            }

            @Override
            public void pass() {}

            @Override
            public void expect(Outlook outlook) {}
        };

        new MoveProver(trial.run, 100).work(stopping);

        Result result = trial.result();
        assertThat(result.movesBound()).isLessThanOrEqualTo(truth.fewestMoves().orElseThrow());
        assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.best().orElseThrow().objective())
                    .isEqualByComparingTo(truth.best().orElseThrow().objective());
        }
        Trial.expect("stopped", result.status() != Status.OPTIMAL, 20);
    }

    @Example
    void aNewcomerFillsTheVacancyAndTheTeamsKeepTheirNames() {
        Formation published = new Formation(
                List.of(List.of("Di", "Ed", "Flo"), List.of("Ann", "Bo", "Cy")), List.of(), List.of("Reds", "Blues"));
        Instance instance = Instance.of(
                        List.of("Ann", "Bo", "Di", "Ed", "Flo", "Lou"),
                        Scores.of(new int[6][6]),
                        TeamSizes.between(1, 4))
                .withRevision(Revision.of(published));

        Result result = Tfp.solve(instance);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().formation())
                .usingRecursiveComparison()
                .isEqualTo(new Formation(
                        List.of(List.of("Di", "Ed", "Flo"), List.of("Ann", "Bo", "Lou")),
                        List.of(),
                        List.of("Reds", "Blues")));
    }

    /** Moving Ed mends one breach for a high total, and is found first. */
    @Example
    void oneMoveMayMendBreachesInBothOfItsTeams() {
        int[][] scores = new int[5][5];
        scores[0][2] = 1;
        scores[4][3] = 10;
        Instance instance = Instance.of(
                        List.of("Ann", "Bo", "Cy", "Di", "Ed"), Scores.of(scores), TeamSizes.between(2, 3))
                .withEmptySeat(EmptySeat.ZERO)
                .withRequests(
                        List.of(new Request.WishesEach(1, Map.of("Ann", List.of("Bo"), "Bo", List.of("Ann", "Ed")))))
                .withRevision(Revision.of(new Formation(List.of(List.of("Ann", "Cy", "Ed"), List.of("Bo", "Di"))))
                        .withMaxMoves(1));
        Trial trial = Trial.of(instance, 1);

        assertThat(trial.work(1, new MoveProver(trial.run))
                        .result()
                        .best()
                        .orElseThrow()
                        .moves())
                .containsExactly(new Revision.Move("Ann", "1", "2"));
    }

    @Example
    void aPartThatHasOutgrownItsTeamsGetsAnother() {
        List<String> people =
                IntStream.range(0, 41).mapToObj(index -> "p" + index).toList();
        Map<String, List<String>> sites = people.stream()
                .collect(
                        Collectors.toMap(name -> name, name -> List.of(people.indexOf(name) < 20 ? "north" : "south")));
        Formation published = new Formation(IntStream.range(0, 4)
                .mapToObj(team -> people.subList(10 * team, 10 * team + 10))
                .toList());
        Instance instance = Instance.of(people, Scores.of(new int[41][41]), TeamSizes.between(7, 10))
                .withRules(List.of(new TeamRule.Common("site", sites, 1)))
                .withRevision(Revision.of(published));
        Trial trial = Trial.of(instance, 0.5, "highs", tuning -> tuning.mostWorkOnTies = 0);

        Result result = trial.work(1, new MoveProver(trial.run)).result();

        assertThat(result.movesBound()).isEqualTo(6);
        assertThat(result.best().orElseThrow().moves()).hasSize(6).allMatch(move -> move.to()
                .equals("5"));
    }

    @Example
    void teamsFromALabelledStartTakeTheLabelsThatTheyOverlapMost() {
        int[][] scores = new int[6][6];
        scores[0][1] = 1;
        scores[2][3] = 1;
        scores[4][5] = 1;
        Instance instance = Instance.ofTeamSize(List.of("a", "b", "c", "d", "e", "f"), scores, 2);
        Formation start = new Formation(
                List.of(List.of("e", "f", "c"), List.of("a", "b")), List.of(), List.of("Table 7", "Table 2"));

        assertThat(Tfp.solve(instance, Options.defaults().withStart(start))
                        .best()
                        .orElseThrow()
                        .formation())
                .usingRecursiveComparison()
                .isEqualTo(new Formation(
                        List.of(List.of("e", "f"), List.of("a", "b"), List.of("c", "d")),
                        List.of(),
                        List.of("Table 7", "Table 2", "Table 8")));
    }

    @Example
    void whatCannotReviseRefusesByName() {
        Instance instance = Instance.ofTeamSize(List.of("Ann", "Bo"), new int[2][2], 1)
                .withRevision(Revision.of(new Formation(List.of(List.of("Ann")))));

        for (Algorithm algorithm :
                List.of(Algorithm.BCP_PAPER, Algorithm.BC, Algorithm.EXP, Algorithm.DRAFT, Algorithm.OPOP)) {
            assertThatThrownBy(() -> Tfp.solve(instance, Options.defaults().withAlgorithm(algorithm)))
                    .hasMessageStartingWith(algorithm.id() + " cannot revise");
        }
        assertThatThrownBy(() -> Tfp.frontier(instance, Options.defaults()))
                .hasMessageStartingWith("the frontier cannot revise");
    }

    private static Instance any(Random random) {
        Instance teams =
                switch (random.nextInt(6)) {
                    case 0 -> RandomInstances.inParts(random);
                    case 1, 2 -> RandomPlaces.mixed(random);
                    default -> RandomInstances.withAdditions(random, 8, 9);
                };
        return teams.people().size() > 8 ? any(random) : RevisionTruth.revised(random, teams);
    }

    private static void assertBest(Result result, RevisionTruth truth) {
        assertThat(result.status()).isEqualTo(truth.best().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.best().map(truth::figuresOf)).isEqualTo(truth.best());
        result.best().ifPresent(any -> assertThat(result.movesBound())
                .isEqualTo(truth.fewestMoves().orElseThrow()));
        truth.fewestMoves().ifPresent(fewest -> assertThat(result.movesBound()).isLessThanOrEqualTo(fewest));
    }
}
