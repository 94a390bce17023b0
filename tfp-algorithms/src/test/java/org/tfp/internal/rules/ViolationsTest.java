package org.tfp.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.testing.Definitions;
import org.tfp.testing.RandomInstances;

class ViolationsTest {
    @Property(seed = "93", tries = 150, shrinking = ShrinkingMode.OFF)
    void penaltiesKeptUpMoveByMoveEqualARecountAndTheDefinitions(@ForAll Random random) {
        Instance instance = RandomInstances.withAdditions(random, 14, 1);
        Definitions truth = new Definitions(instance);
        ClauseTable table = ClauseTable.of(instance);
        Partition partition =
                new Partition(new ScaledInstance(instance).padding(), new ScaledInstance(instance).places());
        partition.shuffle(new SplittableRandom(random.nextLong()));
        Violations kept = new Violations(table, partition, random.nextBoolean() ? 0 : Integer.MAX_VALUE);
        Violations fresh = new Violations(table, partition);
        Violations.Weights weights = new Violations.Weights();
        weights.rule = 2;
        weights.breach = 3;
        kept.recount();
        for (int trial = 0; trial < 40; trial++) {
            Move move = anyMove(random, partition);
            if (move.teams[0] != move.teams[1] && partition.mayResize(move.teams[0], move.teams[1], move.growth(0))) {
                assertThat(kept.roomAfter(move, 1e6, weights)).isPositive();
                if (random.nextBoolean()) {
                    kept.commit(move);
                    partition.apply(move);
                }
            }
            fresh.recount();
            List<List<String>> teams = IntStream.range(0, partition.teams.length)
                    .mapToObj(team -> Arrays.stream(partition.teams[team], 0, partition.sizes[team])
                            .mapToObj(instance.people()::get)
                            .toList())
                    .filter(team -> !team.isEmpty())
                    .toList();

            for (int team = 0; team < partition.teams.length; team++) {
                assertThat(kept.cost(team, weights)).isCloseTo(fresh.cost(team, weights), within(1e-9));
            }
            assertThat(kept.breaches())
                    .isEqualTo(teams.stream().mapToInt(truth::breaches).sum());
            assertThat(kept.isLegal())
                    .isEqualTo(teams.stream().allMatch(truth::isLegal)
                            && truth.allowsSizes(teams.stream().map(List::size).toList()));
        }
    }

    private static Move anyMove(Random random, Partition partition) {
        Move move = new Move(partition.teamOf.length)
                .between(random.nextInt(partition.teams.length), random.nextInt(partition.teams.length));
        for (int side = 0; side < 2; side++) {
            for (int place = 0; place < partition.sizes[move.teams[side]]; place++) {
                if (random.nextInt(3) == 0) {
                    move.send(side, partition.teams[move.teams[side]][place]);
                }
            }
        }
        return move;
    }
}
