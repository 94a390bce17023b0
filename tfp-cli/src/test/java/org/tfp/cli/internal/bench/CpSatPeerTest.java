package org.tfp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.cli.bench.Peer;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

@EnabledIfSystemProperty(named = "tfp.peer", matches = "true", disabledReason = "the peer is built only with -Ppeer")
class CpSatPeerTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.5, 0.99, 1})
    void provesTheOptimumOfTheTreeWithRulesAndEmptySeats(double alpha) {
        for (PreferenceModel model : PreferenceModel.values()) {
            Generator generator = new Generator(model, 9 + model.ordinal(), 4, 25);
            assertAgrees(generator.instance(1), alpha);
            assertAgrees(generator.instanceWithCharacteristics(1), alpha);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void provesThatRulesCannotBeMet(double alpha) {
        Instance instance = new Generator(PreferenceModel.G3, 6, 3, 25)
                .instance(1)
                .withRules(List.of(new TeamRule.Apart(List.of("p1", "p2", "p3"))));
        assertThat(solve(instance, Options.defaults().withAlpha(alpha)))
                .returns(true, Peer.Answer::proven)
                .returns(Optional.empty(), Peer.Answer::formation);
    }

    private static void assertAgrees(Instance instance, double alpha) {
        Options options = Options.defaults().withAlpha(alpha).withThreads(2);
        Peer.Answer answer = solve(instance, options);
        BigDecimal optimum = Tfp.solve(instance, options).best().orElseThrow().objective();
        assertThat(answer.proven()).isTrue();
        assertThat(Tfp.evaluate(instance, answer.formation().orElseThrow(), options)
                        .objective())
                .isEqualByComparingTo(optimum);
        assertThat(answer.bound().orElseThrow()).isEqualByComparingTo(optimum);
    }

    private static Peer.Answer solve(Instance instance, Options options) {
        return Peers.named("cpsat").orElseThrow().solve(instance, options, () -> {});
    }
}
