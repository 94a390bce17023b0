package org.tfp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.rules.Move;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.testing.RandomInstances;

/** Every formation is scored afresh before it is kept, so a wrong increment would otherwise show only as slowness. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class IncrementsTest {
    @Property(seed = "91")
    void everythingKeptUpMoveByMoveEqualsItsRecomputation(@ForAll Random random) {
        ScaledInstance scaled = new ScaledInstance(RandomInstances.withAdditions(random, 14, 25));
        List<int[]> coalitions = new ArrayList<>();
        AtomicReference<Annealer> watched = new AtomicReference<>();
        Annealer annealer =
                new Annealer(scaled, new SplittableRandom(random.nextLong()), () -> check(watched.get(), coalitions));
        watched.set(annealer);
        Neighbourhood neighbourhood = started(annealer);
        annealer.pool.aim(random.nextInt(10), 0.3, 1);
        for (int count = 0; count < 30; count++) {
            int[] sizes = scaled.padding().sizes();
            int[] members = random.ints(0, scaled.people())
                    .distinct()
                    .limit(sizes[random.nextInt(sizes.length)])
                    .toArray();
            coalitions.add(scaled.padding().pad(members));
            annealer.pool.add(coalitions.get(count));
        }
        for (int sweep = 0; sweep < 4; sweep++) {
            neighbourhood.sweep(() -> false);
            annealer.pool.stress(0.2);
            check(annealer, coalitions);
        }
    }

    @Property(seed = "92")
    void theGainOfASwapIsTheChangeInTheTotal(@ForAll Random random) {
        ScaledInstance scaled = new ScaledInstance(RandomInstances.withAdditions(random, 14, 25));
        Annealer annealer = new Annealer(scaled, new SplittableRandom(random.nextLong()), () -> {});
        AllSwaps swaps = started(annealer);
        swaps.sweep(() -> false);
        Partition partition = annealer.state.partition;
        for (int person = 0; person < scaled.people(); person++) {
            int own = partition.teamOf[person];
            for (int seat = 0; seat <= scaled.people(); seat++) {
                int team = seat < scaled.people() ? partition.teamOf[seat] : random.nextInt(partition.teams.length);
                int[] after = partition.teamOf.clone();
                after[person] = team;
                if (seat < scaled.people()) {
                    after[seat] = own;
                }
                if (team != own && (seat < scaled.people() || partition.mayResize(own, team, -1))) {
                    assertThat(swaps.gain(person, seat, team))
                            .isEqualTo(IntStream.of(utilities(scaled, after)).sum() - annealer.state.total);
                }
            }
        }
    }

    @Property(seed = "94")
    void theGainOfAMoveAmongFriendsIsTheChangeInTheTotal(@ForAll Random random) {
        ScaledInstance scaled =
                new ScaledInstance(RandomInstances.sparse(random, RandomInstances.withAdditions(random, 14, 1)));
        Annealer annealer = new Annealer(scaled, new SplittableRandom(random.nextLong()), () -> {});
        started(annealer);
        annealer.pool.aim(0, random.nextInt(2), 1);
        FriendMoves moves =
                new FriendMoves(annealer, Network.of(scaled, Long.MAX_VALUE).orElseThrow());
        for (int trial = 0; trial < 100; trial++) {
            Move move = moves.draw(random.nextInt(scaled.people()), random.nextBoolean(), Annealer.HUGE);
            if (move != null) {

                assertThat(annealer.state.partition.mayResize(move.teams[0], move.teams[1], move.growth(0)))
                        .isTrue();
                assertThat(annealer.tryMove(move, moves.gain(move), Annealer.HUGE))
                        .isTrue();

                check(annealer, List.of());
            }
        }
    }

    private static AllSwaps started(Annealer annealer) {
        annealer.state.partition.shuffle(annealer.random);
        annealer.restart();
        annealer.weights.rule = 3;
        annealer.weights.breach = 2;
        annealer.setTemperature(2 * annealer.state.scaled.scoreSpread());
        AllSwaps swaps = new AllSwaps(annealer);
        swaps.restart();
        return swaps;
    }

    private static void check(Annealer annealer, List<int[]> coalitions) {
        ScaledInstance scaled = annealer.state.scaled;
        int[] utilities = utilities(scaled, annealer.state.partition.teamOf);
        if (annealer.pool.isPenalising()) {
            assertThat(annealer.state.utilities).isEqualTo(utilities).isEqualTo(annealer.state.after);
        }
        assertThat(annealer.state.total).isEqualTo(IntStream.of(utilities).sum());
        long uplift = coalitions.stream()
                .map(team -> IntStream.of(team)
                        .map(seat -> scaled.utility(team, seat) - utilities[seat])
                        .summaryStatistics())
                .mapToLong(gains -> gains.getMin() < 0 ? 0 : gains.getSum())
                .max()
                .orElse(0);
        assertThat(annealer.pool.knownUplift()).isEqualTo(uplift);
    }

    private static int[] utilities(ScaledInstance scaled, int[] teamOf) {
        int[] utilities = new int[scaled.seats()];
        for (int person = 0; person < teamOf.length; person++) {
            int own = teamOf[person];
            int[] team = IntStream.range(0, teamOf.length)
                    .filter(other -> teamOf[other] == own)
                    .toArray();
            utilities[person] = (int) scaled.scores().utilityAmong(team, person);
        }
        return utilities;
    }
}
