package org.tfp.internal.pieces.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.Duals;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

class PiecePricerTest {
    /** With no threshold nothing is pruned by value, so that search lists what the bounds must not lose. */
    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void losesNoColumnThatReachesTheThreshold(@ForAll Random random) {
        Instance plain = RandomInstances.withoutRules(random, 11 + random.nextInt(3), 3 + random.nextInt(5), 1);
        Instance sparse = RandomInstances.sparse(random, plain);
        ScaledInstance scaled =
                new ScaledInstance(sparse.withRequests(List.of(wishesOf(sparse, 1 + random.nextInt(2)))));
        PieceModel pieces =
                new PieceModel(scaled, Network.of(scaled, Long.MAX_VALUE).orElseThrow());
        Scope scope = Scope.everyone(random.nextInt(3) == 0 ? pieces.glued() : pieces);
        int breaches = random.nextInt(6);
        Duals duals = duals(random, scope, scope.rows(breaches));
        Map<List<Integer>, Long> all = search(scope, scope.rows(100), duals, -1L << 50, breaches);
        Assume.that(!all.isEmpty());
        long threshold = all.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(1 + random.nextInt(12))
                .reduce(Math::min)
                .orElseThrow();
        Trial.expect("much to prune", all.size() > 100, 30);
        all.values().removeIf(value -> value < threshold);

        assertThat(search(scope, scope.rows(breaches), duals, threshold, breaches))
                .isEqualTo(all);
    }

    private static Request wishesOf(Instance instance, int count) {
        List<String> people = instance.people();
        return new Request.WishesEach(
                count,
                IntStream.range(0, people.size())
                        .boxed()
                        .collect(Collectors.toMap(people::get, rater -> IntStream.range(0, people.size())
                                .filter(rated ->
                                        rated != rater && instance.scores().units(rater, rated) > 0)
                                .limit(3)
                                .mapToObj(people::get)
                                .toList())));
    }

    private static Duals duals(Random random, Scope scope, MasterRows rows) {
        int scale = 16;
        int reach = 1 + (int) (3 * scale * scope.model.scaled.scoreSpread());
        List<Cut> cuts = new ArrayList<>();
        long[] values = new long[rows.sides.length + 6];
        Arrays.setAll(values, row -> random.nextInt(reach) - (row < scope.people.length ? reach / 4 : reach / 2));
        values[rows.breachRow()] = random.nextInt(reach);
        for (int row = rows.sides.length; row < values.length; row++) {
            int[] people = random.ints(0, scope.people.length)
                    .distinct()
                    .limit(3 + random.nextInt(3))
                    .toArray();
            boolean answering = random.nextBoolean();
            cuts.add(
                    answering
                            ? Cut.answering(
                                    people,
                                    IntStream.of(people)
                                            .map(person -> random.nextInt(1
                                                    + scope.model
                                                            .scaled
                                                            .completions()
                                                            .bestUtility(person)))
                                            .toArray())
                            : Cut.subsetRow(people, 2 + random.nextInt(2)));
            values[row] = (answering ? -1 : 1) * random.nextInt(reach);
        }
        return new Duals(values, scale, cuts);
    }

    private static Map<List<Integer>, Long> search(
            Scope scope, MasterRows rows, Duals duals, long threshold, int breaches) {
        Map<List<Integer>, Long> found = new HashMap<>();
        new PiecePricer(scope, rows, work -> false).search(duals, threshold, (piece, value) -> {
            if (piece.breaches <= breaches) {
                assertThat(found.put(
                                IntStream.concat(IntStream.of(piece.kind), Arrays.stream(piece.members, 0, piece.size))
                                        .boxed()
                                        .toList(),
                                value))
                        .isNull();
            }
            return threshold;
        });
        return found;
    }
}
