package org.tfp.internal.pieces.pricing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.Gluing;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.CutIndex;
import org.tfp.internal.master.Duals;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.pieces.model.Compositions;
import org.tfp.internal.pieces.model.ConnectedSets;
import org.tfp.internal.pieces.model.Piece;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.scaled.Prices;

/** Finds, among all of a model's columns, those whose reduced cost reaches a threshold. One thread uses one. */
public final class PiecePricer {
    /** Receives each legal column that reaches the threshold, and returns the threshold from here on. */
    @FunctionalInterface
    public interface Visitor {
        long visit(Piece piece, long reducedCost);
    }

    private static final int WORK_BETWEEN_POLLS = 1 << 17;
    private static final long WORK_PER_PERSON = 100;

    private final Scope scope;
    private final MasterRows rows;
    private final PieceModel model;
    private final LongPredicate stop;
    private final CutPrices cutPrices;
    private final ConnectedSets sets;
    private final Piece piece;
    private final long[] values;
    /** Those who may be in the columns that are sought now. */
    private int[] people = {};

    private long threshold;

    public PiecePricer(Scope scope, MasterRows rows, LongPredicate stop) {
        this.scope = scope;
        this.rows = rows;
        this.stop = stop;
        model = scope.model;
        cutPrices = new CutPrices(model);
        sets = new ConnectedSets(model, model.largestPiece, rows.mostBreaches(), cutPrices, stop);
        piece = new Piece(model);
        values = new long[model.scaled.people()];
    }

    /** Returns false if it was stopped. */
    public boolean search(Duals duals, long firstThreshold, Visitor visitor) {
        Gluing.Visitor exact = exactly(duals, firstThreshold, visitor);
        cutPrices.load(duals);
        return atEachPlace(duals, () -> {
            IntStream.of(people).forEach(person -> values[person] += cutPrices.most(person));
            long[] bonuses = bonuses(duals);
            return model.glued
                    ? new TeamGluer(duals, bonuses, exact).search()
                    : search(sets, duals, bonuses, threshold, (members, size, value) -> exact.visit(members, size));
        });
    }

    /** The same, among the pieces that greedy growth from each person meets. Not for a glued model. */
    public void searchGreedily(Duals duals, long firstThreshold, SplittableRandom random, Visitor visitor) {
        Gluing.Visitor exact = exactly(duals, firstThreshold, visitor);
        atEachPlace(duals, () -> {
            sets.growGreedily(
                    people, values, duals.scale(), random, (members, size, value) -> exact.visit(members, size));
            return true;
        });
    }

    /** Sets the people and their values for each place in turn, or once if there are none, for as long as the search returns true. */
    private boolean atEachPlace(Duals duals, BooleanSupplier search) {
        PlaceSlots places = model.scaled.places();
        long[] prices = duals.values();
        for (int each = 0; each < Math.max(1, places.places()); each++) {
            int place = each;
            piece.place = place;
            people = places.isEmpty()
                    ? scope.people
                    : IntStream.of(scope.people)
                            .filter(person -> !places.isBarred(person, place)
                                    && (rows.mostBreaches() > 0 || !places.isOutside(person, place)))
                            .toArray();
            for (int person : people) {
                values[person] = model.mostBase(person) * duals.scale() - prices[scope.rowOf[person]];
                if (!places.isEmpty()) {
                    values[person] += model.scaled.placeWorth(person, place) * duals.scale()
                            - (places.isOutside(person, place) ? prices[rows.breachRow()] : 0);
                }
            }
            if (!search.getAsBoolean() || (!places.isEmpty() && stop.test(WORK_PER_PERSON * people.length))) {
                return false;
            }
        }
        return true;
    }

    /** By size: the most that a column gains from the rows of its kind. */
    private long[] bonuses(Duals duals) {
        long[] bonuses = new long[model.mostMembers() + 1];
        Arrays.fill(bonuses, Prices.ANY);
        for (int row = 0; row < model.compositions.rows(); row++) {
            int size = model.compositions.size(row);
            bonuses[size] = Math.max(bonuses[size], -rows.ofKind(row).times(duals.values()));
        }
        model.places.ifPresent(places -> {
            for (int size = 1; size <= (model.glued ? model.mostMembers() : model.largestPiece); size++) {
                int kind = places.kind(piece.place, size);
                bonuses[size] = kind == Compositions.NONE
                        ? Prices.ANY
                        : -rows.ofKind(kind).times(duals.values());
            }
        });
        return bonuses;
    }

    private boolean search(
            ConnectedSets among, Duals duals, long[] bonuses, long least, ConnectedSets.Visitor visitor) {

        return among.search(people, values, duals.scale(), duals.values()[rows.breachRow()], bonuses, least, visitor);
    }

    private Gluing.Visitor exactly(Duals duals, long firstThreshold, Visitor visitor) {
        long[] prices = duals.values();
        threshold = firstThreshold;
        CutIndex binding = new CutIndex(values.length, true);
        IntList cutRows = new IntList();
        for (int cut = 0; cut < duals.cuts().size(); cut++) {
            if (prices[rows.sides.length + cut] != 0) {
                binding.add(duals.cuts().get(cut));
                cutRows.add(rows.sides.length + cut);
            }
        }
        Runnable judge = () -> {
            long value = piece.total * duals.scale() - rows.ofKind(piece.kind).times(prices);
            for (int place = 0; place < piece.size; place++) {
                value -= prices[scope.rowOf[piece.members[place]]];
            }
            binding.meet(piece.members, piece.utilities, 0, cutRows.size > 0 ? piece.size : 0, piece.kind);
            for (int index = 0; index < binding.met.size; index++) {
                value -= prices[cutRows.values[binding.met.values[index]]] * binding.coefficients.values[index];
            }
            if (value >= threshold && piece.isLegal() && piece.breaches <= rows.mostBreaches()) {
                value -= piece.breaches * prices[rows.breachRow()];
                threshold = value >= threshold ? visitor.visit(piece, value) : threshold;
            }
        };
        return (members, size) -> {
            piece.forEachForm(members, size, judge);
            return threshold;
        };
    }

    /** Every piece of a team but its largest fills half of it at most. So those are listed, and the largest is searched for. */
    private final class TeamGluer {
        private final Duals duals;

        private final long[] bonusByTeamSize;
        private final Gluing.Visitor exact;
        private final Gluing gluing = new Gluing(model.scaled, model.links);
        private long reported;
        private boolean stopped;

        TeamGluer(Duals duals, long[] bonusByTeamSize, Gluing.Visitor exact) {
            this.duals = duals;

            this.bonusByTeamSize = bonusByTeamSize;
            this.exact = exact;
        }

        boolean search() {
            int half = Math.max(1, Math.min(model.largestPiece, model.mostMembers() / 2));
            boolean listed = PiecePricer.this.search(
                    new ConnectedSets(model, half, rows.mostBreaches(), cutPrices, stop),
                    duals,
                    new long[half + 1],
                    Prices.ANY,
                    (members, size, value) -> {
                        int breaches = piece.breachesAsPiece(members, size);
                        if (breaches <= rows.mostBreaches()) {
                            gluing.add(members, size, closedValue(members, size, value, breaches), breaches);
                        }
                        return Prices.ANY;
                    });
            gluing.prepare();
            long[] bonuses = new long[bonusByTeamSize.length];
            Arrays.setAll(bonuses, lead -> IntStream.of(model.scaled.padding().sizes())
                    .filter(size -> size >= lead && bonusByTeamSize[size] > Prices.ANY)
                    .mapToLong(size -> gluing.best(lead, size - lead) + bonusByTeamSize[size])
                    .reduce(Prices.ANY, Math::max));
            return listed && PiecePricer.this.search(sets, duals, bonuses, threshold, this::lead) && !stopped;
        }

        private long lead(int[] members, int count, long value) {
            int breaches = piece.breachesAsPiece(members, count);
            for (int size : model.scaled.padding().sizes()) {
                if (size >= count
                        && bonusByTeamSize[size] > Prices.ANY
                        && breaches <= rows.mostBreaches()
                        && !stopped) {
                    long own = closedValue(members, count, value, breaches) + bonusByTeamSize[size];
                    gluing.complete(members, count, own, size, rows.mostBreaches() - breaches, threshold, this::team);
                }
            }
            return poll();
        }

        private long team(int[] members, int size) {
            exact.visit(members, size);
            return poll();
        }

        private long poll() {
            if (gluing.work() - reported > WORK_BETWEEN_POLLS) {
                stopped |= stop.test(gluing.work() - reported);
                reported = gluing.work();
            }
            return stopped ? Prices.NONE : threshold;
        }

        private long closedValue(int[] members, int size, long value, int breaches) {
            return value - cutPrices.unearned(members, size, 0) - breaches * duals.values()[rows.breachRow()];
        }
    }
}
