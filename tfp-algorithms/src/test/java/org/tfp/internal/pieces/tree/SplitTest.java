package org.tfp.internal.pieces.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.PlaceLayout;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.simplex.SimplexBackend;
import org.tfp.testing.RandomPlaces;
import org.tfp.testing.Trial;

/** The two answers to a split must lose no piece that a formation with that answer could hold. */
@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class SplitTest {
    @Property(seed = "1")
    void anAnswerKillsJustThePiecesThatGoAgainstIt(@ForAll Random random) {
        PieceModel model = model(random);
        try (RestrictedMaster master = master(model)) {
            ColumnPool pool = master.pool;
            Assume.that(pool.count > 0);
            PlaceLayout places = model.places.orElseThrow();
            int chosen = random.nextInt(pool.count);
            int person = pool.membersOf(chosen)[0];
            int people = Scope.everyone(model).people.length;
            int other = (person + 1 + random.nextInt(people - 1)) % people;
            int utility = pool.utilities.values[pool.entryOf(chosen, person)] - random.nextInt(2);
            int place = places.placeOf(pool.kinds.values[chosen]);
            IntPredicate own = piece -> pool.entryOf(piece, person) >= 0;
            IntPredicate others = piece -> pool.entryOf(piece, other) >= 0;

            assertKills(master, new Split.Together(person, other), own.or(others), own.and(others));
            assertKills(
                    master,
                    new Split.Above(person, utility),
                    own,
                    piece -> pool.utilities.values[pool.entryOf(piece, person)] > utility);
            assertKills(
                    master,
                    new Split.At(person, place, places),
                    own,
                    piece -> places.placeOf(pool.kinds.values[piece]) == place);
            assertKills(
                    master,
                    new Split.Chosen(chosen),
                    piece -> IntStream.of(pool.membersOf(chosen)).anyMatch(member -> pool.entryOf(piece, member) >= 0),
                    piece -> piece == chosen);
        }
    }

    @Property(seed = "2", tries = 20)
    void theAnswersOnATransferShareOutItsRangeAndGiveItBack(@ForAll Random random) {
        try (RestrictedMaster master = master(model(random))) {
            Assume.that(!master.rows.transfers.isEmpty());
            int often = 1 + random.nextInt(3);
            Split split = new Split.Uses(0, often, 1, 5);
            for (boolean answer : new boolean[] {true, false}) {
                split.impose(master, answer);
                assertThat(range(master)).isEqualTo(answer ? new int[] {often + 1, 5} : new int[] {1, often});
                split.undo(master);
                assertThat(range(master)).containsExactly(1, 5);
            }
        }
    }

    private static int[] range(RestrictedMaster master) {
        return new int[] {master.lp().lower(0), master.lp().upper(0)};
    }

    private static void assertKills(
            RestrictedMaster master, Split split, IntPredicate concerned, IntPredicate saysYes) {
        int[] alive = alive(master);
        for (boolean answer : new boolean[] {true, false}) {
            int mark = master.mark();
            split.impose(master, answer);
            assertThat(alive(master))
                    .isEqualTo(IntStream.of(alive)
                            .filter(piece -> !concerned.test(piece) || saysYes.test(piece) == answer)
                            .toArray());
            master.backTo(mark);
        }
    }

    private static int[] alive(RestrictedMaster master) {
        return IntStream.range(0, master.pool.count).filter(master::isAlive).toArray();
    }

    private static PieceModel model(Random random) {
        ScaledInstance scaled = Trial.of(RandomPlaces.mixed(random), 0.5).run.scaled();
        Assume.that(scaled.people() > 1);
        return new PieceModel(scaled, scaled.anyNetwork());
    }

    /** Over the pieces that a root has priced. */
    private static RestrictedMaster master(PieceModel model) {
        Run run = Trial.of(model.scaled.instance(), 0.5).run;
        Scope scope = Scope.everyone(model);
        int breaches = scope.people.length;
        Target target = new Target(scope, breaches, UNLIMITED, () -> 0, new Judge(run, work -> false), work -> false);
        ColumnPool pool = new ColumnPool();
        PieceTree.use(run, target, WarmStart.of(new ColumnPool()), tree -> {
            tree.boundRoot(() -> {});
            pool.addAll(tree.warmStart().columns());
        });
        return new RestrictedMaster(
                run, SimplexBackend.INSTANCE, scope.rows(breaches), pool, true, CheckedLp.NO_GUESSES, work -> false);
    }
}
