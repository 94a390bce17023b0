package org.tfp.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.cli.bench.Peer;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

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

    /** The first is modelled by pieces. The others, with rules and with a dislike, are modelled by edges. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void provesTheOptimumOfTheTreeOnSparseScores(double alpha) {
        assertAgrees(new Generator(PreferenceModel.WISHES, 22, 4, 3).instance(1).withEmptySeat(EmptySeat.ZERO), alpha);
        Instance halves = new Generator(PreferenceModel.WISHES, 21, 11, 9).instanceWithCharacteristics(1);
        assertAgrees(halves.withRules(List.of(halves.rules().get(0), new TeamRule.Apart(List.of("p1", "p2")))), alpha);
        int[][] units = new int[21][21];
        for (int rater = 0; rater < units.length; rater++) {
            for (int rated = 0; rated < units.length; rated++) {
                units[rater][rated] =
                        rated == (rater + 5) % 21 ? -4 : halves.scores().units(rater, rated);
            }
        }
        assertAgrees(Instance.ofTeamSize(halves.people(), units, 11), alpha);
    }

    @Test
    void refusesByNameWhatItWouldIgnore() {
        Instance instance = new Generator(PreferenceModel.G3, 6, 3, 25).instance(1);
        Request request = new Request.WishesEach(1, Map.of("p1", List.of("p2")));
        TeamRule common = new TeamRule.Common("day", Map.of("p1", List.of("Mon"), "p2", List.of("Tue")), 1);
        Map.of(
                        "range or list of sizes",
                        instance.withSizes(TeamSizes.between(2, 4)),
                        request.describe(),
                        instance.withRequests(List.of(request)),
                        common.describe(),
                        instance.withRules(List.of(common)),
                        "120 people",
                        new Generator(PreferenceModel.G3, 121, 4, 25).instance(1))
                .forEach((named, refused) -> assertThatThrownBy(() -> solve(refused, Options.defaults()))
                        .isInstanceOf(InvalidProblemException.class)
                        .hasMessageContaining(named));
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
