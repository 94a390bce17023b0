package org.tfp.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.mip.Backends;
import org.tfp.mip.Limits;
import org.tfp.testing.Trial;

class SimplexBackendTest {
    /** Both answers are checked in whole numbers, so the built-in one cannot be wrong unnoticed; here it must also not fail. */
    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void agreesWithHighsThroughAnyEdits(@ForAll Random random) {
        int infeasible = 0;
        int optimal = 0;
        try (CheckedLp own = new CheckedLp(SimplexBackend.INSTANCE, 1);
                CheckedLp other = new CheckedLp(Backends.named("highs"), 1)) {
            for (int step = 0; step < 40; step++) {
                long seed = random.nextLong();
                edit(own, new Random(seed), step);
                edit(other, new Random(seed), step);
                CheckedLp.Outcome outcome = own.solve(Limits.none());

                assertThat(outcome).isEqualTo(other.solve(Limits.none()));
                if (outcome == CheckedLp.Outcome.OPTIMAL) {
                    optimal++;
                    assertThat((double) own.bound() / own.scale())
                            .isCloseTo((double) other.bound() / other.scale(), Offset.offset(1e-3));
                } else {
                    infeasible++;
                }
            }
        }
        Trial.expect("both outcomes", optimal > 10 && infeasible > 0, 30);
    }

    private static void edit(CheckedLp lp, Random random, int step) {
        switch (step < 2 ? step : random.nextInt(6)) {
            case 0, 5 ->
                IntStream.range(0, 6)
                        .forEach(column ->
                                lp.addColumn(random.nextInt(12) - 3, 1 + random.nextInt(3), terms(random, lp.rows())));
            case 1 ->
                lp.addRow(
                        random.nextBoolean() ? -SparseProgram.FREE : 1,
                        random.nextBoolean() ? SparseProgram.FREE : 1 + random.nextInt(2),
                        terms(random, lp.columns()));
            case 2 -> {
                int least = random.nextInt(2);
                lp.setBounds(random.nextInt(lp.columns()), least, least + random.nextInt(2));
            }
            case 3 -> {
                int least = random.nextInt(3);
                lp.setRowBounds(random.nextInt(lp.rows()), least, random.nextBoolean() ? least : SparseProgram.FREE);
            }
            default -> lp.setCost(random.nextInt(lp.columns()), random.nextInt(12) - 3);
        }
    }

    private static Terms terms(Random random, int count) {
        Terms terms = new Terms();
        IntStream.range(0, count)
                .forEach(index -> terms.add(index, new int[] {0, 0, 0, 1, 1, 2, -1}[random.nextInt(7)]));
        return terms;
    }
}
