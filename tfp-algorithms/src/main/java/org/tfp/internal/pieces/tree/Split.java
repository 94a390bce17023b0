package org.tfp.internal.pieces.tree;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PlaceLayout;

/** A question about a person's piece, whose two answers are the branches. */
sealed interface Split {
    /** Kills the pieces that go against an answer. */
    void impose(RestrictedMaster master, boolean answer);

    /** Takes back what the master's own trail does not. */
    default void undo(RestrictedMaster master) {}

    /** Whom it is about. */
    int[] people(ColumnPool pool);

    /** The same question about these people instead; absent if that cannot be asked. */
    default Optional<Split> about(int[] others) {
        return Optional.empty();
    }

    /** Does one piece hold both of these people? This is Ryan and Foster's branching. */
    record Together(int person, int other) implements Split {
        @Override
        public void impose(RestrictedMaster master, boolean answer) {
            killUnless(master, person, piece -> (master.pool.entryOf(piece, other) >= 0) == answer);
            killUnless(master, other, piece -> (master.pool.entryOf(piece, person) >= 0) == answer);
        }

        @Override
        public int[] people(ColumnPool pool) {
            return new int[] {person, other};
        }

        @Override
        public Optional<Split> about(int[] others) {
            return Optional.of(new Together(others[0], others[1]));
        }
    }

    /** Does the person get more than this? */
    record Above(int person, int threshold) implements Split {
        @Override
        public void impose(RestrictedMaster master, boolean answer) {
            ColumnPool pool = master.pool;
            killUnless(
                    master,
                    person,
                    piece -> (pool.utilities.values[pool.entryOf(piece, person)] > threshold) == answer);
        }

        @Override
        public int[] people(ColumnPool pool) {
            return new int[] {person};
        }

        @Override
        public Optional<Split> about(int[] others) {
            return Optional.of(new Above(others[0], threshold));
        }
    }

    /** Does the person sit at this place? */
    record At(int person, int place, PlaceLayout rows) implements Split {
        @Override
        public void impose(RestrictedMaster master, boolean answer) {
            killUnless(master, person, piece -> (rows.placeOf(master.pool.kinds.values[piece]) == place) == answer);
        }

        @Override
        public int[] people(ColumnPool pool) {
            return new int[] {person};
        }
    }

    /** Is this very piece chosen? */
    record Chosen(int piece) implements Split {
        static Chosen nearestToWhole(FractionalSolution solution) {
            int number = IntStream.range(0, solution.count)
                    .filter(each -> !solution.isWhole(each))
                    .reduce((best, next) -> solution.values[next] > solution.values[best] ? next : best)
                    .orElseThrow();
            return new Chosen(solution.columns[number]);
        }

        @Override
        public void impose(RestrictedMaster master, boolean answer) {
            for (int member : master.pool.membersOf(piece)) {
                killUnless(master, member, other -> (other == piece) == answer);
            }
        }

        @Override
        public int[] people(ColumnPool pool) {
            return pool.membersOf(piece);
        }
    }

    /** Is this transfer, now between two bounds, used more than so often? */
    record Uses(int step, int often, int least, int most) implements Split {
        @Override
        public void impose(RestrictedMaster master, boolean answer) {
            master.lp().setBounds(step, answer ? often + 1 : least, answer ? most : often);
        }

        @Override
        public void undo(RestrictedMaster master) {
            master.lp().setBounds(step, least, most);
        }

        @Override
        public int[] people(ColumnPool pool) {
            return new int[0];
        }
    }

    private static void killUnless(RestrictedMaster master, int person, IntPredicate agrees) {
        IntList pieces = master.columnsOf(person);
        for (int index = 0; index < pieces.size; index++) {
            if (master.isAlive(pieces.values[index]) && !agrees.test(pieces.values[index])) {
                master.kill(pieces.values[index]);
            }
        }
    }
}
