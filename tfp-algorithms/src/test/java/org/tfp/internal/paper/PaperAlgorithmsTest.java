package org.tfp.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfp.Algorithm;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

class PaperAlgorithmsTest {
    static Stream<Options> everyAlgorithmAndBackend() {
        return Stream.of(Algorithm.BC, Algorithm.EXP, Algorithm.BCP_PAPER)
                .flatMap(algorithm -> Stream.of("highs", "scip").map(backend -> Options.defaults()
                        .withAlgorithm(algorithm)
                        .withBackend(backend)
                        .withThreads(1)));
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void agreesWithBruteForceOnAwkwardInstances(Options options) {
        for (int seed = 0; seed < 14; seed++) {
            Random random = new Random(1000L * options.algorithm().ordinal() + seed * 7919L);
            check(
                    RandomInstances.any(random, 6, seed % 4 == 3 ? 5000 : 9),
                    options.withAlpha(RandomInstances.alpha(random)));
        }
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void keepsEveryRuleAloneAndWithAnother(Options options) {
        Random random = new Random(2);
        for (int kind = 0; kind < RandomInstances.RULE_KINDS; kind++) {
            Instance plain = RandomInstances.withoutRules(random, 5 + kind % 2, 3, 5);
            TeamRule rule = RandomInstances.rule(random, plain, kind);
            TeamRule next = RandomInstances.rule(random, plain, (kind + 1) % RandomInstances.RULE_KINDS);
            check(plain.withRules(List.of(rule)), options.withAlpha(0.5));
            check(plain.withRules(List.of(rule, next)), options.withAlpha(0.2));
        }
    }

    // Three people each prefer the next in a ring, so the master's first integral t hides uplift in fractional z.
    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void provesThatNoFormationIsStable(Options options) {
        int[][] scores = {{0, 9, 5, 0}, {5, 0, 9, 0}, {9, 5, 0, 0}, {1, 2, 3, 0}};
        Result result = check(Instance.ofTeamSize(List.of("A", "B", "C", "D"), scores, 2), options.withAlpha(0));
        assertThat(result.best().orElseThrow().maxUplift()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void keepsABalanceFinerThanASolversTolerance(Options options) {
        int[][] scores = {{0, 9, 1, 0}, {9, 0, 0, 1}, {1, 0, 0, 9}, {0, 1, 9, 0}};
        Map<String, BigDecimal> values = Map.of(
                "A",
                new BigDecimal("0"),
                "B",
                new BigDecimal("50.0000001"),
                "C",
                new BigDecimal("50"),
                "D",
                new BigDecimal("0.0000001"));
        Instance instance = Instance.ofTeamSize(List.of("A", "B", "C", "D"), scores, 2)
                .withRules(List.of(new TeamRule.Balance("skill", values, BigDecimal.ZERO)));
        assertThat(check(instance, options).teams()).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void claimsNoProofWhenScoresAreTooLargeToTrust(Options options) {
        Instance instance = uniform(6, 3, 100_000_000);
        Result result = Tfp.solve(instance, options);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        Agreement.assertHonest(result, new BruteForce(instance));
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void staysHonestWhereverItIsCutShort(Options options) {
        Instance instance = uniform(9, 3, 25);
        BruteForce truth = new BruteForce(instance);
        for (int polls = 1; polls < 300; polls *= 4) {
            AtomicInteger left = new AtomicInteger(polls);
            Result result = Tfp.solve(
                    instance,
                    options.withTimeLimit(Duration.ofMillis(300)).withCancellation(() -> left.decrementAndGet() < 0));
            assertThat(result.best()).isPresent();
            Agreement.assertHonest(result, truth);
        }
    }

    @ParameterizedTest
    @MethodSource("everyAlgorithmAndBackend")
    void repeatsExactlyAmongTies(Options options) {
        Instance instance = uniform(6, 2, 1);
        assertThat(Tfp.solve(instance, options).teams())
                .isEqualTo(Tfp.solve(instance, options).teams());
    }

    @ParameterizedTest
    @CsvSource({"40,8,25", "700,2,100000000"})
    void expRefusesTooManyTeamsOrUtilityLevels(int people, int teamSize, int mostScore) {
        Options options = Options.defaults().withAlgorithm(Algorithm.EXP);
        assertThatThrownBy(() -> Tfp.solve(uniform(people, teamSize, mostScore), options))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContainingAll("would not fit in memory", "use the algorithm auto");
    }

    @ParameterizedTest
    @EnumSource(names = {"BC", "BCP_PAPER"})
    void aClassTooLargeForTheModelGetsALegalFormation(Algorithm algorithm) {
        Result result = Tfp.solve(uniform(1000, 2, 25), Options.defaults().withAlgorithm(algorithm));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.teams()).hasSize(500);
    }

    private static Result check(Instance instance, Options options) {
        Result result = Tfp.solve(instance, options);
        Agreement.assertProven(result, new BruteForce(instance));
        return result;
    }

    private static Instance uniform(int people, int teamSize, int mostScore) {
        Random random = new Random(people);
        int[][] scores = new int[people][];
        Arrays.setAll(scores, row -> random.ints(people, 0, mostScore + 1).toArray());
        return Instance.ofTeamSize(
                IntStream.range(0, people).mapToObj(index -> "p" + index).toList(), scores, teamSize);
    }
}
