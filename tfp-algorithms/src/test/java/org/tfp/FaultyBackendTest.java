package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.mip.Backend;
import org.tfp.mip.Backends;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.FaultyBackend;
import org.tfp.testing.RandomInstances;

/** No backend can make {@code auto} or {@code bcp} lie, hang or lose their teams. */
class FaultyBackendTest {
    private static final Instance CLASS = new Generator(PreferenceModel.G1, 24, 4, 25).instance(1);

    @ParameterizedTest
    @EnumSource
    void provesTheSameOptimumAndReportsTheFailure(FaultyBackend.Fault fault) {
        for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.BCP)) {
            // The first solve is the root's, and the thirtieth a node's.
            for (int sound : new int[] {0, 30}) {
                FaultyBackend backend = new FaultyBackend(Backends.named("highs"), fault, sound);
                Options options = Options.defaults().withAlgorithm(algorithm).withNodeLp(NodeLp.BACKEND);
                Result result = Tfp.solve(CLASS, options, () -> backend);

                assertThat(backend.hasSpoiltAnAnswer()).isTrue();
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                assertThat(result.best().orElseThrow().objective()).isEqualByComparingTo("491");
                assertThat(result.bound().orElseThrow()).isEqualByComparingTo("491");
                if (fault != FaultyBackend.Fault.SLIGHTLY_NOISY_DUALS) {
                    assertThat(result.notes()).singleElement().asString().startsWith("The backend faulty failed: ");
                }
            }
        }
    }

    @Property(seed = "71", tries = 120, shrinking = ShrinkingMode.OFF)
    void agreesWithBruteForceWhateverTheFault(@ForAll Random random) {
        Instance dense = RandomInstances.withAdditions(random, 10, 25);
        Instance instance = random.nextBoolean() ? dense : RandomInstances.sparse(random, dense);
        FaultyBackend.Fault[] faults = FaultyBackend.Fault.values();
        Backend backend =
                new FaultyBackend(Backends.named("highs"), faults[random.nextInt(faults.length)], random.nextInt(4));
        Options options = Options.defaults()
                .withAlpha(RandomInstances.alpha(random))
                .withAlgorithm(random.nextBoolean() ? Algorithm.AUTO : Algorithm.BCP)
                .withNodeLp(NodeLp.BACKEND);

        Agreement.assertProven(Tfp.solve(instance, options, () -> backend), new BruteForce(instance));
    }

    @Test
    void aBackendThatNeverAnswersIsLeftBehind() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        AtomicBoolean called = new AtomicBoolean();
        Backend backend = new FaultyBackend(Backends.named("highs"), FaultyBackend.Fault.SOLVER_EXCEPTION, 0, () -> {
            called.set(true);
            released.join();
        });
        Result result = Tfp.solve(CLASS, Options.defaults().withCancellation(called::get), () -> backend);
        released.complete(null);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isGreaterThanOrEqualTo(new BigDecimal("491"));
        assertThat(result.notes()).singleElement().asString().contains("did not stop");
    }

    @ParameterizedTest
    @EnumSource(names = {"BC", "EXP", "BCP_PAPER"})
    void thePapersAlgorithmsKeepTheirTeamsWhenTheBackendThrows(Algorithm algorithm) {
        Backend backend = new FaultyBackend(Backends.named("highs"), FaultyBackend.Fault.SOLVER_EXCEPTION, 0);
        Instance small = new Generator(PreferenceModel.G1, 8, 4, 25).instance(1);
        Result result = Tfp.solve(small, Options.defaults().withAlgorithm(algorithm), () -> backend);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.notes()).singleElement().asString().contains("out of licences");
    }
}
