package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.TeamRule;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

class EvaluateTest {
    private static final Instance SIX = Instance.ofTeamSize(List.of("A", "B", "C", "D", "E", "F"), new int[6][6], 2)
            .withRules(List.of(new TeamRule.Apart(List.of("A", "F"))));

    @Property(seed = "41", tries = 200, shrinking = ShrinkingMode.OFF)
    void scoresAnyFormationAsBruteForceDoes(@ForAll Random random) {
        Instance instance = RandomInstances.withoutRules(random, 2 + random.nextInt(9), 1 + random.nextInt(5), 25);
        List<String> order = new ArrayList<>(instance.people());
        Collections.shuffle(order, random);
        List<List<String>> teams = IntStream.range(0, instance.teamCount())
                .mapToObj(team -> order.stream()
                        .filter(name -> order.indexOf(name) % instance.teamCount() == team)
                        .toList())
                .toList();
        double alpha = RandomInstances.alpha(random);
        Evaluation evaluation =
                Tfp.evaluate(instance, new Formation(teams), Options.defaults().withAlpha(alpha));
        Agreement.assertScored(evaluation, alpha, new BruteForce(instance));
        assertThat(evaluation.breakAway().isEmpty())
                .isEqualTo(evaluation.maxUplift().signum() == 0);
    }

    @Example
    void saysWhatIsWrongWithAnIllegalFormation() {
        assertRefused("AB CD EZ", "'Z', who is not among the people");
        assertRefused("AB CD EA", "'A' is in team 1 and again in team 3");
        assertRefused("AB CD E", "no team has F");
        assertRefused("ABC DEF", "there are 2 teams");
        assertRefused("ABC D EF", "Team 1 has 3 people");
        assertRefused("BC DE AF", "Team 3 breaks the rule that A and F are apart (it has A and F)");
    }

    private static void assertRefused(String teams, String cause) {
        Formation formation = new Formation(Arrays.stream(teams.split(" "))
                .map(team -> List.of(team.split("")))
                .toList());
        assertThatThrownBy(() -> Tfp.evaluate(SIX, formation, Options.defaults()))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(cause);
    }
}
