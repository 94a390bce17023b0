package org.tfp.internal.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfp.Algorithm;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backends;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

class MechanismTest {
    private static final Generator MARKETS = new Generator(PreferenceModel.G3, 16, 4, 25);

    static Stream<Consumer<Run>> mechanisms() {
        return Stream.of(Draft::solve, OnePlayerOnePick::solve);
    }

    @Test
    void theDraftSnakesAndTheLastToPickGoesShort() {
        assertThat(Draft.teams(allPreferLaterPeople(8, 4), inOrder(8)))
                .isDeepEqualTo(new int[][] {{0, 7, 4, 3}, {1, 6, 5, 2}});
        assertThat(Draft.teams(allPreferLaterPeople(5, 3), inOrder(5)))
                .isDeepEqualTo(new int[][] {{0, 4, 5}, {1, 3, 2}});
    }

    @Test
    void inOpopThoseLeftChooseATeamAndThenPick() {
        // The captains take 7 and 6. Then 2 values both teams at 7, joins the first, and takes 5; 3 takes 4.
        assertThat(OnePlayerOnePick.teams(allPreferLaterPeople(8, 4), inOrder(8)))
                .isDeepEqualTo(new int[][] {{0, 7, 2, 5}, {1, 6, 3, 4}});
    }

    @Test
    void inOpopAnOpenSeatCountsAsTheMeanOfThoseWaiting() {
        int[][] scores = new int[12][12];
        scores[0][11] = 1;
        scores[1][10] = 1;
        scores[2][0] = 1;
        scores[2][9] = 1;
        // Person 3 finds 0, 11, 2 and 9 worth 4 with one more seat, and 1 and 10 worth 0 with three more, at 3 each.
        scores[3] = new int[] {1, 0, 1, 0, 3, 3, 3, 3, 3, 1, 0, 1};
        assertThat(OnePlayerOnePick.teams(scaled(scores, 6), inOrder(12))[1]).startsWith(1, 10, 3, 4);
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void anyHeadCountGetsLegalTeamsScoredExactly(Consumer<Run> mechanism) {
        Random random = new Random(5);
        for (int trial = 0; trial < 150; trial++) {
            int people = 1 + random.nextInt(9);
            Instance instance = RandomInstances.withoutRules(random, people, 1 + random.nextInt(people), 9);
            Agreement.assertScored(run(mechanism, instance, trial), 0.5, new BruteForce(instance));
        }
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void theSeedDecides(Consumer<Run> mechanism) {
        Instance instance = MARKETS.instance(1);
        assertThat(run(mechanism, instance, 1))
                .isEqualTo(run(mechanism, instance, 1))
                .isNotEqualTo(run(mechanism, instance, 2));
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAFT", "OPOP"})
    void rulesAreRefused(Algorithm mechanism) {
        assertThatThrownBy(() -> Tfp.solve(
                        MARKETS.instanceWithCharacteristics(1),
                        Options.defaults().withAlgorithm(mechanism)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("cannot keep team rules");
    }

    private static Evaluation run(Consumer<Run> mechanism, Instance instance, long seed) {
        Run run = Run.start(
                new ScaledInstance(instance),
                BestObjective::new,
                Backends.named("highs"),
                new Deadline(Duration.ofMinutes(1), () -> false),
                new Run.Settings(0.5, 1, seed, new Tuning()));
        mechanism.accept(run);
        return new Evaluator(run.scaled())
                .evaluate(Objects.requireNonNull(run.incumbent().best()), run.objective());
    }

    private static ScaledInstance allPreferLaterPeople(int people, int teamSize) {
        return scaled(Stream.generate(() -> inOrder(people)).limit(people).toArray(int[][]::new), teamSize);
    }

    private static ScaledInstance scaled(int[][] scores, int teamSize) {
        List<String> names =
                IntStream.range(0, scores.length).mapToObj(index -> "p" + index).toList();
        return new ScaledInstance(Instance.ofTeamSize(names, scores, teamSize));
    }

    private static int[] inOrder(int people) {
        return IntStream.range(0, people).toArray();
    }
}
