package org.tfp.internal.bcp.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.bcp.node.ColumnFilter;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

class ColumnEnumeratorTest {
    @Property(seed = "121", tries = 200, shrinking = ShrinkingMode.OFF)
    void listsJustTheTeamsThatTheNodeAllowsWithinTheGap(@ForAll Random random) {
        ScaledInstance scaled = new ScaledInstance(RandomInstances.withAdditions(random, 12, 25));
        Node node = Node.root(scaled, scaled.mostTeams(), random.nextInt(3));
        Arrays.setAll(node.prices, scaled.completions()::bestShare);
        node.breachPrice = random.nextInt(SCALE);
        for (int person = 0; person < scaled.people(); person++) {
            node.unseated[person] = random.nextInt(5) == 0 ? 0 : 1;
            node.least[person] = random.nextInt(1 + node.most[person] / 2);
            node.most[person] -= random.nextInt(2);
        }
        long mostGap = (long) random.nextInt(60) * SCALE;
        CoalitionSearch search = new CoalitionSearch(scaled, () -> false);

        assertThat(new ColumnEnumerator(scaled).list(node, search, mostGap, Integer.MAX_VALUE))
                .isTrue();
        assertThat(openColumns(node, mostGap)).isEqualTo(byDefinition(node, mostGap));
        Trial.expect("several columns", node.columns.count > 1, 40);
    }

    private static Set<List<Long>> byDefinition(Node node, long mostGap) {
        ScaledInstance scaled = node.scaled;
        Set<List<Long>> columns = new HashSet<>();
        for (long set = 1; set < 1L << scaled.people(); set++) {
            int[] people = BitSet.valueOf(new long[] {set}).stream().toArray();
            if (scaled.padding().allowed().allows(people.length)) {
                int[] team = scaled.padding().pad(people);
                long breaches = new TeamCheck(scaled.clauses()).breaches(team);
                long gap =
                        IntStream.of(team).mapToLong(seat -> node.prices[seat]).sum()
                                + breaches * node.breachPrice
                                - scaled.teamUtility(team) * SCALE;
                if (breaches <= node.breachesLeft
                        && gap <= mostGap
                        && IntStream.of(team)
                                .allMatch(seat -> node.unseated[seat] > 0
                                        && scaled.utility(team, seat) >= node.least[seat]
                                        && scaled.utility(team, seat) <= node.most[seat])) {
                    columns.add(LongStream.concat(
                                    LongStream.of(gap, breaches),
                                    IntStream.of(team).asLongStream())
                            .boxed()
                            .toList());
                }
            }
        }
        return columns;
    }

    /** Each column's gap, breaches and members. */
    private static Set<List<Long>> openColumns(Node node, long mostGap) {
        ColumnList list = node.columns;
        new ColumnFilter().filter(list, node, mostGap);
        return IntStream.range(0, list.count)
                .mapToObj(column -> LongStream.concat(
                                LongStream.of(list.gaps[column], list.breaches(column)),
                                IntStream.range(0, list.teamSize)
                                        .mapToLong(place -> list.member(column, place))
                                        .sorted())
                        .boxed()
                        .toList())
                .collect(Collectors.toSet());
    }
}
