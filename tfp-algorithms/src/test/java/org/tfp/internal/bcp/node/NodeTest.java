package org.tfp.internal.bcp.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.master.Cut;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
@Tag("branching")
class NodeTest {
    private static final int PEOPLE = 4;
    private static final int LEVELS = 4;
    private static final ScaledInstance CLASS =
            new ScaledInstance(new Generator(PreferenceModel.G1, PEOPLE, 2, 25).instance(1));

    @Property(seed = "9", tries = 50)
    void noSumOfPricesOverflowsWhateverTheDuals(@ForAll Random random) {
        int breaches = random.nextInt(100_000);
        int cuts = random.nextInt(200);
        long price = Node.root(CLASS, 2, breaches).priceOf(Double.POSITIVE_INFINITY, cuts);

        assertThat(price).isBetween(1L, Prices.NONE / (PEOPLE * (1L + cuts) + breaches));
    }

    @Property(seed = "1")
    void propagatingCutsKeepsExactlyTheUtilitiesThatAnswerThem(@ForAll Random random) {
        Node parent = ranged(random);
        List<Cut> cuts = Stream.generate(() -> Cut.answering(
                        random.ints(0, PEOPLE).distinct().limit(2).toArray(),
                        random.ints(2, 0, LEVELS - 1).toArray()))
                .limit(1 + random.nextInt(3))
                .toList();
        cuts.forEach(parent.cuts::add);
        Arrays.setAll(parent.cuts.weights, cut -> 1 + random.nextInt(9));
        Node node = new Node(CLASS);
        node.inherit(parent);
        List<List<Integer>> before = answeringIn(node);
        List<List<Integer>> answering = utilitiesIn(node)
                .filter(utilities -> cuts.stream().allMatch(cut -> IntStream.range(0, 2)
                        .anyMatch(place -> utilities.get(cut.people[place]) > cut.thresholds[place])))
                .toList();
        AnsweringCuts.Change change = node.cuts.propagate(node);

        assertThat(before).containsExactlyInAnyOrderElementsOf(answering);
        if (change == AnsweringCuts.Change.CONTRADICTION) {
            assertThat(answering).isEmpty();
        } else {
            assertThat(answeringIn(node)).isEqualTo(before);
        }
        Trial.expect("tightened", change == AnsweringCuts.Change.TIGHTENED, 30);
    }

    @Property(seed = "2")
    void theSidesOfASplitShareOutTheNode(@ForAll Random random) {
        Node parent = ranged(random);
        int person = random.nextInt(PEOPLE);
        Assume.that(parent.least[person] < parent.most[person]);
        parent.branches.split(person, random.nextInt(parent.least[person], parent.most[person]), random.nextBoolean());
        List<List<Integer>> shared = new ArrayList<>();
        while (parent.branches.waiting() > 0) {
            Node child = new Node(CLASS);
            child.inherit(parent);
            parent.branches.takeSide(child);
            utilitiesIn(child).forEach(shared::add);
        }

        assertThat(shared)
                .containsExactlyInAnyOrderElementsOf(utilitiesIn(parent).toList());
    }

    @Property(seed = "3")
    void everyTeamComesOutOnceWithItsOwnGap(@ForAll Random random) {
        Branches branches = new Branches(2);
        List<List<Long>> added = LongStream.range(0, 1 + random.nextInt(40))
                .mapToObj(team -> List.of(team, team + 1, random.nextLong(50)))
                .toList();
        added.forEach(team ->
                branches.addTeam(new int[] {team.get(0).intValue(), team.get(1).intValue()}, team.get(2)));
        branches.sortTeamsByGap();
        List<List<Long>> taken = new ArrayList<>();
        for (int[] team = new int[2]; branches.waiting() > 0; ) {
            long gap = branches.takeTeam(team);
            taken.add(List.of((long) team[0], (long) team[1], gap));
        }

        assertThat(taken)
                .containsExactlyInAnyOrderElementsOf(added)
                .isSortedAccordingTo(Comparator.comparing(team -> team.get(2)));
    }

    @Property(seed = "4")
    void aNodeIsKeptWhileItHoldsAFormationThatImproves(@ForAll Random random) {
        Trial trial = Trial.of(RandomInstances.withAdditions(random, 6, 3), RandomInstances.alpha(random))
                .startFromAny();
        Assume.that(!trial.all().isEmpty());
        Solution formation = trial.all().get(random.nextInt(trial.all().size()));
        long uplift = formation.uplift().found();
        Node node = Node.root(trial.run.scaled(), formation.teams().length, formation.breaches());
        node.bound = formation.total() * SCALE;
        node.leastUplift = uplift;
        node.mostUplift = uplift;
        TeamCheck check = new TeamCheck(trial.run.scaled().clauses());
        boolean improves = trial.run.goal().mostUplift(formation.breaches(), formation.total()) >= uplift;
        long[] prices = random.longs(node.prices.length, 0, 99).toArray();
        long ofSeats = Stream.of(formation.teams())
                .flatMapToInt(IntStream::of)
                .mapToLong(seat -> prices[seat])
                .sum();

        assertThat(node.pricedTotal(prices, 7)).isEqualTo(ofSeats + 7L * formation.breaches());
        assertThat(node.canImprove(trial.run.goal())).isEqualTo(improves);
        assertThat(Stream.of(formation.teams()).allMatch(team -> node.seat(team, check)))
                .isTrue();
        assertThat(node.pricedTotal(prices, 7)).isEqualTo(node.bound);
        Trial.expect("improves", improves, 20);
    }

    private static Node ranged(Random random) {
        Node node = Node.root(CLASS, 2, 0);
        Arrays.setAll(node.least, person -> random.nextInt(2));
        Arrays.setAll(node.most, person -> 1 + random.nextInt(LEVELS - 1));
        return node;
    }

    private static Stream<List<Integer>> utilitiesIn(Node node) {
        return IntStream.range(0, 1 << (2 * PEOPLE))
                .mapToObj(code -> IntStream.range(0, PEOPLE)
                        .map(person -> code >> (2 * person) & 3)
                        .boxed()
                        .toList())
                .filter(utilities -> IntStream.range(0, PEOPLE)
                        .allMatch(person -> utilities.get(person) >= node.least[person]
                                && utilities.get(person) <= node.most[person]));
    }

    private static List<List<Integer>> answeringIn(Node node) {
        AnsweringCuts cuts = node.cuts;
        return utilitiesIn(node)
                .filter(utilities -> IntStream.range(0, cuts.count)
                        .allMatch(cut -> IntStream.range(cut * cuts.width, cut * cuts.width + cuts.sizes[cut])
                                .anyMatch(entry -> utilities.get(cuts.seats[entry]) > cuts.thresholds[entry])))
                .toList();
    }
}
