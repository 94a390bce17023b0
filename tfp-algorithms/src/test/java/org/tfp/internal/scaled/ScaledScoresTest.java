package org.tfp.internal.scaled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.engine.Engine;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

class ScaledScoresTest {
    @Property(seed = "1", shrinking = ShrinkingMode.OFF, tries = 100)
    void giveTheSameWithoutTheirTables(@ForAll Random random) {
        Instance instance = RandomInstances.sparse(random, RandomInstances.withAdditions(random, 10, 1));
        int seats = new ScaledInstance(instance).seats();
        ScaledScores lazy = new ScaledScores(instance, seats, false);
        int[][] given = new ScaledScores(instance, seats, false).tables().given();

        for (int rater = 0; rater < seats; rater++) {
            for (int rated = 0; rated < seats; rated++) {
                assertThat(lazy.score(rater, rated)).isEqualTo(given[rater][rated]);
            }
        }
        assertThat(lazy.built).isNull();
    }

    @Example
    void aLargeNetworkIsSearchedAndBoundedWithoutThem() {
        Trial trial = Trial.of(new Generator(PreferenceModel.WISHES, 1300, 4, 1).instance(1), 0.5)
                .stopAfterPolls(1500);
        Engine.solve(trial.run, Engine.Mix.BOTH);

        assertThat(trial.run.incumbent().best()).isNotNull();
        assertThat(trial.run.scaled().scores().built).isNull();
    }
}
