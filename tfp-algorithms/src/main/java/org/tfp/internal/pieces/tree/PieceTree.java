package org.tfp.internal.pieces.tree;

import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.pieces.lp.BestPieces;
import org.tfp.internal.pieces.lp.PieceCut;
import org.tfp.internal.pieces.lp.PieceLp;
import org.tfp.internal.pieces.lp.PiecePricer;
import org.tfp.internal.pieces.model.PiecePool;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Branch-cut-and-price over pieces, for one {@link Quest}. The root is cut and priced over all pieces. Then the pieces
 * whose reduced cost leaves them a chance are enumerated, and the search below the root prices among those alone.
 */
public final class PieceTree implements AutoCloseable {
    private static final int CORE_PER_PERSON = 4;
    private static final int KEPT_PER_PERSON = 30;
    private static final int NEW_PIECES_PER_PERSON = 10;
    private static final double NEAR_MISS = 0.3;
    private static final int ROOT_PASSES = 3;

    // Reduced costs below this, in the scale of the duals, are rounding errors.
    private static final long NOISE = 16;

    // How many times the whole total a breach costs while their least number is sought.
    private static final int BREACH_WEIGHT = 16;

    private final Run run;
    private final Quest quest;
    private final Scope scope;
    private final PieceLp lp;
    private final PiecePricer pricer;
    private final CutLoop cutLoop;
    private final PieceSearch search;
    private WarmStart lessons;

    /** What the pieces outside the pool could add to the last bound, in the scale of the duals. */
    private long unpriced;

    /** On the scope's own total, for the formations that have not been found. */
    private long bound = Prices.NONE;

    public PieceTree(Run run, Quest quest, WarmStart start) {
        this.run = run;
        this.quest = quest;
        scope = quest.scope;
        lp = new PieceLp(scope, run);
        pricer = new PiecePricer(scope.model, quest::mustStop);
        AnsweringSeparator answering = new AnsweringSeparator(scope.model);
        cutLoop = new CutLoop(run, lp, quest, answering);
        search = new PieceSearch(run, lp, quest, answering, cutLoop);
        lessons = start;
        load(start);
    }

    /** No formation within the quest's limits on breaches and uplift has a higher total; negative if there is none. */
    public long bound() {
        return bound < 0 && quest.bestTotal() < 0 ? -1 : Math.max(bound + scope.fixedTotal, quest.bestTotal());
    }

    /** Whether nothing more is there to be found. */
    public boolean isDone() {
        return bound < quest.least();
    }

    public boolean failsToPack() {
        return !isDone() && search.failsToPack();
    }

    /** The pieces that looked best at the root, and the cuts that bound there. They hold for any lower uplift too. */
    public WarmStart lessons() {
        return lessons;
    }

    /** A lower bound on the breaches, whatever the quest's budget. For a tree that is not used otherwise. */
    public int leastBreaches() {
        ScaledInstance scaled = run.scaled();
        long cost = BREACH_WEIGHT
                * (IntStream.of(scope.people)
                                .mapToLong(scaled.completions()::bestUtility)
                                .sum()
                        + 1);
        int most = scaled.clauses().requests().size()
                + scope.people.length * scaled.instance().requests().size();
        lp.sellBreaches(most, cost);
        // Every formation has a total of at least 0, so it must buy enough breaches to come down to the bound.
        long value = price(Prices.ANY + 1);
        return quest.mostBreaches + (value >= 0 ? 0 : (int) Math.min(most, -Math.floorDiv(value, cost)));
    }

    /** Cuts and prices the root. */
    public void boundRoot() {
        double cutTo = Double.NEGATIVE_INFINITY;
        for (int pass = 0;
                pass < ROOT_PASSES && !isDone() && !quest.mustStop(0) && (pass == 0 || lp.objective() > cutTo + 0.1);
                pass++) {
            cutLoop.run(true);
            cutTo = lp.objective();
            bound = Math.min(bound, price(quest.least()));
        }
    }

    /** Looks for formations among the pieces at hand. */
    public void dive(long mostNodes, double leastRoom) {
        // With next to no room above the total sought, a proof is as quick.
        if ((double) (bound - quest.least()) >= leastRoom * run.scaled().scoreSpread()) {
            search.dive(mostNodes);
        }
    }

    /** Tries to finish. If more pieces than this have a chance, it searches the best of them and proves nothing. */
    public void prove(int mostPieces, long mostNodes) {
        if (!isDone()) {
            bound = Math.min(bound, price(quest.least()));
        }
        long least = quest.least();
        if (bound < least || quest.mustStop(0)) {
            return;
        }
        long threshold = -lp.slack(least) - unpriced;
        BestPieces best = new BestPieces(mostPieces, threshold);
        if (pricer.search(scope, lp.duals(), threshold, best)) {
            run.counters().columns.add(best.pieces().count);
            List<PieceCut> binding = bindingCuts();
            PiecePool pieces = best.pieces();
            long leastInCore = Math.min(
                    -NOISE,
                    -IntStream.range(0, pieces.count)
                            .mapToLong(piece -> -best.reducedCost(piece))
                            .sorted()
                            .limit((long) CORE_PER_PERSON * scope.people.length)
                            .max()
                            .orElse(0));
            lp.load(
                    pieces,
                    piece -> best.reducedCost(piece) >= leastInCore,
                    binding,
                    quest.mostBreaches - scope.fixedBreaches);
            if (search.prove(mostNodes) && best.isWhole()) {
                bound = Math.min(bound, quest.least() - 1);
            }
        }
    }

    @Override
    public void close() {
        lp.close();
    }

    private void load(WarmStart start) {
        PiecePool pool = new PiecePool();
        IntStream.range(0, start.pieces().count).forEach(piece -> pool.add(start.pieces(), piece));
        lp.load(
                pool,
                piece -> piece < CORE_PER_PERSON * scope.people.length,
                start.cuts(),
                quest.mostBreaches - scope.fixedBreaches);
    }

    /** Column generation over all pieces, until none is missing or the bound, which it returns, is below {@code least}. */
    private long price(long least) {
        while (!quest.mustStop(lp.takeWork())) {
            lp.solve(least);
            if (run.isOver()) {
                break;
            }
            PiecePricer.Duals duals = lp.duals();
            // Near misses are taken too, since the next duals would want many of them.
            long nearMiss = -(long) (NEAR_MISS * run.scaled().scoreSpread() * (double) duals.scale());
            BestPieces best =
                    new BestPieces(NEW_PIECES_PER_PERSON * scope.people.length, nearMiss < 0 ? nearMiss : NOISE);
            PiecePricer.Visitor ifNew =
                    (piece, value) -> lp.pool().contains(piece) ? best.threshold() : best.visit(piece, value);
            if (!pricer.search(scope, duals, best.threshold(), ifNew)) {
                break;
            }
            // A formation has at most as many pieces as people, and those that pricing passed over are below its
            // threshold.
            double missed = IntStream.range(0, best.pieces().count)
                    .mapToLong(best::reducedCost)
                    .filter(value -> value >= NOISE)
                    .asDoubleStream()
                    .sum();
            double gains = (double) Math.max(NOISE, best.threshold()) * scope.people.length + missed;
            long certified = gains < 0x1p52 ? lp.bound((long) gains) : Prices.NONE;
            // What is missing may be too little to change the bound.
            if (missed == 0 || certified < least || (certified <= lp.bound(0) && certified < Prices.NONE)) {
                unpriced = (long) gains;
                if (certified != PieceLp.INFEASIBLE) {
                    lessons = WarmStart.of(
                            lp.pool(), lp::reducedCost, KEPT_PER_PERSON * scope.people.length, bindingCuts());
                }
                return certified;
            }
            IntStream.range(0, best.pieces().count).forEach(piece -> lp.pool().add(best.pieces(), piece));
            run.counters().columns.add(best.pieces().count);
            lp.takeInNewPieces();
        }
        return Prices.NONE;
    }

    private List<PieceCut> bindingCuts() {
        return IntStream.range(0, lp.cuts().size())
                .filter(cut -> Math.abs(lp.dualOfCut(cut)) > 1e-6)
                .mapToObj(lp.cuts()::get)
                .toList();
    }
}
