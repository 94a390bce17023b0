package org.tfp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class JudgeTest {
    @Property(seed = "1")
    void keepsEveryImprovementAndDismissesNone(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 8, random.nextBoolean() ? 3 : 25);
        Trial trial = Trial.of(instance, RandomInstances.alpha(random));
        Goal goal = trial.run.goal();
        Judge judge = new Judge(trial.run, work -> false);
        List<Solution> all = new ArrayList<>(trial.all());
        Collections.shuffle(all, random);
        boolean byMemory = false;
        for (Solution formation : all.subList(0, Math.min(all.size(), 150))) {
            long uplift = formation.uplift().found();
            long tolerated = goal.mostUplift(formation.breaches(), formation.total());
            boolean dismissed = judge.dismisses(formation.utilities(), formation.total(), formation.breaches());
            assertThat(dismissed && uplift <= tolerated).isFalse();
            byMemory |= dismissed && tolerated >= 0;

            long limit = random.nextBoolean() ? -1 : Math.max(0, uplift - random.nextInt(2));
            Judge.Verdict verdict = judge.judge(formation.teams(), limit).orElseThrow();
            assertThat(verdict.total()).isEqualTo(formation.total());
            assertThat(verdict.breaches()).isEqualTo(formation.breaches());
            assertThat(verdict.uplift().found()).isLessThanOrEqualTo(uplift);
            assertThat(limit >= 0 && verdict.uplift().found() > limit).isEqualTo(limit >= 0 && uplift > limit);
            assertThat(goal.mostUplift(formation.breaches(), formation.total())).isLessThan(uplift);
        }
        Trial.expect("dismissed by a remembered coalition", byMemory, 20);
    }

    @Property(seed = "2")
    void refusesJustTheIllegalFormations(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 8, 3);
        Trial trial = Trial.of(instance, 0.5);
        List<List<String>> teams = RandomInstances.formation(
                        random,
                        instance.people(),
                        1 + random.nextInt(instance.allowedSizes().mostTeams()))
                .teams();
        // A tree may hand over a team of nobody, which is no team.
        int[][] numbered = Stream.concat(
                        teams.stream(), Stream.of(List.<String>of()).limit(random.nextInt(2)))
                .map(team -> team.stream().mapToInt(instance.people()::indexOf).toArray())
                .toArray(int[][]::new);
        boolean legal = trial.truth().isLegal(teams);
        assertThat(new Judge(trial.run, work -> false).judge(numbered).isPresent())
                .isEqualTo(legal);
        assertThat(trial.run.incumbent().best() != null).isEqualTo(legal);
        Trial.expect("legal", legal, 20);
        Trial.expect("illegal", !legal, 20);
    }
}
