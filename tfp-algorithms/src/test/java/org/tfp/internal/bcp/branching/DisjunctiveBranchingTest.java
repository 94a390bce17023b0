package org.tfp.internal.bcp.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

@Tag("branching")
class DisjunctiveBranchingTest {
    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void everyBetterFormationThatAnswersTheCutLiesUnderAChildThatBoundsIt(@ForAll Random random) {
        int size = 2 + random.nextInt(2);
        int teams = 2 + random.nextInt(size == 2 ? 3 : 2);
        Trial trial = Trial.of(RandomInstances.withoutRules(random, size * teams, size, 9), 1)
                .startFromAny();
        ScaledInstance scaled = trial.run.scaled();
        DisjunctiveBranching branching = new DisjunctiveBranching(
                Node.root(scaled, teams, 0), trial.run.goal(), new CoalitionSearch(scaled, () -> false));
        boolean covered = false;
        // One object serves node after node, so the first has floors that the second must not inherit.
        for (int highestFloor : new int[] {9, 0}) {
            Node node = Node.root(scaled, teams, 0);
            Arrays.setAll(node.least, person -> random.nextInt(1 + highestFloor));
            Arrays.setAll(node.prices, person -> node.most[person] * SCALE);
            node.bound = node.pricedTotal(node.prices, 0);
            node.mostUplift = Integer.MAX_VALUE;
            BranchingCutSelector cut = new BranchingCutSelector(scaled, () -> false);
            cut.size = size;
            cut.answers = 1;
            Arrays.setAll(cut.seats, place -> place * teams + random.nextInt(teams));
            Arrays.setAll(cut.thresholds, place -> node.least[cut.seats[place]] + random.nextInt(9));
            List<Solution> wanted = trial.all().stream()
                    .filter(formation -> isWanted(formation, node, cut)
                            && formation.total() * SCALE >= node.target(trial.run.goal()))
                    .toList();

            Map<List<Integer>, Long> bounds = children(branching, node, cut);

            assertThat(wanted).allMatch(formation -> Stream.of(formation.teams())
                    .anyMatch(team -> bounds.getOrDefault(sorted(team), -1L) >= formation.total() * SCALE));
            covered |= !wanted.isEmpty();
        }
        Trial.expect("two teams", covered && teams == 2, 10);
        Trial.expect("more teams", covered && teams > 2, 10);
    }

    private static boolean isWanted(Solution formation, Node node, BranchingCutSelector cut) {
        int[] utilities = formation.utilities();
        return IntStream.range(0, node.scaled.people()).allMatch(person -> utilities[person] >= node.least[person])
                && IntStream.range(0, cut.size).anyMatch(place -> utilities[cut.seats[place]] > cut.thresholds[place]);
    }

    /** The bound of each team's child. */
    private static Map<List<Integer>, Long> children(
            DisjunctiveBranching branching, Node node, BranchingCutSelector cut) {
        int[] people = new int[node.scaled.people()];
        branching.search.restrictTo(people, node.openPeople(people), node.unseated, node.teamsLeft());
        Map<List<Integer>, Long> bounds = new HashMap<>();
        branching.explore(node, cut, share -> {
            int[] team = new int[node.scaled.teamSize()];
            while (node.branches.waiting() > 0) {
                long gap = node.branches.takeTeam(team);
                bounds.merge(sorted(team), node.bound - gap, Math::max);
            }
            node.branches.clear();
        });
        return bounds;
    }

    private static List<Integer> sorted(int[] team) {
        return IntStream.of(team).sorted().boxed().toList();
    }
}
