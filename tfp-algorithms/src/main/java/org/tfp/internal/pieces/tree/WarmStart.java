package org.tfp.internal.pieces.tree;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tfp.internal.pieces.lp.PieceCut;
import org.tfp.internal.pieces.model.PiecePool;

/**
 * What a tree begins from. Not changed once made.
 *
 * @param pieces the most promising first
 */
public record WarmStart(PiecePool pieces, List<PieceCut> cuts) {
    /** The best so many of a pool. */
    public static WarmStart of(PiecePool pool, IntToLongFunction reducedCost, int most, List<PieceCut> cuts) {
        long[] gaps = IntStream.range(0, pool.count)
                .mapToLong(piece -> -reducedCost.applyAsLong(piece))
                .toArray();
        long last = LongStream.of(gaps).sorted().limit(most).max().orElse(0);
        PiecePool best = new PiecePool();
        IntStream.range(0, pool.count)
                .filter(piece -> gaps[piece] <= last)
                .boxed()
                .sorted(Comparator.comparingLong(piece -> gaps[piece]))
                .limit(most)
                .forEach(piece -> best.add(pool, piece));
        return new WarmStart(best, cuts);
    }
}
