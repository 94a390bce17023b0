package org.tfp.internal.pieces.pricing;

import java.util.Arrays;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.pieces.model.Piece;
import org.tfp.internal.pieces.model.Scope;

/** Keeps about so many of the best pieces that pricing finds, by raising the threshold whenever it has too many. */
public final class BestPieces implements PiecePricer.Visitor {
    private final int wanted;
    private ColumnPool found = new ColumnPool();
    private long[] values = new long[64];
    private long threshold;
    private boolean whole = true;

    public BestPieces(int wanted, long threshold) {
        this.wanted = wanted;
        this.threshold = threshold;
    }

    @Override
    public long visit(Piece piece, long reducedCost) {
        if (piece.addTo(found)) {
            values = found.count > values.length ? Arrays.copyOf(values, 2 * found.count) : values;
            values[found.count - 1] = reducedCost;
        }
        if (found.count >= 2 * wanted) {
            dropWorseHalf();
        }
        return threshold;
    }

    public ColumnPool pieces() {
        return found;
    }

    public long reducedCost(int piece) {
        return values[piece];
    }

    /** Every piece that reaches this was kept. */
    public long threshold() {
        return threshold;
    }

    /** Whether the threshold is still the first. */
    public boolean isWhole() {
        return whole;
    }

    /** By row: shares such that no column's reduced cost, found or not, is above the sum of its people's. */
    public long[] shares(Scope scope) {
        long unseen = threshold - 1;
        long[] shares = new long[scope.people.length];
        Arrays.fill(shares, unseen > 0 ? unseen : -(-unseen / scope.model.mostMembers()));
        for (int piece = 0; piece < found.count; piece++) {
            long share = -Math.floorDiv(-values[piece], found.size(piece));
            for (int entry = found.starts[piece]; entry < found.starts[piece + 1]; entry++) {
                int row = scope.rowOf[found.members.values[entry]];
                shares[row] = Math.max(shares[row], share);
            }
        }
        return shares;
    }

    private void dropWorseHalf() {
        long[] rising = Arrays.copyOf(values, found.count);
        Arrays.sort(rising);
        long last = rising[found.count - wanted];
        ColumnPool kept = new ColumnPool();
        int ties = wanted
                - (int) Arrays.stream(rising).filter(value -> value > last).count();
        for (int piece = 0; piece < found.count; piece++) {
            if (values[piece] > last || (values[piece] == last && ties-- > 0)) {
                values[kept.count] = values[piece];
                kept.add(found, piece);
            }
        }
        found = kept;
        threshold = Math.max(threshold, last + 1);
        whole = false;
    }
}
