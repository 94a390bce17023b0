package org.tfp.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;

class IntegerObjectiveTest {
    // The best utilities are 5, 4, 3 and 2: totals reach 14 and uplifts 9.
    private static final ScaledInstance MARKET = new ScaledInstance(Instance.ofTeamSize(
            List.of("A", "B", "C", "D"), new int[][] {{0, 5, 1, 0}, {4, 0, 0, 1}, {3, 1, 0, 0}, {0, 2, 1, 0}}, 2));

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 0.01, 1.0 / 3, 0.5, 0.6180339887, 0.75, 0.99, 0.999999999999, 1})
    void ranksEveryOutcomeAsAlphaDoesAndNeverUnderstatesABound(double alpha) {
        Objective objective = new Objective(alpha);
        IntegerObjective weights = new IntegerObjective(MARKET, objective);
        assertThat(weights.isTrusted()).isTrue();
        for (int total = 0; total <= 14; total++) {
            for (int uplift = 0; uplift <= 9; uplift++) {
                double lead = weights.value(total, uplift);
                assertThat(lead >= 1).isEqualTo(objective.isBetter(total, uplift, 0, 0));
                assertThat(lead <= -1).isEqualTo(objective.isBetter(0, 0, total, uplift));
                assertThat(weights.unscaled(lead)).isGreaterThan(objective.approximately(total, uplift) - 1e-9);
            }
        }
    }
}
