package org.tfp.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.tfp.internal.simplex.SimplexBackend;
import org.tfp.mip.Backend;
import org.tfp.mip.Backends;
import org.tfp.mip.Limits;
import org.tfp.testing.Trial;

class CheckedLpTest {
    private static final int EQUATIONS = 30;

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void anyGuessesGiveTheSameBoundAndGoodOnesSavePivots(@ForAll Random random) {
        Backend backend = random.nextBoolean()
                ? SimplexBackend.INSTANCE
                : Backends.named(random.nextBoolean() ? "highs" : "scip");
        long seed = random.nextLong();
        try (CheckedLp plain = solved(backend, seed, CheckedLp.NO_GUESSES);
                CheckedLp misled =
                        solved(backend, seed, random.doubles(EQUATIONS, -50, 50).toArray());
                CheckedLp led = solved(
                        backend,
                        seed,
                        IntStream.range(0, EQUATIONS).mapToDouble(plain::dual).toArray())) {
            assertThat(bound(misled)).isCloseTo(bound(plain), Offset.offset(1e-3));
            assertThat(bound(led)).isCloseTo(bound(plain), Offset.offset(1e-3));
            Trial.expect("fewer pivots", led.iterations() < plain.iterations(), 40);
        }
    }

    /** Set partitioning, with one limit that is no equation. */
    private static CheckedLp solved(Backend backend, long seed, double[] guesses) {
        Random random = new Random(seed);
        CheckedLp lp = new CheckedLp(backend, 7, guesses);
        IntStream.range(0, EQUATIONS).forEach(row -> lp.addRow(1, 1, new Terms()));
        int limit = lp.addRow(-SparseProgram.FREE, 3, new Terms());
        IntStream.range(0, EQUATIONS).forEach(row -> lp.addColumn(0, 1, new Terms().add(row, 1)));
        for (int column = 0; column < 10 * EQUATIONS; column++) {
            Terms terms = new Terms().add(limit, random.nextInt(2));
            random.ints(0, EQUATIONS).distinct().limit(3).forEach(row -> terms.add(row, 1));
            lp.addColumn(random.nextInt(100), 1, terms);
        }
        assertThat(lp.solve(Limits.none())).isEqualTo(CheckedLp.Outcome.OPTIMAL);
        return lp;
    }

    private static double bound(CheckedLp lp) {
        return (double) lp.bound() / lp.scale();
    }
}
