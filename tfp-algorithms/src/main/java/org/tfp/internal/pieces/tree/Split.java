package org.tfp.internal.pieces.tree;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.pieces.lp.PieceLp;
import org.tfp.internal.pieces.model.PiecePool;

/** A question about a person's piece, whose two answers are the branches. */
sealed interface Split {
    /** Kills the pieces that go against an answer. */
    void impose(PieceLp lp, boolean answer);

    /** Whom it is about. */
    int[] people(PiecePool pool);

    /** The same question about these people instead; absent if that cannot be asked. */
    Optional<Split> about(int[] others);

    /** Does one piece hold both of these people? This is Ryan and Foster's branching. */
    record Together(int person, int other) implements Split {
        @Override
        public void impose(PieceLp lp, boolean answer) {
            killUnless(lp, person, piece -> (lp.pool().entryOf(piece, other) >= 0) == answer);
            killUnless(lp, other, piece -> (lp.pool().entryOf(piece, person) >= 0) == answer);
        }

        @Override
        public int[] people(PiecePool pool) {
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
        public void impose(PieceLp lp, boolean answer) {
            PiecePool pool = lp.pool();
            killUnless(lp, person, piece -> (pool.utilities.values[pool.entryOf(piece, person)] > threshold) == answer);
        }

        @Override
        public int[] people(PiecePool pool) {
            return new int[] {person};
        }

        @Override
        public Optional<Split> about(int[] others) {
            return Optional.of(new Above(others[0], threshold));
        }
    }

    /** Is this very piece chosen? */
    record Chosen(int piece) implements Split {
        @Override
        public void impose(PieceLp lp, boolean answer) {
            for (int member : lp.pool().membersOf(piece)) {
                killUnless(lp, member, other -> (other == piece) == answer);
            }
        }

        @Override
        public int[] people(PiecePool pool) {
            return pool.membersOf(piece);
        }

        @Override
        public Optional<Split> about(int[] others) {
            return Optional.empty();
        }
    }

    private static void killUnless(PieceLp lp, int person, IntPredicate agrees) {
        IntList pieces = lp.piecesOf(person);
        for (int index = 0; index < pieces.size; index++) {
            if (lp.isAlive(pieces.values[index]) && !agrees.test(pieces.values[index])) {
                lp.kill(pieces.values[index]);
            }
        }
    }
}
