package org.tfp.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

/** Cuts are sought against mixtures of formations, and held against every formation that they must leave. */
@PropertyDefaults(tries = 250, shrinking = ShrinkingMode.OFF)
class SeparatorsTest {
    @Property(seed = "1")
    void answeringCutsKeepEveryFormationWithinTheLimit(@ForAll Random random) {
        Instance dense = RandomInstances.withAdditions(random, 8, random.nextBoolean() ? 3 : 25);
        boolean sparse = random.nextBoolean();
        Trial trial = Trial.of(sparse ? RandomInstances.sparse(random, dense) : dense, 0.5);
        List<Solution> all = trial.all();
        Assume.that(!all.isEmpty());
        ScaledInstance scaled = trial.run.scaled();
        List<Solution> mixed = random.ints(1 + random.nextInt(3), 0, all.size())
                .mapToObj(all::get)
                .toList();
        long limit = random.nextBoolean()
                ? all.get(random.nextInt(all.size())).uplift().found()
                : Math.max(0, mixed.get(0).uplift().found() - 1);
        int[] most = IntStream.range(0, scaled.seats())
                .map(scaled.completions()::bestUtility)
                .toArray();
        FractionalSolution solution = mixture(scaled, mixed, most);
        boolean rounded = random.nextInt(3) == 0;
        AnsweringSeparator separator = rounded
                ? AnsweringSeparator.rounded(scaled, solution)
                : sparse
                        ? AnsweringSeparator.sparse(
                                scaled, Network.of(scaled, Long.MAX_VALUE).orElseThrow(), solution)
                        : AnsweringSeparator.dense(scaled, solution, () -> false);

        List<Cut> cuts = new ArrayList<>(separator.separate(most, limit, 20));
        Trial.expect(rounded ? "rounded cut" : sparse ? "sparse cut" : "dense cut", !cuts.isEmpty(), 12);
        if (mixed.size() == 1 && mixed.get(0).uplift().found() > 0) {
            int[] strongest = new Separation(scaled, () -> false)
                    .maxUplift(mixed.get(0).utilities())
                    .members();
            Optional<Cut> against = separator.against(strongest, most, limit);
            assertThat(against.isPresent()).isEqualTo(mixed.get(0).uplift().found() > limit);
            against.ifPresent(cuts::add);
        }
        for (Cut cut : cuts) {
            assertThat(mixed).anyMatch(formation -> !answers(formation, cut));
            assertThat(all).allMatch(formation -> formation.uplift().found() > limit || answers(formation, cut));
        }
    }

    /** The example of docs/algorithms.md. */
    @Example
    void thresholdsAreRaisedUntilTheCoalitionGainsOneMoreThanAllowed() {
        int[][] scores = {{0, 5, 5}, {4, 0, 4}, {3, 3, 0}};
        ScaledInstance scaled = new ScaledInstance(Instance.ofTeamSize(List.of("Ann", "Bo", "Cy"), scores, 3));
        int[] team = {0, 1, 2};
        int[] most = {99, 99, 99};
        assertThat(AnsweringCut.of(scaled, team, new int[] {7, 6, 5}, most, 3).orElseThrow().thresholds)
                .containsExactly(8, 7, 5);
        assertThat(AnsweringCut.of(scaled, team, new int[] {9, 7, 5}, most, 3)).isEmpty();
        assertThat(AnsweringCut.of(scaled, team, new int[] {0, 0, 7}, most, 3))
                .as("Cy is unwilling")
                .isEmpty();
        assertThat(AnsweringCut.of(scaled, team, new int[] {7, 6, 5}, new int[] {7, 99, 99}, 3)
                        .orElseThrow()
                        .people)
                .containsExactly(1, 2);
    }

    private static boolean answers(Solution formation, Cut cut) {
        return IntStream.range(0, cut.people.length)
                .anyMatch(place -> formation.utilities()[cut.people[place]] > cut.thresholds[place]);
    }

    private static FractionalSolution mixture(ScaledInstance scaled, List<Solution> formations, int[] most) {
        FractionalSolution solution = new FractionalSolution(scaled.seats());
        for (Solution formation : formations) {
            for (int[] team : formation.teams()) {
                solution.open(0, 1.0 / formations.size());
                IntStream.of(team)
                        .forEach(seat -> solution.addMember(seat, formation.utilities()[seat]));
            }
        }
        solution.finish(most);
        return solution;
    }
}
