package org.tfp.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backends;
import org.tfp.mip.Constraint;
import org.tfp.mip.Limits;
import org.tfp.mip.Variable;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;

class CcbqpTest {
    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void maximisesAnyQuadraticFormUnderASideRow(String backend) {
        Random random = new Random(1);
        for (int count = 1; count <= 6; count++) {
            double[][] q = new double[6][];
            Arrays.setAll(q, row -> random.ints(6, -9, 10).asDoubleStream().toArray());
            double best = Double.NEGATIVE_INFINITY;
            for (int set = 0; set < 1 << 6; set++) {
                if (Integer.bitCount(set) == count && (set & 3) != 3) {
                    best = Math.max(
                            best,
                            new QuadraticPrices(q)
                                    .of(BitSet.valueOf(new long[] {set}).stream()
                                            .toArray()));
                }
            }
            try (Ccbqp problem = new Ccbqp(Backends.named(backend), q, count)) {
                Variable[] chosen = problem.variables();
                problem.require(
                        Constraint.builder().add(chosen[0], 1).add(chosen[1], 1).atMost(1));
                Ccbqp.Choice choice = problem.solve(Limits.none());
                assertThat(Math.rint(choice.bound()) + 0.0).isEqualTo(best);
                assertThat(choice.items()).hasSize(count == 6 ? 0 : count);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void separationFindsTheExactUplift(String backend) {
        Random random = new Random(2);
        for (int round = 0; round < 25; round++) {
            Instance instance = RandomInstances.withAdditions(random, 9, 20).withRequests(List.of());
            ScaledInstance scaled = ScaledInstance.withDistinctEmptySeats(instance);
            Optional<int[][]> teams = RandomInstances.legalTeams(scaled);
            if (teams.isPresent()) {
                int[] utilities = scaled.utilities(teams.get());
                Subproblems.Answer answer =
                        new Subproblems(scaled, Backends.named(backend), Limits::none).mostViolated(utilities);
                int[] members = answer.coalition().orElseThrow().seats();
                long uplift = scaled.teamUtility(members)
                        - Arrays.stream(members).map(seat -> utilities[seat]).sum();
                assertThat(uplift)
                        .isEqualTo(new Separation(scaled, () -> false)
                                .maxUplift(utilities)
                                .found());
            }
        }
    }
}
