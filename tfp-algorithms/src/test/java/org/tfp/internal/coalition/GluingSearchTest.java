package org.tfp.internal.coalition;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

class GluingSearchTest {
    @Property(seed = "111", tries = 400, shrinking = ShrinkingMode.OFF)
    void findsTheUpliftOfBruteForceOrBracketsItWhenCutShort(@ForAll Random random) {
        Instance instance = RandomInstances.sparse(random, RandomInstances.withAdditions(random, 9, 1));
        ScaledInstance scaled = ScaledInstance.forAnySize(instance);
        Formation formation = RandomInstances.formation(random, instance.people(), instance.teamCount());
        BigDecimal truth = new BruteForce(instance).measure(formation.teams()).uplift();
        GluingSearch search =
                new GluingSearch(scaled, Network.of(scaled, Long.MAX_VALUE).orElseThrow(), () -> false);
        Evaluator evaluator = new Evaluator(scaled);

        Evaluation exact = evaluator.evaluate(
                formation,
                utilities -> search.maxUplift(utilities, scaled.venues().get(0).sizes(), Long.MAX_VALUE),
                new Objective(1));
        search.limitWork(random.nextInt(200));
        Evaluation hurried = evaluator.evaluate(
                formation,
                utilities -> search.maxUplift(utilities, scaled.venues().get(0).sizes(), Long.MAX_VALUE),
                new Objective(1));

        assertThat(exact.maxUplift()).isEqualByComparingTo(truth).isEqualByComparingTo(exact.maxUpliftBound());
        assertThat(truth).isBetween(hurried.maxUplift(), hurried.maxUpliftBound());
    }
}
