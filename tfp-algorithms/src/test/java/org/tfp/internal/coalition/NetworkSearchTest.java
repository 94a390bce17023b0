package org.tfp.internal.coalition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;
import org.tfp.testing.Definitions;
import org.tfp.testing.RandomInstances;

@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class NetworkSearchTest {
    @Property(seed = "31")
    void findsTheStrongestBreakAwayUnderAnySizesRulesAndRequests(@ForAll Random random) {
        check(RandomInstances.withAdditions(random, 12, 25), random);
    }

    @Property(seed = "32")
    void doesSoInLargeTeamsWithFriendsAndFoes(@ForAll Random random) {
        int people = 10 + random.nextInt(4);
        int[][] units = new int[people][people];
        for (int[] row : units) {
            int base = random.nextInt(4) == 0 ? 2 : 0;
            Arrays.setAll(row, rated -> base + (random.nextInt(4) == 0 ? random.nextInt(7) - 2 : 0));
        }
        List<String> names =
                IntStream.range(0, people).mapToObj(index -> "p" + index).toList();
        Instance plain = Instance.ofTeamSize(names, Scores.ofUnits(units, 0), 5 + random.nextInt(3));
        check(
                plain.withRules(random.ints(random.nextInt(2), 0, RandomInstances.RULE_KINDS)
                                .mapToObj(kind -> RandomInstances.rule(random, plain, kind))
                                .toList())
                        .withRequests(random.ints(random.nextInt(2), 0, RandomInstances.REQUEST_KINDS)
                                .mapToObj(kind -> RandomInstances.request(random, plain, kind))
                                .toList()),
                random);
    }

    @Property(seed = "33", tries = 40)
    void agreesWithTheDenseSearchBeyondBruteForce(@ForAll Random random) {
        ScaledInstance scaled = new ScaledInstance(
                new Generator(PreferenceModel.WISHES, 30 + random.nextInt(12), 8, 3).instance(random.nextLong()));
        int[] utilities = utilities(scaled, random);
        Uplift dense = new DenseSearch(scaled, () -> false)
                .maxUplift(utilities, scaled.venues().get(0).sizes(), Long.MAX_VALUE);
        assertThat(new Separation(scaled, () -> false).maxUplift(utilities))
                .returns(dense.found(), Uplift::found)
                .returns(true, Uplift::isExact);
    }

    /** One search serves every call, so each also tests that the one before left nothing behind. */
    private static void check(Instance instance, Random random) {
        ScaledInstance scaled = new ScaledInstance(instance);
        Definitions definitions = new Definitions(instance);
        List<int[]> coalitions = IntStream.range(1, 1 << scaled.people())
                .filter(set -> definitions.allowsSize(Integer.bitCount(set)))
                .mapToObj(set -> IntStream.range(0, scaled.people())
                        .filter(person -> (set >> person & 1) != 0)
                        .toArray())
                .filter(members -> {
                    List<String> names = Arrays.stream(members)
                            .mapToObj(instance.people()::get)
                            .toList();
                    return definitions.isLegal(names) && definitions.breaches(names) == 0;
                })
                .map(scaled.padding()::pad)
                .toList();
        UpliftSearch search =
                new NetworkSearch(scaled, Network.of(scaled, Long.MAX_VALUE).orElseThrow(), () -> false);
        for (int trial = 0; trial < 3; trial++) {
            int[] utilities = utilities(scaled, random);
            long truth = coalitions.stream()
                    .mapToLong(team -> gain(scaled, team, utilities))
                    .reduce(0, Math::max);
            search.limitWork(random.nextInt(1000));
            Uplift hurried = search.maxUplift(utilities, scaled.venues().get(0).sizes(), Long.MAX_VALUE);
            assertThat(truth).isBetween(hurried.found(), hurried.bound());
            search.limitWork(Long.MAX_VALUE);
            long tolerated = random.nextInt((int) truth + 2);
            Uplift content = search.maxUplift(utilities, scaled.venues().get(0).sizes(), tolerated);
            assertThat(content.found() > tolerated).isEqualTo(truth > tolerated);
            assertThat(truth).isBetween(content.found(), content.bound());
            Uplift exact = search.maxUplift(utilities, scaled.venues().get(0).sizes(), Long.MAX_VALUE);
            assertThat(exact).returns(truth, Uplift::found).returns(truth, Uplift::bound);
            if (truth > 0) {
                assertThat(coalitions).anyMatch(team -> Arrays.equals(team, exact.members()));
                assertThat(gain(scaled, exact.members(), utilities)).isEqualTo(truth);
            }
        }
    }

    /** Each person has the best of a few random teams. */
    private static int[] utilities(ScaledInstance scaled, Random random) {
        int[] utilities = new int[scaled.seats()];
        int draws = 1 + random.nextInt(3);
        for (int draw = 0; draw < draws * scaled.people(); draw++) {
            int person = draw % scaled.people();
            int[] others = random.ints(scaled.teamSize() - 1, 0, scaled.seats()).toArray();
            utilities[person] = Math.max(utilities[person], scaled.utility(others, person) * random.nextInt(4) / 3);
        }
        return utilities;
    }

    /** Negative if someone is unwilling. */
    private static long gain(ScaledInstance scaled, int[] team, int[] utilities) {
        int[] gains = Arrays.stream(team)
                .map(member -> scaled.utility(team, member) - utilities[member])
                .toArray();
        return Arrays.stream(gains).anyMatch(gain -> gain < 0)
                ? -1
                : Arrays.stream(gains).asLongStream().sum();
    }
}
