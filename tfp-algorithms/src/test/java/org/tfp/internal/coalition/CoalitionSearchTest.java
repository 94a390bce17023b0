package org.tfp.internal.coalition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.Definitions;
import org.tfp.testing.RandomInstances;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class CoalitionSearchTest {
    @Property(seed = "21")
    void visitsExactlyTheQualifyingCoalitions(@ForAll Random random) {
        check(new ScaledInstance(RandomInstances.withAdditions(random, 14, 25)), random);
    }

    /** More than 64 seats, and more than 24 in a team, each take another path to the bounds. */
    @Property(seed = "22", tries = 12)
    void doesSoInLargeClassesAndLargeTeams(@ForAll Random random) {
        check(new ScaledInstance(RandomInstances.withoutRules(random, 65 + random.nextInt(4), 3, 25)), random);
        ScaledInstance scaled = new ScaledInstance(RandomInstances.withoutRules(random, 56, 28, 25));
        check(scaled, IntStream.range(0, 31).toArray(), random);
    }

    @Property(seed = "23")
    void aSeparationThatIsCutShortBracketsTheUplift(@ForAll Random random) {
        ScaledInstance scaled =
                new ScaledInstance(RandomInstances.withoutRules(random, 24, 4 + 2 * random.nextInt(3), 25));
        int[][] teams = new int[scaled.fewestTeams()][];
        Arrays.setAll(teams, team -> IntStream.range(0, scaled.teamSize())
                .map(place -> team + place * teams.length)
                .toArray());
        int[] utilities = scaled.utilities(teams);
        Uplift exact = new Separation(scaled, () -> false).maxUplift(utilities);
        Separation hurried = new Separation(scaled, () -> false);
        hurried.limitWork(random.nextInt(400));
        Uplift partial = hurried.maxUplift(utilities);
        assertThat(exact.isExact()).isTrue();
        assertThat(exact.found()).isBetween(partial.found(), partial.bound());
    }

    private static void check(ScaledInstance scaled, Random random) {
        check(
                scaled,
                IntStream.range(0, scaled.people())
                        .filter(seat -> random.nextInt(8) > 0)
                        .toArray(),
                random);
    }

    private static void check(ScaledInstance scaled, int[] candidates, Random random) {
        long[] prices = new long[scaled.seats()];
        int[] floors = new int[scaled.seats()];
        for (int seat : candidates) {
            int typical = (int) (Arrays.stream(scaled.scoresBy(seat)).average().orElse(0) * (scaled.teamSize() - 1));
            prices[seat] = (long) typical * SCALE + random.nextInt(4 * SCALE) - 2 * SCALE;
            floors[seat] = random.nextInt(typical + 1);
        }
        long threshold = random.nextInt(8 * SCALE) - 4 * SCALE;
        int member = candidates.length > 0 && random.nextBoolean() ? candidates[random.nextInt(candidates.length)] : -1;
        Map<List<Integer>, Long> expected = new HashMap<>();
        Padding padding = scaled.padding();
        int teams = scaled.mostTeams();
        int[] unseated = padding.demands(teams);
        int mostBreaches = random.nextInt(3);
        long breachPrice = random.nextInt(2 * SCALE);
        IntStream.range(scaled.people(), scaled.seats()).forEach(seat -> prices[seat] = random.nextInt(SCALE));
        List<int[]> sets = new ArrayList<>();
        IntStream.of(padding.sizes())
                .filter(size -> padding.fitsAfter(size, unseated, teams))
                .forEach(size -> subsets(candidates, 0, new int[0], size, sets));
        Definitions truth = new Definitions(scaled.instance());
        for (int[] people : sets) {
            int[] team = padding.pad(people);
            List<String> names = IntStream.of(people)
                    .mapToObj(scaled.instance().people()::get)
                    .toList();
            long value = scaled.teamUtility(team) * SCALE
                    - Arrays.stream(team).mapToLong(seat -> prices[seat]).sum()
                    - truth.breaches(names) * breachPrice;
            boolean content = Arrays.stream(team).allMatch(seat -> scaled.utility(team, seat) >= floors[seat]);
            if (value >= threshold
                    && content
                    && truth.isLegal(names)
                    && truth.breaches(names) <= mostBreaches
                    && (member < 0 || key(team).contains(member))) {
                expected.put(key(team), value);
            }
        }
        Map<List<Integer>, Long> visited = new HashMap<>();
        CoalitionSearch search = new CoalitionSearch(scaled, () -> false);
        search.restrictTo(candidates, candidates.length, unseated, teams);
        search.allowBreaches(mostBreaches, breachPrice);
        boolean whole = search.searchWith(member, prices, floors, threshold, (team, value) -> {
            assertThat(visited.put(key(team), value)).isNull();
            return threshold;
        });
        assertThat(whole).isTrue();
        assertThat(visited).isEqualTo(expected);
    }

    private static List<int[]> subsets(int[] from, int next, int[] chosen, int size, List<int[]> found) {
        if (chosen.length == size) {
            found.add(chosen);
            return found;
        }
        for (int index = next; index + size - chosen.length <= from.length; index++) {
            int[] more = Arrays.copyOf(chosen, chosen.length + 1);
            more[chosen.length] = from[index];
            subsets(from, index + 1, more, size, found);
        }
        return found;
    }

    private static List<Integer> key(int[] team) {
        return Arrays.stream(team).sorted().boxed().toList();
    }
}
