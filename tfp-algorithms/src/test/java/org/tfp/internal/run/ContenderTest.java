package org.tfp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

class ContenderTest {
    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void isTheStablestFormationThatMoreTotalCouldMakeTheBest(@ForAll Random random) {
        Trial trial =
                Trial.of(RandomInstances.withAdditions(random, 8, 25), 0.7).startFromRunnerUp();
        Assume.that(trial.all().size() > 1);
        Run run = trial.run;
        Solution best = run.incumbent().best();
        List<Solution> losers = new ArrayList<>(trial.all());
        losers.removeIf(formation -> formation.total()
                >= run.goal()
                        .leastTotal(formation.breaches(), formation.uplift().found()));
        Collections.shuffle(losers, random);
        Judge judge = new Judge(run, work -> false);
        losers.forEach(formation -> judge.judge(formation.teams(), best.uplift().found()));

        Optional<Solution> expected = losers.stream()
                .filter(formation -> formation.breaches() == best.breaches()
                        && formation.uplift().found() < best.uplift().found()
                        && run.goal()
                                        .leastTotal(
                                                best.breaches(),
                                                formation.uplift().found())
                                <= run.scaled().mostTotal())
                .min(Comparator.<Solution>comparingLong(
                                formation -> formation.uplift().found())
                        .thenComparingLong(formation -> -formation.total()));
        assertThat(run.contender().get().map(trial::outcome)).isEqualTo(expected.map(trial::outcome));
        Trial.expect("a contender", expected.isPresent(), 10);

        run.agenda().record(best.breaches(), 0, Math.max(0, best.uplift().found() - 1), -1);
        assertThat(run.contender().get()).isEmpty();
    }
}
