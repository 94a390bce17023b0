package org.tfp.internal.coalition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.Trial;

class RecentCoalitionsTest {
    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void blockJustWhereAllAreWillingAndGainMoreThanIsAllowed(@ForAll Random random) {
        ScaledInstance scaled =
                new ScaledInstance(new Generator(PreferenceModel.G3, 6, 3, 3).instance(random.nextLong()));
        List<int[]> teams = Stream.generate(
                        () -> random.ints(0, 6).distinct().limit(3).toArray())
                .limit(6)
                .toList();
        RecentCoalitions recent = new RecentCoalitions(scaled, 4);
        teams.forEach(recent::add);
        int[] utilities = random.ints(6, 0, 4).toArray();
        int allowed = random.nextInt(6);
        List<int[]> blocking = teams.subList(2, 6).stream()
                .filter(team -> {
                    IntSummaryStatistics gains = IntStream.of(team)
                            .map(member -> scaled.utility(team, member) - utilities[member])
                            .summaryStatistics();
                    return gains.getMin() >= 0 && gains.getSum() > allowed;
                })
                .toList();

        assertThat(recent.block(utilities, allowed)).isEqualTo(!blocking.isEmpty());
        List<int[]> shown = new ArrayList<>();
        recent.forEachBlocking(utilities, allowed, shown::add);
        assertThat(shown).containsExactlyInAnyOrderElementsOf(blocking);
        Trial.expect("blocked", !blocking.isEmpty(), 100);
        Trial.expect("not blocked", blocking.isEmpty(), 100);
    }
}
