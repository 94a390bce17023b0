package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class SolveTest {
    @Property(seed = "11", tries = 400)
    void autoAndBcpAgreeWithBruteForceOnBothBackends(@ForAll Random random) {
        Instance instance = RandomInstances.any(random, 12, random.nextBoolean() ? 5 : 100);
        Options options = Options.defaults()
                .withAlpha(RandomInstances.alpha(random))
                .withAlgorithm(random.nextBoolean() ? Algorithm.AUTO : Algorithm.BCP)
                .withBackend(random.nextBoolean() ? "highs" : "scip")
                .withThreads(1 + random.nextInt(2));
        Agreement.assertProven(Tfp.solve(instance, options), new BruteForce(instance));
    }

    @Property(seed = "12", tries = 40)
    void eachRuleAloneAgreesWithBruteForce(@ForAll Random random) {
        Instance free = RandomInstances.withoutRules(random, 8 + random.nextInt(4), 2 + random.nextInt(3), 9);
        for (int kind = 0; kind < RandomInstances.RULE_KINDS; kind++) {
            Instance instance = free.withRules(List.of(RandomInstances.rule(random, free, kind)));
            Options options = Options.defaults().withAlpha(RandomInstances.alpha(random));
            Agreement.assertProven(Tfp.solve(instance, options), new BruteForce(instance));
        }
    }

    @Property(seed = "13", tries = 120)
    void searchIsHonestAndFindsALegalFormationUnderAnyRules(@ForAll Random random) {
        Instance instance = RandomInstances.any(random, 9, 9);
        BruteForce truth = new BruteForce(instance);
        double alpha = RandomInstances.alpha(random);
        Options options = Options.defaults()
                .withAlpha(alpha)
                .withAlgorithm(Algorithm.SEARCH)
                .withThreads(1);
        Result result = Tfp.solve(instance, stoppedAfterPolls(options, 150));
        Agreement.assertHonest(result, truth);
        assertThat(result.best().isPresent()).isEqualTo(truth.optimum(alpha).isPresent());
        if (alpha == 1) {
            result.best().ifPresent(best -> assertThat(best.objective())
                    .isEqualByComparingTo(truth.optimum(1).orElseThrow()));
        }
    }

    @Property(seed = "14")
    void theFrontierIsThatOfBruteForce(@ForAll Random random) {
        Instance instance = RandomInstances.any(random, 11, 25);
        Agreement.assertWholeFrontier(Tfp.frontier(instance, Options.defaults()), new BruteForce(instance));
    }

    @Example
    void oneThreadRepeatsExactlyAndTwoFindTheSameOptimum() {
        Instance instance = new Generator(PreferenceModel.G2, 24, 4, 25).instance(7);
        Options options = Options.defaults().withThreads(1);
        Result first = Tfp.solve(instance, options);
        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Tfp.solve(instance, options.withTimeLimit(Duration.ofSeconds(99)))
                        .best())
                .isEqualTo(first.best());
        assertThat(Tfp.solve(instance, options.withThreads(2)).bound()).isEqualTo(first.bound());
    }

    /** Algorithm EXP finds the same optimum. */
    @Example
    void provesAClassOfMoreThan64() {
        Result result = Tfp.solve(
                new Generator(PreferenceModel.G3, 71, 3, 25).instance(1),
                Options.defaults().withAlpha(1));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound().orElseThrow()).isEqualByComparingTo("2597");
        assertThat(result.teams()).hasSize(24).flatMap(team -> team).hasSize(71).doesNotHaveDuplicates();
    }

    @Example
    void aLargeClassWithNoTimeStillGetsLegalTeamsAndABound() {
        Instance instance = new Generator(PreferenceModel.G4, 203, 5, 25).instanceWithCharacteristics(1);
        Result result = Tfp.solve(instance, Options.defaults().withTimeLimit(Duration.ZERO));
        Evaluation best = result.best().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isGreaterThan(best.objective());
        BigDecimal uplift =
                Tfp.evaluate(instance, best.formation(), Options.defaults()).maxUplift();
        assertThat(uplift).isBetween(best.maxUplift(), best.maxUpliftBound());
    }

    private static Options stoppedAfterPolls(Options options, int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        return options.withCancellation(() -> left.decrementAndGet() < 0);
    }
}
