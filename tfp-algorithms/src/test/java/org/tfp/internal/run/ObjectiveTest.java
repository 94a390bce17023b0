package org.tfp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ObjectiveTest {
    private static final double[] ALPHAS = {0, 1e-300, 1e-7, 0.01, 0.1, 1.0 / 3, 0.5, 0.99, 1 - 1e-16, 1};

    @Property(seed = "31", tries = 2000, shrinking = ShrinkingMode.OFF)
    void bothLimitsSplitTheOutcomesWhereExactArithmeticDoes(@ForAll Random random) {
        Objective objective = new Objective(ALPHAS[random.nextInt(ALPHAS.length)]);
        long unit = random.nextBoolean() ? 1 : 40_000_000_000L;
        long total = unit * random.nextInt(120);
        long uplift = unit * random.nextInt(5);
        long rivalTotal = unit * random.nextInt(120);
        long rivalUplift = unit * random.nextInt(5);
        boolean better = value(objective, total, uplift).compareTo(value(objective, rivalTotal, rivalUplift)) > 0;
        assertThat(uplift <= objective.mostUpliftToBeat(rivalTotal, rivalUplift, total))
                .isEqualTo(better);
        assertThat(total >= objective.leastTotalToBeat(rivalTotal, rivalUplift, uplift))
                .isEqualTo(better);
    }

    private static BigDecimal value(Objective objective, long total, long uplift) {
        return objective.exactly(BigDecimal.valueOf(total), BigDecimal.valueOf(uplift));
    }
}
