package org.tfp.internal.pieces.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.pieces.model.Compositions;
import org.tfp.internal.pieces.model.PiecePool;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.mip.Limits;
import org.tfp.mip.SolverException;

/**
 * The relaxation over a pool of pieces, on the backend. The LP holds a core of the pool and takes in more through the
 * column hook; bounds are over every piece of the pool that branching has left alive, in whole numbers.
 */
public final class PieceLp implements AutoCloseable {
    /** The bound of a relaxation with no solution. */
    public static final long INFEASIBLE = Prices.ANY;

    private static final int NOT_IN_CORE = -1;
    private static final double NOISE = 1e-6;

    public final Scope scope;

    private final CheckedLp lp;
    private final Limits limits;
    private final List<Compositions.Step> steps;
    private final Terms terms = new Terms();
    private PiecePool pool = new PiecePool();
    private CutIndex index;

    /** By cut: the pieces in it, each once for every unit of its coefficient. */
    private final List<IntList> piecesOfCut = new ArrayList<>();

    private IntList[] piecesOf = {};
    private final IntList columnOf = new IntList();
    private final IntList core = new IntList();
    private final BitSet dead = new BitSet();
    private final IntList killed = new IntList();
    private long[] reducedCosts = {};
    private int breaches;
    private long scaledBound;
    private long target;
    private long work;

    public PieceLp(Scope scope, Run run) {
        this.scope = scope;
        lp = new CheckedLp(run.backend(), run.scaled().scoreSpread());
        limits = Limits.none().withCancellation(run::isOver);
        steps = scope.model.compositions.steps();
        index = new CutIndex(0);
    }

    /** Begins again with these pieces, cuts and budget of breaches. */
    public void load(PiecePool pieces, IntPredicate inCore, List<PieceCut> cuts, int mostBreaches) {
        lp.clear();
        pool = pieces;
        breaches = mostBreaches;
        index = new CutIndex(scope.rowOf.length);
        piecesOf = IntList.lists(scope.people.length);
        piecesOfCut.clear();
        Stream.of(columnOf, core, killed).forEach(list -> list.size = 0);
        dead.clear();
        for (int row = 0; row < scope.rows(); row++) {
            lp.addRow(
                    row == scope.breachRow() ? -SparseProgram.FREE : scope.side(row),
                    row == scope.breachRow() ? breaches : scope.side(row),
                    terms.clear());
        }
        steps.forEach(step -> lp.addColumn(0, scope.mostUses(step), scope.terms(step, terms)));
        lp.addColumn(0, 0, terms.clear().add(scope.breachRow(), -1));
        cuts.forEach(this::addCut);
        takeInNewPieces();
        IntStream.range(0, pool.count).filter(inCore).forEach(this::addToCore);
    }

    /** Lets up to so many breaches beyond the budget be bought, each at a cost. */
    public void sellBreaches(int most, long cost) {
        lp.setBounds(steps.size(), 0, most);
        lp.setCost(steps.size(), -cost);
    }

    public PiecePool pool() {
        return pool;
    }

    public List<PieceCut> cuts() {
        return index.cuts;
    }

    /** The pieces that hold a person, dead or alive. */
    public IntList piecesOf(int person) {
        return piecesOf[scope.rowOf[person]];
    }

    /** Call after adding to {@link #pool()}. */
    public void takeInNewPieces() {
        for (int piece = columnOf.size; piece < pool.count; piece++) {
            columnOf.add(NOT_IN_CORE);
            for (int entry = pool.starts[piece]; entry < pool.starts[piece + 1]; entry++) {
                piecesOf(pool.members.values[entry]).add(piece);
            }
            meet(piece);
            for (int met = 0; met < index.met.size; met++) {
                for (int unit = 0; unit < index.coefficients.values[met]; unit++) {
                    piecesOfCut.get(index.met.values[met]).add(piece);
                }
            }
        }
    }

    public void addCut(PieceCut cut) {
        IntList pieces = new IntList();
        terms.clear();
        for (int place = 0; place < cut.people.length; place++) {
            IntList own = piecesOf(cut.people[place]);
            for (int each = 0; each < own.size; each++) {
                int piece = own.values[each];
                int count = 0;
                for (int other = 0; other < cut.people.length; other++) {
                    int entry = pool.entryOf(piece, cut.people[other]);
                    count += entry >= 0 && pool.utilities.values[entry] > cut.thresholds[other] ? 1 : 0;
                    // A piece is counted under the first of the cut's people whom it holds.
                    if (entry >= 0 && other < place) {
                        count = 0;
                        break;
                    }
                }
                IntStream.range(0, cut.coefficient(count)).forEach(unit -> pieces.add(piece));
                terms.add(columnOf.values[piece], columnOf.values[piece] == NOT_IN_CORE ? 0 : cut.coefficient(count));
            }
            work += (long) own.size * cut.people.length;
        }
        index.add(cut);
        piecesOfCut.add(pieces);
        lp.addRow(cut.least(), cut.most(), terms);
    }

    /**
     * Solves over the living pieces, or until the bound is below {@code leastTotal}. Returns the bound on the scope's
     * total, which is {@link Prices#NONE} if the run ended first.
     */
    public long solve(long leastTotal) {
        target = leastTotal;
        CheckedLp.Outcome outcome = lp.solve(limits, this::price);
        if (outcome == CheckedLp.Outcome.INFEASIBLE && scaledBound >= 0) {
            throw new SolverException("its ray is too faint to check");
        }
        return outcome == CheckedLp.Outcome.STOPPED ? Prices.NONE : bound(0);
    }

    /** The optimum over the core alone, which proves nothing; minus infinity if there is none. */
    public double estimate() {
        boolean solved = lp.solve(limits) == CheckedLp.Outcome.OPTIMAL;
        countWork();
        return solved ? (double) lp.bound() / (double) lp.scale() : Double.NEGATIVE_INFINITY;
    }

    /** The last bound, with this much more in the scale of the duals. */
    public long bound(long more) {
        long sum = scaledBound + more;
        return lp.scale() > 0 ? Math.floorDiv(sum, lp.scale()) : sum < 0 ? INFEASIBLE : Prices.NONE;
    }

    public double objective() {
        return (double) scaledBound / (double) lp.scale();
    }

    /** How much the last bound can fall, in the scale of the duals, before it is below this total. */
    public long slack(long total) {
        return scaledBound - total * lp.scale();
    }

    public PiecePricer.Duals duals() {
        long[] values = new long[scope.rows() + index.cuts.size()];
        Arrays.setAll(values, lp::scaledDual);
        return new PiecePricer.Duals(values, lp.scale(), List.copyOf(index.cuts));
    }

    public long reducedCost(int piece) {
        return reducedCosts[piece];
    }

    public double dualOfCut(int cut) {
        return lp.dual(scope.rows() + cut);
    }

    /** The pieces of the last solution. */
    public IntList support() {
        IntList support = new IntList();
        for (int column = 0; column < core.size; column++) {
            if (value(core.values[column]) > NOISE) {
                support.add(core.values[column]);
            }
        }
        return support;
    }

    public double value(int piece) {
        return columnOf.values[piece] == NOT_IN_CORE ? 0 : lp.value(columnOf.values[piece]);
    }

    public double uses(int step) {
        return lp.value(step);
    }

    /** Runs an action with a step's uses held to one side of a number. */
    public void withUses(int step, int split, boolean above, Runnable action) {
        int least = lp.lower(step);
        int most = lp.upper(step);
        lp.setBounds(step, above ? split + 1 : least, above ? most : split);
        action.run();
        lp.setBounds(step, least, most);
    }

    public boolean isAlive(int piece) {
        return !dead.get(piece);
    }

    public int living() {
        return pool.count - killed.size;
    }

    public void kill(int piece) {
        if (isAlive(piece)) {
            killed.add(piece);
            setAlive(piece, false);
        }
    }

    /** Kills the pieces that would take the last bound below this total. */
    public void killByReducedCost(long total) {
        long slack = slack(total);
        for (int piece = dead.nextClearBit(0); piece < pool.count; piece = dead.nextClearBit(piece + 1)) {
            if (reducedCosts[piece] < -slack) {
                kill(piece);
            }
        }
    }

    public int mark() {
        return killed.size;
    }

    /** Revives the pieces killed since the mark. */
    public void backTo(int mark) {
        while (killed.size > mark) {
            setAlive(killed.values[--killed.size], true);
        }
    }

    /** The work done since this was last called. */
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    @Override
    public void close() {
        lp.close();
    }

    private void setAlive(int piece, boolean alive) {
        dead.set(piece, !alive);
        if (columnOf.values[piece] != NOT_IN_CORE) {
            lp.setBounds(columnOf.values[piece], 0, alive ? 1 : 0);
        }
    }

    /** The column hook. The LP's own bound covers the core, and each other piece adds its reduced cost at most once. */
    private void price() {
        countWork();
        measureReducedCosts();
        scaledBound = lp.bound();
        long noise = lp.scale() == 0 ? 0 : (long) (NOISE * (double) lp.scale());
        IntList entering = new IntList();
        for (int piece = dead.nextClearBit(0); piece < pool.count; piece = dead.nextClearBit(piece + 1)) {
            if (reducedCosts[piece] > 0 && columnOf.values[piece] == NOT_IN_CORE) {
                scaledBound = Math.min(Prices.NONE, scaledBound + reducedCosts[piece]);
                if (reducedCosts[piece] > noise) {
                    entering.add(piece);
                }
            }
        }
        if (bound(0) >= target) {
            Arrays.stream(entering.toArray())
                    .boxed()
                    .sorted(Comparator.comparingLong(piece -> -reducedCosts[piece]))
                    .limit(2L * scope.people.length)
                    .forEach(this::addToCore);
        }
    }

    private void countWork() {
        work += 20_000 + 4L * lp.entries() + 20L * lp.iterations() * lp.rows();
    }

    private void measureReducedCosts() {
        if (reducedCosts.length < pool.count) {
            reducedCosts = new long[pool.count + pool.count / 2];
        }
        long[] prices = new long[scope.rowOf.length];
        for (int row = 0; row < scope.people.length; row++) {
            prices[scope.people[row]] = lp.scaledDual(row);
        }
        long breachPrice = lp.scaledDual(scope.breachRow());
        int[] members = pool.members.values;
        for (int piece = dead.nextClearBit(0); piece < pool.count; piece = dead.nextClearBit(piece + 1)) {
            long value = pool.totals[piece] * lp.scale()
                    - lp.scaledDual(scope.compositionRow(pool.rows.values[piece]))
                    - pool.breaches.values[piece] * breachPrice;
            for (int entry = pool.starts[piece]; entry < pool.starts[piece + 1]; entry++) {
                value -= prices[members[entry]];
            }
            reducedCosts[piece] = value;
        }
        work += 3L * living();
        for (int cut = 0; cut < piecesOfCut.size(); cut++) {
            long dual = lp.scaledDual(scope.rows() + cut);
            IntList pieces = piecesOfCut.get(cut);
            for (int each = dual == 0 ? pieces.size : 0; each < pieces.size; each++) {
                reducedCosts[pieces.values[each]] -= dual;
            }
            work += dual == 0 ? 0 : pieces.size / 4;
        }
    }

    private void addToCore(int piece) {
        scope.terms(pool, piece, terms);
        meet(piece);
        for (int met = 0; met < index.met.size; met++) {
            terms.add(scope.rows() + index.met.values[met], index.coefficients.values[met]);
        }
        columnOf.values[piece] = lp.addColumn(pool.totals[piece], 1, terms);
        core.add(piece);
    }

    private void meet(int piece) {
        index.meet(pool.members.values, pool.utilities.values, pool.starts[piece], pool.starts[piece + 1]);
    }
}
