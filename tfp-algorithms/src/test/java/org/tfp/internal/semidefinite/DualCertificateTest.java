package org.tfp.internal.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
class DualCertificateTest {
    private static final double[] WILD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e18, -1e9, 1e-300};

    @Property(seed = "42")
    void everyStepOfTheSolverGivesAValidBound(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 10, random.nextBoolean() ? 25 : 50_000_000);
        BruteForce truth = new BruteForce(instance);
        Assume.that(truth.optimum(1).isPresent());
        ScaledInstance scaled = new ScaledInstance(instance);
        Admm admm = new Admm(new Contraction(new PairModel(scaled), null, truth.fewestBreaches() == 0), () -> false);
        for (int step = 1; step <= 60; step++) {
            admm.step();
            assertThat(inUserUnits(scaled, admm.bound().orElseThrow()))
                    .isGreaterThanOrEqualTo(truth.optimum(1).orElseThrow());
            if (step % 10 == 0) {
                admm.balancePenalty();
                admm.renewCuts();
            }
        }
    }

    @Property(seed = "43")
    void anyMatrixAndMultipliersGiveAValidBoundOrNone(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 9, 25);
        BruteForce truth = new BruteForce(instance);
        Assume.that(truth.optimum(1).isPresent());
        ScaledInstance scaled = new ScaledInstance(instance);
        Contraction graph = new Contraction(new PairModel(scaled), null, truth.fewestBreaches() == 0);
        double[][] dual = new double[graph.groups][graph.groups];
        double[][] shared = new double[graph.groups][graph.groups];
        int wildOneIn = random.nextBoolean() ? 30 : Integer.MAX_VALUE;
        for (int group = 0; group < graph.groups; group++) {
            for (int other = 0; other <= group; other++) {
                // Cancelling the worth would make the bound far too low, were the matrix taken on trust.
                double cancelling = other == group ? 0 : (double) -graph.worth[group][other];
                dual[group][other] = random.nextInt(wildOneIn) == 0 ? WILD[random.nextInt(WILD.length)] : cancelling;
                dual[other][group] = dual[group][other];
                shared[group][other] = other == group ? 1 : random.nextDouble();
                shared[other][group] = shared[group][other];
            }
        }
        Map<PairCut, Double> cuts = new LinkedHashMap<>();
        for (PairCut cut : PairSeparator.violatedBy(graph, shared)) {
            cuts.put(cut, random.nextInt(wildOneIn) == 0 ? WILD[random.nextInt(WILD.length)] : random.nextGaussian());
        }
        long bound = DualCertificate.bound(graph, dual, cuts, () -> false).orElse(Long.MAX_VALUE);
        assertThat(inUserUnits(scaled, Math.min(1L << 50, bound)))
                .isGreaterThanOrEqualTo(truth.optimum(1).orElseThrow());
    }

    private static BigDecimal inUserUnits(ScaledInstance scaled, long bound) {
        return scaled.scores().totalInUserUnits(Math.floorDiv(bound, SCALE));
    }
}
