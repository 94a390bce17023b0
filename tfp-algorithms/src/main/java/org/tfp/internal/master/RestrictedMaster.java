package org.tfp.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.mip.Backend;
import org.tfp.mip.Limits;
import org.tfp.mip.SolverException;

/**
 * A relaxation over a pool of columns, on the backend. The LP holds a core of the pool, takes in more through the
 * layer's column hook and takes cuts through its cut hook. Its bounds cover every column that branching has left alive,
 * and are worked out in whole numbers.
 */
public final class RestrictedMaster implements AutoCloseable {
    /** The bound of a relaxation with no solution. */
    public static final long INFEASIBLE = Prices.ANY;

    private static final int NOT_IN_CORE = -1;
    private static final double NOISE = 1e-6;
    private static final int NEW_COLUMNS_PER_ROW = 2;

    /** Finds columns that are not in the pool yet. */
    @FunctionalInterface
    public interface Pricer {
        /** For when the pool holds every column that is wanted. */
        Pricer NONE = duals -> 0;

        /**
         * Is called once the pool has nothing more to offer, and may add to it.
         *
         * @return the most that the columns which were outside the pool can add to the bound, in the scale of the duals;
         *     {@link Prices#NONE} if that is not known
         */
        long price(Duals duals);
    }

    /** Finds cuts that the last solution violates. */
    @FunctionalInterface
    public interface Separator {
        Separator NONE = List::of;

        List<Cut> separate();
    }

    public final MasterRows rows;
    public final ColumnPool pool;
    private final Run run;
    private final CheckedLp lp;
    private final Limits limits;
    private final LongPredicate stop;
    private final boolean answersOnce;
    private final Terms terms = new Terms();
    private final CutIndex index;
    /** By cut: the columns in it, each once for every unit of its coefficient. */
    private final List<IntList> columnsOfCut = new ArrayList<>();

    private final IntList[] columnsOf;
    private final IntList variableOf = new IntList();
    private final IntList core = new IntList();
    private final BitSet dead = new BitSet();
    private final IntList killed = new IntList();
    private long[] reducedCosts = {};
    private int mostUses = 1;
    private long scaledBound;
    private long unpriced;
    private long work;

    /**
     * The transfers become the first variables of {@link #lp()}.
     *
     * @param answersOnce whether a column that answers a cut for two people counts 1, or 2
     * @param guesses at the duals of the equations, or none
     * @param stop is told the work done since it was last asked
     */
    public RestrictedMaster(
            Run run,
            Backend solver,
            MasterRows rows,
            ColumnPool pool,
            boolean answersOnce,
            double[] guesses,
            LongPredicate stop) {
        this.run = run;
        this.rows = rows;
        this.pool = pool;
        this.answersOnce = answersOnce;
        this.stop = stop;
        lp = new CheckedLp(solver, run.scaled().scoreSpread(), guesses);
        limits = Limits.none().withCancellation(run::isOver);
        index = new CutIndex(rows.rowOf.length, answersOnce);
        columnsOf = IntList.lists(rows.seatRows);
        for (int row = 0; row < rows.sides.length; row++) {
            lp.addRow(row == rows.breachRow() ? -SparseProgram.FREE : rows.sides[row], rows.sides[row], terms);
        }
        rows.transfers.forEach(transfer -> lp.addColumn(0, transfer.most(), transfer.terms()));
        takeInNewColumns();
    }

    /** For sides, bounds, and artificial variables. */
    public CheckedLp lp() {
        return lp;
    }

    /** Lifts the columns' own bounds out of reach, so that the rows' duals alone leave no column worth more. */
    public void loosenColumns() {
        mostUses = 2;
    }

    public List<Cut> cuts() {
        return index.cuts;
    }

    /** The columns that hold a seat, dead or alive. */
    public IntList columnsOf(int seat) {
        return columnsOf[rows.rowOf[seat]];
    }

    /** Call after adding to the pool, other than from a pricer. */
    public void takeInNewColumns() {
        for (int column = variableOf.size; column < pool.count; column++) {
            variableOf.add(NOT_IN_CORE);
            dead.set(column, pool.breaches.values[column] > rows.mostBreaches());
            for (int entry = pool.starts[column]; entry < pool.starts[column + 1]; entry++) {
                columnsOf(pool.members.values[entry]).add(column);
            }
            meet(column);
            for (int met = 0; met < index.met.size; met++) {
                for (int unit = 0; unit < index.coefficients.values[met]; unit++) {
                    columnsOfCut.get(index.met.values[met]).add(column);
                }
            }
        }
    }

    public void addToCore(int column) {
        rows.terms(pool, column, terms);
        meet(column);
        for (int met = 0; met < index.met.size; met++) {
            terms.add(rows.sides.length + index.met.values[met], index.coefficients.values[met]);
        }
        variableOf.values[column] = lp.addColumn(pool.totals[column], isAlive(column) ? mostUses : 0, terms);
        core.add(column);
    }

    /** Returns its row. */
    public int addCut(Cut cut) {
        int[] counts = new int[pool.count];
        IntList touched = new IntList();
        for (int place = 0; place < cut.people.length; place++) {
            IntList own = columnsOf(cut.people[place]);
            for (int each = 0; each < own.size; each++) {
                int column = own.values[each];
                if (pool.utilities.values[pool.entryOf(column, cut.people[place])] > cut.thresholds[place]
                        && counts[column]++ == 0) {
                    touched.add(column);
                }
            }
            work += 3L * own.size;
        }
        IntList columns = new IntList();
        terms.clear().add(cut.transfer, cut.transfer == Cut.NO_TRANSFER ? 0 : -1);
        for (int column : touched.toArray()) {
            int coefficient = cut.coefficient(counts[column], pool.kinds.values[column], answersOnce);
            for (int unit = 0; unit < coefficient; unit++) {
                columns.add(column);
            }
            terms.add(variableOf.values[column], variableOf.values[column] == NOT_IN_CORE ? 0 : coefficient);
        }
        index.add(cut);
        columnsOfCut.add(columns);
        return lp.addRow(cut.least(), cut.most(), terms);
    }

    /**
     * Prices and cuts until neither adds anything, or the bound is below the target.
     *
     * @return the bound, which is {@link Prices#NONE} if it was stopped first
     */
    public long solve(long target, Pricer pricer, Separator separator) {
        CheckedLp.Outcome outcome = lp.solve(limits, () -> price(target, pricer), () -> {
            if (bound() >= target && unpriced < Prices.NONE) {
                List<Cut> cuts = separator.separate();
                cuts.forEach(this::addCut);
                run.counters().add(Event.CUT, cuts.size());
            }
        });
        if (outcome == CheckedLp.Outcome.INFEASIBLE && scaledBound >= 0 && unpriced < Prices.NONE) {
            throw new SolverException("its ray is too faint to check");
        }
        unpriced = outcome == CheckedLp.Outcome.STOPPED ? Prices.NONE : unpriced;
        return bound();
    }

    /** The optimum over the core alone, which proves nothing; minus infinity if there is none. */
    public double estimate() {
        boolean solved = lp.solve(limits) == CheckedLp.Outcome.OPTIMAL;
        report();
        return solved ? (double) lp.bound() / (double) lp.scale() : Double.NEGATIVE_INFINITY;
    }

    public long bound() {
        return boundWith(unpriced);
    }

    /** The last bound over the pool, with this much more in the scale of the duals. */
    public long boundWith(long more) {
        long sum = scaledBound + more;
        return sum >= Prices.NONE / 2 || (lp.scale() == 0 && sum >= 0)
                ? Prices.NONE
                : lp.scale() > 0 ? Math.floorDiv(sum, lp.scale()) : INFEASIBLE;
    }

    /** The last bound over the pool, unrounded. */
    public double objective() {
        return (double) scaledBound / (double) lp.scale();
    }

    /** How much the last bound can fall, in the scale of the duals, before it is below this total. */
    public long slack(long total) {
        return scaledBound + unpriced - total * lp.scale();
    }

    public Duals duals() {
        long[] values = new long[rows.sides.length + index.cuts.size()];
        Arrays.setAll(values, lp::scaledDual);
        return new Duals(values, lp.scale(), List.copyOf(index.cuts));
    }

    public long reducedCost(int column) {
        return reducedCosts[column];
    }

    public double dualOfCut(int cut) {
        return lp.dual(rows.sides.length + cut);
    }

    /** Adds the columns of the last solution, each under its number in the pool. */
    public void readSolution(FractionalSolution solution) {
        for (int place = 0; place < core.size; place++) {
            int column = core.values[place];
            if (solution.open(column, lp.value(variableOf.values[column]))) {
                for (int entry = pool.starts[column]; entry < pool.starts[column + 1]; entry++) {
                    solution.addMember(pool.members.values[entry], pool.utilities.values[entry]);
                }
            }
        }
    }

    public boolean isAlive(int column) {
        return !dead.get(column);
    }

    public void kill(int column) {
        if (isAlive(column)) {
            killed.add(column);
            setAlive(column, false);
        }
    }

    /** Kills the columns that would take the last bound below this total. */
    public void killByReducedCost(long total) {
        long slack = slack(total);
        for (int column = dead.nextClearBit(0); column < pool.count; column = dead.nextClearBit(column + 1)) {
            if (reducedCosts[column] < -slack) {
                kill(column);
            }
        }
    }

    /** Kills every other column and revives these, for good. */
    public void keepOnly(BitSet alive) {
        IntStream.range(0, pool.count).forEach(column -> setAlive(column, alive.get(column)));
    }

    public int mark() {
        return killed.size;
    }

    /** Revives the columns killed since the mark. */
    public void backTo(int mark) {
        while (killed.size > mark) {
            setAlive(killed.values[--killed.size], true);
        }
    }

    @Override
    public void close() {
        lp.close();
    }

    private void setAlive(int column, boolean alive) {
        dead.set(column, !alive);
        if (variableOf.values[column] != NOT_IN_CORE) {
            lp.setBounds(variableOf.values[column], 0, alive ? mostUses : 0);
        }
    }

    /** The column hook. */
    private void price(long target, Pricer pricer) {
        unpriced = Prices.NONE;
        if (report()) {
            return;
        }
        Duals duals = duals();
        IntList entering = measure(duals);
        if (entering.size == 0 || boundWith(0) < target) {
            long outside = pricer.price(duals);
            // What is missing may be too little to change the bound.
            boolean settled = outside < Prices.NONE
                    && (boundWith(outside) < target || (lp.scale() > 0 && boundWith(outside) == boundWith(0)));
            long before = scaledBound;
            if (variableOf.size < pool.count) {
                takeInNewColumns();
                entering = measure(duals);
            }
            scaledBound = before;
            unpriced = outside;
            entering.size = settled ? 0 : entering.size;
        }
        Arrays.stream(entering.toArray())
                .boxed()
                .sorted(Comparator.comparingLong(column -> -reducedCosts[column]))
                .limit((long) NEW_COLUMNS_PER_ROW * rows.seatRows)
                .forEach(this::addToCore);
    }

    private boolean report() {
        long done = work + 20_000 + 4L * lp.entries() + 20L * lp.iterations() * lp.rows();
        work = 0;
        return stop.test(done);
    }

    /** The LP's own bound covers the core, and each other column adds its reduced cost at most once. Returns those worth adding. */
    private IntList measure(Duals duals) {
        if (reducedCosts.length < pool.count) {
            reducedCosts = new long[pool.count + pool.count / 2];
        }
        for (int column = dead.nextClearBit(0); column < pool.count; column = dead.nextClearBit(column + 1)) {
            reducedCosts[column] = rows.reducedCost(pool, column, duals.values(), duals.scale());
        }
        work += 3L * (pool.count - killed.size);
        for (int cut = 0; cut < columnsOfCut.size(); cut++) {
            long dual = duals.values()[rows.sides.length + cut];
            IntList columns = columnsOfCut.get(cut);
            for (int each = dual == 0 ? columns.size : 0; each < columns.size; each++) {
                reducedCosts[columns.values[each]] -= dual;
            }
            work += dual == 0 ? 0 : columns.size / 4;
        }
        scaledBound = lp.bound();
        long noise = (long) (NOISE * run.scaled().scoreSpread() * (double) lp.scale());
        IntList entering = new IntList();
        for (int column = dead.nextClearBit(0); column < pool.count; column = dead.nextClearBit(column + 1)) {
            if (reducedCosts[column] > 0 && variableOf.values[column] == NOT_IN_CORE) {
                scaledBound = Math.min(Prices.NONE, scaledBound + reducedCosts[column]);
                if (reducedCosts[column] > noise) {
                    entering.add(column);
                }
            }
        }
        return entering;
    }

    private void meet(int column) {
        index.meet(
                pool.members.values,
                pool.utilities.values,
                pool.starts[column],
                pool.starts[column + 1],
                pool.kinds.values[column]);
    }
}
