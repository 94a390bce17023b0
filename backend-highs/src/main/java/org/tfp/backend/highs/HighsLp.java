package org.tfp.backend.highs;

import static org.tfp.backend.highs.Highs.check;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;
import org.tfp.mip.Budget;
import org.tfp.mip.LpEngine;
import org.tfp.mip.Sense;
import org.tfp.mip.SolveStatus;
import org.tfp.mip.SolverException;
import org.tfp.mip.Vectors;

/** The incremental LP, tuned for many small re-solves. */
final class HighsLp implements LpEngine {
    /** Polling the budget slows every pivot, so a small LP first gets this many pivots without. */
    private static final int UNPOLLED_PIVOTS = 1000;

    private static final int SMALL_ENTRIES = 50_000;

    /**
     * From here on the interior-point method, with crossover to a basis, is the faster way to a first optimum, unless so
     * few columns gain that the dual simplex starts near one.
     */
    private static final int INTERIOR_POINT_ROWS = 400;

    /** From here on the default pricing saves more pivots than it costs. */
    private static final int CAREFUL_PRICING_ROWS = 100;

    /** Lets HiGHS take the primal simplex after new columns, and still gives Farkas rays. */
    private static final int CHOOSE_SIMPLEX = 0;

    private static final int DUAL_SIMPLEX = 1;
    private static final int PRIMAL_SIMPLEX = 4;
    private static final int DANTZIG_PRICING = 0;
    private static final int CHOOSE_PRICING = -1;

    private final Sense sense;
    private final Highs highs;
    private final Pointer pointer;
    private @Nullable Budget polled;
    private int rowCount;
    private int columnCount;
    private int gainingColumns;
    private long entryCount;
    private long iterations;
    private boolean warm;

    HighsLp(Sense sense) {
        this.sense = sense;
        highs = new Highs((type, message, out, in, user) -> in.setInt(0, polled != null && polled.isSpent() ? 1 : 0));
        pointer = highs.pointer;
        highs.set("presolve", "off");
        highs.set("simplex_strategy", CHOOSE_SIMPLEX);
        highs.set("simplex_iteration_limit", UNPOLLED_PIVOTS);
        clear();
    }

    @Override
    public void addRows(Vectors rows) {
        int entries = rows.values().length;
        check(
                HighsApi.Highs_addRows(
                        pointer,
                        rows.count(),
                        rows.lower(),
                        rows.upper(),
                        entries,
                        rows.starts(),
                        rows.indices(),
                        rows.values()),
                "add rows");
        rowCount += rows.count();
        entryCount += entries;
    }

    @Override
    public void addColumns(double[] costs, Vectors columns) {
        int entries = columns.values().length;
        check(
                HighsApi.Highs_addCols(
                        pointer,
                        costs.length,
                        costs,
                        columns.lower(),
                        columns.upper(),
                        entries,
                        columns.starts(),
                        columns.indices(),
                        columns.values()),
                "add columns");
        columnCount += costs.length;
        for (double cost : costs) {
            gainingColumns += (sense == Sense.MAXIMIZE ? cost : -cost) > 0 ? 1 : 0;
        }
        entryCount += entries;
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        check(HighsApi.Highs_changeRowsBoundsBySet(pointer, rows.length, rows, lower, upper), "change row bounds");
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        check(HighsApi.Highs_changeColsBoundsBySet(pointer, columns.length, columns, lower, upper), "change bounds");
    }

    @Override
    public void setCosts(int[] columns, double[] costs) {
        check(HighsApi.Highs_changeColsCostBySet(pointer, columns.length, columns, costs), "change costs");
    }

    @Override
    public void clear() {
        check(HighsApi.Highs_clearModel(pointer), "clear its model");
        check(HighsApi.Highs_changeObjectiveSense(pointer, Highs.code(sense)), "set the sense");
        rowCount = 0;
        columnCount = 0;
        gainingColumns = 0;
        entryCount = 0;
        warm = false;
    }

    @Override
    public Result solve(Budget budget) {
        iterations = 0;
        int status;
        if (!warm && rowCount >= INTERIOR_POINT_ROWS && gainingColumns > rowCount) {
            highs.set("solver", "ipm");
            status = runPolled(budget);
            highs.set("solver", "choose");
            // Only the simplex method gives a ray.
            status = status == HighsApi.INFEASIBLE ? HighsApi.ERROR : status;
        } else {
            highs.set(
                    "simplex_dual_edge_weight_strategy",
                    rowCount < CAREFUL_PRICING_ROWS ? DANTZIG_PRICING : CHOOSE_PRICING);
            status = entryCount <= SMALL_ENTRIES ? run() : HighsApi.ITERATION_LIMIT;
            status = status == HighsApi.ITERATION_LIMIT ? runPolled(budget) : status;
        }
        Result result = read(status, budget);
        // A basis that many edits have worn can defeat one simplex method where a cold start, or the other, succeeds.
        for (int retry = 0; result == null && retry < 2; retry++) {
            check(HighsApi.Highs_clearSolver(pointer), "drop its basis");
            highs.set("simplex_strategy", retry == 0 ? DUAL_SIMPLEX : PRIMAL_SIMPLEX);
            status = runPolled(budget);
            highs.set("simplex_strategy", CHOOSE_SIMPLEX);
            result = read(status, budget);
        }
        if (result == null) {
            throw new SolverException("HiGHS could not solve an LP (model status " + status + ")");
        }
        warm |= !result.status().isCutShort();
        return result;
    }

    private int run() {
        int status = highs.run();
        iterations += highs.info("simplex_iteration_count");
        return status;
    }

    /** For long solves, where better pricing also repays its cost. */
    private int runPolled(Budget budget) {
        polled = budget;
        highs.set("simplex_iteration_limit", Integer.MAX_VALUE);
        highs.set("simplex_dual_edge_weight_strategy", CHOOSE_PRICING);
        check(HighsApi.Highs_startCallback(pointer, HighsApi.ON_SIMPLEX_POLL), "start its callback");
        check(HighsApi.Highs_startCallback(pointer, HighsApi.ON_INTERIOR_POINT_POLL), "start its callback");
        int status = run();
        check(HighsApi.Highs_stopCallback(pointer, HighsApi.ON_SIMPLEX_POLL), "stop its callback");
        highs.set("simplex_iteration_limit", UNPOLLED_PIVOTS);
        polled = null;
        return status;
    }

    /** Null if HiGHS has no usable answer. */
    private @Nullable Result read(int status, Budget budget) {
        return switch (status) {
            case HighsApi.OPTIMAL -> readOptimum();
            case HighsApi.INFEASIBLE -> readRay();
            case HighsApi.UNBOUNDED -> Result.of(SolveStatus.UNBOUNDED, iterations);
            case HighsApi.UNBOUNDED_OR_INFEASIBLE -> Result.of(SolveStatus.INFEASIBLE_OR_UNBOUNDED, iterations);
            default -> budget.isSpent() ? Result.of(budget.stopStatus(), iterations) : null;
        };
    }

    private Result readOptimum() {
        double[] values = new double[columnCount];
        double[] reducedCosts = new double[columnCount];
        double[] duals = new double[rowCount];
        check(HighsApi.Highs_getSolution(pointer, values, reducedCosts, null, duals), "give its solution");
        return Result.optimal(values, duals, reducedCosts, iterations);
    }

    private @Nullable Result readRay() {
        int[] hasRay = new int[1];
        double[] ray = new double[rowCount];
        boolean found = HighsApi.Highs_getDualRay(pointer, hasRay, ray) == HighsApi.OK && hasRay[0] != 0;
        return found ? Result.infeasible(ray, iterations) : null;
    }

    @Override
    public void close() {
        highs.close();
    }
}
