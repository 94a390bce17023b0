package org.tfp.internal.pieces.lp;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.pieces.model.ConnectedSets;
import org.tfp.internal.pieces.model.Piece;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.scaled.Prices;

/** Finds, among all pieces, those whose reduced cost under some duals reaches a threshold. One thread uses one. */
public final class PiecePricer {
    /**
     * Whole-number duals of a scope's rows, and then of some cuts.
     *
     * @param scale what utilities are multiplied by; 0 for a ray
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
    public record Duals(long[] values, long scale, List<PieceCut> cuts) {}

    /** Receives each legal piece that reaches the threshold, and returns the threshold from here on. */
    @FunctionalInterface
    public interface Visitor {
        long visit(Piece piece, long reducedCost);
    }

    private final PieceModel model;
    private final ConnectedSets sets;
    private final Piece piece;
    private final long[] values;
    private long threshold;

    public PiecePricer(PieceModel model, LongPredicate stop) {
        this.model = model;
        sets = new ConnectedSets(model, stop);
        piece = new Piece(model);
        values = new long[model.scaled.people()];
    }

    /** Returns false if it was stopped. */
    public boolean search(Scope scope, Duals duals, long firstThreshold, Visitor visitor) {
        ConnectedSets.Visitor exact = exactly(scope, duals, firstThreshold, visitor);
        long[] bonuses = new long[model.mostMembers() + 1];
        Arrays.fill(bonuses, Prices.ANY);
        for (int row = 0; row < model.compositions.rows(); row++) {
            int size = model.compositions.size(row);
            bonuses[size] = Math.max(bonuses[size], -duals.values[scope.compositionRow(row)]);
        }
        // Breaches and subset-row cuts only lower a piece's value. Answering cuts may raise it.
        AnswerBonuses answers = new AnswerBonuses(scope, duals);
        IntStream.of(scope.people).forEach(person -> values[person] += answers.most(person));
        return sets.search(scope.people, values, duals.scale, bonuses, answers::unearned, firstThreshold, exact);
    }

    /** The same, among the pieces that greedy growth from each person meets. */
    public void searchGreedily(
            Scope scope, Duals duals, long firstThreshold, SplittableRandom random, Visitor visitor) {
        ConnectedSets.Visitor exact = exactly(scope, duals, firstThreshold, visitor);
        sets.growGreedily(scope.people, values, duals.scale, random, exact);
    }

    private ConnectedSets.Visitor exactly(Scope scope, Duals duals, long firstThreshold, Visitor visitor) {
        threshold = firstThreshold;
        for (int person : scope.people) {
            values[person] = model.mostBase(person) * duals.scale - duals.values[scope.rowOf[person]];
        }
        CutIndex binding = new CutIndex(values.length);
        IntList rows = new IntList();
        for (int cut = 0; cut < duals.cuts.size(); cut++) {
            if (duals.values[scope.rows() + cut] != 0) {
                binding.add(duals.cuts.get(cut));
                rows.add(scope.rows() + cut);
            }
        }
        Runnable judge = () -> {
            long value = piece.total * duals.scale - duals.values[scope.compositionRow(piece.row)];
            for (int place = 0; place < piece.size; place++) {
                value -= duals.values[scope.rowOf[piece.members[place]]];
            }
            binding.meet(piece.members, piece.utilities, 0, rows.size > 0 ? piece.size : 0);
            for (int index = 0; index < binding.met.size; index++) {
                value -= duals.values[rows.values[binding.met.values[index]]] * binding.coefficients.values[index];
            }
            if (value >= threshold && piece.isLegal()) {
                value -= piece.breaches * duals.values[scope.breachRow()];
                threshold = value >= threshold ? visitor.visit(piece, value) : threshold;
            }
        };
        return (members, size) -> {
            piece.forEachForm(members, size, judge);
            return threshold;
        };
    }
}
