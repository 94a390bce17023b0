package org.tfp.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tfp.mip.Backend;
import org.tfp.mip.Column;
import org.tfp.mip.Constraint;
import org.tfp.mip.Limits;
import org.tfp.mip.LpSolution;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Sense;
import org.tfp.mip.SolveStatus;
import org.tfp.mip.SolverException;

/**
 * A linear program on the backend, of which nothing is taken on trust. An optimum comes with a bound worked out in
 * whole numbers from the rounded duals, and infeasibility with a ray checked in the same way. An answer that does not
 * bear this out throws {@link SolverException}.
 */
public final class CheckedLp implements AutoCloseable {
    /** How a solve ended. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        STOPPED
    }

    public static final double[] NO_GUESSES = {};

    private static final double TOLERANCE = 1e-4;
    private static final int MOST_SCALE_BITS = 24;
    private static final int PRICE_BITS = 42;
    private static final double RAY_SIZE = 1 << 28;

    private final Model model;
    private final double costUnit;
    private final List<Column> pending = new ArrayList<>();
    private final SparseProgram program = new SparseProgram();
    private final List<Constraint> pendingCuts = new ArrayList<>();
    private final double[] guesses;
    private boolean inHook;
    private double[] values = {};
    private long[] duals = {};
    private long[] reducedCosts = {};
    private long scale = 1;
    private long bound;
    private long iterations;

    /** The solver sees costs divided by {@code costUnit}, which should bring those that matter near 1. */
    public CheckedLp(Backend backend, double costUnit) {
        this(backend, costUnit, NO_GUESSES);
    }

    /**
     * With guesses at the duals of the first rows, which must be equations. The solver sees the costs reduced by them, so
     * a dual simplex that starts from nothing starts from there.
     */
    public CheckedLp(Backend backend, double costUnit, double[] guesses) {
        model = Model.open(backend, Sense.MAXIMIZE);
        this.costUnit = costUnit;
        this.guesses = guesses;
    }

    public int rows() {
        return program.rows;
    }

    public int columns() {
        return program.columns;
    }

    public int entries() {
        return program.entryRows.size;
    }

    /** A side may be {@link SparseProgram#FREE} or its negative. */
    public int addRow(long least, long most, Terms terms) {
        int row = program.addRow(least, most);
        Constraint.Builder constraint = Constraint.builder();
        for (int term = 0; term < terms.size(); term++) {
            program.addEntry(row, terms.indices.values[term], terms.values.values[term]);
            constraint.add(model.variable(terms.indices.values[term]), terms.values.values[term]);
        }
        if (inHook) {
            pendingCuts.add(constraint.between(side(least), side(most)));
        } else {
            model.addRow(constraint.between(side(least), side(most)));
        }
        return row;
    }

    /** A column from 0 to {@code most}. */
    public int addColumn(long cost, int most, Terms terms) {
        int column = program.addColumn(cost, most);
        double reduced = (double) cost;
        for (int term = 0; term < terms.size(); term++) {
            reduced -= guess(terms.indices.values[term]) * terms.values.values[term];
        }
        Column.Builder builder = Column.builder(reduced / costUnit).bounds(0, most);
        for (int term = 0; term < terms.size(); term++) {
            program.addEntry(terms.indices.values[term], column, terms.values.values[term]);
            builder.add(model.row(terms.indices.values[term]), terms.values.values[term]);
        }
        if (inHook) {
            pending.add(builder.build());
        } else {
            model.addColumn(builder.build());
        }
        return column;
    }

    public void setBounds(int column, int least, int most) {
        if (program.lower[column] != least || program.upper[column] != most) {
            program.lower[column] = least;
            program.upper[column] = most;
            model.setBounds(model.variable(column), least, most);
        }
    }

    public int lower(int column) {
        return program.lower[column];
    }

    public int upper(int column) {
        return program.upper[column];
    }

    public void setRowBounds(int row, long least, long most) {
        program.rowLower[row] = least;
        program.rowUpper[row] = most;
        model.setBounds(model.row(row), side(least), side(most));
    }

    public void setCost(int column, long cost) {
        if (guesses.length > 0) {
            throw new IllegalStateException("costs that were reduced by guesses cannot be changed");
        }
        program.costs[column] = cost;
        model.setCost(model.variable(column), (double) cost / costUnit);
    }

    /** Solves from the last basis. */
    public Outcome solve(Limits limits) {
        return check(model.solveLp(limits));
    }

    /** After each optimum or ray the pricer may add columns. If it adds none to an optimum, the separator may add rows. */
    public Outcome solve(Limits limits, Runnable pricer, Runnable separator) {
        Outcome[] last = {Outcome.STOPPED};
        LpSolution solution = model.solveLp(
                limits,
                restricted -> {
                    last[0] = check(restricted);
                    return collect(pricer, pending);
                },
                priced -> collect(separator, pendingCuts));
        return solution.status() == SolveStatus.OPTIMAL || solution.hasRay() ? last[0] : check(solution);
    }

    private <T> List<T> collect(Runnable hook, List<T> added) {
        added.clear();
        inHook = true;
        try {
            hook.run();
        } finally {
            inHook = false;
        }
        return List.copyOf(added);
    }

    /** The backend's best whole solution ,  if it finds one that keeps all of the program's. */
    public Optional<int[]> solveInteger(Limits limits) {
        IntStream.range(0, columns()).forEach(column -> model.setInteger(model.variable(column), true));
        MipSolution solution = model.solveMip(limits);
        if (!solution.hasSolution()) {
            return Optional.empty();
        }
        double[] whole = new double[columns()];
        Arrays.setAll(whole, column -> Math.rint(solution.value(model.variable(column))));
        return program.isFeasible(whole, 0)
                ? Optional.of(
                        Arrays.stream(whole).mapToInt(value -> (int) value).toArray())
                : Optional.empty();
    }

    public double value(int column) {
        return values[column];
    }

    /** In the units of the costs. */
    public double dual(int row) {
        return (double) duals[row] / (double) scale;
    }

    /** What {@link #bound()}, {@link #scaledDual} and {@link #reducedCost} are multiplied by. 0 after a ray. */
    public long scale() {
        return scale;
    }

    /** No solution is worth more. One that moves a column off its best bound also loses its reduced cost. */
    public long bound() {
        return bound;
    }

    public long scaledDual(int row) {
        return duals[row];
    }

    public long reducedCost(int column) {
        return reducedCosts[column];
    }

    /** The simplex iterations of the last solve. */
    public long iterations() {
        return iterations;
    }

    @Override
    public void close() {
        model.close();
    }

    private Outcome check(LpSolution solution) {
        iterations = solution.iterations();
        if (solution.status().isCutShort()) {
            return Outcome.STOPPED;
        }
        if (duals.length < rows() || values.length < columns()) {
            duals = new long[2 * rows()];
            values = new double[2 * columns()];
            reducedCosts = new long[values.length];
        }
        try {
            if (solution.status() == SolveStatus.OPTIMAL && isOptimal(solution)) {
                return Outcome.OPTIMAL;
            }
            if (solution.status() == SolveStatus.INFEASIBLE && solution.hasRay() && isInfeasible(solution)) {
                return Outcome.INFEASIBLE;
            }
        } catch (ArithmeticException overflow) {
            throw new SolverException("its duals are too large to check", overflow);
        }
        throw new SolverException("it called an LP "
                + solution.status().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + ", which its own figures do not bear out");
    }

    private boolean isOptimal(LpSolution solution) {
        double objective = 0;
        double size = 0;
        double largest = 1;
        for (int column = 0; column < columns(); column++) {
            values[column] = solution.value(model.variable(column));
            double worth = values[column] * (double) program.costs[column];
            objective += worth;
            size += Math.abs(worth);
            largest = Math.max(largest, Math.abs((double) program.costs[column]));
        }
        for (int row = 0; row < rows(); row++) {
            largest = Math.max(largest, Math.abs(dualIn(solution, row)));
        }
        // A dual that is not a number makes the largest one too.
        if (!Double.isFinite(largest) || !program.isFeasible(values, TOLERANCE)) {
            return false;
        }
        scale = 1L << Math.max(0, Math.min(MOST_SCALE_BITS, PRICE_BITS - Math.getExponent(largest)));
        readDuals(row -> dualIn(solution, row) * (double) scale);
        bound = program.bound(duals, scale, reducedCosts);
        double noise = TOLERANCE * (costUnit * (1 + rows()) + size / 100) + (double) entries() / (double) scale;
        return largest <= 0x1p50 && (double) bound / (double) scale <= objective + noise;
    }

    private double dualIn(LpSolution solution, int row) {
        return solution.dual(model.row(row)) * costUnit + guess(row);
    }

    private double guess(int row) {
        return row < guesses.length ? guesses[row] : 0;
    }

    private boolean isInfeasible(LpSolution solution) {
        double largest = IntStream.range(0, rows())
                .mapToDouble(row -> Math.abs(solution.ray(model.row(row))))
                .max()
                .orElse(0);
        readDuals(row -> -solution.ray(model.row(row)) / largest * RAY_SIZE);
        scale = 0;
        bound = program.bound(duals, 0, reducedCosts);
        return bound < 0;
    }

    private void readDuals(IntToDoubleFunction scaled) {
        for (int row = 0; row < rows(); row++) {
            double dual = scaled.applyAsDouble(row);
            duals[row] = program.admits(row, dual) ? Math.round(dual) : 0;
        }
    }

    private static double side(long value) {
        return Math.abs(value) >= SparseProgram.FREE
                ? Math.copySign(Double.POSITIVE_INFINITY, (double) value)
                : (double) value;
    }
}
