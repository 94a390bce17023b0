package org.tfp.internal.pieces.tree;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.Duals;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.pricing.BestPieces;
import org.tfp.internal.pieces.pricing.PiecePricer;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.simplex.SimplexBackend;
import org.tfp.internal.tree.Tree;
import org.tfp.mip.Backend;
import org.tfp.mip.SolverException;

/**
 * Branch-cut-and-price over pieces, for one {@link Target}. The root is cut and priced over all columns. Then those whose
 * reduced cost leaves them a chance are listed, and the nodes price among these alone.
 */
public final class PieceTree implements AutoCloseable {
    private static final int CORE_PER_PERSON = 4;
    private static final int KEPT_PER_PERSON = 30;
    private static final int NEW_PER_PERSON = 10;
    private static final double NEAR_MISS = 0.3;
    private static final int ROOT_PASSES = 3;
    private static final int LEAST_SIZE_TO_PRICE_FIRST = 7;
    private static final int LEAST_PEOPLE_TO_PRICE_FIRST = 1000;
    // Reduced costs below this, in the scale of the duals, are rounding errors.
    private static final long NOISE = 16;
    // How many times the whole total a breach beyond the budget costs.
    private static final int BREACH_WEIGHT = 16;

    private final Run run;
    private final Backend solver;
    private final Target target;
    private final Scope scope;
    private final MasterRows rows;
    private final PiecePricer pricer;
    private final CutRounds cuts;
    private RestrictedMaster master;
    private WarmStart warmStart;

    /** The master's column for breaches beyond the budget. */
    private int boughtBreaches;

    /** On the scope's own total, for the formations that have not been found. */
    private long bound = Prices.NONE;

    private int unpacked;

    private PieceTree(Run run, Backend solver, Target target, WarmStart start) {
        this.run = run;
        this.solver = solver;
        this.target = target;
        scope = target.scope;
        rows = scope.rows(target.mostBreaches);
        pricer = new PiecePricer(scope, rows, target::mustStop);
        cuts = new CutRounds(run, target);
        warmStart = start;
        ColumnPool pool = new ColumnPool();
        pool.addAll(start.columns());
        master = open(
                pool,
                column -> column < CORE_PER_PERSON * scope.people.length,
                start.mostUplift() >= target.mostUplift ? start.cuts() : List.of());
    }

    /** Lends a tree to the action, which ends early if the tree's solver fails. Later trees then get another solver. */
    public static void use(Run run, Target target, WarmStart start, Consumer<PieceTree> action) {
        boolean onBackend = run.usesBackend(
                target.scope.people.length + 2 * run.scaled().places().places());
        try (PieceTree tree = new PieceTree(run, onBackend ? run.backend() : SimplexBackend.INSTANCE, target, start)) {
            action.accept(tree);
        } catch (SolverException failure) {
            if (onBackend) {
                run.backend().report(failure);
            } else {
                run.counters().count(Event.SIMPLEX_FAILURE);
            }
        }
    }

    /** No formation within the target's limits on breaches and uplift has a higher total; negative if there is none. */
    public long bound() {
        return Math.max(bound < 0 ? -1 : bound + scope.fixedTotal, target.bestTotal());
    }

    /** Whether nothing more is there to be found. */
    public boolean isDone() {
        return bound < target.least();
    }

    /** Whether the relaxation has shown itself too loose for the rules. */
    public boolean failsToPack() {
        return !isDone() && unpacked > 0;
    }

    /** The columns that looked best at the root, and the cuts that bound there. */
    public WarmStart warmStart() {
        return warmStart;
    }

    /** A lower bound on the breaches, up to the target's budget. For a tree that is not used otherwise. */
    public int leastBreaches() {
        master.lp().setRowBounds(rows.breachRow(), -SparseProgram.FREE, 0);
        // Every formation has a total of at least 0, so it must buy enough breaches to come down to the bound.
        long value = price(Prices.ANY + 1);
        return value >= 0 ? 0 : (int) Math.min(target.mostBreaches, -Math.floorDiv(value, breachCost()));
    }

    /** Prices and cuts the root, and says whenever its bound has fallen. */
    public void boundRoot(Runnable onBound) {
        // Where a root takes long, this gives a bound soon, and spares cuts that more columns would leave idle.
        if (master.cuts().isEmpty()
                && (scope.model.mostMembers() >= LEAST_SIZE_TO_PRICE_FIRST
                        || scope.people.length >= LEAST_PEOPLE_TO_PRICE_FIRST)) {
            bound = price(target.least());
            onBound.run();
        }
        double cutTo = Double.NEGATIVE_INFINITY;
        for (int pass = 0;
                pass < ROOT_PASSES
                        && !isDone()
                        && !target.mustStop(0)
                        && (pass == 0 || master.objective() > cutTo + 0.1);
                pass++) {
            cuts.solve(master, true);
            cutTo = master.objective();
            bound = Math.min(bound, price(target.least()));
            onBound.run();
        }
    }

    /** Looks for formations among the columns at hand, if the bound is this many spreads above the total sought. */
    public void dive(long mostNodes, double leastRoom) {
        if ((double) (bound - target.least()) >= leastRoom * run.scaled().scoreSpread()) {
            search(true, mostNodes);
        }
    }

    /** Tries to finish. If more columns than this have a chance, it searches the best of them and proves nothing. */
    public void prove(int mostColumns, long mostNodes) {
        long least = target.least();
        long priced = isDone() ? bound : price(least);
        bound = Math.min(bound, priced);
        if (bound < least || priced == Prices.NONE) {
            return;
        }
        BestPieces best = new BestPieces(mostColumns, -master.slack(least));
        if (pricer.search(master.duals(), best.threshold(), best)) {
            run.counters().add(Event.COLUMN, best.pieces().count);
            long leastInCore = -IntStream.range(0, best.pieces().count)
                    .mapToLong(column -> -best.reducedCost(column))
                    .sorted()
                    .limit((long) CORE_PER_PERSON * scope.people.length)
                    .reduce(NOISE, Math::max);
            int[] room = {2 * CORE_PER_PERSON * scope.people.length};
            List<Cut> binding = bindingCuts();
            master.close();
            master = open(best.pieces(), column -> best.reducedCost(column) >= leastInCore && room[0]-- > 0, binding);
            long left = search(false, mostNodes);
            if (best.isWhole()) {
                bound = Math.min(bound, Math.max(left, target.least() - 1));
            } else {
                run.counters().count(Event.TRUNCATED_LIST);
            }
        }
    }

    @Override
    public void close() {
        master.close();
    }

    private RestrictedMaster open(ColumnPool pool, IntPredicate inCore, List<Cut> known) {
        RestrictedMaster opened =
                new RestrictedMaster(run, solver, rows, pool, true, warmStart.duals(), target::mustStop);
        // Breaches beyond the budget can be bought, which keeps the LP feasible and so gives pricing duals to go by.
        boughtBreaches = opened.lp()
                .addColumn(
                        -breachCost(),
                        Math.max(
                                target.mostBreaches,
                                run.scaled().clauses().requests().size()
                                        + (scope.model.places.isPresent() ? scope.people.length : 0)),
                        new Terms().add(rows.breachRow(), -1));
        known.forEach(opened::addCut);
        IntStream.range(0, pool.count).filter(opened::isAlive).filter(inCore).forEach(opened::addToCore);
        return opened;
    }

    private long breachCost() {
        return BREACH_WEIGHT * (run.scaled().mostTotal() + 1);
    }

    /** Returns the bound on the pool's formations that it left unsearched. */
    private long search(boolean diving, long mostNodes) {
        PieceNodes nodes = new PieceNodes(run, master, target, cuts, diving);
        Tree<PieceNode> tree = Tree.depthFirst(new PieceNode(List.of(), true, bound))
                .search(
                        nodes,
                        () -> nodes.visited > mostNodes
                                || nodes.unpacked > run.tuning().mostUnpackedLeaves
                                || target.mustStop(0));
        unpacked = nodes.unpacked > run.tuning().mostUnpackedLeaves || (!diving && nodes.visited <= mostNodes)
                ? nodes.unpacked
                : 0;
        return tree.bound();
    }

    /** Column generation over all columns, until none is missing or the bound, which it returns, is below {@code least}. */
    private long price(long least) {
        long certified = master.solve(least, this::addBest, RestrictedMaster.Separator.NONE);
        if (certified != RestrictedMaster.INFEASIBLE && certified != Prices.NONE) {
            ColumnPool kept = master.pool.best(
                    column -> master.isAlive(column) ? master.reducedCost(column) : Prices.ANY,
                    KEPT_PER_PERSON * scope.people.length);
            // The duals of an LP that buys breaches are far from those of any other.
            double[] duals = master.lp().value(boughtBreaches) > 0
                    ? warmStart.duals()
                    : IntStream.range(0, rows.breachRow())
                            .mapToDouble(master.lp()::dual)
                            .toArray();
            warmStart = new WarmStart(kept, duals, bindingCuts(), target.mostUplift);
        }
        return certified;
    }

    private long addBest(Duals duals) {
        // Near misses are taken too, since the next duals would want many of them.
        long nearMiss = -(long) (NEAR_MISS * run.scaled().scoreSpread() * (double) duals.scale());
        BestPieces best = new BestPieces(NEW_PER_PERSON * scope.people.length, nearMiss < 0 ? nearMiss : NOISE);
        if (!pricer.search(
                duals,
                best.threshold(),
                (piece, value) -> piece.isIn(master.pool) ? best.threshold() : best.visit(piece, value))) {
            return Prices.NONE;
        }
        master.pool.addAll(best.pieces());
        run.counters().add(Event.COLUMN, best.pieces().count);
        double gains = LongStream.of(best.shares(scope))
                .mapToDouble(share -> (double) Math.max(NOISE, share))
                .sum();
        return gains < 0x1p52 ? (long) gains : Prices.NONE;
    }

    private List<Cut> bindingCuts() {
        return IntStream.range(0, master.cuts().size())
                .filter(cut -> Math.abs(master.dualOfCut(cut)) > 1e-6)
                .mapToObj(master.cuts()::get)
                .toList();
    }
}
