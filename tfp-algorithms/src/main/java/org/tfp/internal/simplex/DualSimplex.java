package org.tfp.internal.simplex;

import static org.tfp.internal.simplex.BasisInverse.subtract;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Maximises over equations and bounded variables. Since every variable can sit at the bound that its reduced cost
 * favours, any duals are a start, and any edit leaves one. Nothing here is trusted: callers work out their bounds from
 * the duals, in whole numbers.
 */
public final class DualSimplex {
    /** How a solve ended. */
    public enum Ending {
        OPTIMAL,
        /** The bound fell below the cutoff, or there is no solution. */
        CUT_OFF,
        UNFINISHED
    }

    private static final double FEASIBLE = 1e-6;
    private static final double DUAL_FEASIBLE = 1e-7;
    private static final double SMALLEST_PIVOT = 1e-6;
    private static final double TIE = 1e-8;
    private static final double OVERSHOOT = 0.5;
    private static final int PIVOTS_BETWEEN_POLLS = 64;
    private static final int ARTIFICIAL = -1;

    /** By row. After a cutoff they prove it, and the next solve goes back to those of the basis. */
    public double[] duals = {};

    /** By variable, to be edited between solves. */
    public double[] costs = {};

    public double[] lowers = {};
    public double[] uppers = {};
    public long pivots;

    /** By variable: what was added to its cost to break ties. */
    double[] nudges = {};

    private final Matrix matrix;
    private final double noise;
    private final BasisInverse inverse = new BasisInverse();
    private int rows;
    private int variables;
    private double objective;
    private long work;

    // By row, or by position in the basis.
    private double[] sides = {};
    private int[] basis = {};
    private double[] basicValues = {};
    private double[] entering = {};
    private double[] scratch = {};
    private double[] basisDuals = {};

    // By variable.
    private double[] reducedCosts = {};
    private double[] pivotRow = {};

    private boolean[] basic = {};
    /** 1 at its lower bound, -1 at its upper, and 0 if it is basic or fixed. */
    private double[] freedom = {};

    private int[] candidates = {};
    private int nudged;

    /** Costs may be changed by up to {@code noise}, to break the ties on which the method would stall. */
    public DualSimplex(Matrix matrix, double noise) {
        this.matrix = matrix;
        this.noise = noise;
    }

    public long work() {
        return work + inverse.work;
    }

    public void clear() {
        rows = 0;
        variables = 0;
        nudged = 0;
        inverse.clear();
    }

    /** Adds the rows that the matrix has gained, each held by an artificial variable that costs its starting dual. */
    public void addRows(int newRows, double[] allSides, double[] startingDuals) {
        int oldRows = rows;
        rows = newRows;
        inverse.grow(rows);
        if (sides.length < rows) {
            int capacity = inverse.row.length;
            sides = Arrays.copyOf(sides, capacity);
            basis = Arrays.copyOf(basis, capacity);
            basisDuals = Arrays.copyOf(basisDuals, capacity);
            duals = new double[capacity];
            basicValues = new double[capacity];
            entering = new double[capacity];
            scratch = new double[capacity];
        }
        System.arraycopy(allSides, oldRows, sides, oldRows, rows - oldRows);
        System.arraycopy(startingDuals, oldRows, basisDuals, oldRows, rows - oldRows);
        Arrays.fill(basis, oldRows, rows, ARTIFICIAL);
        for (int position = 0; position < oldRows; position++) {
            if (basis[position] != ARTIFICIAL) {
                matrix.addColumn(basis[position], 1, scratch);
                for (int row = oldRows; row < rows; row++) {
                    if (scratch[row] != 0) {
                        inverse.border(oldRows, row, position, scratch[row]);
                    }
                }
                Arrays.fill(scratch, 0, rows, 0);
            }
        }
        for (int row = oldRows; row < rows; row++) {
            inverse.readRow(row);
        }
    }

    boolean isBasic(int variable) {
        return basic[variable];
    }

    /**
     * Takes out a row and its slack, which must be basic. The last row takes its number. Returns the dual that it had,
     * which comes from the slack's nudge, for the caller to pass on to the row's variables.
     */
    double dropRow(int row, int slack) {
        int position = 0;
        while (basis[position] != slack) {
            position++;
        }
        double dual = basisDuals[row];
        inverse.shrink(row, position);
        rows--;
        basis[position] = basis[rows];
        sides[row] = sides[rows];
        basisDuals[row] = basisDuals[rows];
        basic[slack] = false;
        nudges[slack] = 0;
        freedom[slack] = uppers[slack] < -lowers[slack] ? -1 : 1;
        return dual;
    }

    /** Takes in the matrix's next variable. */
    public void addVariable(double cost, double lower, double upper) {
        if (variables == costs.length) {
            int capacity = 2 * variables + 64;
            costs = Arrays.copyOf(costs, capacity);
            lowers = Arrays.copyOf(lowers, capacity);
            uppers = Arrays.copyOf(uppers, capacity);
            nudges = Arrays.copyOf(nudges, capacity);
            basic = Arrays.copyOf(basic, capacity);
            freedom = Arrays.copyOf(freedom, capacity);
            reducedCosts = new double[capacity];
            pivotRow = new double[capacity];
            candidates = new int[capacity];
        }
        costs[variables] = cost;
        lowers[variables] = lower;
        uppers[variables] = upper;
        basic[variables] = false;
        variables++;
    }

    /** Keeps the duals and drops the basis, and with it any rounding errors. */
    public void restart() {
        int count = rows;
        rows = 0;
        inverse.clear();
        Arrays.fill(basic, false);
        addRows(count, sides, basisDuals);
    }

    /** Pivots until the solution is optimal or its bound is below the cutoff, and sets {@link #duals}. */
    public Ending solve(double cutoff, int mostPivots, BooleanSupplier stop) {
        takeInEdits();
        Ending ending = Ending.UNFINISHED;
        for (int done = 0; done < mostPivots; done++) {
            if (done % PIVOTS_BETWEEN_POLLS == PIVOTS_BETWEEN_POLLS - 1 && stop.getAsBoolean()) {
                break;
            }
            int leaving = leavingPosition();
            if (leaving < 0) {
                ending = Ending.OPTIMAL;
                break;
            }
            if (!pivot(leaving, done == 0 ? Double.NEGATIVE_INFINITY : cutoff, cutoff)) {
                return Ending.CUT_OFF;
            }
        }
        System.arraycopy(basisDuals, 0, duals, 0, rows);
        return ending;
    }

    /** After an optimum, sets {@link #duals} to those of its basis under the costs as they were given. */
    public void removeNudges() {
        matrix.multiply(duals, pivotRow);
        for (int position = 0; position < rows; position++) {
            entering[position] = basis[position] == ARTIFICIAL ? 0 : costs[basis[position]] - pivotRow[basis[position]];
        }
        inverse.solveTransposed(entering, duals);
    }

    public void readValues(double[] values) {
        for (int variable = 0; variable < variables; variable++) {
            values[variable] = freedom[variable] < 0 ? uppers[variable] : lowers[variable];
        }
        for (int position = 0; position < rows; position++) {
            if (basis[position] != ARTIFICIAL) {
                values[basis[position]] = basicValues[position];
            }
        }
    }

    /** Puts each variable outside the basis at the bound that keeps the duals feasible, and solves for the others. */
    private void takeInEdits() {
        matrix.multiply(basisDuals, pivotRow);
        for (; nudged < variables; nudged++) {
            double reducedCost = costs[nudged] - pivotRow[nudged];
            // Towards the bound that is nearer to 0, since the other may stand for none.
            freedom[nudged] = uppers[nudged] < -lowers[nudged] ? -1 : 1;
            double wrong = freedom[nudged] * reducedCost;
            nudges[nudged] = -freedom[nudged]
                    * (((nudged * 0x9E3779B9) >>> 24) * (noise / 1024) + (wrong > 0 && wrong <= noise ? wrong : 0));
        }
        objective = 0;
        for (int row = 0; row < rows; row++) {
            objective += sides[row] * basisDuals[row];
            scratch[row] = sides[row];
        }
        for (int variable = 0; variable < variables; variable++) {
            double reducedCost = costs[variable] + nudges[variable] - pivotRow[variable];
            reducedCosts[variable] = basic[variable] ? 0 : reducedCost;
            if (!basic[variable]) {
                boolean high = reducedCost > (freedom[variable] < 0 ? -DUAL_FEASIBLE : DUAL_FEASIBLE);
                freedom[variable] = lowers[variable] == uppers[variable] ? 0 : high ? -1 : 1;
                double value = high ? uppers[variable] : lowers[variable];
                if (value != 0) {
                    objective += reducedCost * value;
                    matrix.addColumn(variable, -value, scratch);
                }
            }
        }
        Arrays.fill(basicValues, 0, rows, 0);
        inverse.solve(scratch, basicValues);
        work += variables;
    }

    /** How far a basic variable is above its range or, if negative, below it. */
    private double excess(int position) {
        int variable = basis[position];
        double value = basicValues[position];
        return variable == ARTIFICIAL
                ? value
                : value < lowers[variable]
                        ? value - lowers[variable]
                        : value > uppers[variable] ? value - uppers[variable] : 0;
    }

    /** Steepest edge: the largest violation for the length of its row of the inverse. */
    private int leavingPosition() {
        int best = -1;
        double bestScore = 0;
        for (int position = 0; position < rows; position++) {
            double violation = Math.abs(excess(position));
            if ((violation - FEASIBLE) * violation > bestScore * inverse.norms[position]) {
                best = position;
                bestScore = (violation - FEASIBLE) * violation / inverse.norms[position];
            }
        }
        return best;
    }

    /**
     * One step with the bound-flipping ratio test: a variable that cannot mend the row within its range goes to its other
     * bound, and the step goes on past it. Returns false, with the basis as it was, if the step would pass {@code lowest}
     * or never end; the duals are then beyond the cutoff.
     */
    private boolean pivot(int leaving, double lowest, double cutoff) {
        double excess = excess(leaving);
        double sign = Math.signum(excess);
        inverse.readRow(leaving);
        matrix.multiply(inverse.row, pivotRow);
        work += variables;
        int listed = 0;
        for (int variable = 0; variable < variables; variable++) {
            candidates[listed] = variable;
            listed += sign * pivotRow[variable] * freedom[variable] > SMALLEST_PIVOT ? 1 : 0;
        }
        double left = Math.abs(excess);
        double step = 0;
        for (int open = listed; ; open--) {
            int variable = open == 0 ? -1 : takeNearest(open);
            double next = variable < 0
                    ? Double.POSITIVE_INFINITY
                    : Math.max(step, -reducedCosts[variable] / (sign * pivotRow[variable]));
            if (variable < 0 || objective - (next - step) * left < lowest) {
                double needed = Math.min(next, step + (Math.max(0, objective - cutoff) + OVERSHOOT) / left);
                // With no cutoff, only the direction is left: a ray.
                Arrays.setAll(
                        duals,
                        row -> needed == Double.POSITIVE_INFINITY
                                ? -sign * inverse.row[row]
                                : basisDuals[row] - sign * needed * inverse.row[row]);
                return false;
            }
            objective -= (next - step) * left;
            step = next;
            left -= Math.abs(pivotRow[variable]) * (uppers[variable] - lowers[variable]);
            if (left <= FEASIBLE) {
                flip(open, listed);
                exchange(leaving, variable, sign, sign * step);
                return true;
            }
        }
    }

    /** Moves the candidate whose reduced cost reaches 0 first to the end. Among near ties the largest pivot wins. */
    private int takeNearest(int count) {
        int best = 0;
        double bestRate = 0;
        for (int index = 0; index < count; index++) {
            double slope = Math.abs(pivotRow[candidates[index]]);
            double room = Math.abs(reducedCosts[candidates[index]]) + TIE;
            if (slope > bestRate * room) {
                best = index;
                bestRate = slope / room;
            }
        }
        int variable = candidates[best];
        candidates[best] = candidates[count - 1];
        candidates[count - 1] = variable;
        return variable;
    }

    private void flip(int from, int end) {
        for (int index = from; index < end; index++) {
            int variable = candidates[index];
            matrix.addColumn(variable, freedom[variable] * (lowers[variable] - uppers[variable]), scratch);
            freedom[variable] = -freedom[variable];
        }
        if (from < end) {
            inverse.solve(scratch, basicValues);
        }
    }

    private void exchange(int leaving, int variable, double sign, double signedStep) {
        subtract(basisDuals, inverse.row, signedStep, rows);
        subtract(reducedCosts, pivotRow, -signedStep, variables);
        Arrays.fill(entering, 0, rows, 0);
        matrix.addColumn(variable, 1, scratch);
        inverse.solve(scratch, entering);
        double change = excess(leaving) / entering[leaving];
        subtract(basicValues, entering, change, rows);
        int left = basis[leaving];
        if (left != ARTIFICIAL) {
            basic[left] = false;
            freedom[left] = lowers[left] == uppers[left] ? 0 : -sign;
        }
        basicValues[leaving] = (freedom[variable] < 0 ? uppers[variable] : lowers[variable]) + change;
        basis[leaving] = variable;
        basic[variable] = true;
        freedom[variable] = 0;
        // What a near tie has left of its reduced cost comes off its cost, so that the duals stay those of the basis.
        nudges[variable] -= reducedCosts[variable];
        reducedCosts[variable] = 0;
        inverse.update(leaving, entering);
        pivots++;
    }
}
