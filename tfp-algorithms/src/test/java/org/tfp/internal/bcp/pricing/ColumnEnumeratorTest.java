package org.tfp.internal.bcp.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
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
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.RandomInstances;

class ColumnEnumeratorTest {
    @Property(seed = "121", tries = 200, shrinking = ShrinkingMode.OFF)
    void theNearColumnsGiveANodeTheSameListAsASearch(@ForAll Random random) {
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
        ColumnEnumerator enumerator = new ColumnEnumerator(scaled, new NearColumns.Shared(), () -> false);
        CoalitionSearch search = new CoalitionSearch(scaled, () -> false);

        assertThat(enumerator.list(node, search, mostGap, Integer.MAX_VALUE)).isTrue();
        Set<List<Long>> searched = openColumns(node, mostGap);
        assertThat(enumerator.listFromNear(node, mostGap + SCALE, Integer.MAX_VALUE, Integer.MAX_VALUE))
                .isTrue();
        assertThat(enumerator.listFromNear(node, mostGap, Integer.MAX_VALUE, 0)).isTrue();
        assertThat(openColumns(node, mostGap)).isEqualTo(searched);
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
